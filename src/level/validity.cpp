// Goes through a level field by field. The limits are those of the reader, in formats/json/read_level.cpp.

#include "level/validity.hpp"

#include <cmath>
#include <functional>
#include <set>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "json/json.hpp"
#include "level/terrain.hpp"
#include "level/version.hpp"
#include "level/words.hpp"

namespace skulk {
namespace {

// Throws unless the names can be the keys of one JSON object.
template <class Thing>
void require_distinct(const std::vector<Thing>& things, std::string Thing::*name, std::string_view plural) {
    if (count(things) > limits::keys) fail_input(cat("there are more than the limit of ", limits::keys, ' ', plural));
    for (int i = 0; i < count(things); ++i) {
        for (int j = 0; j < i; ++j) {
            if (things[i].*name == things[j].*name)
                fail_input(cat("two ", plural, " have the name ", in_quotes(things[i].*name)));
        }
    }
}

// Throws if two extras have one key, or if one has a key that is `taken`, in any letter case.
void require_free_keys(const Extras& extras, const format_keys::Keys& taken) {
    require_distinct(extras, &Extra::key, "extras");
    for (const Extra& extra : extras) {
        if (holds(taken, lower_case(extra.key)))
            fail_input(cat("the key ", in_quotes(extra.key), " of an extra is taken"));
    }
}

// Throws at the first fault, and names the list and the element in which it lies.
class LevelInspector {
public:
    explicit LevelInspector(const Level& level) : level_(level), version_(version_of(level)) {}

    void inspect() {
        number("version", level_.version, 1, newest_level_version);
        number("width or height", std::max(level_.width, level_.height), 1, limits::longest_side);
        number("number of floors", count(level_.floors), 1, limits::floors);
        number("cell_metres", level_.cell_metres, 0.001, 1000);
        number("tick_seconds", level_.tick_seconds, 0.001, 1000);
        number("number of cells", 1.0 * level_.width * level_.height * count(level_.floors), 1, terrain::most_cells);
        require_valid_measures(level_.fingerprint, level_.metrics);
        if (level_.rules) whole("edition", level_.rules->edition);
        cell("start", level_.start);
        cell("goal", level_.goal);
        own_keys(level_.extras, format_keys::level);
        if (level_.run) {
            own_keys(level_.run->extras, format_keys::run);
            if (!all_of(level_.run->steps, is_step)) fail("run has other steps than N, E, S, W, U, D, x and .");
        }
        each("floors", level_.floors, format_keys::floor);
        each("rooms", level_.rooms, format_keys::room);
        each("passages", level_.passages, format_keys::passage);
        each("locks", level_.locks, format_keys::lock);
        each("items", level_.items, format_keys::item);
        each("hazards", level_.hazards, format_keys::hazard);
        each("observers", level_.observers, format_keys::observer);
        each("props", level_.props, format_keys::prop);
        each("spawns", level_.spawns, format_keys::spawn);
        each("lights", level_.lights, format_keys::light);
    }

private:
    static constexpr terrain::CharacterSet is_step{"NESWUDx."};
    static constexpr terrain::CharacterSet is_bit{"01"};

    [[noreturn]] void fail(const std::string& cause) const {
        fail_input(list_.empty() ? "the level's " + cause : cat(list_, '[', index_, "]: its ", cause));
    }

    // The test is written so that NaN, for which no comparison holds, fails it.
    void number(std::string_view name, double value, double least, double most) const {
        const bool is_within = value >= least && value <= most;
        if (!is_within) fail(cat(name, " must be from ", least, " to ", most));
    }

    void whole(std::string_view name, int value) const { number(name, value, -limits::any_number, limits::any_number); }

    void cell(std::string_view name, Cell at) const {
        if (!level_.contains(at)) fail(cat(name, ' ', at, " lies outside the level"));
    }

    void box(const Box& box, int floor) const {
        cell("corner", {box.x, box.y, floor});
        number("width", box.width, 1, level_.width - box.x);
        number("height", box.height, 1, level_.height - box.y);
    }

    // An extra that version 1 allows can clash with a field of the version that the rest of the level needs.
    void own_keys(const Extras& extras, format_keys::KeysOfVersion known) const {
        if (extras.empty()) return;
        require_free_keys(extras, known(1));
        if (version_ == 1) return;
        const format_keys::Keys taken = known(version_);
        for (const Extra& extra : extras) {
            if (holds(taken, lower_case(extra.key))) {
                fail(cat("own field ", in_quotes(extra.key), " must be renamed, since the level needs version ",
                         version_, " of the format, which has a field of that name"));
            }
        }
    }

    void look_at_properties(const Properties& properties) const {
        if (properties.empty()) return;
        if (!parse_json(properties, cat(list_, '[', index_, "].properties")).is(Json::Type::object))
            fail("properties must be a JSON object");
    }

    template <class Thing>
    void each(std::string_view list, const std::vector<Thing>& things, format_keys::KeysOfVersion known) {
        list_ = list;
        for (index_ = 0; index_ < count(things); ++index_) {
            look_at(things[index_]);
            own_keys(things[index_].extras, known);
            if constexpr (requires { things[0].properties; }) look_at_properties(things[index_].properties);
        }
        if constexpr (requires { things[0].id; }) look_at_ids(things);
    }

    // Ids are nearly always the indices, and then no set need be built.
    template <class Thing>
    void look_at_ids(const std::vector<Thing>& things) {
        if (all_of(things, [&](const Thing& thing) { return thing.id == &thing - things.data(); })) return;
        std::set<int> ids;
        for (index_ = 0; index_ < count(things); ++index_) {
            whole("id", things[index_].id);
            if (!ids.insert(things[index_].id).second) fail(cat("id ", things[index_].id, " is taken"));
        }
        if constexpr (std::is_same_v<Thing, Room>) room_ids_ = std::move(ids);
    }

    void look_at(const Floor& floor) const {
        whole("storey", floor.storey);
        if (!floor.lit.empty() && (floor.lit.size() != floor.cells.size() || !all_of(floor.lit, std::cref(is_bit))))
            fail("lit must be empty, or have a 0 or a 1 for each cell");
    }

    void look_at(const Spawn& spawn) const { cell("cell", spawn.at); }
    void look_at(const Hazard& hazard) const { cell("cell", hazard.at); }

    void look_at(const Room& room) const {
        box(room.box, room.floor);
        if (!holds(std::array{0, 90, 180, 270}, room.turn.value_or(0))) fail("turn must be 0, 90, 180 or 270");
        for (const Box& part : room.parts) {
            if (!is_part_of(part, room.box)) fail("parts must be at least 1 x 1, and lie within its box");
        }
    }

    void look_at(const Prop& prop) const {
        box(prop.box, prop.floor);
        number("facing", prop.facing, -limits::facing, limits::facing);
    }

    void look_at(const Light& light) const {
        cell("cell", light.at);
        number("range", light.range, 0, limits::range);
    }

    void look_at(const Passage& passage) const {
        for (const int id : {passage.from, passage.to}) {
            if (room_ids_.empty() ? id < 0 || id >= count(level_.rooms) : !room_ids_.contains(id))
                fail(cat("end ", id, " is no room's id"));
        }
        for (const Cell at : passage.doors) cell("door", at);
    }

    void look_at(const Lock& lock) const {
        number("kind", static_cast<int>(lock.kind), 0, count(lock_kinds) - 1);
        number("number of cells", count(lock.cells), 1, limits::lock_cells);
        number("number of needs", count(lock.needs), 0, limits::needs);
        number("ticks", lock.ticks, 0, limits::ticks);
        for (const Cell at : lock.cells) cell("cell", at);
        cell("from", lock.from);
        whole("passage", lock.passage.value_or(0));
        if (is_switched(lock.kind) && lock.switch_name.empty()) fail("switch needs a name");
        if (!is_switched(lock.kind) && !lock.switch_name.empty()) fail("switch is only for toggle and timed locks");
    }

    void look_at(const Item& item) const {
        number("kind", static_cast<int>(item.kind), 0, count(item_kinds) - 1);
        cell("cell", item.at);
        whole("uses", item.uses);
        whole("ticks", item.ticks);
    }

    void look_at(const Observer& observer) const {
        number("type", static_cast<int>(observer.type), 0, count(observer_types) - 1);
        number("floor", observer.floor, 0, count(level_.floors) - 1);
        number("range", observer.range, 0, limits::range);
        number("dark_range", observer.dark_range.value_or(0), 0, limits::range);
        number("fov", observer.fov, 0, 360);
        if (observer.route.empty()) fail("route needs a keyframe");
        for (const Keyframe& frame : observer.route) {
            number("tick", frame.tick, 0, limits::ticks);
            number("x", frame.x, -0.5, level_.width - 0.5);
            number("y", frame.y, -0.5, level_.height - 0.5);
            number("facing", frame.facing, -limits::facing, limits::facing);
        }
    }

    const Level& level_;
    int version_;            // The version in which the level is written.
    std::string_view list_;  // The list being inspected; empty for the level's own fields.
    int index_ = 0;
    std::set<int> room_ids_;  // Empty if each room's id is its index.
};

}  // namespace

void require_own_keys(const Extras& extras, format_keys::Keys (*known)()) {
    if (!extras.empty()) require_free_keys(extras, known());
}

bool is_part_of(const Box& part, const Box& box) {
    // The corner is tested first, so that the differences cannot overflow.
    return inside({part.x, part.y}, box) && part.width >= 1 && part.width <= box.x + box.width - part.x &&
           part.height >= 1 && part.height <= box.y + box.height - part.y;
}

void require_valid_measures(const std::vector<Fingerprint>& fingerprint, const std::vector<Metric>& metrics) {
    require_distinct(fingerprint, &Fingerprint::stage, "fingerprints");
    require_distinct(metrics, &Metric::name, "metrics");
    for (const Metric& metric : metrics) {
        const bool is_within = std::abs(metric.value) <= largest_metric;  // It is false for NaN.
        if (!is_within)
            fail_input(
                cat("the metric ", in_quotes(metric.name), " must be from ", -largest_metric, " to ", largest_metric));
    }
}

void require_storable(std::string_view name, int number) {
    if (number < -limits::any_number || number > limits::any_number)
        fail_input(cat(name, " must be from ", -limits::any_number, " to ", limits::any_number));
}

void require_form(const Level& level) {
    terrain::require_valid(level);
    LevelInspector(level).inspect();
}

}  // namespace skulk
