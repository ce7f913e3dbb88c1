#pragma once

// The two state spaces that the search runs over. Each has the same two functions:
// - `first()` returns the state at the start of play.
// - `expand(state, emit)` calls `emit(next, action)` for each move from a state, and returns a summary of that state.
//   It makes each `next` by changing `state` in place, and undoes the change afterwards.

#include "proof/reachability.hpp"
#include "proof/repaid.hpp"
#include "proof/state_table.hpp"

namespace skulk::proof {

/// What the search needs to know of a state. It is valid until the next call of `expand`.
struct StateSummary {
    std::span<const int> regions;  ///< Where the player is, or can walk to and back from.
    bool wins = false;  ///< Whether the goal's region is among them, and every required objective is in hand.
    bool has_all_objectives = false;  ///< Meant for a state that wins; `FullSpace` sets it only if greedy.
    int steps = 0;                    ///< The work of expanding the state, to be charged to the budget.
};

/// The state space of a two-way puzzle. The player can always walk back, so neither their place nor the order of taking
/// keys matters. A state has a bit for each link, which is set once a key was spent on it, and a move opens one such
/// link. If no link spends keys, there is a single state.
class SpendingSpace {
public:
    SpendingSpace(const Puzzle& puzzle, bool seeks_only_a_win)
        : puzzle_(puzzle),
          reach_(puzzle),
          spent_(puzzle.names.size()),
          at_once_(doors_to_open_at_once(puzzle, seeks_only_a_win)) {}

    [[nodiscard]] State first() const { return State(puzzle_.links.size() / word_bits + 1); }

    template <class Emit>
    StateSummary expand(State& state, Emit emit) {
        // Finds all that the player can reach and collect without spending another key.
        reach_.spread(puzzle_.start, empty_handed([&](int link, int side) {
                          if (puzzle_.links[link].spends)
                              return is_set(state, link) ? Reachability::Access::open : Reachability::Access::shut;
                          return puzzle_.links[link].admits(side) ? Reachability::Access::with_keys
                                                                  : Reachability::Access::shut;
                      }));
        // Counts the keys that are gone.
        std::fill(spent_.begin(), spent_.end(), 0);
        for (int i = 0; i < count(puzzle_.links); ++i) {
            for (const Need& need : puzzle_.links[i].needs) {
                spent_[need.name] += is_set(state, i) && puzzle_.names[need.name].consumed ? need.amount : 0;
            }
        }
        // Offers each shut link that the player can get to and has enough keys left for, or only one of them that costs
        // nothing.
        moves_.clear();
        for (int i = 0; i < count(puzzle_.links); ++i) {
            const Link& link = puzzle_.links[i];
            const int side = reach_.has_reached(link.regions[0]) ? 0 : 1;
            if (!link.spends || is_set(state, i) || !reach_.has_reached(link.regions[side]) || !link.admits(side))
                continue;
            if (!all_of(link.needs,
                        [&](Need need) { return reach_.found(need.name) - spent_[need.name] >= need.amount; }))
                continue;
            if (at_once_[i]) moves_.clear();
            moves_.push_back(end_of(i, side));
            if (at_once_[i]) break;
        }
        for (const int end : moves_) {
            flip(state, link_of(end));
            emit(state, Action{puzzle_.links[link_of(end)].lock, side_of(end)});
            flip(state, link_of(end));
        }
        // An objective within reach is as good as in hand.
        bool wins = reach_.has_reached(puzzle_.goal);
        bool has_all_objectives = true;
        for (const Pickup& pickup : puzzle_.pickups) {
            if (pickup.name != none || reach_.has_reached(pickup.region)) continue;
            has_all_objectives = false;
            if (pickup.required) wins = false;
        }
        return {{reach_.reached().data(), reach_.reached().size()},
                wins,
                has_all_objectives,
                count(puzzle_.links) + count(puzzle_.pickups)};
    }

private:
    const Puzzle& puzzle_;
    Reachability reach_;
    std::vector<int> spent_;     // for each name, the keys used up in the state being expanded
    std::vector<bool> at_once_;  // for each link
    std::vector<int> moves_;     // the ends to open from the state being expanded
};

/// The state space of any puzzle, in which a move uses one item or crosses one link. A state's first word is the
/// player's region. Then come a bit for each pickup (taken), each link (opened or collapsed) and each name (its toggle
/// is on).
class FullSpace {
public:
    /// A `greedy` player takes the keys and objectives of a region before doing anything else. That loses no way to
    /// win, but may miss a softlock. Any other player may leave keys and required objectives behind, and ignores the
    /// other objectives.
    FullSpace(const Puzzle& puzzle, bool greedy)
        : puzzle_(puzzle), greedy_(greedy), most_needed_(puzzle.names.size()), is_tracked_(puzzle.pickups.size()) {
        std::vector<std::pair<int, int>> sources;
        std::vector<std::pair<int, int>> spenders;
        for (int i = 0; i < count(puzzle.pickups); ++i) {
            if (puzzle.pickups[i].name != none) sources.emplace_back(puzzle.pickups[i].name, i);
        }
        for (int i = 0; i < count(puzzle.links); ++i) {
            for (const Need& need : puzzle.links[i].needs) {
                const bool spent = puzzle.links[i].spends && puzzle.names[need.name].consumed;
                if (spent) spenders.insert(spenders.end(), need.amount, {need.name, i});
                // Consumed keys add up over the locks, while kept keys serve them all.
                most_needed_[need.name] = puzzle.names[need.name].consumed
                                              ? most_needed_[need.name] + need.amount
                                              : std::max(most_needed_[need.name], need.amount);
            }
        }
        sources_ = Buckets(count(puzzle.names), sources);
        spenders_ = Buckets(count(puzzle.names), spenders);
        // Whoever can take one objective of a region can take them all, so the first required one stands for the rest.
        for (int region = 0; region < puzzle.regions; ++region) {
            const std::span<const int> pickups = puzzle.pickups_in[region];
            const int first = index_where(pickups, [&](int pickup) { return puzzle.pickups[pickup].required; });
            if (first == none) continue;
            required_.push_back(pickups[first]);
            is_tracked_[pickups[first]] = true;
        }
    }

    [[nodiscard]] State first() const {
        State state(toggle_bit(count(puzzle_.names)) / word_bits + 1);
        state[0] = static_cast<Word>(puzzle_.start);
        return state;
    }

    template <class Emit>
    StateSummary expand(State& state, Emit emit) {
        here_ = static_cast<int>(state[0]);
        steps_ = count(puzzle_.pickups_in[here_]) + count(puzzle_.ends_in[here_]);
        if (!use_pickups(state, emit)) cross_links(state, emit);
        const bool wins =
            here_ == puzzle_.goal && all_of(required_, [&](int pickup) { return is_set(state, pickup_bit(pickup)); });
        bool done = greedy_ && wins;
        for (int i = 0; done && i < count(puzzle_.pickups); ++i)
            done = puzzle_.pickups[i].name != none || is_set(state, pickup_bit(i));
        return {{&here_, 1}, wins, done, steps_};
    }

private:
    static int pickup_bit(int pickup) { return word_bits + pickup; }
    [[nodiscard]] int link_bit(int link) const { return pickup_bit(count(puzzle_.pickups)) + link; }
    [[nodiscard]] int toggle_bit(int name) const { return link_bit(count(puzzle_.links)) + name; }

    // Counts the pickups of a name that were taken. Testing four bits is charged as one step.
    int taken(const State& state, int name) {
        steps_ += count(sources_[name]) / 4;
        return count_if(sources_[name], [&](int pickup) { return is_set(state, pickup_bit(pickup)); });
    }

    // Counts the keys of a name that were taken and not spent.
    int held(const State& state, int name) {
        return taken(state, name) - count_if(spenders_[name], [&](int link) { return is_set(state, link_bit(link)); });
    }

    // Offers the moves that take or work an item in this region. Returns true if a greedy player took one, after
    // which no further move is offered.
    template <class Emit>
    bool use_pickups(State& state, Emit emit) {
        offered_.clear();
        for (const int i : puzzle_.pickups_in[here_]) {
            const int name = puzzle_.pickups[i].name;
            const bool toggle = name != none && puzzle_.names[name].toggles;
            if (!toggle && is_set(state, pickup_bit(i))) continue;
            if (name == none && !greedy_ && !is_tracked_[i]) continue;
            // Keys of one name in one region are all alike, and one more than the locks can use changes nothing.
            if (name != none && (holds(offered_, name) || (!toggle && taken(state, name) >= most_needed_[name])))
                continue;
            offered_.push_back(name);
            const int bit = toggle ? toggle_bit(name) : pickup_bit(i);
            flip(state, bit);
            emit(state, Action{none, 0, puzzle_.pickups[i].item});
            flip(state, bit);
            if (greedy_ && !toggle) return true;
        }
        return false;
    }

    // Offers the moves that leave this region through a link.
    template <class Emit>
    void cross_links(State& state, Emit emit) {
        for (const int end : puzzle_.ends_in[here_]) {
            const Link& link = puzzle_.links[link_of(end)];
            const bool changed = is_set(state, link_bit(link_of(end)));
            const bool can_open =
                link.admits(side_of(end)) &&
                (link.switch_name == none || is_set(state, toggle_bit(link.switch_name)) == link.open_when) &&
                all_of(link.needs, [&](Need need) { return held(state, need.name) >= need.amount; });
            // A changed link has either collapsed or been opened for good.
            const bool passable = changed ? link.kind != LockKind::collapsing : can_open;
            if (!passable) continue;
            // Any other link is as passable after a crossing as before, so leaving its bit clear saves states.
            const bool changes =
                !changed && (link.spends || link.kind == LockKind::asymmetric || link.kind == LockKind::collapsing);
            if (changes) flip(state, link_bit(link_of(end)));
            state[0] = static_cast<Word>(link.regions[far_side_of(end)]);
            emit(state, Action{link.lock, side_of(end)});
            state[0] = static_cast<Word>(here_);
            if (changes) flip(state, link_bit(link_of(end)));
        }
    }

    const Puzzle& puzzle_;
    bool greedy_;
    Buckets sources_;               // for each name, its pickups
    Buckets spenders_;              // for each name, a link for each key that it uses up
    std::vector<int> most_needed_;  // for each name, the most keys that the locks can use
    std::vector<int> required_;     // the pickups that a winner must have taken, at most one in a region
    std::vector<bool> is_tracked_;  // for each pickup, whether it is among `required_`
    std::vector<int> offered_;      // the names that `use_pickups` has offered in this state
    int here_ = 0;                  // the region of the state being expanded
    int steps_ = 0;                 // the work spent on that state
};

}  // namespace skulk::proof
