// Follows the states' parents back to the start, and then writes waypoints forwards, merging moves in a straight line.

#include "arena/solver/retrace.hpp"

namespace skulk::arena {
namespace {

// Extends a plan by the action that led to `state`. A waypoint ends with its takedown, so a wait or a takedown after
// one needs a new waypoint.
void add_waypoint(Plan& plan, const State& state, const State& before, int point_before_that, const Arena& arena,
                  const Lattice& lattice) {
    const Position at = rounded(lattice.at(state.point));
    const auto edge_of = [&](Position centre, double radius) {
        return rounded(lattice.last_step_into(state.point, centre, radius).value_or(at));
    };
    switch (state.kind) {
        case State::Kind::move: {
            const bool goes_straight_on =
                before.kind == State::Kind::move && state.point - before.point == before.point - point_before_that;
            if (goes_straight_on) plan.pop_back();
            plan.push_back({at});
            break;
        }
        case State::Kind::wait:
            if (plan.back().enemy != none) plan.push_back({at});
            plan.back().until = state.second;
            break;
        case State::Kind::takedown:
            if (plan.back().enemy != none) plan.push_back({at});
            plan.back().enemy = static_cast<unsigned char>(state.enemy);
            plan.back().skill = static_cast<unsigned char>(state.skill);
            break;
        case State::Kind::pickup: {
            const Pickup& pickup = arena.pickups[state.skill - count(arena.skills)];
            plan.insert(plan.end(), {{edge_of(pickup.at, pickup.radius), 0, none, none, true}, {at}});
            break;
        }
        case State::Kind::goal: plan.push_back({edge_of(arena.goal.at, arena.goal.radius)});
    }
}

}  // namespace

SearchResult retrace(int last, const std::vector<State>& states, const Arena& arena, const Lattice& lattice,
                     const Meters& meters) {
    std::vector<State> way;
    for (int index = last; index != none; index = states[index].parent) way.push_back(states[index]);
    std::reverse(way.begin(), way.end());
    SearchResult result{std::nullopt, way.back().second};
    Plan plan{{arena.start, arena.first_wait}};
    EnemyMask viewers = 0;
    unsigned skills = 0;
    for (int i = 0; i < count(way); ++i) {
        viewers |= meters.viewers(way[i].reading);
        if (way[i].kind == State::Kind::takedown) skills |= 1U << way[i].skill;
        if (i > 0) add_waypoint(plan, way[i], way[i - 1], i > 1 ? way[i - 2].point : none, arena, lattice);
    }
    result.takedowns = count_if(plan, [](const Waypoint& waypoint) { return waypoint.enemy != none; });
    // `skills` has a bit for each skill that was used, and those of pickups come after the arena's own.
    result.pickups = std::popcount(skills >> arena.skills.size());
    result.cones = std::popcount(viewers);
    result.plan = std::move(plan);
    return result;
}

}  // namespace skulk::arena
