// Reads each group of keys and holds it to its limits. The defaults have been merged in, so every key is present.

#include "arena/evolution/rule_keys.hpp"

#include "arena/validity.hpp"
#include "base/limits.hpp"

namespace skulk::arena {
namespace {

constexpr double farthest = 1e6;  // the greatest length or speed that an arena allows
constexpr std::array<std::string_view, 2> selections = {"roulette", "random"};

void read_enemies(const Json& json, EvolutionSettings& evolution) {
    json.allow({"count", "range", "fov", "speed", "turn", "stops", "wait", "patrols", "from_start"});
    auto& enemies = evolution.enemies;
    enemies.count = json.at("count").range(0, 12);
    if (enemies.count.most + count(evolution.arena.enemies) > most_enemies)
        json.at("count").fail(cat("with those of \"arena\", this passes the limit of ", most_enemies, " enemies"));
    enemies.prototype.range = json.at("range").number(0, farthest);
    enemies.prototype.fov = json.at("fov").number(0, 360);
    enemies.prototype.speed = json.at("speed").number(0.001, farthest);
    enemies.prototype.turn = json.at("turn").number(0.001, farthest);
    enemies.stops = json.at("stops").whole(1, 20);
    enemies.wait = json.at("wait").number(0, 60);
    enemies.patrols = json.at("patrols").whole(0, 12);
    enemies.from_start = json.at("from_start").number(0, farthest);
}

void read_obstacles(const Json& json, EvolutionSettings& evolution) {
    json.allow({"count", "area", "thinnest", "blocks"});
    json.at("blocks").allow({"player", "enemy", "sight"});
    auto& obstacles = evolution.obstacles;
    obstacles.count = json.at("count").range(0, 100);
    const std::span<const Json> area = json.at("area").one_or_many();
    if (area.empty() || area.size() > 2) json.at("area").fail_as_not("a number, or [least, most]");
    obstacles.thinnest = json.at("thinnest").number(0.01, farthest);
    obstacles.least_area = area.front().number(obstacles.thinnest * obstacles.thinnest, farthest * farthest);
    obstacles.most_area = area.back().number(obstacles.least_area, farthest * farthest);
    const Json& blocks = json.at("blocks");
    obstacles.blocks = {blocks.at("player").thousandths(1), blocks.at("enemy").thousandths(1),
                        blocks.at("sight").thousandths(1)};
    if (obstacles.blocks == std::array{0, 0, 0}) blocks.fail("obstacles must have a chance to block something");
}

void read_mutation(const Json& json, EvolutionSettings& evolution) {
    json.allow({"chance", "obstacles", "enemies", "bounds", "shift", "turn", "bounds_shift", "aim"});
    evolution.mutation = {
        json.at("chance").thousandths(1),
        {json.at("obstacles").thousandths(limits::weight), json.at("enemies").thousandths(limits::weight),
         json.at("bounds").thousandths(limits::weight)},
        json.at("shift").number(0, farthest),
        json.at("turn").number(0, 180),
        json.at("bounds_shift").number(0, farthest),
        json.at("aim").thousandths(1)};
    if (evolution.mutation.weights == std::array{0, 0, 0})
        json.fail("one of obstacles, enemies and bounds needs a weight above 0");
}

void read_selection(const Json& json, EvolutionSettings& evolution) {
    json.allow({"by", "elite", "parents", "base", "pressure", "from_archive", "distinct"});
    evolution.selection = {json.at("by").word(selections, "selection") == 1,
                           json.at("elite").whole(0, evolution.population),
                           json.at("parents").number(0, 1),
                           json.at("base").number(0, 1),
                           json.at("pressure").whole(1, 32),
                           json.at("from_archive").thousandths(1),
                           json.at("distinct").number(0, farthest)};
}

void read_fitness(const Json& json, EvolutionSettings& evolution) {
    json.allow({"step", "obstacle", "enemy", "divisor", "takedown", "cone", "pickup", "lost", "tolerance", "slowest",
                "points"});
    const auto weight = [&](std::string_view key) { return json.at(key).number(0, 1000); };
    evolution.fitness = {json.at("step").number(0.001, 1000),
                         weight("obstacle"),
                         weight("enemy"),
                         json.at("divisor").number(0.001, 1000),
                         weight("takedown"),
                         weight("cone"),
                         weight("pickup"),
                         weight("lost"),
                         json.at("tolerance").number(0, 10),
                         json.at("slowest").number(1, 1000),
                         json.at("points").whole(100, 100'000)};
}

}  // namespace

ArenaRules read_rules(const Json& document, Origin origin, ArenaReader read_arena) {
    rules::RuleSet common = rules::read_common_keys(
        document, std::move(origin),
        {"population", "generations", "arena", "enemies", "obstacles", "mutation", "selection", "fitness"});
    EvolutionSettings evolution{document.at("population").whole(2, 10'000),
                                document.at("generations").whole(0, 100'000), read_arena(document.at("arena"))};
    read_enemies(document.at("enemies"), evolution);
    read_obstacles(document.at("obstacles"), evolution);
    read_mutation(document.at("mutation"), evolution);
    read_selection(document.at("selection"), evolution);
    read_fitness(document.at("fitness"), evolution);
    return {std::move(common), std::move(evolution)};
}

}  // namespace skulk::arena
