// Reads a level's JSON into a `Level`, and holds each field to its limits, so that a fault is named with its line. The
// same limits are applied to a program's own struct in level/validity.cpp.

#include <set>

#include "base/limits.hpp"
#include "formats/json/fields.hpp"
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

class LevelReader {
public:
    Level read(const Json& json) && {
        level_.extras = extras(json, format_keys::level());
        read_header(json);
        read_floors(json);
        level_.start = cell(json.at("start"));
        level_.goal = cell(json.at("goal"));
        read_all(json, "rooms", level_.rooms, &LevelReader::room, format_keys::room());
        read_all(json, "passages", level_.passages, &LevelReader::passage, format_keys::passage());
        read_all(json, "locks", level_.locks, &LevelReader::lock, format_keys::lock());
        read_all(json, "items", level_.items, &LevelReader::item, format_keys::item());
        read_all(json, "observers", level_.observers, &LevelReader::observer, format_keys::observer());
        for (const Json& each : list_of(json, "hazards")) {
            level_.hazards.push_back({text_of(each, "type"), cell(each.at("at")), text_of(each, "disabled_by"),
                                      extras(each, format_keys::hazard())});
        }
        if (const Json* run = given(json, "run")) {
            level_.run = Run{run->at("steps").text(), extras(*run, format_keys::run())};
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

    // Reads a list of things that have ids. `read_one` reads all of a thing but its id and its extras.
    template <class Thing>
    void read_all(const Json& json, std::string_view key, std::vector<Thing>& things,
                  Thing (LevelReader::*read_one)(const Json&) const, const format_keys::Keys& known) {
        std::set<int> ids;
        for (const Json& each : list_of(json, key)) {
            Thing thing = (this->*read_one)(each);
            thing.id = whole_of(each, "id", count(things));
            thing.extras = extras(each, known);
            if (!ids.insert(thing.id).second) each.fail(cat("two of the ", key, " have the id ", thing.id));
            things.push_back(std::move(thing));
        }
        if (key == "rooms") room_ids_ = std::move(ids);
    }

    void read_header(const Json& json) {
        require_format(json, level_format);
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
            Floor floor{"", whole_of(each, "storey", count(level_.floors)), extras(each, format_keys::floor())};
            const Json& rows = each.at("rows");
            if (count(rows.list()) != level_.height)
                rows.fail(
                    cat("the floor has ", counted(count(rows.list()), "row"), ", but \"height\" is ", level_.height));
            for (const Json& row : rows.list()) {
                const std::string& text = row.text();
                const auto y = &row - rows.list().data();
                if (const auto bad = std::find_if_not(text.begin(), text.end(), terrain::known); bad != text.end()) {
                    row.fail(cat("unknown terrain at x=", bad - text.begin(), " y=", y, "; the characters are \"",
                                 terrain::all, '"'));
                }
                if (count(text) != level_.width)
                    row.fail(cat("the row at y=", y, " has ", counted(count(text), "cell"), ", but \"width\" is ",
                                 level_.width));
                floor.cells += text;
            }
            level_.floors.push_back(std::move(floor));
        }
    }

    [[nodiscard]] Cell cell(const Json& json) const {
        const std::vector<Json>& parts = tuple_of(json, 3, "a cell, [x, y, floor]");
        const Cell at{parts[0].whole(-any_number, any_number), parts[1].whole(-any_number, any_number),
                      parts[2].whole(-any_number, any_number)};
        if (!level_.contains(at)) json.fail(cat(in_quotes(json.key), " is ", at, ", which lies outside the level"));
        return at;
    }

    [[nodiscard]] int floor_of(const Json& json) const { return json.at("floor").whole(0, count(level_.floors) - 1); }

    [[nodiscard]] Room room(const Json& json) const {
        const std::vector<Json>& parts = tuple_of(json.at("box"), 4, "[x, y, width, height]");
        Box box{parts[0].whole(0, level_.width - 1), parts[1].whole(0, level_.height - 1)};
        box.width = parts[2].whole(1, level_.width - box.x);
        box.height = parts[3].whole(1, level_.height - box.y);
        return {0, floor_of(json), box, text_of(json, "layout"), text_of(json, "name"), texts_of(json, "tags")};
    }

    [[nodiscard]] Passage passage(const Json& json) const {
        const auto end = [&](std::string_view key) {
            const int id = json.at(key).whole(-any_number, any_number);
            if (!room_ids_.contains(id)) json.at(key).fail(cat("no room has the id ", id));
            return id;
        };
        return {0, end("from"), end("to"), texts_of(json, "tags")};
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
                whole_of(json, "ticks", 0)};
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

Level read_level(const Document& document) {
    return LevelReader().read(parse_json(document.text, document.place.file, std::max(1, document.place.line)));
}

Level read_level(std::string_view bytes, std::string_view name) {
    return read_level(Document{decode(bytes, std::string(name)), {std::string(name), 1}});
}

}  // namespace skulk
