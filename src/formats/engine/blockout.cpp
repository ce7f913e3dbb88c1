// On the map a flight of stairs is one cell, which no body could climb. So each is built as a winding stair on a well
// of 2 x 3 cells: it leaves the stairs' cell to one side, goes round behind it and arrives right above it. The five
// other cells are taken from walls, or from floor that nothing needs, and thin walls close the well.
//
// A level of version 2 is a building, whose windows, furniture and outer walls a well must leave alone. Where that
// leaves no space, its flight is a spiral within the stairs' own cell. A flight that begins outdoors is a ladder.

#include "formats/engine/blockout.hpp"

#include <set>

#include "base/blocks.hpp"
#include "base/lists.hpp"
#include "formats/engine/open_air.hpp"
#include "formats/picture/symbols.hpp"
#include "level/flood.hpp"
#include "level/terrain.hpp"
#include "level/version.hpp"

namespace skulk::formats {
namespace {

constexpr double slab = 0.2;   // The thickness of a floor, in metres.
constexpr double thin = 0.05;  // The thickness of a stairwell's walls, in cells.
constexpr int risers = 16;     // The steps of one flight.
constexpr int detour = 8;      // The most steps that a walk round a stairwell may take.

constexpr std::uint32_t wall_colour = 0x8D949E;
constexpr double ceiling = storey_metres - slab;  // The height of a wall, in metres, as are the next four.
constexpr double sill = 0.9;                      // The bottom of a window's pane.
constexpr double lintel = 2.2;                    // The top of a window's pane.
constexpr double railing = 1.1;
constexpr double table = 0.8;  // The top of low furniture.

static_assert(terrain::all == " #%~.:+*<>_|-", "say in `build_floor` what a new kind of terrain is built of");

struct Stairwell {
    Cell foot;                 // The cell of the stairs up.
    std::optional<Side> back;  // The side on which the well lies. A spiral or a ladder has none.

    // The five cells that the well takes besides the stairs' own.
    [[nodiscard]] std::vector<Point> cells() const {
        if (!back) return {};
        const Point at = point_of(foot);
        const Point aside = offset(turned(*back, 1));
        return {at + aside, at + aside + offset(*back), at + offset(*back), at - aside + offset(*back), at - aside};
    }
};

class Builder {
public:
    explicit Builder(const Level& level)
        : level_(level),
          is_building_(version_of(level) >= 2),
          flood_(level),
          meshes_(level.floors.size()),
          occupied_{level.start, level.goal} {
        for (int floor = 0; is_building_ && floor < count(level.floors); ++floor) air_.emplace_back(level, floor);
        for (const Spawn& spawn : level.spawns) occupied_.insert(spawn.at);
        for (const Light& light : level.lights) occupied_.insert(light.at);
        for (const Passage& passage : level.passages) occupied_.insert(passage.doors.begin(), passage.doors.end());
        for (const Prop& prop : level.props)
            each_in(prop.box, [&](Point at) { occupied_.insert(on_floor(at, prop.floor)); });
        for (const Item& item : level.items) occupied_.insert(item.at);
        for (const Hazard& hazard : level.hazards) occupied_.insert(hazard.at);
        for (const Lock& lock : level.locks) occupied_.insert(lock.cells.begin(), lock.cells.end());
        for (const Cell foot : terrain::stairs_up_in(level)) {
            if (level.at(beside(foot, up)) == terrain::stairs_down) wells_.push_back(place_well(foot));
        }
    }

    std::vector<std::vector<Mesh>> build() && {
        for (int floor = 0; floor < count(level_.floors); ++floor) build_floor(floor);
        return std::move(meshes_);
    }

private:
    [[nodiscard]] bool is_outdoors(Cell cell) const {
        return is_building_ && air_[cell.floor].is_outdoors(point_of(cell));
    }
    [[nodiscard]] bool is_railing(Cell cell) const {
        return is_building_ && air_[cell.floor].is_railing(point_of(cell));
    }

    // Whether a well may take a cell that cannot be walked on. In a building, that must be an inner wall.
    [[nodiscard]] bool may_replace(Cell cell) const {
        return !is_building_ || (level_.at(cell) == terrain::wall && !air_[cell.floor].is_outer_wall(point_of(cell)));
    }

    // Whether a well may take these cells on the floor of `stairs`. They must be free, and all that matters around them
    // must still reach the stairs.
    bool leaves_a_way(const std::vector<Point>& cells, Cell stairs) {
        const auto is_gone = [&](Cell cell) { return cell.floor != stairs.floor || holds(cells, point_of(cell)); };
        flood_.spread(stairs, [&](Cell cell, Cell, int distance) {
            return is_gone(cell) || distance > detour ? Flood::Answer::refuse : Flood::Answer::enter;
        });
        std::vector<Cell> cut_off;
        for (const Point at : cells) {
            const Cell cell = on_floor(at, stairs.floor);
            if (!level_.contains(cell) || occupied_.contains(cell) || in_well_.contains(cell)) return false;
            if (!terrain::walkable(level_.at(cell)) && may_replace(cell)) continue;
            if (level_.at(cell) != terrain::floor) return false;
            for (const Side side : compass) {
                const Cell next = beside(cell, side);
                if (flood_.is_open(next) && !is_gone(next) && !flood_.has_reached(next)) cut_off.push_back(next);
            }
        }
        // Floor that is cut off does no harm if it is a small pocket with nothing in it.
        return !any_of(cut_off, [&](Cell pocket) {
            return flood_
                .spread(pocket,
                        [&](Cell cell, Cell, int distance) {
                            if (is_gone(cell)) return Flood::Answer::refuse;
                            const bool matters =
                                distance > detour || occupied_.contains(cell) || level_.at(cell) != terrain::floor;
                            return matters ? Flood::Answer::stop : Flood::Answer::enter;
                        })
                .has_value();
        });
    }

    // Puts a well on the side of the stairs where it takes least floor, and closes its cells on both floors.
    Stairwell place_well(Cell foot) {
        Stairwell best{foot, std::nullopt};
        int least = 0;
        for (const Side back : compass) {
            if (is_outdoors(foot)) break;
            const std::vector<Point> cells = Stairwell{foot, back}.cells();
            const int floor_lost =
                count_if(cells, [&](Point at) { return level_.at(on_floor(at, foot.floor)) == terrain::floor; });
            if ((best.back && floor_lost >= least) || !leaves_a_way(cells, foot) ||
                !leaves_a_way(cells, beside(foot, up)))
                continue;
            best.back = back;
            least = floor_lost;
        }
        open_below_.insert(beside(foot, up));
        for (const Point at : best.cells()) {
            open_below_.insert(on_floor(at, foot.floor + 1));
            for (const int floor : {foot.floor, foot.floor + 1}) {
                in_well_.insert(on_floor(at, floor));
                flood_.block(on_floor(at, floor));
            }
        }
        return best;
    }

    void build_floor(int floor) {
        const Box box = used_box(level_, floor);
        // Adds a mesh that fills, between two heights, each cell for which `test(terrain, cell)` holds.
        const auto add = [&](const char* name, char looks_like, double bottom, double top, auto test) -> Mesh& {
            Mesh& mesh = meshes_[floor].emplace_back(
                Mesh{name, looks_like == terrain::wall ? wall_colour : colour_of(looks_like)});
            for (const Box& block :
                 blocks_of(box, [&](Point at) { return test(level_.at(on_floor(at, floor)), on_floor(at, floor)); })) {
                mesh.add_prism(
                    in_metres(rectangle({1.0 * block.x, 1.0 * block.y}, {1.0 * block.width, 1.0 * block.height})),
                    bottom, top);
            }
            return mesh;
        };
        const auto standing = [&](char kind) {
            return [this, kind](char c, Cell cell) { return c == kind && !in_well_.contains(cell); };
        };
        const auto has_slab = [&](char c, Cell cell) {
            return in_well_.contains(cell) || c == terrain::stairs_down
                       ? !open_below_.contains(cell)
                       : c != terrain::outside && c != terrain::water && c != terrain::refuge;
        };
        // A path of floor through a garden stays floor, but a bush or a fence there stands on the ground.
        const auto is_ground = [&](char c, Cell cell) {
            return c != terrain::floor && c != terrain::doorway && (is_outdoors(cell) || is_railing(cell));
        };
        add("floor", terrain::floor, -slab, 0,
            [&](char c, Cell cell) { return has_slab(c, cell) && !is_ground(c, cell); });
        if (is_building_) {
            const auto is_window = [&](char c, Cell cell) { return c == terrain::window && !is_railing(cell); };
            add("ground", terrain::ground, -slab, 0,
                [&](char c, Cell cell) { return has_slab(c, cell) && is_ground(c, cell); });
            add("low_furniture", terrain::low_furniture, 0, table, standing(terrain::low_furniture));
            add("sills", terrain::wall, 0, sill, is_window);
            add("lintels", terrain::wall, lintel, ceiling, is_window);
            build_panes_and_railings(floor, box);
        }
        add("refuges", terrain::refuge, -slab, 0, standing(terrain::refuge));
        add("water", terrain::water, -slab, -slab / 2, standing(terrain::water));
        add("cover", terrain::cover, 0, 2, standing(terrain::cover));
        add("foliage", terrain::foliage, 0, 2, standing(terrain::foliage));
        Mesh& walls = add("walls", terrain::wall, 0, ceiling, standing(terrain::wall));
        Mesh stairs{"stairs", 0x3FA7B8};
        for (const Stairwell& well : wells_) {
            if (well.back && (well.foot.floor == floor || well.foot.floor + 1 == floor)) close_well(well, walls);
            if (well.foot.floor != floor) continue;
            if (well.back) {
                build_steps(well, stairs);
            } else if (const std::optional<Side> front = front_of_spiral(well.foot)) {
                build_spiral(well.foot, *front, stairs);
            } else {
                build_ladder(well, stairs);
            }
        }
        meshes_[floor].push_back(std::move(stairs));
        std::erase_if(meshes_[floor], [](const Mesh& mesh) { return mesh.indices.empty(); });
    }

    void build_panes_and_railings(int floor, const Box& box) {
        Mesh panes{"panes", colour_of(terrain::window)};
        panes.opacity = 0.3;
        Mesh railings{"railings", 0x5B636E};
        each_in(box, [&](Point at) {
            const Cell cell = on_floor(at, floor);
            if (level_.at(cell) != terrain::window) return;
            for (const Outline& sheet : sheets_in(cell)) {
                if (is_railing(cell)) {
                    railings.add_prism(in_metres(sheet), 0, railing);
                } else {
                    panes.add_prism(in_metres(sheet), sill, lintel);
                }
            }
        });
        meshes_[floor].push_back(std::move(panes));
        meshes_[floor].push_back(std::move(railings));
    }

    // The thin outlines of a pane or a railing, through the middle of its cell and in line with the walls and windows
    // beside it. At a corner, each stops at the middle. One that stands alone is a cross.
    [[nodiscard]] std::vector<Outline> sheets_in(Cell cell) const {
        const auto joins = [&](Side side) {
            const char next = level_.at(beside(cell, side));
            return next == terrain::wall || next == terrain::window;
        };
        const bool runs_east = joins(west) || joins(east);
        const bool runs_south = joins(north) || joins(south);
        const auto reach = [&](Side side) { return runs_east && runs_south && !joins(side) ? thin / 2 : 0.5; };
        const Position middle{cell.x + 0.5, cell.y + 0.5};
        std::vector<Outline> sheets;
        if (runs_east || !runs_south)
            sheets.push_back(rectangle(middle - Position{reach(west), thin / 2}, {reach(west) + reach(east), thin}));
        if (runs_south || !runs_east)
            sheets.push_back(rectangle(middle - Position{thin / 2, reach(north)}, {thin, reach(north) + reach(south)}));
        return sheets;
    }

    [[nodiscard]] Outline in_metres(Outline outline) const {
        for (Position& point : outline) point = point * level_.cell_metres;
        return outline;
    }

    // Turns an outline in a well's own frame into metres on the floor. In that frame, x runs from the middle of the
    // stairs' cell toward the back of the well, and y across.
    [[nodiscard]] Outline placed(const Stairwell& well, Outline outline) const {
        const Point back = offset(well.back.value_or(north));
        for (Position& at : outline)
            at = {well.foot.x + 0.5 + back.x * at.x - back.y * at.y, well.foot.y + 0.5 + back.y * at.x + back.x * at.y};
        return in_metres(outline);
    }

    // Adds the thin walls around a well, and one between the stairs' cell and the steps behind it.
    void close_well(const Stairwell& well, Mesh& walls) const {
        for (const Outline& wall : {rectangle({1.5 - thin, -1.5}, {thin, 3}), rectangle({-0.5, -1.5}, {2, thin}),
                                    rectangle({-0.5, 1.5 - thin}, {2, thin}), rectangle({-0.5, -1.5}, {thin, 1}),
                                    rectangle({-0.5, 0.5}, {thin, 1}), rectangle({0.5 - thin / 2, -0.5}, {thin, 1})}) {
            walls.add_prism(placed(well, wall), -slab, ceiling);
        }
    }

    // A flight is six winding steps, three straight ones, six more winding ones, and a landing above the stairs' cell.
    void build_steps(const Stairwell& well, Mesh& stairs) const {
        // The outer edges of the six steps that wind half way round a pivot at the origin.
        const std::vector<Outline> rim = {{{-1, 0}, {-1, 0.6}}, {{-1, 0.6}, {-1, 1}, {-0.6, 1}}, {{-0.6, 1}, {0, 1}},
                                          {{0, 1}, {0.6, 1}},   {{0.6, 1}, {1, 1}, {1, 0.6}},    {{1, 0.6}, {1, 0}}};
        std::vector<Outline> treads;
        const auto turn = [&](double way) {
            const Position pivot{0.5, 0.5 * way};
            for (const Outline& edge : rim) {
                treads.push_back({pivot});
                for (const Position corner : edge) treads.back().push_back(pivot + corner * way);
            }
        };
        turn(1);
        for (int i = 1; i <= 3; ++i) treads.push_back(rectangle({0.5, 0.5 - i / 3.0}, {1, 1 / 3.0}));
        turn(-1);
        treads.push_back(rectangle({-0.5, -0.5}, {1, 1}));
        for (int i = 1; i <= risers; ++i)
            stairs.add_prism(placed(well, treads[i - 1]), storey_metres * i / risers - slab,
                             storey_metres * i / risers);
    }

    // A spiral is entered and left at one corner of its cell, which lies between the side returned and the next one
    // clockwise. On each floor, one of the two must be open. Returns nothing if the flight is to be a ladder.
    [[nodiscard]] std::optional<Side> front_of_spiral(Cell foot) const {
        if (!is_building_ || is_outdoors(foot)) return std::nullopt;
        std::optional<Side> best;
        int most = 0;
        for (const Side side : compass) {
            const auto ways_from = [&](Cell stairs) {
                return count_if(std::array{beside(stairs, side), beside(stairs, turned(side, 1))}, [&](Cell next) {
                    return terrain::walkable(level_.at(next)) && !in_well_.contains(next);
                });
            };
            const int ways = ways_from(foot) * ways_from(beside(foot, up));
            if (ways <= most) continue;
            best = side;
            most = ways;
        }
        return best;
    }

    // A spiral is five steps in each of three quarters of its cell, and a landing above the quarter where it began.
    void build_spiral(Cell foot, Side front, Mesh& stairs) const {
        // The outer edges of the steps in one quarter, in the frame of a well whose back is that quarter's first side.
        const std::vector<Outline> rim = {{{0.5, 0}, {0.5, 0.2}},
                                          {{0.5, 0.2}, {0.5, 0.4}},
                                          {{0.5, 0.4}, {0.5, 0.5}, {0.4, 0.5}},
                                          {{0.4, 0.5}, {0.2, 0.5}},
                                          {{0.2, 0.5}, {0, 0.5}}};
        std::vector<Outline> treads;
        for (int quarter = 1; quarter <= 3; ++quarter) {
            for (Outline tread : rim) {
                tread.insert(tread.begin(), Position{0, 0});
                treads.push_back(placed({foot, turned(front, quarter)}, tread));
            }
        }
        treads.push_back(placed({foot, front}, rectangle({0, 0}, {0.5, 0.5})));
        for (int i = 1; i <= risers; ++i)
            stairs.add_prism(treads[i - 1], storey_metres * i / risers - slab, storey_metres * i / risers);
    }

    void build_ladder(const Stairwell& well, Mesh& stairs) const {
        for (int i = 1; i <= risers; ++i)
            stairs.add_prism(placed(well, rectangle({0.35, -0.3}, {0.1, 0.6})), storey_metres * i / risers - 0.04,
                             storey_metres * i / risers);
    }

    const Level& level_;
    bool is_building_;          // Whether the level is of version 2 or later.
    std::vector<OpenAir> air_;  // For each floor of a building.
    Flood flood_;
    std::vector<std::vector<Mesh>> meshes_;
    std::set<Cell> occupied_;    // The cells of the start, the goal, doors, and every thing but the observers.
    std::set<Cell> in_well_;     // The cells that wells have taken, on both their floors.
    std::set<Cell> open_below_;  // The cells above a flight, which get no floor.
    std::vector<Stairwell> wells_;
};

}  // namespace

std::vector<std::vector<Mesh>> blockout_of(const Level& level) { return Builder(level).build(); }

}  // namespace skulk::formats
