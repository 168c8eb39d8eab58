// GNU's trees and its trie.
#include "driver.hpp"

#include <ext/pb_ds/tree_policy.hpp>
#include <ext/pb_ds/trie_policy.hpp>

// Orders bytes as std::string does; the default takes them as signed.
struct UnsignedBytes : gnu::trie_string_access_traits<> {
  static size_type e_pos(char byte) { return static_cast<unsigned char>(byte); }
};

template <class Tag>
using WordTree = gnu::tree<Word, int, std::less<Word>, Tag>;
template <class Tag>
using RankedTree = gnu::tree<std::int64_t, std::int64_t, std::less<>, Tag, gnu::tree_order_statistics_node_update>;

template <class Map, class Key>
void time_split_join(const Run& run, Map& map, std::vector<Key> keys) {
  auto median = keys.begin() + (keys.size() - 1) / 2;
  std::nth_element(keys.begin(), median, keys.end());
  run.time(1, [](auto) { return std::make_unique<Map>(); }, [&](auto& upper) {
    map.split(*median, *upper);
    Answer least = mark(upper->begin()->first);
    map.join(*upper);
    return least + map.size();
  });
}

template <class Map>
void measure_words(const Run& run) {
  auto rounds = run.keys<Word>();
  if (run.op == "PUT")
    return run.time_new<Map>(rounds.size(), [&](Map& map, auto round) { return put_all(map, rounds[round]); });
  Map map;
  put_all(map, rounds[0]);
  if (run.op == "HIT") return time_find(run, map, rounds[0], 1);
  if (run.op == "HIT_REPEATEDLY") return time_find(run, map, rounds[0], 4);
  if (run.op == "SPLIT_JOIN") return time_split_join(run, map, rounds[0]);
  run.unknown();
}

template <class Map>
void measure_ranks(const Run& run) {
  auto keys = run.keys<std::int64_t>()[0];
  Map map;
  put_all(map, keys);
  if (run.op == "RANK")
    return run.time_sum(run.windows(SHORT_WINDOW, [&](std::size_t i) { return keys[i]; }),
                        [&](auto key) { return map.order_of_key(key); });
  if (run.op == "SELECT")
    return run.time_sum(run.windows(SHORT_WINDOW, [](std::size_t i) { return i; }),
                        [&](auto index) { return map.find_by_order(index)->first; });
  if (run.op == "SPLIT_JOIN") return time_split_join(run, map, keys);
  run.unknown();
}

void measure(const Run& run) {
  if (run.structure == "tree(rb)") return measure_words<WordTree<gnu::rb_tree_tag>>(run);
  if (run.structure == "tree(splay)") return measure_words<WordTree<gnu::splay_tree_tag>>(run);
  if (run.structure == "tree(ov)") return measure_words<WordTree<gnu::ov_tree_tag>>(run);
  if (run.structure == "trie") return measure_words<gnu::trie<Word, int, UnsignedBytes>>(run);
  if (run.structure == "tree(rb, order_statistics)") return measure_ranks<RankedTree<gnu::rb_tree_tag>>(run);
  if (run.structure == "tree(splay, order_statistics)") return measure_ranks<RankedTree<gnu::splay_tree_tag>>(run);
  run.unknown();
}
