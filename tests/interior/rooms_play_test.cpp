#include <map>
#include <set>

#include "base/grid.hpp"
#include "level/rooms.hpp"
#include "level/sight.hpp"
#include "level/terrain.hpp"
#include "skulk/check.hpp"
#include "support/building_oracle.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

std::vector<Cell> cells_in_room(const Room& room) {
    std::vector<Cell> cells;
    for (const Box& part : parts_of(room)) each_in(part, [&](Point at) { cells.push_back(on_floor(at, room.floor)); });
    return cells;
}

template <class Visit>
void each_bare_level(const char* set, int seeds, Visit visit, std::vector<std::string> overrides = {}) {
    overrides.emplace_back("security=false");
    const Rules rules = Rules::load(set, {overrides});
    for (int seed = 1; seed <= seeds; ++seed) {
        CAPTURE(set, seed);
        visit(generate(rules, cat(seed)));
    }
}

// The inside of a room, in whichever of its eight turns and mirrorings comes first in the alphabet.
std::string look_of(const Level& level, const Room& room) {
    const Box box = grown(room.box, -1);
    std::set<std::string> looks;
    for (int way = 0; way < 8; ++way) {
        const int width = (way & 4) != 0 ? box.height : box.width;
        std::string look(static_cast<std::size_t>(box.width) * box.height, ' ');
        for (const Cell cell : cells_in_room(room)) {
            const Point at = turned({cell.x - box.x, cell.y - box.y}, {box.width, box.height}, way);
            look[at.y * width + at.x] = level.at(cell);
        }
        looks.insert(cat(width, look));
    }
    return *looks.begin();
}

}  // namespace

TEST_CASE("nineteen in twenty rooms of 25 cells or more are unlike every other, even turned or mirrored") {
    for (const char* set : {"mansion", "museum", "office", "prison", "bank@2"}) {
        std::map<std::string, int> looks;
        int rooms = 0;
        each_bare_level(set, 100, [&](const Level& level) {
            for (const Room& room : level.rooms) {
                if (room.outdoor || test::area_of(room) < 25) continue;
                ++looks[look_of(level, room)];
                ++rooms;
            }
        });
        CAPTURE(set, rooms);
        CHECK(100.0 * count_if(looks, [](const auto& look) { return look.second == 1; }) / rooms >= 95);
    }
}

TEST_CASE("a room has a place to watch from near a door, and cover to move between") {
    int rooms = 0;
    int with_lookout = 0;
    int cells = 0;
    int near_cover = 0;
    each_bare_level("mansion", 20, [&](const Level& level) {
        for (const Room& room : level.rooms) {
            if (room.outdoor || test::area_of(room) < 24 || room.type == "stairwell") continue;
            const std::vector<Cell> inside = cells_in_room(room);
            const auto has_within = [&](int steps, Cell from, std::string_view kinds) {
                return any_of(inside, [&](Cell other) {
                    return holds(kinds, level.at(other)) && manhattan(point_of(other), point_of(from)) <= steps;
                });
            };
            ++rooms;
            with_lookout +=
                any_of(level.passages,
                       [&](const Passage& passage) {
                           return (passage.from == room.id || passage.to == room.id) &&
                                  any_of(passage.doors, [&](Cell door) { return has_within(5, door, ":"); });
                       })
                    ? 1
                    : 0;
            cells += count(inside);
            near_cover += count_if(inside, [&](Cell cell) { return has_within(5, cell, "%:*"); });
        }
    });
    CHECK(100.0 * with_lookout / rooms >= 90);
    CHECK(100.0 * near_cover / cells >= 98);
}

TEST_CASE("a large room has a quick way across in the light, and a slower one in the dark") {
    const Rules rules = Rules::load("mansion", {{"light=0.8", "furnishing.puzzles=false"}});
    int rooms = 0;
    int with_two_ways = 0;
    for (int seed = 1; seed <= 10; ++seed) {
        const Level level = sample_rooms(rules, cat(seed), {"ballroom", "fossil_hall", "throne_room"});
        for (const Passage& passage : level.passages) {
            // The steps and the lit cells of the walk between the two doors, when a lit cell costs so much more.
            const auto walk = [&](int price) {
                std::map<Cell, std::pair<int, int>> best = {{passage.doors.at(0), {0, 0}}};
                const auto cost = [&](std::pair<int, int> each) { return each.first + price * each.second; };
                for (std::vector<Cell> waiting = {passage.doors[0]}; !waiting.empty(); waiting.erase(waiting.begin())) {
                    for (const Side side : compass) {
                        const Cell next = beside(waiting[0], side);
                        const bool is_inside = is_in_room(point_of(next), level.rooms[passage.to]);
                        if (!terrain::walkable(level.at(next)) || (!is_inside && next != passage.doors.at(1))) continue;
                        const std::pair own{best[waiting[0]].first + 1,
                                            best[waiting[0]].second + (is_dark(level, next) ? 0 : 1)};
                        if (best.contains(next) && cost(best[next]) <= cost(own)) continue;
                        best[next] = own;
                        waiting.push_back(next);
                    }
                }
                return best.at(passage.doors[1]);
            };
            const std::vector<Cell> inside = cells_in_room(level.rooms[passage.to]);
            const auto [steps, lit] = walk(100);
            ++rooms;
            with_two_ways += 2 * lit < steps && 3 * count_if(inside, [&](Cell cell) { return !is_dark(level, cell); }) >
                                                    count(inside)
                                 ? 1
                                 : 0;
        }
    }
    CHECK(100.0 * with_two_ways / rooms >= 85);
}

TEST_CASE("each puzzle is built where it is asked for, and leaves the level sound") {
    const std::map<std::string, std::string> props = {
        {"partition", "partition"}, {"gallery", "balustrade"}, {"cage", "bars"}, {"traps", ""}};
    for (const auto& [puzzle, prop] : props) {
        const std::string chances =
            R"(room_types.gallery.puzzles={"partition": 0, "gallery": 0, "cage": 0, "traps": 0})";
        int built = 0;
        each_bare_level("museum", 6,
                        [&, &prop = prop](const Level& level) {
                            CHECK(check_level(level).reason == "sound");
                            for (const Room& room : level.rooms) {
                                const auto is_here = [&](Cell cell) {
                                    return cell.floor == room.floor && is_in_room(point_of(cell), room);
                                };
                                const bool has_prop = any_of(level.props, [&](const Prop& each) {
                                    return each.type == prop && is_here({each.box.x, each.box.y, each.floor});
                                });
                                const bool has_traps = prop.empty() && any_of(level.hazards, [&](const Hazard& each) {
                                                           return is_here(each.at);
                                                       });
                                built += room.type == "gallery" && (has_prop || has_traps) ? 1 : 0;
                            }
                        },
                        {chances, cat("room_types.gallery.puzzles.", puzzle, "=1")});
        CAPTURE(puzzle);
        CHECK(built >= 15);
    }
}

TEST_CASE("a cage opens only by its own switch, holds a prize, and never a guard") {
    const Rules rules = Rules::load(
        "museum", {{R"(room_types.gallery.puzzles={"partition": 0, "gallery": 0, "cage": 1, "traps": 0})"}});
    int cages = 0;
    for (int seed = 1; seed <= 8; ++seed) {
        Level level = generate(rules, cat(seed));
        CHECK(check_level(level).reason == "sound");
        const Lock gate = level.locks.back();
        if (gate.type != "cage") continue;
        ++cages;
        const Point behind = point_of(gate.cells.at(0)) * 2 - point_of(gate.from);
        Area inside(box_of(level));
        fill_from(behind, [&](Point at) {
            const Cell cell = on_floor(at, gate.from.floor);
            return terrain::walkable(level.at(cell)) && cell != gate.cells[0] && std::exchange(inside[at], 1) == 0;
        });
        const auto is_caged = [&](Cell cell) { return cell.floor == gate.from.floor && inside[point_of(cell)] != 0; };
        CHECK(count_if(level.items, [&](const Item& item) { return is_caged(item.at); }) == 1);
        CHECK(!any_of(level.observers, [&](const Observer& each) {
            return is_caged({static_cast<int>(each.route[0].x), static_cast<int>(each.route[0].y), each.floor});
        }));
        level.run.reset();
        CHECK(std::erase_if(level.items, [&](const Item& item) { return item.name == gate.needs.at(0); }) == 1);
        CHECK(check_level(level).kind == Verdict::Kind::unreachable);
    }
    CHECK(cages >= 5);
}

TEST_CASE("keys and prizes lie by the furniture that they belong to") {
    int items = 0;
    int by_furniture = 0;
    int by_safe = 0;
    each_bare_level("mansion", 30, [&](const Level& level) {
        for (const Item& item : level.items) {
            const auto lies_by = [&](std::string_view type) {
                return any_of(level.props, [&](const Prop& prop) {
                    return prop.floor == item.at.floor && inside(point_of(item.at), grown(prop.box, 1)) &&
                           prop.type.starts_with(type);
                });
            };
            if (item.kind != ItemKind::key && item.kind != ItemKind::objective) continue;
            ++items;
            by_furniture += lies_by("") ? 1 : 0;
            by_safe += item.type == "safe" && lies_by("safe") ? 1 : 0;
        }
    });
    CHECK(100.0 * by_furniture / items >= 97);
    CHECK(by_safe >= 28);
}

TEST_CASE("the older methods' sets of edition 2 are furnished, keep to one theme, and keep keys from their own doors") {
    for (const char* set : {"stealth@2", "dungeon@2", "compound@2"}) {
        std::set<std::string> types;
        each_bare_level(set, 40, [&](const Level& level) {
            CHECK(check_level(level).reason == "sound");
            std::set<std::string> layouts;
            for (const Room& room : level.rooms) {
                layouts.insert(room.layout);
                types.insert(room.type);
            }
            CHECK(!(layouts.contains("open_office") &&
                    (layouts.contains("greenhouse") || layouts.contains("exhibition"))));
            for (const Lock& lock : level.locks) {
                const Room& room = level.rooms[index_where(level.rooms, [&](const Room& each) {
                    return each.floor == lock.from.floor && is_in_room(point_of(lock.from), each);
                })];
                CHECK(!any_of(level.items, [&](const Item& item) {
                    return lock.kind == LockKind::door && !item.consumed && holds(lock.needs, item.name) &&
                           item.at.floor == room.floor && is_in_room(point_of(item.at), room);
                }));
            }
        });
        CHECK(types.contains(""));
        CHECK(count(types) > 10);
    }
}

TEST_CASE("a layout is drawn more often beside one that it likes") {
    const auto pairs = [](const char* beside) {
        int found = 0;
        each_bare_level("stealth@2", 60,
                        [&](const Level& level) {
                            found += count_if(level.passages, [&](const Passage& passage) {
                                return std::set{level.rooms[passage.from].layout, level.rooms[passage.to].layout} ==
                                       std::set<std::string>{"great_kitchen", "dining_hall"};
                            });
                        },
                        {"theme=manor", cat("layouts.great_kitchen.beside=", beside)});
        return found;
    };
    CHECK(pairs("dining_hall") > 2 * pairs("[]"));
}
