// Both maps list the mission's locks and items first and in the same order. Those of cages follow.

#include "interior/splice.hpp"

#include "interior/light/shine.hpp"
#include "interior/spawns.hpp"
#include "level/rooms.hpp"
#include "level/sight.hpp"

namespace skulk::interior {
namespace {

template <class Things>
void number_again(Things& things) {
    for (int i = 0; i < count(things); ++i) things[i].id = i;
}

class Splice {
public:
    Splice(Level& level, const Level& other, int room) : level_(level), other_(other), room_(other.rooms[room]) {}

    void take_cells() {
        level_.rooms[room_.id] = room_;
        each_cell([&](Cell cell) { terrain::at(level_, cell) = other_.at(cell); });
        if (holds(level_.start)) level_.start = other_.start;
        if (holds(level_.goal)) level_.goal = other_.goal;
        replace(level_.hazards, other_.hazards, 0, [](const Hazard& each) { return each.at; });
        replace(level_.props, other_.props, 0, [](const Prop& each) {
            return Cell{each.box.x, each.box.y, each.floor};
        });
        number_again(level_.props);
    }

    void take_items_and_cages(const mission::Mission& mission) {
        for (int i = 0; i < count(mission.items); ++i) {
            if (holds(level_.items[i].at)) level_.items[i].at = other_.items[i].at;
        }
        const int first_item =
            replace(level_.items, other_.items, count(mission.items), [](const Item& each) { return each.at; });
        const int first_lock =
            replace(level_.locks, other_.locks, count(mission.locks), [](const Lock& each) { return each.from; });
        number_again(level_.items);
        number_again(level_.locks);
        // A room has at most one cage, whose lever's name may be taken in this map.
        for (int i = first_item; i < count(level_.items); ++i) {
            Item& lever = level_.items[i];
            if (lever.kind != ItemKind::switch_) continue;
            while (count_if(level_.items, [&](const Item& each) { return each.name == lever.name; }) > 1)
                lever.name += cat('_', room_.id);
            level_.locks[first_lock].needs = {lever.name};
        }
    }

    // Takes the other's lamps, but keeps each old one that lights a cell outside. Returns false if one of those would
    // now be in a wall. `before` is the level as it was.
    bool take_light(const Level& before) {
        std::string& lit = level_.floors[room_.floor].lit;
        if (lit.empty()) return true;
        const Shine old_shine(before);
        std::vector<Light> spilling;
        std::copy_if(level_.lights.begin(), level_.lights.end(), std::back_inserter(spilling), [&](const Light& light) {
            return holds(light.at) && any_of(old_shine.from(light.at, tenths_of(light)),
                                             [&](const Reached& each) { return !is_in_room(each.at, room_); });
        });
        replace(level_.lights, other_.lights, 0, [](const Light& each) { return each.at; });
        for (const Light& light : spilling) {
            if (level_.at(light.at) == terrain::wall || level_.at(light.at) == terrain::outside) return false;
            std::erase_if(level_.lights, [&](const Light& each) { return each.at == light.at; });
            level_.lights.push_back(light);
        }
        number_again(level_.lights);
        const auto mark = [&](Point at) -> char& { return lit[static_cast<std::size_t>(at.y) * level_.width + at.x]; };
        each_cell([&](Cell cell) { mark(point_of(cell)) = dark_mark; });
        const Shine shine(level_);
        for (const Light& light : level_.lights) {
            if (light.at.floor != room_.floor ||
                !inside(point_of(light.at), grown(room_.box, static_cast<int>(light.range) + 1)))
                continue;
            for (const Reached& each : shine.from(light.at, tenths_of(light))) {
                if (is_in_room(each.at, room_)) mark(each.at) = lit_mark;
            }
        }
        return true;
    }

private:
    static int tenths_of(const Light& light) { return static_cast<int>(to_fixed(light.range) / 100); }
    [[nodiscard]] bool holds(Cell cell) const { return cell.floor == room_.floor && is_in_room(point_of(cell), room_); }

    template <class Visit>
    void each_cell(Visit visit) const {
        for (const Box& part : parts_of(room_)) each_in(part, [&](Point at) { visit(on_floor(at, room_.floor)); });
    }

    // Among the things from index `first` on, drops those in the room and appends the other's. Returns the index of the
    // first that it appends.
    template <class Thing, class CellOf>
    int replace(std::vector<Thing>& things, const std::vector<Thing>& others, int first, CellOf cell_of) const {
        const auto is_inside = [&](const Thing& thing) { return holds(cell_of(thing)); };
        things.erase(std::remove_if(things.begin() + first, things.end(), is_inside), things.end());
        const int kept = count(things);
        std::copy_if(others.begin() + first, others.end(), std::back_inserter(things), is_inside);
        return kept;
    }

    Level& level_;
    const Level& other_;
    const Room& room_;
};

}  // namespace

std::optional<Map> with_room_from(Map map, const Map& other, int room, const mission::Mission& mission,
                                  Random& random) {
    const Level before = map.level;
    Splice splice(map.level, other.level, room);
    splice.take_cells();
    splice.take_items_and_cages(mission);
    if (!splice.take_light(before) || !move_spawns_in(map.level, room, random)) return std::nullopt;
    map.posts[room] = other.posts[room];
    if (!map.orientations.empty()) map.orientations[room] = other.orientations[room];
    std::erase(map.puzzles, room);
    if (holds(other.puzzles, room)) map.puzzles.push_back(room);
    std::erase_if(map.missing, [&](const auto& each) { return each.first == room; });
    return map;
}

}  // namespace skulk::interior
