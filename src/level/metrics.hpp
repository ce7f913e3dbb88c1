#pragma once

// The names of the metrics of levels and arenas. docs/rules.md says what each measures.

#include <array>
#include <string_view>

namespace skulk {

/// The stage after which a metric is known. A bound on the metric is tested then, so a miss wastes no later stage.
enum class Stage { mission, map, stealth, arena };

struct MetricName {
    std::string_view name;
    Stage stage;
};

/// The metrics of a generated level, in the order in which it lists them.
constexpr std::array<MetricName, 30> metric_names = {{
    {"rooms", Stage::mission},       {"floors", Stage::mission},       {"passages", Stage::mission},
    {"cycles", Stage::mission},      {"dead_ends", Stage::mission},    {"goal_distance", Stage::mission},
    {"locks", Stage::mission},       {"doors", Stage::mission},        {"secrets", Stage::mission},
    {"keys", Stage::mission},        {"objectives", Stage::mission},   {"gates", Stage::map},
    {"keyless", Stage::map},         {"hazards", Stage::map},          {"hallways_per_room", Stage::map},
    {"median_corridor", Stage::map}, {"longest_corridor", Stage::map}, {"sprawl", Stage::map},
    {"subways", Stage::map},         {"goal_gap", Stage::map},         {"layouts", Stage::map},
    {"twins", Stage::map},           {"guards", Stage::stealth},       {"cameras", Stage::stealth},
    {"ticks", Stage::stealth},       {"waits", Stage::stealth},        {"delay", Stage::stealth},
    {"watched", Stage::stealth},     {"coverage", Stage::stealth},     {"exposed", Stage::stealth},
}};

/// The metrics of a level with furniture or darkness, or whose rules bound one of them.
constexpr std::array<MetricName, 3> decor_metrics = {
    {{"furniture", Stage::map}, {"lit", Stage::map}, {"puzzles", Stage::map}}};

/// The metrics that only a building has. It lists them after the others of their stage.
constexpr std::array<MetricName, 3> building_metrics = {
    {{"indoor_rooms", Stage::map}, {"ways_in", Stage::map}, {"stages", Stage::map}}};

/// The metrics of an evolved arena.
constexpr std::array<std::string_view, 11> arena_metrics = {"enemies", "obstacles", "seconds", "empty_seconds",
                                                            "lost",    "slowdown",  "patrols", "takedowns",
                                                            "cones",   "pickups",   "fitness"};

/// `part / whole` to three decimals, rounded in integers so that every platform agrees; 0 if `whole` is 0.
constexpr double ratio(long long part, long long whole) {
    const long long thousandths = whole == 0 ? 0 : (2000 * part + whole) / (2 * whole);
    return static_cast<double>(thousandths) / 1000;
}

}  // namespace skulk
