// Multimaps as GNU builds them, one container inside another, and the standard library's flat one.
#include "driver.hpp"

#include <map>

using Flat = std::multimap<Word, int>;

template <class Nested>
bool put(Nested& map, const Word& key, int value) { return map[key].insert(value).second; }

template <class Nested>
bool contains(Nested& map, const Word& key, int value) {
  auto values = map.find(key);
  return values != map.end() && values->second.find(value) != values->second.end();
}

// It does not look for the pair first, as the others must.
bool put(Flat& map, const Word& key, int value) { return map.emplace(key, value) != map.end(); }

bool contains(Flat& map, const Word& key, int value) {
  auto [first, last] = map.equal_range(key);
  return std::any_of(first, last, [&](auto& pair) { return pair.second == value; });
}

template <class Map>
void measure_pairs(const Run& run) {
  auto keys = run.keys<Word>();
  auto values = run.keys<int>();
  auto fill = [&](Map& map, std::size_t round) {
    Answer added = 0;
    for (std::size_t i = 0; i < run.size; i++) added += put(map, keys[round][i], values[round][i]);
    return added;
  };
  if (run.op == "PUT") return run.time_new<Map>(keys.size(), fill);
  if (run.op == "BYTES") return run.weigh<Map>(run.size, [&](Map& map) { return fill(map, 0); });
  if (run.op != "HIT") run.unknown();
  Map map;
  fill(map, 0);
  run.time_sum(run.windows(WINDOW, [&](std::size_t i) { return std::pair(keys[0][i], values[0][i]); }),
               [&](auto& pair) { return contains(map, pair.first, pair.second); });
}

void measure(const Run& run) {
  using List = gnu::list_update<int, gnu::null_type>;
  using Set = gnu::cc_hash_table<int, gnu::null_type>;
  using Hash = std::hash<Word>;
  if (run.structure == "multimap(tree(rb), list)") return measure_pairs<gnu::tree<Word, List>>(run);
  if (run.structure == "multimap(tree(rb), hash(cc))") return measure_pairs<gnu::tree<Word, Set>>(run);
  if (run.structure == "multimap(hash(cc), list)") return measure_pairs<gnu::cc_hash_table<Word, List, Hash>>(run);
  if (run.structure == "multimap(hash(cc), hash(cc))") return measure_pairs<gnu::cc_hash_table<Word, Set, Hash>>(run);
  if (run.structure == "flat") return measure_pairs<Flat>(run);
  run.unknown();
}
