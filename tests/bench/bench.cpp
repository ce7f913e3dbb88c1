// The CPU time of each stage, for the built-in sets at several sizes. It only reports; nothing here can fail on time.
//   cmake --build build --target skulk_bench && build/tests/skulk_bench

#include <cstdio>
#include <ctime>

#include "api/rules.hpp"
#include "base/files.hpp"
#include "building/map/map.hpp"
#include "building/mission/contents.hpp"
#include "building/mission/grow.hpp"
#include "cyclic/graph/grow.hpp"
#include "cyclic/map/map.hpp"
#include "grammar/graph/room_graph.hpp"
#include "grammar/site/site_plan.hpp"
#include "interior/measure.hpp"
#include "proof/proof.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"
#include "stealth/defence/defence.hpp"

namespace {

using namespace skulk;

constexpr std::array<const char*, 6> stages = {"mission", "layout", "map", "proof", "stealth", "json"};

class Stopwatch {
public:
    void start() { last_ = std::clock(); }

    void lap(std::string_view stage) {
        const std::clock_t now = std::clock();
        seconds_[index_of(stages, stage)] += static_cast<double>(now - std::exchange(last_, now)) / CLOCKS_PER_SEC;
    }

    void print(const std::string& name, int levels) const {
        std::printf("%-24s", name.c_str());
        for (const double seconds : seconds_) std::printf("%10.3f", 1000 * seconds / levels);
        std::printf("%10.3f\n", 1000 * std::accumulate(seconds_.begin(), seconds_.end(), 0.0) / levels);
        std::fflush(stdout);
    }

private:
    std::clock_t last_ = 0;
    std::array<double, stages.size()> seconds_{};
};

interior::Map by_cycles(const cyclic::CyclicRules& rules, int seed, Stopwatch& watch) {
    cyclic::GridGraph graph = cyclic::grow(rules, Random(seed, 0, "mission"), {cyclic::compact, {}, {}});
    mission::measure(graph.mission, graph.floors());
    mission::fingerprint(graph.mission, rules);
    watch.lap("mission");
    const cyclic::Layout layout = cyclic::lay_out(graph);
    watch.lap("layout");
    return cyclic::build_map(graph.mission, layout, rules, Random(seed, 0, "map"));
}

interior::Map by_grammar(const grammar::GrammarRules& rules, int seed, Stopwatch& watch) {
    Random random(seed, 0, "mission");
    long long effort = 0;
    const mission::Mission mission = grammar::mission_of(grammar::derive(rules, random, {}, effort), rules, random);
    mission::measure(mission, 1);
    mission::fingerprint(mission, rules);
    watch.lap("mission");
    const grammar::SitePlan plan = grammar::plan_site(mission, rules, Random(seed, 0, "layout"));
    watch.lap("layout");
    return grammar::build_map(mission, plan, rules, Random(seed, 0, "map"));
}

interior::Map by_plan(const building::BuildingRules& rules, int seed, Stopwatch& watch) {
    Random random(seed, 0, "plan");
    long long effort = 0;
    const building::Plan plan = building::make_plan(rules, random, effort);
    watch.lap("layout");
    const building::PlanGraph graph(plan, rules);
    const building::Areas areas = building::grow_mission(graph, rules, random, {});
    building::RoomMission doors = building::hang_doors(graph, areas, rules, random);
    building::place_contents(doors.mission, graph, areas, rules, random);
    mission::measure(doors.mission, count(plan.floors));
    mission::fingerprint(doors.mission, rules);
    watch.lap("mission");
    return building::build_map(plan, doors, rules, Random(seed, 0, "map"));
}

interior::Map by_method(const Rules& rules, int seed, Stopwatch& watch) {
    switch (set_of(rules).method) {
        case rules::Method::grammar: return by_grammar(keys_of<grammar::GrammarRules>(rules), seed, watch);
        case rules::Method::building: return by_plan(keys_of<building::BuildingRules>(rules), seed, watch);
        default: return by_cycles(keys_of<cyclic::CyclicRules>(rules), seed, watch);
    }
}

void make_level(const Rules& loaded, int seed, Stopwatch& watch) {
    const rules::RuleSet& rules = set_of(loaded);
    watch.start();
    interior::Map map = by_method(loaded, seed, watch);
    Level& level = map.level;
    interior::fingerprint(level);
    watch.lap("map");
    const proof::Proof proof(level);
    level.metrics = {{"sound", proof.verdict().is_sound() ? 1.0 : 0.0},
                     {"gates", 1.0 * proof.gates()},
                     {"keyless", proof.is_keyless() ? 1.0 : 0.0}};
    watch.lap("proof");
    if (rules.security) {
        const rules::Security& security = *rules.security;
        stealth::Effort effort(count(level.rooms));
        stealth::post_for_solution(level, proof.solution(true).value(), security, [&](const stealth::Itinerary& plan) {
            return stealth::post_in_level(level, map.posts, plan, security, Random(seed, 0, "stealth"), effort).metrics;
        });
    }
    watch.lap("stealth");
    to_json(level);
    watch.lap("json");
}

void measure(const std::string& set, const std::vector<std::string>& overrides, int levels) {
    const Rules rules = Rules::load(set, {overrides});
    Stopwatch watch;
    for (int seed = 1; seed <= levels; ++seed) {
        try {
            make_level(rules, seed, watch);
        } catch (const Error&) {
            // A dropped attempt's time counts, as it does for users.
        }
    }
    watch.print(overrides.empty() ? set : cat(set, ' ', overrides[0]), levels);
}

// On a field of square pillars, 16 cells apart.
void measure_paths(int side) {
    Level map = terrain::one_floor(side, side, "");
    each_in({0, 0, side, side}, [&](Point at) { map.floors[0].cells += at.x % 16 < 3 && at.y % 16 < 3 ? '#' : '.'; });
    const Sketch sketch = read_sketch(read_file(SKULK_SOURCE_FOLDER "/examples/sketches/wander.png", 1));
    constexpr int seeds = 3;
    const std::clock_t began = std::clock();
    for (int seed = 1; seed <= seeds; ++seed) draw_paths(map, sketch, cat(seed));
    std::printf("paths on %d x %d: %.1f ms\n", side, side,
                1000.0 * static_cast<double>(std::clock() - began) / CLOCKS_PER_SEC / seeds);
}

void measure_arena() {
    const Arena arena = read_arena(read_file(SKULK_SOURCE_FOLDER "/examples/arenas/courtyard.json", 1));
    constexpr int times = 20;
    const std::clock_t began = std::clock();
    for (int i = 0; i < times; ++i) solve(arena);
    std::printf("solving an arena: %.1f ms\n",
                1000.0 * static_cast<double>(std::clock() - began) / CLOCKS_PER_SEC / times);
}

}  // namespace

int main() try {
    std::printf("%-24s", "ms a level");
    for (const char* stage : stages) std::printf("%10s", stage);
    std::printf("%10s\n", "all");
    measure("classic", {"security=false"}, 2000);
    measure("classic", {}, 200);
    measure("stealth", {}, 500);
    measure("bank", {}, 200);
    measure("dungeon", {}, 2000);
    measure("dungeon", {"rooms=500"}, 40);
    measure("stealth", {"rooms=100"}, 50);
    measure("stealth", {"rooms=1000"}, 5);
    measure("stealth", {"rooms=10000"}, 1);
    measure("compound", {}, 200);
    measure("compound", {"rooms=41", "security=false"}, 100);
    measure("compound", {"rooms=500", "security=false"}, 5);
    for (const char* set : {"mansion", "museum", "office", "prison", "bank@2"}) measure(set, {"security=false"}, 300);
    measure("stealth@2", {}, 200);
    measure("mansion", {}, 200);
    measure("mansion", {"light=1", "security=false"}, 300);
    measure("mansion", {"rooms=40", "security=false"}, 300);
    measure("mansion", {"rooms=400", "security=false"}, 30);
    measure("mansion", {"floors=20", "rooms=400", "security=false"}, 30);
    for (const int side : {200, 632}) measure_paths(side);
    measure_arena();
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
