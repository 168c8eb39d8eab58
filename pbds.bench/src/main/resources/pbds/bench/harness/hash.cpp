// GNU's hash tables. Their default load is from 1/8 to 1/2, and std::hash leaves an int as it is.
#include "driver.hpp"

template <class Table>
void measure_table(const Run& run) {
  using Key = typename Table::key_type;
  auto rounds = run.keys<Key>();
  auto& keys = rounds[0];
  if (run.op == "HIT") {
    Table table;
    put_all(table, keys);
    return time_find(run, table, keys, 1);
  }
  if constexpr (std::is_same_v<Key, int>) {
    auto add_to = [](Table& table, const std::vector<int>& some) -> Answer {
      for (int key : some) table[key] += value_of(key, 0);
      return table[some[0]] + table.size();
    };
    if (run.op == "ADD_TO_NEW")
      return run.time_new<Table>(rounds.size(), [&](Table& table, auto round) { return add_to(table, rounds[round]); });
    if (run.op == "ADD_TO_PRESENT") {
      Table table;
      put_all(table, keys);
      auto windows = run.windows(WINDOW, [&](std::size_t i) { return keys[i]; });
      return run.time(WINDOW, [&](auto turn) { return turn % windows.size(); },
                      [&](auto window) { return add_to(table, windows[window]); });
    }
    if (run.op == "BYTES_LEFT")
      return run.weigh<Table>(1, [&](Table& table) {
        put_all(table, keys);
        for (std::size_t i = 1; i < keys.size(); i++) table.erase(keys[i]);
        return table.size();
      });
  }
  run.unknown();
}

template <class Key>
void measure_keys(const Run& run) {
  using Hash = std::hash<Key>;
  using Equal = std::equal_to<Key>;
  using Mask = gnu::direct_mask_range_hashing<>;
  using Mod = gnu::direct_mod_range_hashing<>;
  if (run.structure == "cc mask") return measure_table<gnu::cc_hash_table<Key, int, Hash, Equal, Mask>>(run);
  if (run.structure == "cc mod") return measure_table<gnu::cc_hash_table<Key, int, Hash, Equal, Mod>>(run);
  if (run.structure == "gp mask linear")
    return measure_table<gnu::gp_hash_table<Key, int, Hash, Equal, Mask, gnu::linear_probe_fn<>>>(run);
  if (run.structure == "gp mod quadratic")
    return measure_table<gnu::gp_hash_table<Key, int, Hash, Equal, Mod, gnu::quadratic_probe_fn<>>>(run);
  run.unknown();
}

void measure(const Run& run) { run.has_words() ? measure_keys<Word>(run) : measure_keys<int>(run); }
