// Reads an arena's JSON into an `Arena`. The struct is read whole and then checked by `find_form_fault`, whose fault is
// traced back to its line.

#include "arena/format_keys.hpp"
#include "arena/validity.hpp"
#include "formats/json/fields.hpp"
#include "json/decode.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"

namespace skulk {
namespace {

using namespace formats;

// The words of an obstacle's "blocks".
constexpr std::array<std::string_view, 3> blocked = {"player", "enemy", "sight"};

// Takes any moderate number, since `find_form_fault` applies the limits of each field afterwards.
double number_in(const Json& json) { return json.number(-1e9, 1e9); }

void read_if_given(const Json& json, std::string_view key, double& value) {
    if (const Json* number = given(json, key)) value = number_in(*number);
}

Position position_in(const Json& json) {
    const std::vector<Json>& parts = tuple_of(json, 2, "a point, [x, y]");
    return {number_in(parts[0]), number_in(parts[1])};
}

Polygon polygon_in(const Json& json) {
    Polygon polygon;
    for (const Json& corner : json.list()) polygon.push_back(position_in(corner));
    return polygon;
}

Obstacle read_obstacle(const Json& json) {
    Obstacle obstacle{{}, false, false, false, extras_of(json, format_keys::obstacle())};
    obstacle.polygon = polygon_in(json.at("polygon"));
    const std::array flags = {&obstacle.blocks_player, &obstacle.blocks_enemy, &obstacle.blocks_sight};
    for (const Json& what : json.at("blocks").one_or_many()) *flags[what.word(blocked, "thing to block")] = true;
    return obstacle;
}

// A stop is a bare point, or an object.
Stop read_stop(const Json& json) {
    if (json.is(Json::Type::list)) return {position_in(json)};
    Stop stop{{}, std::nullopt, 0, extras_of(json, format_keys::stop())};
    stop.at = position_in(json.at("at"));
    if (const Json* facing = given(json, "facing")) stop.facing = number_in(*facing);
    read_if_given(json, "wait", stop.wait);
    return stop;
}

Enemy read_enemy(const Json& json) {
    Enemy enemy;
    enemy.extras = extras_of(json, format_keys::enemy());
    enemy.range = number_in(json.at("range"));
    enemy.fov = number_in(json.at("fov"));
    for (const Json& point : list_of(json, "route")) {
        const std::vector<Json>& parts = tuple_of(point, 4, "points of [second, x, y, facing]");
        enemy.route.push_back({number_in(parts[0]), {number_in(parts[1]), number_in(parts[2])}, number_in(parts[3])});
    }
    enemy.loop = flag_of(json, "loop");
    for (const Json& stop : list_of(json, "patrol")) enemy.patrol.push_back(read_stop(stop));
    enemy.back_and_forth = flag_of(json, "back_and_forth");
    read_if_given(json, "speed", enemy.speed);
    read_if_given(json, "turn", enemy.turn);
    return enemy;
}

// A skill of the game's own is kept as it is, and needs no range or time. One that looks like a misspelt "takedown" is
// refused.
Skill read_skill(const Json& json) {
    Extras extras = extras_of(json, format_keys::skill());
    const Json& type = json.at("type");
    if (type.text() != takedown_skill && is_slip(type.text(), {cat(takedown_skill)}))
        type.fail_unknown("skill", type.text(), {cat(takedown_skill)});
    Skill skill{type.text(), 0, 0, std::nullopt, std::move(extras)};
    for (const auto& [key, value] : {std::pair{"range", &skill.range}, {"time", &skill.time}}) {
        if (skill.type == takedown_skill || given(json, key) != nullptr) *value = number_in(json.at(key));
    }
    if (given(json, "uses") != nullptr) skill.uses = whole_of(json, "uses", 0);
    return skill;
}

Pickup read_pickup(const Json& json) {
    Extras extras = extras_of(json, format_keys::pickup());
    return {position_in(json.at("at")), number_in(json.at("radius")), read_skill(json.at("skill")), std::move(extras)};
}

ArenaRun read_run(const Json& json) {
    ArenaRun run{{}, {}, extras_of(json, format_keys::arena_run())};
    for (const Json& point : json.at("path").list()) {
        const std::vector<Json>& parts = tuple_of(point, 3, "points of [second, x, y]");
        run.path.push_back({number_in(parts[0]), {number_in(parts[1]), number_in(parts[2])}});
    }
    for (const Json& action : list_of(json, "actions")) {
        run.actions.push_back({number_in(action.at("time")), action.at("skill").text(),
                               action.at("enemy").whole(-any_number, any_number), std::nullopt,
                               extras_of(action, format_keys::action())});
        if (given(action, "pickup") != nullptr) run.actions.back().pickup = whole_of(action, "pickup", 0);
    }
    return run;
}

// Reads the bounds, the two ends, the player and the limits of time.
void read_setting(const Json& json, Arena& arena) {
    arena.bounds = polygon_in(json.at("bounds"));
    arena.start = position_in(json.at("start"));
    const Json& goal = json.at("goal");
    const Json& player = json.at("player");
    const Json& alert = json.at("alert");
    arena.goal = {position_in(goal.at("at")), number_in(goal.at("radius")), extras_of(goal, format_keys::goal())};
    arena.player = {number_in(player.at("speed")), number_in(player.at("clearance")),
                    extras_of(player, format_keys::player())};
    arena.alert = {number_in(alert.at("fill")), number_in(alert.at("drain")), extras_of(alert, format_keys::alert())};
    read_if_given(json, "first_wait", arena.first_wait);
    if (const Json* limit = given(json, "time_limit")) arena.time_limit = number_in(*limit);
}

// Throws if the arena has so many extras that it could not be written.
void require_keys_fit(const Json& json, const Arena& arena) {
    bool has_many_extras = false;
    each_object(arena, [&](std::string_view, const Extras& extras, auto) {
        if (is_near_key_limit(extras)) has_many_extras = true;
    });
    if (!has_many_extras) return;
    // The writer needs a route for each enemy, and a patrol's route will be one that loops.
    Arena planned = arena;
    for (Enemy& enemy : planned.enemies) {
        if (!enemy.route.empty()) continue;
        enemy.route.emplace_back();
        enemy.loop = true;
    }
    require_writable(json, [&] { to_json(planned); });
}

}  // namespace

Arena read_arena(const Document& document) {
    const Json json = parse_json(document.text, document.place.file, std::max(1, document.place.line));
    Arena arena;
    arena.extras = extras_of(json, format_keys::arena());
    require_format(json, arena_format);
    arena.name = text_of(json, "name");
    arena.rank = whole_of(json, "rank", 0);
    read_record(json, arena);
    read_setting(json, arena);
    for (const Json& each : list_of(json, "obstacles")) arena.obstacles.push_back(read_obstacle(each));
    for (const Json& each : list_of(json, "enemies")) arena.enemies.push_back(read_enemy(each));
    for (const Json& each : list_of(json, "skills")) arena.skills.push_back(read_skill(each));
    for (const Json& each : list_of(json, "pickups")) arena.pickups.push_back(read_pickup(each));
    if (const Json* run = given(json, "run")) arena.run = read_run(*run);
    if (const auto fault = find_form_fault(arena)) {
        const Json* part = json.find(fault->key);
        if (part == nullptr) json.fail(fault->cause);
        if (fault->index == none) part->fail(fault->cause);
        part->children[fault->index].fail(fault->cause);
    }
    require_keys_fit(json, arena);
    return arena;
}

Arena read_arena(std::string_view bytes, std::string_view name) {
    return read_arena(Document{decode(bytes, std::string(name)), {std::string(name), 1}});
}

}  // namespace skulk
