#pragma once

// The two ways to count states of play. Each space has `first()`, and `expand(state, emit)`, which calls
// `emit(next, action)` for each move and returns what the player has in that state.

#include "proof/closure.hpp"
#include "proof/states.hpp"

namespace skulk::proof {

struct Standing {
    std::span<const int> regions;  // where the player is, or can walk to and back from
    bool at_goal = false;
    bool has_all_objectives = false;
    int steps = 0;  // the work that it took to find out
};

/// For a puzzle in which the player can always walk back. Then no key is ever out of reach, and a state is only the
/// set of locks that keys were spent on. With no such locks there is one state, and one closure decides.
class SpendingSpace {
public:
    explicit SpendingSpace(const Puzzle& puzzle) : puzzle_(puzzle), closure_(puzzle), spent_(puzzle.names.size()) {}

    [[nodiscard]] State first() const { return State(puzzle_.links.size() / word_bits + 1); }

    template <class Emit>
    Standing expand(State& state, Emit emit) {
        closure_.spread(puzzle_.start, newcomer([&](int link, int side) {
                            if (puzzle_.links[link].spends)
                                return is_set(state, link) ? Closure::Access::open : Closure::Access::shut;
                            return puzzle_.links[link].admits(side) ? Closure::Access::with_keys
                                                                    : Closure::Access::shut;
                        }));
        std::fill(spent_.begin(), spent_.end(), 0);
        for (int i = 0; i < count(puzzle_.links); ++i) {
            for (const Need& need : puzzle_.links[i].needs) {
                spent_[need.name] += is_set(state, i) && puzzle_.names[need.name].consumed ? need.amount : 0;
            }
        }
        for (int i = 0; i < count(puzzle_.links); ++i) {
            const Link& link = puzzle_.links[i];
            const int side = closure_.has_reached(link.regions[0]) ? 0 : 1;
            if (!link.spends || is_set(state, i) || !closure_.has_reached(link.regions[side]) || !link.admits(side))
                continue;
            if (!all_of(link.needs,
                        [&](Need need) { return closure_.found(need.name) - spent_[need.name] >= need.amount; }))
                continue;
            flip(state, i);
            emit(state, Action{link.lock, side});
            flip(state, i);
        }
        const auto is_had = [&](const Find& find) { return find.name != none || closure_.has_reached(find.region); };
        return {{closure_.reached().data(), closure_.reached().size()},
                closure_.has_reached(puzzle_.goal),
                all_of(puzzle_.finds, is_had),
                count(puzzle_.links) + count(puzzle_.finds)};
    }

private:
    const Puzzle& puzzle_;
    Closure closure_;
    std::vector<int> spent_;
};

/// For any puzzle. A state is the player's region (the first word), and a bit for each find, link and toggle.
class FullSpace {
public:
    /// A `greedy` player takes all that lies in each region, objectives too. That loses no way to win.
    FullSpace(const Puzzle& puzzle, bool greedy) : puzzle_(puzzle), greedy_(greedy), most_needed_(puzzle.names.size()) {
        std::vector<std::pair<int, int>> sources;
        std::vector<std::pair<int, int>> spenders;
        for (int i = 0; i < count(puzzle.finds); ++i) {
            if (puzzle.finds[i].name != none) sources.emplace_back(puzzle.finds[i].name, i);
        }
        for (int i = 0; i < count(puzzle.links); ++i) {
            for (const Need& need : puzzle.links[i].needs) {
                const bool spent = puzzle.links[i].spends && puzzle.names[need.name].consumed;
                if (spent) spenders.insert(spenders.end(), need.amount, {need.name, i});
                most_needed_[need.name] = puzzle.names[need.name].consumed
                                              ? most_needed_[need.name] + need.amount
                                              : std::max(most_needed_[need.name], need.amount);
            }
        }
        sources_ = Buckets(count(puzzle.names), sources);
        spenders_ = Buckets(count(puzzle.names), spenders);
    }

    [[nodiscard]] State first() const {
        State state(toggle_bit(count(puzzle_.names)) / word_bits + 1);
        state[0] = static_cast<Word>(puzzle_.start);
        return state;
    }

    template <class Emit>
    Standing expand(State& state, Emit emit) {
        here_ = static_cast<int>(state[0]);
        steps_ = count(puzzle_.finds_in[here_]) + count(puzzle_.ends_in[here_]);
        if (!use_pickups(state, emit)) cross_links(state, emit);
        bool done = greedy_ && here_ == puzzle_.goal;
        for (int i = 0; done && i < count(puzzle_.finds); ++i)
            done = puzzle_.finds[i].name != none || is_set(state, find_bit(i));
        return {{&here_, 1}, here_ == puzzle_.goal, done, steps_};
    }

private:
    static int find_bit(int find) { return word_bits + find; }
    [[nodiscard]] int link_bit(int link) const { return find_bit(count(puzzle_.finds)) + link; }
    [[nodiscard]] int toggle_bit(int name) const { return link_bit(count(puzzle_.links)) + name; }

    int taken(const State& state, int name) {
        steps_ += count(sources_[name]) / 4;
        return count_if(sources_[name], [&](int find) { return is_set(state, find_bit(find)); });
    }

    int held(const State& state, int name) {
        return taken(state, name) - count_if(spenders_[name], [&](int link) { return is_set(state, link_bit(link)); });
    }

    // Returns whether the player took something and had no choice but to.
    template <class Emit>
    bool use_pickups(State& state, Emit emit) {
        offered_.clear();
        for (const int i : puzzle_.finds_in[here_]) {
            const int name = puzzle_.finds[i].name;
            const bool toggle = name != none && puzzle_.names[name].toggles;
            if (!toggle && is_set(state, find_bit(i))) continue;
            // Keys of one name in one region are all alike, and one more than every lock needs changes nothing.
            if (name == none ? !greedy_
                             : holds(offered_, name) || (!toggle && taken(state, name) >= most_needed_[name]))
                continue;
            offered_.push_back(name);
            const int bit = toggle ? toggle_bit(name) : find_bit(i);
            flip(state, bit);
            emit(state, Action{none, 0, puzzle_.finds[i].item});
            flip(state, bit);
            if (greedy_ && !toggle) return true;
        }
        return false;
    }

    template <class Emit>
    void cross_links(State& state, Emit emit) {
        for (const int end : puzzle_.ends_in[here_]) {
            const Link& link = puzzle_.links[end / 2];
            const bool changed = is_set(state, link_bit(end / 2));
            const bool can_open =
                link.admits(end % 2) &&
                (link.switch_name == none || is_set(state, toggle_bit(link.switch_name)) == link.open_when) &&
                all_of(link.needs, [&](Need need) { return held(state, need.name) >= need.amount; });
            if (changed ? link.kind == LockKind::collapsing : !can_open) continue;
            const bool changes =
                !changed && (link.spends || link.kind == LockKind::asymmetric || link.kind == LockKind::collapsing);
            if (changes) flip(state, link_bit(end / 2));
            state[0] = static_cast<Word>(link.regions[1 - end % 2]);
            emit(state, Action{link.lock, end % 2});
            state[0] = static_cast<Word>(here_);
            if (changes) flip(state, link_bit(end / 2));
        }
    }

    const Puzzle& puzzle_;
    bool greedy_;
    Buckets sources_;   // for each name, its finds
    Buckets spenders_;  // for each name, a link for each key that it uses up
    std::vector<int> most_needed_;
    std::vector<int> offered_;
    int here_ = 0;
    int steps_ = 0;
};

}  // namespace skulk::proof
