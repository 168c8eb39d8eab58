// GNU's priority queues, ordered least first as ours are.
#include "driver.hpp"

#include <ext/pb_ds/priority_queue.hpp>

constexpr std::size_t JOINED_WORDS = 4000;

template <class Heap, class Iterator>
Answer push_all(Heap& heap, Iterator first, Iterator last) {
  for (; first != last; ++first) heap.push(*first);
  return heap.size();
}

template <class Heap>
Answer pop(Heap& heap, std::size_t count) {
  Answer popped = 0;
  for (; count > 0; count--) {
    popped = fold(popped, mark(heap.top()));
    heap.pop();
  }
  return popped;
}

template <class Heap>
void time_join(const Run& run, const Rounds<Word>& rounds) {
  std::size_t pairs = std::max<std::size_t>(1, JOINED_WORDS / run.size);
  auto halves = [&](std::size_t turn) {
    std::vector<std::pair<Heap, Heap>> all(pairs);
    for (std::size_t i = 0; i < pairs; i++) {
      auto& words = rounds[(turn * pairs + i) % rounds.size()];
      push_all(all[i].first, words.begin(), words.begin() + run.size / 2);
      push_all(all[i].second, words.begin() + run.size / 2, words.end());
    }
    return all;
  };
  run.time(pairs, halves, [&](auto& all) {
    Answer joined = 0;
    for (auto& [heap, other] : all) {
      heap.join(other);
      joined += heap.size();
    }
    return joined / pairs;
  });
}

// The rounds come in twos, low words then high; from is the one to start from.
template <class Heap>
void time_modify(const Run& run, const Rounds<Word>& rounds, std::size_t from) {
  struct Move {
    Heap heap;
    std::vector<typename Heap::point_iterator> handles;
    const std::vector<Word>* words;
  };
  auto prepare = [&](std::size_t turn) {
    auto move = std::make_unique<Move>();
    std::size_t low = 2 * turn % rounds.size();
    for (auto& word : rounds[low + from]) move->handles.push_back(move->heap.push(word));
    move->heap.push("");
    move->heap.pop();
    move->words = &rounds[low + 1 - from];
    return move;
  };
  run.time(run.size, prepare, [&](auto& move) {
    for (std::size_t i = 0; i < run.size; i++) move->heap.modify(move->handles[i], (*move->words)[i]);
    Answer least = pop(move->heap, 1);
    return least + move->heap.size();
  });
}

template <class Key, class Tag>
void measure_heap(const Run& run) {
  using Heap = gnu::priority_queue<Key, std::greater<Key>, Tag>;
  auto rounds = run.keys<Key>();
  auto fill = [&](Heap& heap, std::size_t round) { return push_all(heap, rounds[round].begin(), rounds[round].end()); };
  if (run.op == "PUSH") return run.time_new<Heap>(rounds.size(), fill);
  if (run.op == "PUSH_POP")
    return run.time_new<Heap>(rounds.size(), [&](Heap& heap, auto round) { return pop(heap, fill(heap, round)); });
  if constexpr (std::is_same_v<Key, Word>) {
    if (run.op == "BYTES_LEFT") return run.weigh<Heap>(1, [&](Heap& heap) { return pop(heap, fill(heap, 0) - 1); });
    if (run.op == "JOIN") return time_join<Heap>(run, rounds);
    if (run.op == "MODIFY_UP") return time_modify<Heap>(run, rounds, 1);
    if (run.op == "MODIFY_DOWN") return time_modify<Heap>(run, rounds, 0);
  }
  run.unknown();
}

template <class Key>
void measure_keys(const Run& run) {
  if (run.structure == "heap(binary)") return measure_heap<Key, gnu::binary_heap_tag>(run);
  if (run.structure == "heap(pairing)") return measure_heap<Key, gnu::pairing_heap_tag>(run);
  if (run.structure == "heap(binomial)") return measure_heap<Key, gnu::binomial_heap_tag>(run);
  if (run.structure == "heap(rc_binomial)") return measure_heap<Key, gnu::rc_binomial_heap_tag>(run);
  if (run.structure == "heap(thin)") return measure_heap<Key, gnu::thin_heap_tag>(run);
  run.unknown();
}

void measure(const Run& run) { run.has_words() ? measure_keys<Word>(run) : measure_keys<int>(run); }
