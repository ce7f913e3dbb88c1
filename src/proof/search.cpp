// A breadth-first search finds every state and records every move. A second one runs backward from the states that win,
// and any state that it does not meet is a softlock.

#include "proof/search.hpp"

#include <limits>

#include "proof/state_spaces.hpp"

namespace skulk::proof {
namespace {

// Expands the states breadth first. Calls `on_move(from, to)` for each move, and `visit(id, summary)` for each state
// until that returns true. Returns whether the budget was enough.
template <class Space, class Visit, class OnMove>
bool explore(Space& space, StateTable& states, Budget budget, Visit visit, OnMove on_move) {
    State state;
    for (int id = 0; id < states.size(); ++id) {
        if (budget < 0) return false;
        states.load(id, state);
        const StateSummary summary = space.expand(state, [&](const State& next, Action action) {
            // A move costs a step for each word of its state and two for its records, so the budget bounds memory too.
            budget -= count(next) + 2;
            on_move(id, states.add(next, id, action));
        });
        if (visit(id, summary)) break;
        budget -= summary.steps;
    }
    return true;
}

// Returns, for each region, whether some order of play gets there from a state. It needs no budget, since it visits
// only states that the whole search has visited already.
template <class Space>
std::vector<bool> reached_from(Space& space, const State& state, int regions) {
    StateTable states(state);
    std::vector<bool> reached(regions);
    const auto visit = [&](int, const StateSummary& summary) {
        for (const int region : summary.regions) reached[region] = true;
        return false;
    };
    explore(space, states, std::numeric_limits<Budget>::max(), visit, [](int, int) {});
    return reached;
}

// Visits every state of a space, and looks for one from which the player cannot win.
template <class Space>
std::optional<SearchResult> search_in(Space space, const Puzzle& puzzle, Budget budget) {
    StateTable states(space.first());
    SearchResult result{std::vector<bool>(puzzle.regions)};
    std::vector<int> winning;  // the states from which the player is known to be able to win
    std::vector<std::pair<int, int>> moves_back;
    const auto visit = [&](int id, const StateSummary& summary) {
        for (const int region : summary.regions) result.reached[region] = true;
        if (summary.wins) winning.push_back(id);
        return false;
    };
    if (!explore(space, states, budget, visit, [&](int from, int to) { moves_back.emplace_back(to, from); }))
        return std::nullopt;
    result.can_win = !winning.empty();
    if (!result.reached[puzzle.goal] || count(winning) == states.size()) return result;

    // A state that has a move to a winning state is winning too.
    const Buckets before(states.size(), moves_back);
    std::vector<bool> wins(states.size());
    for (const int id : winning) wins[id] = true;
    for (int next = 0; next < count(winning); ++next) {
        for (const int id : before[winning[next]]) {
            if (!wins[id]) winning.push_back(id);
            wins[id] = true;
        }
    }
    const int lost = index_of(wins, false);
    if (lost == none) return result;
    Softlock softlock{states.way_to(lost)};
    if (puzzle.has_required_objectives()) {
        State state;
        states.load(lost, state);
        softlock.still_reached = reached_from(space, state, puzzle.regions);
    }
    result.softlock = std::move(softlock);
    return result;
}

// Returns the way to the first state that wins.
template <class Space>
std::optional<std::vector<Action>> win_in(Space space, bool objectives, Budget budget) {
    StateTable states(space.first());
    std::optional<std::vector<Action>> way;
    const auto visit = [&](int id, const StateSummary& summary) {
        if (summary.wins && (summary.has_all_objectives || !objectives)) way = states.way_to(id);
        return way.has_value();
    };
    explore(space, states, budget, visit, [](int, int) {});
    return way;
}

}  // namespace

std::optional<SearchResult> search(const Puzzle& puzzle, Budget budget) {
    return puzzle.is_two_way() ? search_in(SpendingSpace(puzzle, false), puzzle, budget)
                               : search_move_by_move(puzzle, budget);
}

std::optional<SearchResult> search_move_by_move(const Puzzle& puzzle, Budget budget) {
    return search_in(FullSpace(puzzle, false), puzzle, budget);
}

std::optional<std::vector<Action>> find_win(const Puzzle& puzzle, bool objectives, Budget budget) {
    return puzzle.is_two_way() ? win_in(SpendingSpace(puzzle, true), objectives, budget)
                               : win_in(FullSpace(puzzle, true), objectives, budget);
}

}  // namespace skulk::proof
