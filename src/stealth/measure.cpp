// Measures a level by laying its run over the cells that its observers ever see.

#include "stealth/measure.hpp"

#include <map>

#include "base/hash.hpp"
#include "level/metrics.hpp"

namespace skulk::stealth {
namespace {

// Whether a player who takes the shortest walk and pays the observers no heed is seen.
bool is_plain_walk_seen(const Level& level, const Itinerary& plan, const VisionTable& vision) {
    long long tick = 0;
    for (int index = 0; index < count(plan.legs); ++index) {
        const Leg& leg = plan.legs[index];
        for (const Cell cell : leg.walk) {
            if (is_seen_on_leg(level, plan, vision, cell, tick, index)) return true;
            ++tick;
        }
        // The next leg begins on this leg's last cell, at the same tick unless using an item takes one.
        tick -= leg.end == Leg::End::use_item ? 0 : 1;
    }
    return false;
}

// Gives the values their names. They must be in the order of the stealth metrics in `metric_names`.
std::vector<Metric> named(const std::array<double, 8>& values) {
    std::vector<Metric> metrics;
    for (const MetricName& metric : metric_names) {
        if (metric.stage == Stage::stealth) metrics.push_back({std::string(metric.name), values.at(metrics.size())});
    }
    return metrics;
}

}  // namespace

std::vector<Metric> measure(const Level& level, const Itinerary& plan, const VisionTable& vision,
                            std::optional<FairPlay> fair) {
    const std::string steps = level.run.value_or(Run{}).steps;
    const std::vector<int> off_at = switched_off_at(level, steps);
    // `covered` is what any observer ever sees, and `watched` leaves out the observers whom the run switches off.
    BitGrid covered(level);
    BitGrid watched = covered;
    BitGrid visited = covered;
    for (int observer = 0; observer < vision.size(); ++observer) {
        vision[observer].add_to(covered);
        if (off_at[observer] > count(steps)) vision[observer].add_to(watched);
    }
    int cells = 0;
    int cells_watched = 0;
    for (const Cell cell : trail_of(level, steps)) {
        if (visited.test(cell)) continue;
        visited.set(cell);
        ++cells;
        cells_watched += watched.test(cell) ? 1 : 0;
    }
    const int guards =
        count_if(level.observers, [](const Observer& observer) { return observer.type == ObserverType::guard; });
    const int delay = std::max(0, count(steps) - plan.ticks());
    const bool is_exposed = fair ? delay > 0 && !find_run(level, plan, vision, {SearchScope::whole_level, true}).steps
                                 : is_plain_walk_seen(level, plan, vision);
    std::vector<Metric> metrics =
        named({1.0 * guards, 1.0 * (count(level.observers) - guards), 1.0 * count(steps),
               1.0 * count_if(steps, [](char step) { return step == '.'; }), 1.0 * delay, ratio(cells_watched, cells),
               ratio(covered.count_set(), BitGrid::walkable(level).count_set()), is_exposed ? 1.0 : 0.0});
    for (Metric& metric : fair ? metrics_of(*fair) : std::vector<Metric>{}) metrics.push_back(std::move(metric));
    return metrics;
}

std::vector<Metric> metrics_without_observers() { return named({}); }

std::vector<Cell> trail_of(const Level& level, const std::string& steps) {
    std::vector<Cell> trail{level.start};
    trail.reserve(steps.size() + 1);
    for (const char step : steps) trail.push_back(after_step(trail.back(), step));
    return trail;
}

std::vector<int> switched_off_at(const Level& level, const std::string& steps) {
    std::map<Cell, std::string_view> switches;
    for (const Item& item : level.items) {
        if (item.kind == ItemKind::switch_) switches[item.at] = item.name;
    }
    std::map<std::string_view, int> worked_at;
    Cell here = level.start;
    for (int tick = 1; tick <= count(steps); ++tick) {
        here = after_step(here, steps[tick - 1]);
        if (steps[tick - 1] == 'x' && switches.contains(here)) worked_at.try_emplace(switches[here], tick);
    }
    std::vector<int> ticks;
    ticks.reserve(level.observers.size());
    for (const Observer& observer : level.observers) {
        const auto found = worked_at.find(observer.disabled_by);
        ticks.push_back(found == worked_at.end() ? count(steps) + 1 : found->second);
    }
    return ticks;
}

std::string fingerprint(const Level& level) {
    Hash hash;
    for (const Observer& observer : level.observers) {
        hash.numbers(observer.type, observer.floor, to_fixed(observer.range), to_fixed(observer.fov),
                     observer.route.size())
            .text(observer.disabled_by);
        if (!observer.guard_type.empty()) hash.text(observer.guard_type);
        if (observer.dark_range) hash.numbers(to_fixed(*observer.dark_range));
        for (const auto& [tick, x, y, facing] : observer.route)
            hash.numbers(to_fixed(tick), to_fixed(x), to_fixed(y), to_fixed(facing));
    }
    if (level.run) hash.text(level.run->steps);
    return hash.hex();
}

}  // namespace skulk::stealth
