// Plays the run in quarter ticks, and asks each observer nearby in each of its poses within the margin. It uses none of
// the tables that the search for a run does, so it also checks that search.

#include "stealth/fair_check.hpp"

#include <numeric>

#include "base/text.hpp"
#include "level/words.hpp"
#include "stealth/measure.hpp"
#include "stealth/run/smooth_watch.hpp"

namespace skulk::stealth {
namespace {

constexpr Fixed least_gap_between_guards = 700;
// Two guards are followed for their common period, but no longer than this many ticks.
constexpr long long longest_comparison = 100'000;
// The tightest moments are looked for within these limits.
constexpr Fixed widest_margin_told = 10 * fixed_one;
constexpr Fixed widest_gap_told = 5 * fixed_one;

double as_number(Fixed value) { return static_cast<double>(value) / fixed_one; }

// Words a length to two decimals, with its unit.
std::string amount_of(Fixed value, std::string_view unit) {
    return cat(as_number(value / 10 * 10), ' ', unit, value / 10 * 10 == fixed_one ? "" : "s");
}

std::string name_of(const Observer& observer) { return cat(word_for(observer.type), ' ', observer.id); }

// A moment of the run at which an observer is near and switched on.
struct Encounter {
    Fixed moment = 0;
    Spot spot;
    int observer = none;

    [[nodiscard]] std::string where() const {
        return cat("at tick ", as_number(moment), " on ", on_floor(nearest_cell(spot.at), spot.floor));
    }
};

// Calls `visit` with each encounter in the order of time, until it returns true.
template <class Visit>
void each_encounter(const Level& level, const SmoothWatch& watch, Fixed distance, Visit visit) {
    const std::string steps = level.run.value_or(Run{}).steps;
    const std::vector<Cell> trail = trail_of(level, steps);
    const std::vector<int> off_at = switched_off_at(level, steps);
    Neighbourhood near(level);
    std::vector<Box> boxes;
    for (int i = 0; i < count(level.observers); ++i)
        near.add(i, boxes.emplace_back(watch.reach(i, distance)), level.observers[i].floor);
    for (Fixed moment = 0; moment < count(steps) * fixed_one; moment += sample_time) {
        const auto tick = static_cast<int>(moment / fixed_one);
        const Spot spot = spot_between(trail[tick], trail[tick + 1], moment % fixed_one);
        const Point cell = nearest_cell(spot.at);
        for (const int observer : near.at(on_floor(cell, spot.floor))) {
            if (tick < off_at[observer] && inside(cell, boxes[observer]) && visit(Encounter{moment, spot, observer}))
                return;
        }
    }
}

// Returns the least time by which a player could be early or late so that `is_caught(moment)` holds, if that is at most
// `margin`. A player who is late meets the observer's later poses, and has a positive time.
template <class Test>
std::optional<Fixed> least_slip(Fixed moment, Fixed margin, Test is_caught) {
    for (Fixed slip = 0; slip <= margin; slip += sample_time) {
        if (is_caught(moment + slip)) return slip;
        if (slip > 0 && is_caught(moment - slip)) return -slip;
    }
    return std::nullopt;
}

std::string player_who_is(Fixed slip) {
    if (slip == 0) return "a player who moves smoothly";
    return cat("a player who is ", amount_of(std::abs(slip), "tick"), slip > 0 ? " late" : " early");
}

Fault find_collision(const Level& level, const SmoothWatch& watch, int one, int other) {
    const long long ticks =
        std::min(std::lcm(watch.track(one).period(), watch.track(other).period()), longest_comparison);
    for (long long tick = 0; tick < ticks;) {
        const Vector at = watch.track(one).at_tick(tick).at;
        const Fixed gap = length_of(at - watch.track(other).at_tick(tick).at);
        if (gap < least_gap_between_guards) {
            return cat("guards ", level.observers[one].id, " and ", level.observers[other].id,
                       " walk through each other at tick ", tick, " on ",
                       on_floor(nearest_cell(at), level.observers[one].floor));
        }
        // Neither moves more than two cells a tick, so they cannot meet sooner than this.
        tick += std::max<Fixed>(1, (gap - least_gap_between_guards) / (5 * fixed_one));
    }
    return std::nullopt;
}

Box box_of_route(const Observer& observer) {
    const auto cell_of = [](const Keyframe& frame) { return nearest_cell({to_fixed(frame.x), to_fixed(frame.y)}); };
    Box box = box_of(cell_of(observer.route[0]));
    for (const Keyframe& frame : observer.route) box = box_around(box, box_of(cell_of(frame)));
    return grown(box, 1);
}

}  // namespace

Fault find_unfair_posting(const Level& level) {
    const SmoothWatch watch(level);
    const Spot start{centre_of(point_of(level.start)), level.start.floor};
    Neighbourhood guards(level);
    std::vector<Box> boxes;
    for (int i = 0; i < count(level.observers); ++i) {
        const Observer& observer = level.observers[i];
        const bool is_near = observer.floor == start.floor && inside(point_of(level.start), watch.reach(i, 0));
        const Fixed length = std::max(sample_time, to_fixed(observer.route.back().tick));
        for (Fixed moment = 0; is_near && moment < length; moment += sample_time) {
            if (watch.sees(i, moment, start))
                return cat(name_of(observer), " sees the start at tick ", as_number(moment));
        }
        boxes.push_back(overlap(box_of_route(observer), box_of(level)));
        if (observer.type != ObserverType::guard) continue;
        std::vector<int> others;
        guards.collect(boxes[i], observer.floor, others);
        std::sort(others.begin(), others.end());
        others.erase(std::unique(others.begin(), others.end()), others.end());
        for (const int other : others) {
            if (!meet(boxes[i], boxes[other])) continue;
            if (Fault fault = find_collision(level, watch, other, i)) return fault;
        }
        guards.add(i, boxes[i], observer.floor);
    }
    return std::nullopt;
}

Fault find_unfair_moment(const Level& level, FairPlay fair) {
    const SmoothWatch watch(level);
    Fault fault;
    each_encounter(level, watch, fair.distance, [&](const Encounter& met) {
        const auto is_seen = [&](Fixed moment) { return watch.sees(met.observer, moment, met.spot); };
        const auto gap = [&](Fixed moment) { return watch.gap(met.observer, moment, met.spot, fair.distance); };
        const std::optional<Fixed> slip = least_slip(
            met.moment, fair.margin, [&](Fixed moment) { return is_seen(moment) || gap(moment) < fair.distance; });
        if (!slip) return false;
        const std::string how = is_seen(met.moment + *slip)
                                    ? " sees "
                                    : cat(" is only ", amount_of(gap(met.moment + *slip), "cell"), " from ");
        fault = cat("the run is not fair ", met.where(), ": ", name_of(level.observers[met.observer]), how,
                    player_who_is(*slip));
        return true;
    });
    return fault;
}

std::vector<std::string> tell_tightest_moments(const Level& level) {
    const SmoothWatch watch(level);
    std::vector<std::string> told{
        cat("tightest moment: none; a player may be ", as_number(widest_margin_told), " ticks early or late anywhere"),
        cat("nearest guard: none in sight within ", as_number(widest_gap_told), " cells")};
    Fixed margin = widest_margin_told;
    Fixed least_gap = widest_gap_told;
    each_encounter(level, watch, widest_gap_told, [&](const Encounter& met) {
        const Observer& observer = level.observers[met.observer];
        if (const auto slip = least_slip(met.moment, margin,
                                         [&](Fixed moment) { return watch.sees(met.observer, moment, met.spot); })) {
            told[0] = cat("tightest moment: ", met.where(), ", ", name_of(observer), " sees ", player_who_is(*slip));
            margin = std::abs(*slip) - sample_time;
        }
        if (const Fixed gap = watch.gap(met.observer, met.moment, met.spot, least_gap); gap < least_gap) {
            told[1] =
                cat("nearest guard: ", met.where(), ", ", name_of(observer), " is ", amount_of(gap, "cell"), " away");
            least_gap = gap;
        }
        return false;
    });
    return told;
}

}  // namespace skulk::stealth
