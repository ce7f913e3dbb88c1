#pragma once

// Helpers for lists, and two small containers. Ids and counts are plain ints throughout, so these take and return int.

#include <algorithm>
#include <iterator>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

namespace skulk {

/// The index or id that stands for nothing.
constexpr int none = -1;

/// The size of a list.
template <class List>
constexpr int count(const List& list) {
    return static_cast<int>(std::size(list));
}

/// The index of the first element that equals a value, or `none`.
template <class List, class Value>
int index_of(const List& list, const Value& value) {
    const auto found = std::find(std::begin(list), std::end(list), value);
    return found == std::end(list) ? none : static_cast<int>(found - std::begin(list));
}

/// The index of the first element that passes a test, or `none`.
template <class List, class Test>
int index_where(const List& list, Test test) {
    const auto found = std::find_if(std::begin(list), std::end(list), test);
    return found == std::end(list) ? none : static_cast<int>(found - std::begin(list));
}

/// Whether a list contains a value.
template <class List, class Value>
bool holds(const List& list, const Value& value) {
    return index_of(list, value) != none;
}

template <class List, class Test>
bool any_of(const List& list, Test test) {
    return std::any_of(std::begin(list), std::end(list), test);
}

template <class List, class Test>
bool all_of(const List& list, Test test) {
    return std::all_of(std::begin(list), std::end(list), test);
}

template <class List, class Test>
int count_if(const List& list, Test test) {
    return static_cast<int>(std::count_if(std::begin(list), std::end(list), test));
}

/// The index of the first element with the least score, or `none` in an empty list.
template <class List, class Score>
int index_of_least(const List& list, Score score) {
    if (std::empty(list)) return none;
    int best = 0;
    auto least = score(list[0]);
    for (int i = 1; i < count(list); ++i) {
        if (const auto value = score(list[i]); value < least) {
            least = value;
            best = i;
        }
    }
    return best;
}

/// The numbers from 0 to `size` - 1, in order.
inline std::vector<int> numbers_below(int size) {
    std::vector<int> numbers(size);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

/// A fixed multimap from small whole keys to ints, in two allocations, as for a graph's adjacency lists. Each key keeps
/// its values in their given order.
class Buckets {
public:
    Buckets() = default;

    /// Each entry is a key below `keys` and a value.
    Buckets(int keys, const std::vector<std::pair<int, int>>& entries) : first_(keys + 2), values_(entries.size()) {
        // A counting sort. Counts go in two places up, so that after the sum `first_[key + 1]` is where a key's values
        // start. Filling moves that to their end, which is the start of the next key's.
        for (const auto& [key, value] : entries) ++first_[key + 2];
        std::partial_sum(first_.begin(), first_.end(), first_.begin());
        for (const auto& [key, value] : entries) values_[first_[key + 1]++] = value;
    }

    std::span<const int> operator[](int key) const {
        return {values_.data() + first_[key], static_cast<std::size_t>(first_[key + 1] - first_[key])};
    }

    /// The values of all keys, in the order of the keys.
    [[nodiscard]] const std::vector<int>& all() const { return values_; }

private:
    std::vector<int> first_;  // where each key's values start in `values_`
    std::vector<int> values_;
};

/// Union-find. A set's root is its least member, so that numbering never depends on the order of joins.
class Sets {
public:
    /// Puts each number below `size` in a set of its own.
    explicit Sets(int size) : parent_(numbers_below(size)) {}

    /// The least member of a member's set.
    int root(int member) {
        // Path halving: each member on the way is pointed at its grandparent, and the walk goes on from there.
        while (parent_[member] != member) member = parent_[member] = parent_[parent_[member]];
        return member;
    }

    /// Merges the sets of two members. Returns false if they were one set already.
    bool join(int a, int b) {
        a = root(a);
        b = root(b);
        parent_[std::max(a, b)] = std::min(a, b);
        return a != b;
    }

    /// Numbers the sets from 0 and writes each member's number. Returns how many sets there are.
    int number(std::vector<int>& numbers) const {
        numbers.resize(parent_.size());
        int sets = 0;
        // A parent is less than its child, so it already has its number.
        for (int i = 0; i < count(parent_); ++i) numbers[i] = parent_[i] == i ? sets++ : numbers[parent_[i]];
        return sets;
    }

private:
    std::vector<int> parent_;
};

}  // namespace skulk
