// A breadth-first search finds every state and records every move. A second one runs backward from the states at the
// goal, and any state that it does not meet is a softlock.

#include "proof/search.hpp"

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

// Visits every state of a space, and looks for one from which the goal is lost.
template <class Space>
std::optional<SearchResult> search_in(Space space, int regions, Budget budget) {
    StateTable states(space.first());
    SearchResult result{std::vector<bool>(regions), {}};
    std::vector<int> winning;  // the states from which the goal is known to be reachable
    std::vector<std::pair<int, int>> moves_back;
    const auto visit = [&](int id, const StateSummary& summary) {
        for (const int region : summary.regions) result.reached[region] = true;
        if (summary.at_goal) winning.push_back(id);
        return false;
    };
    if (!explore(space, states, budget, visit, [&](int from, int to) { moves_back.emplace_back(to, from); }))
        return std::nullopt;
    if (winning.empty() || count(winning) == states.size()) return result;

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
    if (const int lost = index_of(wins, false); lost != none) result.softlock = states.way_to(lost);
    return result;
}

// Returns the way to the first state that wins.
template <class Space>
std::optional<std::vector<Action>> win_in(Space space, bool objectives, Budget budget) {
    StateTable states(space.first());
    std::optional<std::vector<Action>> way;
    const auto visit = [&](int id, const StateSummary& summary) {
        if (summary.at_goal && (summary.has_all_objectives || !objectives)) way = states.way_to(id);
        return way.has_value();
    };
    explore(space, states, budget, visit, [](int, int) {});
    return way;
}

}  // namespace

std::optional<SearchResult> search(const Puzzle& puzzle, Budget budget) {
    return puzzle.is_two_way() ? search_in(SpendingSpace(puzzle), puzzle.regions, budget)
                               : search_move_by_move(puzzle, budget);
}

std::optional<SearchResult> search_move_by_move(const Puzzle& puzzle, Budget budget) {
    return search_in(FullSpace(puzzle, false), puzzle.regions, budget);
}

std::optional<std::vector<Action>> find_win(const Puzzle& puzzle, bool objectives, Budget budget) {
    return puzzle.is_two_way() ? win_in(SpendingSpace(puzzle), objectives, budget)
                               : win_in(FullSpace(puzzle, true), objectives, budget);
}

}  // namespace skulk::proof
