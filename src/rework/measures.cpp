// A level keeps the metrics that it had, each with its new value. One that cannot be known any more is dropped.

#include <set>

#include "interior/measure.hpp"
#include "level/rooms.hpp"
#include "level/words.hpp"
#include "proof/format_rules.hpp"
#include "rework/rework.hpp"
#include "stealth/fair_check.hpp"
#include "stealth/given_level.hpp"
#include "stealth/measure.hpp"
#include "stealth/order/shortest_order.hpp"
#include "stealth/replay.hpp"

namespace skulk::rework {
namespace {

constexpr std::array<std::string_view, 6> of_generation = {
    "hallways_per_room", "median_corridor", "longest_corridor", "sprawl", "subways", "puzzles"};
constexpr std::array<std::string_view, 5> of_the_proof = {"gates", "keyless", "stages", "goal_distance", "goal_gap"};
constexpr std::array<std::string_view, 6> of_the_run = {"ticks", "waits", "delay", "watched", "coverage", "exposed"};
constexpr std::array<std::string_view, 3> of_risk = {"risk", "rrt_success", "rrt_risk"};

template <class Names>
void drop(Level& level, const Names& names) {
    std::erase_if(level.metrics, [&](const Metric& metric) { return holds(names, metric.name); });
}

void renew(Level& level, const std::vector<Metric>& fresh) {
    for (Metric& metric : level.metrics) {
        const int index = index_where(fresh, [&](const Metric& each) { return each.name == metric.name; });
        if (index != none) metric.value = fresh[index].value;
    }
}

std::vector<Metric> counts_of(const Level& level) {
    std::vector<Metric> metrics;
    const auto add = [&](const char* name, int value) { metrics.push_back({name, static_cast<double>(value)}); };
    // The gate of a cage lies on no passage, and was never counted.
    const auto locks = [&](auto test) {
        return count_if(level.locks, [&](const Lock& lock) { return lock.type != "cage" && test(lock.kind); });
    };
    const auto items = [&](ItemKind kind) {
        return count_if(level.items, [&](const Item& item) { return item.kind == kind; });
    };
    const int guards = count_if(level.observers, [](const Observer& each) { return each.type == ObserverType::guard; });
    add("locks", locks([](LockKind) { return true; }));
    add("doors", locks([](LockKind kind) { return kind == LockKind::door; }));
    add("secrets", locks([](LockKind kind) { return kind == LockKind::secret; }));
    add("keys", items(ItemKind::key));
    add("objectives", items(ItemKind::objective));
    add("hazards", count(level.hazards));
    add("guards", guards);
    add("cameras", count(level.observers) - guards);

    const auto look_of = [&](int room) {
        return level.rooms[room].layout.empty() ? level.rooms[room].type : level.rooms[room].layout;
    };
    const std::vector<std::pair<int, int>> joined = joined_rooms(level);
    std::vector<int> exits(level.rooms.size());
    Sets wings(count(level.rooms));
    int cycles = 0;
    for (const auto& [from, to] : joined) {
        ++exits[from];
        ++exits[to];
        cycles += wings.join(from, to) ? 0 : 1;
    }
    std::set<int> floors;
    std::set<std::string> looks;
    for (int room = 0; room < count(level.rooms); ++room) {
        floors.insert(level.rooms[room].floor);
        looks.insert(look_of(room));
    }
    add("rooms", count(level.rooms));
    add("indoor_rooms", count_if(level.rooms, [](const Room& room) { return !room.outdoor; }));
    add("floors", level.rooms.empty() ? count(level.floors) : count(floors));
    add("passages", count(joined));
    add("cycles", cycles);
    add("dead_ends", count_if(exits, [](int number) { return number == 1; }));
    add("layouts", count(looks));
    add("twins", count_if(joined, [&](const auto& ends) { return look_of(ends.first) == look_of(ends.second); }));
    const auto is_grounds = [&](int room) {
        return holds(std::array{"roof", "forecourt", "garden", "street"}, level.rooms[room].type);
    };
    add("ways_in",
        count_if(joined, [&](const auto& ends) { return is_grounds(ends.first) != is_grounds(ends.second); }));
    for (Metric& metric : interior::measure_decor(level)) metrics.push_back(std::move(metric));
    return metrics;
}

// Measures the run as generation does. Returns false if there is none, or if it no longer holds.
bool measure_run(Level& level, const proof::Proof& proof, const Note& note) {
    if (!level.run || stealth::find_bad_route(level)) return false;
    const std::optional<FairPlay> fair = fair_play_of(level, {}, {});
    Fault fault = stealth::find_bad_run(level);
    if (!fault && fair) fault = stealth::find_unfair_moment(level, *fair);
    if (fault) note("the level's run is stale, since the map has been edited; 'skulk solve' finds a new one");
    std::optional<std::vector<proof::Action>> order = fair && !fault ? stealth::shortest_order(level) : std::nullopt;
    if (!order && !fault) order = proof.solution(true);
    if (!order) return false;
    const stealth::Itinerary plan =
        fair ? stealth::open_itinerary_of(level, *order) : stealth::itinerary_of(level, *order);
    renew(level, stealth::measure(level, plan, stealth::VisionTable(level), fair));
    return true;
}

}  // namespace

void measure_again(Level& level, const Edits& edits, const Note& note) {
    renew(level, counts_of(level));
    if (!edits.floors.empty()) drop(level, of_generation);
    drop(level, of_risk);
    if (level.metrics.empty() && !level.run) return;
    if (!level.contains(level.start) || !level.contains(level.goal) || proof::find_broken_rule(level)) {
        drop(level, of_the_proof);
        drop(level, of_the_run);
        return;
    }
    const proof::Proof proof(level);
    stealth::renew_end_metrics(level, proof);
    // A level without security has no run, and lists those metrics as 0.
    const bool is_unguarded = !level.run && level.observers.empty() && level.metric("ticks") == 0.0;
    if (!is_unguarded && !measure_run(level, proof, note)) drop(level, of_the_run);
}

}  // namespace skulk::rework
