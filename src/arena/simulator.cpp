// Checks the path and the takedowns, and then follows each enemy's alert meter on its own, in fixed steps of time.

#include "arena/simulator.hpp"

#include <limits>

#include "base/text.hpp"

namespace skulk::arena {
namespace {

constexpr double step_seconds = 0.01;
constexpr double never = std::numeric_limits<double>::infinity();

// The error, in units or seconds, that rounding a run to thousandths can add up to.
constexpr double tolerance = 0.01;

// The share of a full meter by which a strict replay is harder on the player, and a lenient one easier.
constexpr double meter_margin = 0.01;

// A cone is narrow near its enemy, and a whole step could jump across it. There a step is divided into substeps, in
// each of which the two close by at most this share of their distance.
constexpr double finest_share = 0.05;
constexpr int most_substeps = 400;

std::string at_second(double second) { return cat(" at ", rounded(second), " s"); }

// A skill that the player has in a run.
struct HeldSkill {
    Skill skill;
    std::optional<int> pickup;  // the index of the pickup that gave it
    double since = 0;           // the second from which it can be used
};

// The arena's own skills, and then those of the pickups that a point of the run's path touches.
std::vector<HeldSkill> skills_held(const Arena& arena, const ArenaRun& run) {
    std::vector<HeldSkill> held;
    for (const Skill& skill : arena.skills) held.push_back({skill});
    for (int i = 0; i < count(arena.pickups); ++i) {
        const Pickup& pickup = arena.pickups[i];
        const auto is_within = [&](const RunPoint& point) {
            return distance(point.at, pickup.at) <= pickup.radius + tolerance;
        };
        const auto first = std::find_if(run.path.begin(), run.path.end(), is_within);
        if (first != run.path.end()) held.push_back({pickup.skill, i, first->second});
    }
    return held;
}

bool stands_still(const std::vector<RunPoint>& path, double from, double until) {
    const Position here = place_at(path, from);
    return distance(here, place_at(path, until)) <= 2 * tolerance && all_of(path, [&](const RunPoint& point) {
               return point.second <= from || point.second >= until || distance(here, point.at) <= 2 * tolerance;
           });
}

}  // namespace

Fault Simulator::find_bad_path(const ArenaRun& run) const {
    const Arena& arena = world_.arena();
    const std::vector<RunPoint>& path = run.path;
    if (path[0].second != 0 || distance(path[0].at, arena.start) > tolerance)
        return "the run does not begin at the start at 0 s";
    if (Fault fault = find_bad_start(arena, path[0].at, tolerance)) return fault;
    double ahead = 0;
    for (int i = 1; i < count(path); ++i) {
        const double seconds = path[i].second - path[i - 1].second;
        if (seconds <= 0) return "time does not advance" + at_second(path[i - 1].second);
        // `ahead` is the distance gained over full speed. Rounded times may each gain a little, but may not add up.
        ahead = std::max(0.0, ahead + distance(path[i - 1].at, path[i].at) - arena.player.speed * seconds * 1.001);
        if (ahead > tolerance + arena.player.speed * 0.002)
            return "the player is too fast" + at_second(path[i - 1].second);
        if (!world_.is_clear({path[i - 1].at, path[i].at}, tolerance))
            return cat("the player comes too near a wall between ", path[i - 1].second, " and ", path[i].second, " s");
    }
    if (!stands_still(path, 0, arena.first_wait))
        return cat("the player moves in the first wait of ", arena.first_wait, " s");
    if (distance(path.back().at, arena.goal.at) > arena.goal.radius + tolerance)
        return "the run does not end in the goal";
    if (path.back().second > arena.time_limit.value_or(never))
        return cat("the run takes ", path.back().second, " s, over the time limit of ", arena.time_limit.value_or(0));
    return std::nullopt;
}

Fault Simulator::find_bad_action(const ArenaRun& run) {
    gone_at_.assign(world_.enemies(), never);
    std::vector<HeldSkill> held = skills_held(world_.arena(), run);
    std::vector<Takedown> actions = run.actions;
    std::stable_sort(actions.begin(), actions.end(),
                     [](const Takedown& a, const Takedown& b) { return a.second < b.second; });
    double busy_until = 0;
    for (const Takedown& action : actions) {
        const std::string name = "the takedown" + at_second(action.second);
        if (action.skill != takedown_skill)
            return cat(name, " uses ", in_quotes(action.skill), ", which takes nobody down");
        if (action.second > run.path.back().second) return name + " comes after the run has ended";
        const auto usable = std::find_if(held.begin(), held.end(), [&](const HeldSkill& each) {
            return each.since <= action.second && each.pickup == action.pickup && each.skill.type == action.skill &&
                   each.skill.uses.value_or(1) > 0;
        });
        if (usable == held.end()) return name + " needs a skill that the player lacks or has used up";
        if (action.enemy < 0 || action.enemy >= world_.enemies() || gone_at_[action.enemy] != never)
            return cat(name, " is of enemy ", action.enemy, ", who is not there");
        if (action.second < busy_until - tolerance) return name + " begins before the last one has ended";
        Skill& skill = usable->skill;
        if (skill.uses) --*skill.uses;
        if (distance(place_at(run.path, action.second), world_.gaze(action.enemy, action.second).at) >
            skill.range + tolerance)
            return name + " is out of range";
        busy_until = action.second + skill.time;
        gone_at_[action.enemy] = busy_until;
        if (!stands_still(run.path, action.second, busy_until)) return "the player moves during " + name;
    }
    return std::nullopt;
}

const Gaze& Simulator::gaze_at_step(int enemy, int step) {
    std::vector<Gaze>& gazes = gazes_[enemy];
    while (count(gazes) <= step) gazes.push_back(world_.gaze(enemy, count(gazes) * step_seconds));
    return gazes[step];
}

std::optional<double> Simulator::second_caught_by(int enemy, const std::vector<RunPoint>& path) {
    const Arena& arena = world_.arena();
    const double range = arena.enemies[enemy].range;
    // The most that the distance between the two can shrink in one step.
    const double closing = (arena.player.speed + world_.top_speed(enemy)) * step_seconds;
    double meter = 0;
    // Advances the meter by some seconds, and returns whether the player is then caught.
    const auto catches = [&](const Gaze& gaze, Position at, double seconds) {
        if (!world_.sees(enemy, gaze, at)) {
            meter = std::max(0.0, meter - seconds / arena.alert.drain);
            return false;
        }
        meter += seconds / arena.alert.fill;
        // The margin shrinks near the enemy, where it would otherwise decide everything.
        const double share = distance(gaze.at, at) / range;
        return meter + std::min(meter_margin, share / 10) * (strictness_ == Strictness::strict ? 1 : -1) >= share;
    };
    const double end = std::min(path.back().second, gone_at_[enemy]);
    Position last_near = path[0].at;
    for (int step = 0; step * step_seconds < end + step_seconds; ++step) {
        const double second = std::min(end, step * step_seconds);
        const double seconds = step == 0 ? 0 : second - (step - 1) * step_seconds;
        const Position at = place_at(path, second);
        const Gaze gaze = second < end ? gaze_at_step(enemy, step) : world_.gaze(enemy, second);
        const Position apart = at - gaze.at;
        const bool is_near = dot(apart, apart) * finest_share * finest_share < closing * closing;
        // Substeps would show nothing new while both stand still.
        const bool needs_substeps = is_near && (last_near != at || second < world_.still_from(enemy));
        if (is_near) last_near = at;
        if (!needs_substeps) {
            if (catches(gaze, at, seconds)) return second;
            continue;
        }
        const double least = std::max(length_of(apart) - closing, 1e-9);
        const auto substeps = static_cast<int>(std::min<double>(most_substeps, closing / (finest_share * least) + 1));
        for (int substep = substeps - 1; substep >= 0; --substep) {
            const double moment = second - seconds * substep / substeps;
            if (catches(world_.gaze(enemy, moment), place_at(path, moment), seconds / substeps)) return moment;
        }
    }
    return std::nullopt;
}

Fault Simulator::find_fault(const ArenaRun& run) {
    if (auto fault = find_bad_path(run)) return fault;
    if (auto fault = find_bad_action(run)) return fault;
    std::pair first(never, none);
    for (int enemy = 0; enemy < world_.enemies(); ++enemy)
        first = std::min(first, {second_caught_by(enemy, run.path).value_or(never), enemy});
    if (first.first == never) return std::nullopt;
    return cat("enemy ", first.second, " catches the player", at_second(first.first));
}

bool Simulator::is_caught(const ArenaRun& run) {
    return find_bad_action(run) || any_of(numbers_below(world_.enemies()),
                                          [&](int enemy) { return second_caught_by(enemy, run.path).has_value(); });
}

}  // namespace skulk::arena
