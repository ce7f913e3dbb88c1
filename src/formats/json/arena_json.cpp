// Writes an arena in the JSON format of docs/arenas.md.

#include "arena/validity.hpp"
#include "formats/json/fields.hpp"
#include "skulk/formats.hpp"

namespace skulk {
namespace {

// Writes a field that is an object on one line: first what `write` gives it, then the part's extras.
template <class Part, class Write>
void write_part(JsonWriter& json, std::string_view name, const Part& part, Write write) {
    json.key(name).open('{', JsonWriter::Lines::never);
    write();
    json.extras(part.extras);
    json.close('}');
}

void write_skill(JsonWriter& json, const Skill& skill) {
    json.field("type", skill.type);
    json.field("range", skill.range);
    json.field("time", skill.time);
    if (skill.uses) json.field("uses", *skill.uses);
}

// Writes the bounds, the two ends, the player with their skills, and the limits of time.
void write_setting(JsonWriter& json, const Arena& arena) {
    json.field("bounds", arena.bounds);
    json.field("start", arena.start);
    write_part(json, "goal", arena.goal, [&] {
        json.field("at", arena.goal.at);
        json.field("radius", arena.goal.radius);
    });
    write_part(json, "player", arena.player, [&] {
        json.field("speed", arena.player.speed);
        json.field("clearance", arena.player.clearance);
    });
    write_part(json, "alert", arena.alert, [&] {
        json.field("fill", arena.alert.fill);
        json.field("drain", arena.alert.drain);
    });
    json.field("first_wait", arena.first_wait);
    if (arena.time_limit) json.field("time_limit", *arena.time_limit);
    json.objects("skills", arena.skills, [&](const Skill& skill) { write_skill(json, skill); });
    json.objects("pickups", arena.pickups, [&](const Pickup& pickup) {
        json.field("at", pickup.at);
        json.field("radius", pickup.radius);
        write_part(json, "skill", pickup.skill, [&] { write_skill(json, pickup.skill); });
    });
}

void write_obstacle(JsonWriter& json, const Obstacle& obstacle) {
    json.field("polygon", obstacle.polygon);
    json.key("blocks").open('[');
    if (obstacle.blocks_player) json.value("player");
    if (obstacle.blocks_enemy) json.value("enemy");
    if (obstacle.blocks_sight) json.value("sight");
    json.close(']');
}

void write_enemy(JsonWriter& json, const Enemy& enemy) {
    json.field("range", enemy.range);
    json.field("fov", enemy.fov);
    if (!enemy.patrol.empty() || enemy.speed != Enemy().speed) json.field("speed", enemy.speed);
    if (!enemy.patrol.empty() || enemy.turn != Enemy().turn) json.field("turn", enemy.turn);
    json.field_unless_empty("back_and_forth", enemy.back_and_forth);
    if (!enemy.patrol.empty()) {
        json.objects("patrol", enemy.patrol, [&](const Stop& stop) {
            json.field("at", stop.at);
            if (stop.facing) json.field("facing", *stop.facing);
            json.field_unless_empty("wait", stop.wait);
        });
    }
    json.field_unless_empty("loop", enemy.loop);
    json.key("route").open('[');
    for (const RoutePoint& point : enemy.route) json.row(point.second, point.at.x, point.at.y, point.facing);
    json.close(']');
}

void write_run(JsonWriter& json, const ArenaRun& run) {
    json.key("run").open('{');
    json.key("path").open('[', JsonWriter::Lines::always);
    for (const RunPoint& point : run.path) json.row(point.second, point.at.x, point.at.y);
    json.close(']');
    json.objects("actions", run.actions, [&](const Takedown& action) {
        json.field("time", action.second);
        json.field("skill", action.skill);
        json.field("enemy", action.enemy);
        if (action.pickup) json.field("pickup", *action.pickup);
    });
    json.extras(run.extras);
    json.close('}');
}

// Throws on what does the simulator no harm, and so passes `require_form`, but would be refused by the reader.
void require_readable(const Arena& arena) {
    require_valid_measures(arena.fingerprint, arena.metrics);
    require_storable("the arena's rank", arena.rank);
    if (arena.rules) require_storable("the arena's edition", arena.rules->edition);
    std::vector<Skill> skills = arena.skills;
    for (const Pickup& pickup : arena.pickups) skills.push_back(pickup.skill);
    for (const Skill& skill : skills) {
        if (skill.type != takedown_skill && is_slip(skill.type, {cat(takedown_skill)}))
            fail_input(cat("unknown skill ", in_quotes(skill.type), suggestion(skill.type, {cat(takedown_skill)})));
    }
    if (!arena.run) return;
    for (const Takedown& action : arena.run->actions) {
        require_storable("an action's enemy", action.enemy);
        require_storable("an action's pickup", action.pickup.value_or(0));
    }
}

}  // namespace

std::string to_json(const Arena& arena, const JsonOptions& options) {
    require_form(arena);
    require_readable(arena);
    std::string out;
    JsonWriter json(out, options.pretty ? 2 : 0);
    json.open('{');
    formats::write_format(json, formats::arena_format, formats::version_for(arena));
    json.field_unless_empty("name", arena.name);
    json.field_unless_empty("rank", arena.rank);
    formats::write_record(json, arena);
    write_setting(json, arena);
    json.objects("obstacles", arena.obstacles, [&](const Obstacle& obstacle) { write_obstacle(json, obstacle); });
    json.objects("enemies", arena.enemies, [&](const Enemy& enemy) { write_enemy(json, enemy); });
    if (arena.run) write_run(json, *arena.run);
    json.extras(arena.extras);
    json.close('}');
    return out + '\n';
}

}  // namespace skulk
