#pragma once

// Stores the states of play that a search has found, so that each is visited once and the way to it can be told.

#include <cstdint>
#include <vector>

#include "base/hash.hpp"
#include "level/bit_grid.hpp"
#include "proof/puzzle.hpp"

namespace skulk::proof {

/// A state of play as a row of bits. The state space that makes it says what they mean.
using State = std::vector<Word>;

inline bool is_set(const State& state, int bit) { return (state[bit / word_bits] >> bit % word_bits & 1U) != 0; }
inline void flip(State& state, int bit) { state[bit / word_bits] ^= Word{1} << bit % word_bits; }

/// The states found so far, numbered from 0 in the order of finding, each with the action that first led to it. All
/// have the same length, so they lie end to end in one array, under a hash table with linear probing.
class StateTable {
public:
    explicit StateTable(const State& first) : words_(first.size()), slots_(16, none) { add(first, none, {}); }

    [[nodiscard]] int size() const { return count(came_); }

    /// Copies a state out. A reference would not do, since `add` may move the array.
    void load(int id, State& state) const { state.assign(begin_of(id), begin_of(id + 1)); }

    /// Adds a state that `action` leads to from the state `from`, unless it is known. Returns its number either way.
    int add(const State& state, int from, Action action) {
        const std::size_t slot = find(state.data());
        if (slots_[slot] != none) return slots_[slot];
        slots_[slot] = size();
        bits_.insert(bits_.end(), state.begin(), state.end());
        came_.emplace_back(from, action);
        // The table is kept at most half full, so that probes stay short.
        if (2 * came_.size() > slots_.size()) {
            slots_.assign(2 * slots_.size(), none);
            for (int id = 0; id < size(); ++id) slots_[find(begin_of(id))] = id;
        }
        return size() - 1;
    }

    /// Returns the actions that first led from state 0 to a state.
    [[nodiscard]] std::vector<Action> way_to(int id) const {
        std::vector<Action> way;
        for (; id > 0; id = came_[id].first) way.push_back(came_[id].second);
        return {way.rbegin(), way.rend()};
    }

private:
    [[nodiscard]] const Word* begin_of(int id) const { return bits_.data() + id * words_; }

    // Returns the slot that holds a state, or else the empty slot where it belongs.
    [[nodiscard]] std::size_t find(const Word* state) const {
        Hash hash;
        for (std::size_t i = 0; i < words_; ++i) hash.numbers(state[i]);
        for (auto slot = static_cast<std::size_t>(hash.value());; ++slot) {
            slot &= slots_.size() - 1;  // wraps round, since the size is a power of two
            if (slots_[slot] == none || std::equal(state, state + words_, begin_of(slots_[slot]))) return slot;
        }
    }

    std::size_t words_;                         // the length of a state
    std::vector<Word> bits_;                    // all states
    std::vector<std::pair<int, Action>> came_;  // for each state, the state and action that first led to it
    std::vector<int> slots_;                    // each holds a state's number, or `none`
};

}  // namespace skulk::proof
