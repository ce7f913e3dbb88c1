// Whatever a JSON writer takes must read back the same, and whatever a reader takes must be fit to write.

#include <functional>
#include <limits>

#include "base/random.hpp"
#include "level/version.hpp"
#include "skulk/formats.hpp"
#include "skulk/pins.hpp"
#include "skulk/read.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

// Goes through every field of a struct, and either lists the values or changes one of them. Since it shares nothing
// with the writers, it notices a field that they lose.
class Fields {
public:
    template <class Made>
    static std::string listing(Made made) {
        Fields fields;
        fields(made);
        return fields.listing_;
    }

    template <class Made>
    static void change_one(Made& made, Random& random) {
        Fields fields;
        fields(made);
        fields.changes_[random.below(count(fields.changes_))](random);
    }

private:
    template <class... Each>
    void operator()(Each&... each) {
        (visit(each), ...);
    }

    template <class Value>
    void leaf(Value& value, const std::string& text, std::vector<Value> others) {
        listing_ += text + '\n';
        changes_.emplace_back([&value, others](Random& random) { value = others[random.below(count(others))]; });
    }

    void visit(bool& value) { leaf(value, value ? "true" : "false", {!value}); }
    void visit(int& value) { leaf(value, cat(value), {0, 1, -1, 2, 1'000'000'000, 1'000'000'001, -2'000'000'000}); }
    void visit(double& value) {
        using Limits = std::numeric_limits<double>;
        leaf(value, cat(value), {0, 0.1, -1, 1e-320, 1e15, 2e15, Limits::infinity(), Limits::quiet_NaN()});
    }
    void visit(std::string& value) {
        leaf(value, value,
             {"", "007", "7", "a\\b", std::string(1, '\0'), "\xFF", "takedwn", "seed", "Format", "type", "lights",
              "\"\n"});
    }
    void visit(LockKind& kind) {
        leaf(kind, cat(static_cast<int>(kind)), {LockKind::door, LockKind::toggle, LockKind::timed, LockKind{9}});
    }
    void visit(ItemKind& kind) { leaf(kind, cat(static_cast<int>(kind)), {ItemKind::tool, ItemKind{9}}); }
    void visit(ObserverType& type) { leaf(type, cat(static_cast<int>(type)), {ObserverType::camera, ObserverType{9}}); }

    template <class Value>
    void visit(std::optional<Value>& value) {
        listing_ += value ? "some\n" : "none\n";
        changes_.emplace_back([&value](Random&) { value = value ? std::nullopt : std::optional(Value{}); });
        if (value) visit(*value);
    }

    template <class Value>
    void visit(std::vector<Value>& list) {
        listing_ += cat(count(list), " of\n");
        changes_.emplace_back([&list](Random& random) {
            if (list.empty()) {
                list.emplace_back();
            } else if (random.coin()) {
                list.push_back(Value(list[0]));
            } else {
                list.clear();
            }
        });
        for (Value& each : list) visit(each);
    }

    void visit(Extra& extra) {
        if (extra.json.empty()) extra.json = "1";
        visit(extra.key);
        const auto nested = [](int depth) { return std::string(depth, '[') + std::string(depth, ']'); };
        leaf(extra.json, extra.json, {"null", "{", "1e999", nested(61), nested(62), nested(63), nested(64)});
    }

    void visit_properties(Properties& properties) {
        const auto nested = [](int depth) {
            return R"({"a": )" + std::string(depth, '[') + std::string(depth, ']') + '}';
        };
        leaf(properties, properties, {"", R"({"a": null, "b": "\""})", "[]", "1", "null", "{", nested(60), nested(61)});
    }

    void visit(Box& it) { (*this)(it.x, it.y, it.width, it.height); }
    void visit(Cell& it) { (*this)(it.x, it.y, it.floor); }
    void visit(Position& it) { (*this)(it.x, it.y); }
    void visit(Origin& it) { (*this)(it.name, it.edition, it.overrides); }
    void visit(Fingerprint& it) { (*this)(it.stage, it.hash); }
    void visit(Metric& it) { (*this)(it.name, it.value); }

    void visit(Floor& it) { (*this)(it.cells, it.storey, it.extras, it.lit); }
    void visit(Room& it) {
        (*this)(it.id, it.floor, it.box, it.layout, it.name, it.tags, it.extras, it.parts, it.type, it.zone,
                it.outdoor);
        visit_properties(it.properties);
    }
    void visit(Passage& it) { (*this)(it.id, it.from, it.to, it.tags, it.extras, it.doors); }
    void visit(Lock& it) {
        (*this)(it.id, it.kind, it.type, it.passage, it.cells, it.from, it.needs, it.switch_name, it.extras);
        visit_properties(it.properties);
        if (it.kind == LockKind::toggle) visit(it.open_when);
        if (it.kind == LockKind::timed) visit(it.ticks);
    }
    void visit(Item& it) {
        (*this)(it.id, it.kind, it.name, it.type, it.at, it.consumed, it.uses, it.ticks, it.extras, it.required);
        visit_properties(it.properties);
    }
    void visit(Hazard& it) {
        (*this)(it.type, it.at, it.disabled_by, it.extras);
        visit_properties(it.properties);
    }
    void visit(Prop& it) {
        (*this)(it.id, it.type, it.floor, it.box, it.facing, it.extras);
        visit_properties(it.properties);
    }
    void visit(Spawn& it) {
        (*this)(it.id, it.type, it.at, it.extras);
        visit_properties(it.properties);
    }
    void visit(Light& it) { (*this)(it.id, it.type, it.at, it.range, it.extras); }
    void visit(Keyframe& it) { (*this)(it.tick, it.x, it.y, it.facing); }
    void visit(Observer& it) {
        (*this)(it.id, it.type, it.duty, it.floor, it.range, it.fov, it.route, it.disabled_by, it.extras,
                it.dark_range);
        visit_properties(it.properties);
    }
    void visit(Run& it) { (*this)(it.steps, it.extras); }
    void visit(Level& it) {
        (*this)(it.seed, it.generator, it.rules, it.cell_metres, it.tick_seconds, it.width, it.height, it.floors,
                it.start, it.goal, it.rooms, it.passages, it.locks, it.items, it.hazards, it.observers, it.run,
                it.fingerprint, it.metrics, it.extras, it.props, it.spawns, it.lights);
        leaf(it.version, cat(version_of(it)), {0, 1, 2, 3});
    }

    void visit(Obstacle& it) { (*this)(it.polygon, it.blocks_player, it.blocks_enemy, it.blocks_sight, it.extras); }
    void visit(RoutePoint& it) { (*this)(it.second, it.at, it.facing); }
    void visit(Stop& it) { (*this)(it.at, it.facing, it.wait, it.extras); }
    void visit(Enemy& it) {
        (*this)(it.range, it.fov, it.route, it.loop, it.patrol, it.back_and_forth, it.speed, it.turn, it.extras);
    }
    void visit(Skill& it) { (*this)(it.type, it.range, it.time, it.uses, it.extras); }
    void visit(Pickup& it) { (*this)(it.at, it.radius, it.skill, it.extras); }
    void visit(RunPoint& it) { (*this)(it.second, it.at); }
    void visit(Takedown& it) { (*this)(it.second, it.skill, it.enemy, it.pickup, it.extras); }
    void visit(ArenaRun& it) { (*this)(it.path, it.actions, it.extras); }
    void visit(Arena& it) {
        (*this)(it.name, it.seed, it.rank, it.generator, it.rules, it.bounds, it.start, it.goal.at, it.goal.radius,
                it.goal.extras, it.player.speed, it.player.clearance, it.player.extras, it.alert.fill, it.alert.drain,
                it.alert.extras, it.first_wait, it.time_limit, it.obstacles, it.enemies, it.skills, it.pickups, it.run,
                it.fingerprint, it.metrics, it.extras);
    }

    void visit(Pin& it) { (*this)(it.seed, it.fingerprint, it.metrics, it.extras); }
    void visit(PinFile& it) {
        (*this)(it.rules.file, it.rules.overrides, it.pins, it.extras);
        if (it.rules.file.empty()) (*this)(it.rules.name, it.rules.edition);
    }

    std::string listing_;
    std::vector<std::function<void(Random&)>> changes_;
};

const std::string record = R"("seed": "7", "rules": {"name": "mine"}, "fingerprint": {"map": "ab", "stealth": "cd"},
    "metrics": {"ticks": 6, "waits": 0})";

const std::string sample_level = R"({"format": "skulk-level", "version": 1, )" + record + R"(, "mine": 1,
    "width": 7, "height": 1, "floors": [{"rows": ["..+.+.."]}], "start": [0,0,0], "goal": [6,0,0],
    "rooms": [{"floor": 0, "box": [0,0,2,1]}, {"floor": 0, "box": [3,0,1,1], "mine": 1}],
    "passages": [{"from": 0, "to": 1}],
    "locks": [{"kind": "door", "cells": [[2,0,0]], "from": [1,0,0], "passage": 0},
              {"kind": "timed", "cells": [[4,0,0]], "from": [3,0,0], "switch": "lever", "ticks": 3}],
    "items": [{"kind": "switch", "name": "lever", "at": [3,0,0]}], "hazards": [{"at": [1,0,0]}],
    "observers": [{"type": "guard", "floor": 0, "range": 1, "fov": 9, "route": [[0,5,0,0]]}], "run": {"steps": "E"}})";

const std::string sample_arena = R"({"format": "skulk-arena", "version": 1, )" + record + R"(, "mine": 1,
    "bounds": [[0,0], [9,0], [0,9]], "start": [1,1], "goal": {"at": [5,1], "radius": 1},
    "player": {"speed": 1, "clearance": 0}, "alert": {"fill": 1, "drain": 1},
    "obstacles": [{"polygon": [[2,2], [3,2], [2,3]], "blocks": "sight"}],
    "enemies": [{"range": 1, "fov": 9, "route": [[0,1,5,0]], "patrol": [{"at": [1,5], "mine": 1}]}],
    "skills": [{"type": "smoke"}], "pickups": [{"at": [1,2], "radius": 1, "skill": {"type": "smoke"}}],
    "run": {"path": [[0,1,1]], "actions": [{"time": 0, "skill": "smoke", "enemy": 0, "pickup": 0}]}})";

const std::string sample_pins = R"({"format": "skulk-pins", "version": 1, "rules": {"name": "classic"}, "mine": 1,
    "seeds": [{"seed": "7", "fingerprint": {"map": "ab", "stealth": "cd"}, "metrics": {"ticks": 6, "waits": 0}},
              {"seed": "vault", "fingerprint": {"map": "ef"}, "mine": 1}]})";

template <class Made, class Read>
void check_changed_structs(const Made& sample, Read read) {
    constexpr int trials = 4000;
    int refused = 0;
    for (int trial = 0; trial < trials; ++trial) {
        Random random(trial, 0, "round trip");
        Made made = sample;
        for (int changes = random.between(1, 2); changes > 0; --changes) Fields::change_one(made, random);
        std::string json;
        if (test::error_of([&] { json = to_json(made); }) != "no error") {
            ++refused;
            continue;
        }
        INFO("trial " << trial << ": " << json);
        REQUIRE(Fields::listing(read(json)) == Fields::listing(made));
    }
    CHECK(refused > trials / 10);
    CHECK(refused < trials * 9 / 10);
}

std::string edited(std::string text, std::string_view part, std::string_view by) {
    return text.replace(text.find(part), part.size(), by);
}

}  // namespace

TEST_CASE("a struct with any field changed is refused, or reads back the same") {
    check_changed_structs(read_level(sample_level), [](const std::string& json) { return read_level(json); });
    check_changed_structs(read_level(test::source_file("tests/formats/lodge.json")),
                          [](const std::string& json) { return read_level(json); });
    check_changed_structs(read_arena(sample_arena), [](const std::string& json) { return read_arena(json); });
    check_changed_structs(read_pins(sample_pins), [](const std::string& json) { return read_pins(json); });
}

TEST_CASE("a lock whose switch has no name is refused when it is first read") {
    CHECK_HAS(test::error_of([] { read_level(edited(sample_level, R"("switch": "lever")", R"("switch": "")"), "l"); }),
              R"(l:7: "switch" must be the name of a switch)");
}

TEST_CASE("a stored door that has a switch opens, without it") {
    const Level level = read_level(edited(sample_level, R"("kind": "door")", R"("kind": "door", "switch": "lever")"));
    CHECK(level.locks[0].switch_name.empty());
}

TEST_CASE("two metrics or fingerprints of one name are refused by that name") {
    Level level = read_level(sample_level);
    level.metrics.push_back({"waits", 1});
    CHECK(test::error_of([&] { to_json(level); }) == R"(two metrics have the name "waits")");
    Arena arena = read_arena(sample_arena);
    arena.fingerprint.push_back({"map", "00"});
    CHECK(test::error_of([&] { to_json(arena); }) == R"(two fingerprints have the name "map")");
}

TEST_CASE("an object is read only if it will keep within the limit of keys when it is written") {
    const auto extras = [](int number) {
        std::string text = R"("k": 0)";
        for (int i = 1; i < number; ++i) text += cat(", \"k", i, "\": 0");
        return text;
    };
    // The writer gives this hazard a "type" beside its "at", and this skill a "range" and a "time" beside its "type".
    const auto level_with = [&](int number) {
        return edited(sample_level, R"("at": [1,0,0])", R"("at": [1,0,0], )" + extras(number));
    };
    const auto arena_with = [&](int number) {
        return edited(sample_arena, R"("type": "smoke")", R"("type": "smoke", )" + extras(number));
    };
    CHECK(count(read_level(to_json(read_level(level_with(4094)))).hazards[0].extras) == 4094);
    CHECK_HAS(test::error_of([&] { read_level(level_with(4095), "l"); }), "l:1: an object would be written with more");
    CHECK(count(read_arena(to_json(read_arena(arena_with(4093)))).skills[0].extras) == 4093);
    CHECK_HAS(test::error_of([&] { read_arena(arena_with(4094), "a"); }), "a:1: an object would be written with more");
}

TEST_CASE("null for a metric, a fingerprint or a part of a pin file's rules is a missing one") {
    const auto with_nulls = [](const std::string& json) {
        return edited(edited(json, R"("ticks": 6)", R"("ticks": 6, "risk": null)"), R"("map": "ab")",
                      R"("layout": null, "map": "ab")");
    };
    CHECK(to_json(read_level(with_nulls(sample_level))) == to_json(read_level(sample_level)));
    CHECK(to_json(read_arena(with_nulls(sample_arena))) == to_json(read_arena(sample_arena)));
    const std::string pins =
        edited(with_nulls(sample_pins), R"("name")", R"("file": null, "edition": null, "set": null, "name")");
    CHECK(to_json(read_pins(pins)) == to_json(read_pins(sample_pins)));
    CHECK_HAS(test::error_of([] { read_pins(edited(sample_pins, R"("ef")", "null")); }), "nothing is pinned");
}

TEST_CASE("each reader refuses a version that is newer than its own") {
    const auto newer = [](const std::string& json) { return edited(json, R"("version": 1)", R"("version": 99)"); };
    CHECK_HAS(test::error_of([&] { read_level(newer(sample_level)); }), "this level is of version 99");
    CHECK_HAS(test::error_of([&] { read_arena(newer(sample_arena)); }), "this arena is of version 99");
    CHECK_HAS(test::error_of([&] { read_pins(newer(sample_pins)); }), "this pin file is of version 99");
}
