// Reads a level's JSON into a `Level`, and holds each field to its limits, so that a fault is named with its line. The
// same limits are applied to a program's own struct in level/validity.cpp.

#include "formats/json/read_level.hpp"

#include <functional>
#include <set>

#include "base/limits.hpp"
#include "formats/json/fields.hpp"
#include "formats/maps/other_files.hpp"
#include "formats/tiled/read_tiled.hpp"
#include "json/decode.hpp"
#include "json/json.hpp"
#include "level/format_keys.hpp"
#include "level/terrain.hpp"
#include "level/words.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"

namespace skulk {
namespace {

using namespace formats;

// The terrain that each version of the format has, from version 1 on.
constexpr auto terrain_of_version = [] {
    std::array<terrain::CharacterSet, newest_level_version> sets;
    for (const terrain::Kind& kind : terrain::kinds) {
        for (int version = kind.version; version <= newest_level_version; ++version)
            sets.at(version - 1).add(kind.character);
    }
    return sets;
}();

class LevelReader {
public:
    Level read(const Json& json) && {
        // A key in the wrong letter case is named first, since it may be "Format" or "Version" itself.
        check_letter_case(json, format_keys::level(1));
        level_.version = require_format(json, level_format);
        level_.extras = extras(json, format_keys::level(level_.version));
        read_header(json);
        read_floors(json);
        level_.start = cell(json.at("start"));
        level_.goal = cell(json.at("goal"));
        read_all(json, "rooms", level_.rooms, &LevelReader::room, format_keys::room(level_.version));
        read_all(json, "passages", level_.passages, &LevelReader::passage, format_keys::passage(level_.version));
        read_all(json, "locks", level_.locks, &LevelReader::lock, format_keys::lock(level_.version));
        read_all(json, "items", level_.items, &LevelReader::item, format_keys::item(level_.version));
        read_all(json, "observers", level_.observers, &LevelReader::observer, format_keys::observer(level_.version));
        if (level_.version >= 2) {
            read_all(json, "props", level_.props, &LevelReader::prop, format_keys::prop(level_.version));
            read_all(json, "spawns", level_.spawns, &LevelReader::spawn, format_keys::spawn(level_.version));
            read_all(json, "lights", level_.lights, &LevelReader::light, format_keys::light(level_.version));
        }
        for (const Json& each : list_of(json, "hazards")) {
            level_.hazards.push_back({text_of(each, "type"), cell(each.at("at")), text_of(each, "disabled_by"),
                                      extras(each, format_keys::hazard(level_.version)), properties(each)});
        }
        if (const Json* run = given(json, "run")) {
            level_.run = Run{run->at("steps").text(), extras(*run, format_keys::run(level_.version))};
            if (level_.run->steps.find_first_not_of("NESWUDx.") != std::string::npos)
                run->fail("a run's steps are N, E, S, W, U, D, x and ., in that letter case");
        }
        if (has_many_extras_) require_writable(json, [&] { to_json(level_); });
        return std::move(level_);
    }

private:
    Extras extras(const Json& json, const format_keys::Keys& known) {
        Extras found = extras_of(json, known);
        if (is_near_key_limit(found)) has_many_extras_ = true;
        return found;
    }

    // A thing's properties as text, which is empty if it has none or if the document is of version 1.
    [[nodiscard]] Properties properties(const Json& thing) const {
        const Json* object = level_.version >= 2 ? given(thing, "properties") : nullptr;
        return object == nullptr || object->members().empty() ? "" : json_on_one_line(*object);
    }

    // Reads a list of things that have ids. `read_one` reads all of a thing but its id, properties and extras.
    template <class Thing>
    void read_all(const Json& json, std::string_view key, std::vector<Thing>& things,
                  Thing (LevelReader::*read_one)(const Json&) const, const format_keys::Keys& known) {
        std::set<int> ids;
        for (const Json& each : list_of(json, key)) {
            Thing thing = (this->*read_one)(each);
            thing.id = whole_of(each, "id", count(things));
            thing.extras = extras(each, known);
            if constexpr (requires { thing.properties; }) thing.properties = properties(each);
            if (!ids.insert(thing.id).second) each.fail(cat("two of the ", key, " have the id ", thing.id));
            things.push_back(std::move(thing));
        }
        if (key == "rooms") room_ids_ = std::move(ids);
    }

    void read_header(const Json& json) {
        read_record(json, level_);
        if (const Json* metres = given(json, "cell_metres")) level_.cell_metres = metres->number(0.001, 1000);
        if (const Json* seconds = given(json, "tick_seconds")) level_.tick_seconds = seconds->number(0.001, 1000);
    }

    void read_floors(const Json& json) {
        level_.width = json.at("width").whole(1, limits::longest_side);
        level_.height = json.at("height").whole(1, limits::longest_side);
        const Json& floors = json.at("floors");
        if (floors.list().empty() || count(floors.list()) > limits::floors)
            floors.fail_as_not(cat("a list of 1 to ", limits::floors, " floors"));
        if (static_cast<long long>(level_.width) * level_.height * count(floors.list()) > terrain::most_cells) {
            json.at("width").fail(cat("the level is larger than the limit of ", terrain::most_cells, " cells"));
        }
        for (const Json& each : floors.list()) {
            Floor floor{"", whole_of(each, "storey", count(level_.floors)),
                        extras(each, format_keys::floor(level_.version))};
            floor.cells = grid(each.at("rows"), "the floor", [&](const Json& row, int y) { require_terrain(row, y); });
            if (level_.version >= 2 && !list_of(each, "lit").empty())
                floor.lit = grid(each.at("lit"), "\"lit\"", require_bits);
            level_.floors.push_back(std::move(floor));
        }
    }

    // Joins the rows of a floor into one text. `require_characters` throws if the row at some y has a wrong character.
    template <class Require>
    [[nodiscard]] std::string grid(const Json& rows, std::string_view noun, Require require_characters) const {
        if (count(rows.list()) != level_.height)
            rows.fail(cat(noun, " has ", counted(count(rows.list()), "row"), ", but \"height\" is ", level_.height));
        std::string cells;
        for (int y = 0; y < level_.height; ++y) {
            const Json& row = rows.list()[y];
            require_characters(row, y);
            if (count(row.text()) != level_.width)
                row.fail(cat("the row at y=", y, " has ", counted(count(row.text()), "cell"), ", but \"width\" is ",
                             level_.width));
            cells += row.text();
        }
        return cells;
    }

    void require_terrain(const Json& row, int y) const {
        const terrain::CharacterSet& allowed = terrain_of_version.at(level_.version - 1);
        const std::string& text = row.text();
        const auto bad = std::find_if_not(text.begin(), text.end(), std::cref(allowed));
        if (bad == text.end()) return;
        const std::string where = cat(" at x=", bad - text.begin(), " y=", y);
        if (terrain::known(*bad))
            row.fail(cat("the terrain \"", *bad, '"', where, " needs \"version\": ", terrain::kind_of(*bad).version));
        row.fail(cat("unknown terrain", where, "; the characters are \"", allowed.characters(), '"'));
    }

    static void require_bits(const Json& row, int y) {
        const std::size_t x = row.text().find_first_not_of("01");
        if (x != std::string::npos) row.fail(cat("\"lit\" has neither 0 nor 1 at x=", x, " y=", y));
    }

    [[nodiscard]] Cell cell(const Json& json) const {
        const std::vector<Json>& parts = tuple_of(json, 3, "a cell, [x, y, floor]");
        const Cell at{parts[0].whole(-any_number, any_number), parts[1].whole(-any_number, any_number),
                      parts[2].whole(-any_number, any_number)};
        if (!level_.contains(at)) json.fail(cat(in_quotes(json.key), " is ", at, ", which lies outside the level"));
        return at;
    }

    [[nodiscard]] int floor_of(const Json& json) const { return json.at("floor").whole(0, count(level_.floors) - 1); }

    [[nodiscard]] Box box(const Json& json) const {
        const std::vector<Json>& parts = tuple_of(json, 4, "[x, y, width, height]");
        Box box{parts[0].whole(0, level_.width - 1), parts[1].whole(0, level_.height - 1)};
        box.width = parts[2].whole(1, level_.width - box.x);
        box.height = parts[3].whole(1, level_.height - box.y);
        return box;
    }

    [[nodiscard]] Room room(const Json& json) const {
        const Box bounds = box(json.at("box"));
        Room room{0, floor_of(json), bounds, text_of(json, "layout"), text_of(json, "name"), texts_of(json, "tags")};
        if (level_.version < 2) return room;
        for (const Json& part : list_of(json, "parts")) {
            room.parts.push_back(box(part));
            if (!is_part_of(room.parts.back(), bounds))
                part.fail(cat("the part ", json_on_one_line(part), " does not lie within the room's \"box\""));
        }
        room.type = text_of(json, "type");
        room.zone = text_of(json, "zone");
        room.outdoor = flag_of(json, "outdoor");
        room.mirror = flag_of(json, "mirror");
        if (const Json* turn = given(json, "turn")) {
            room.turn = turn->whole(0, 270);
            if (*room.turn % 90 != 0) turn->fail_as_not("0, 90, 180 or 270");
        } else if (room.mirror) {
            room.turn = 0;
        }
        return room;
    }

    [[nodiscard]] Prop prop(const Json& json) const {
        Prop prop{0, text_of(json, "type"), floor_of(json), box(json.at("box"))};
        if (const Json* facing = given(json, "facing")) prop.facing = facing->number(-limits::facing, limits::facing);
        return prop;
    }

    [[nodiscard]] Spawn spawn(const Json& json) const { return {0, text_of(json, "type"), cell(json.at("at"))}; }

    [[nodiscard]] Light light(const Json& json) const {
        return {0, text_of(json, "type"), cell(json.at("at")), json.at("range").number(0, limits::range)};
    }

    [[nodiscard]] Passage passage(const Json& json) const {
        const auto end = [&](std::string_view key) {
            const int id = json.at(key).whole(-any_number, any_number);
            if (!room_ids_.contains(id)) json.at(key).fail(cat("no room has the id ", id));
            return id;
        };
        Passage passage{0, end("from"), end("to"), texts_of(json, "tags")};
        if (level_.version < 2) return passage;
        for (const Json& door : list_of(json, "doors")) passage.doors.push_back(cell(door));
        return passage;
    }

    [[nodiscard]] Lock lock(const Json& json) const {
        Lock lock{0, static_cast<LockKind>(json.at("kind").word(lock_kinds, "kind of lock")), text_of(json, "type")};
        if (given(json, "passage") != nullptr) lock.passage = whole_of(json, "passage", 0);
        for (const Json& each : json.at("cells").list()) lock.cells.push_back(cell(each));
        if (lock.cells.empty() || count(lock.cells) > limits::lock_cells)
            json.at("cells").fail_as_not(cat("a list of 1 to ", limits::lock_cells, " cells"));
        lock.from = cell(json.at("from"));
        lock.needs = texts_of(json, "needs");
        if (count(lock.needs) > limits::needs)
            json.at("needs").fail_as_not(cat("a list of at most ", limits::needs, " names"));
        if (is_switched(lock.kind)) {
            lock.switch_name = json.at("switch").text();
            if (lock.switch_name.empty()) json.at("switch").fail_as_not("the name of a switch");
        }
        if (lock.kind == LockKind::toggle) lock.open_when = json.at("open_when").flag();
        if (lock.kind == LockKind::timed) lock.ticks = json.at("ticks").whole(0, limits::ticks);
        return lock;
    }

    [[nodiscard]] Item item(const Json& json) const {
        return {0,
                static_cast<ItemKind>(json.at("kind").word(item_kinds, "kind of item")),
                text_of(json, "name"),
                text_of(json, "type"),
                cell(json.at("at")),
                flag_of(json, "consumed"),
                whole_of(json, "uses", 0),
                whole_of(json, "ticks", 0),
                {},
                level_.version >= 2 && flag_of(json, "required")};
    }

    [[nodiscard]] Observer observer(const Json& json) const {
        Observer observer{0,
                          static_cast<ObserverType>(json.at("type").word(observer_types, "type of observer")),
                          text_of(json, "duty"),
                          floor_of(json),
                          json.at("range").number(0, limits::range),
                          json.at("fov").number(0, 360),
                          {},
                          text_of(json, "disabled_by")};
        if (level_.version >= 2 && given(json, "dark_range") != nullptr)
            observer.dark_range = json.at("dark_range").number(0, limits::range);
        if (level_.version >= 2) observer.guard_type = text_of(json, "guard_type");
        for (const Json& frame : json.at("route").list()) {
            const std::vector<Json>& parts = tuple_of(frame, 4, "keyframes of [tick, x, y, facing]");
            observer.route.push_back({parts[0].number(0, limits::ticks), parts[1].number(-0.5, level_.width - 0.5),
                                      parts[2].number(-0.5, level_.height - 0.5),
                                      parts[3].number(-limits::facing, limits::facing)});
        }
        if (observer.route.empty()) json.at("route").fail_as_not("a list of at least one keyframe");
        return observer;
    }

    Level level_;
    std::set<int> room_ids_;
    bool has_many_extras_ = false;
};

}  // namespace

Level formats::level_from_json(const Json& json) {
    refuse_other_json(json);
    if (is_tiled_map(json)) json.fail("this is a Tiled map, which read_map takes, and no level");
    return LevelReader().read(json);
}

Level read_level(const Document& document) {
    return level_from_json(parse_json(document.text, document.place.file, std::max(1, document.place.line)));
}

Level read_level(std::string_view bytes, std::string_view name) {
    return read_level(Document{decode(bytes, std::string(name)), {std::string(name), 1}});
}

}  // namespace skulk
