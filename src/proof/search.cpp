#include "proof/search.hpp"

#include "proof/spaces.hpp"

namespace skulk::proof {
namespace {

// Calls `visit(id, standing)` for each state until it returns true, and `link(from, to)` for each move.
// Returns whether the budget was enough.
template <class Space, class Visit, class Link>
bool explore(Space& space, States& states, Budget budget, Visit visit, Link link) {
    State state;
    for (int id = 0; id < states.size(); ++id) {
        if (budget < 0) return false;
        states.load(id, state);
        const Standing standing = space.expand(state, [&](const State& next, Action action) {
            // Charged for memory as much as for time.
            budget -= count(next) + 2;
            link(id, states.add(next, id, action));
        });
        if (visit(id, standing)) break;
        budget -= standing.steps;
    }
    return true;
}

template <class Space>
std::optional<Survey> survey_in(Space space, int regions, Budget budget) {
    States states(space.first());
    Survey result{std::vector<bool>(regions), {}};
    std::vector<int> winning;
    std::vector<std::pair<int, int>> moves_back;
    const auto visit = [&](int id, const Standing& standing) {
        for (const int region : standing.regions) result.reached[region] = true;
        if (standing.at_goal) winning.push_back(id);
        return false;
    };
    if (!explore(space, states, budget, visit, [&](int from, int to) { moves_back.emplace_back(to, from); }))
        return std::nullopt;
    if (winning.empty() || count(winning) == states.size()) return result;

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

template <class Space>
std::optional<std::vector<Action>> win_in(Space space, bool objectives, Budget budget) {
    States states(space.first());
    std::optional<std::vector<Action>> way;
    const auto visit = [&](int id, const Standing& standing) {
        if (standing.at_goal && (standing.has_all_objectives || !objectives)) way = states.way_to(id);
        return way.has_value();
    };
    explore(space, states, budget, visit, [](int, int) {});
    return way;
}

}  // namespace

std::optional<Survey> survey(const Puzzle& puzzle, Budget budget) {
    return puzzle.is_two_way() ? survey_in(SpendingSpace(puzzle), puzzle.regions, budget)
                               : survey_move_by_move(puzzle, budget);
}

std::optional<Survey> survey_move_by_move(const Puzzle& puzzle, Budget budget) {
    return survey_in(FullSpace(puzzle, false), puzzle.regions, budget);
}

std::optional<std::vector<Action>> find_win(const Puzzle& puzzle, bool objectives, Budget budget) {
    return puzzle.is_two_way() ? win_in(SpendingSpace(puzzle), objectives, budget)
                               : win_in(FullSpace(puzzle, true), objectives, budget);
}

}  // namespace skulk::proof
