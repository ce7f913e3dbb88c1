// On the map a flight of stairs is one cell, which no body could climb. So each is built as a winding stair on a well
// of 2 x 3 cells: it leaves the stairs' cell to one side, goes round behind it and arrives right above it. The five
// other cells are taken from walls, or from floor that nothing needs, and thin walls close the well.

#include "formats/engine/blockout.hpp"

#include <set>

#include "base/lists.hpp"
#include "formats/blocks.hpp"
#include "formats/picture/symbols.hpp"
#include "level/flood.hpp"
#include "level/terrain.hpp"

namespace skulk::formats {
namespace {

constexpr double slab = 0.2;   // The thickness of a floor, in metres.
constexpr double thin = 0.05;  // The thickness of a stairwell's walls, in cells.
constexpr int risers = 16;     // The steps of one flight.
constexpr int detour = 8;      // The most steps that a walk round a stairwell may take.

static_assert(terrain::all == " #%~.:+*<>_|-", "say in `build_floor` what a new kind of terrain is built of");

struct Stairwell {
    Cell foot;                 // The cell of the stairs up.
    std::optional<Side> back;  // The side on which the well lies. If no side has space, the flight is a ladder.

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
        : level_(level), flood_(level), meshes_(level.floors.size()), occupied_{level.start, level.goal} {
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
            if (!terrain::walkable(level_.at(cell))) continue;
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
            Mesh& mesh =
                meshes_[floor].emplace_back(Mesh{name, looks_like == terrain::wall ? 0x8D949E : colour_of(looks_like)});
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
        add("floor", terrain::floor, -slab, 0, [&](char c, Cell cell) {
            return in_well_.contains(cell) || c == terrain::stairs_down
                       ? !open_below_.contains(cell)
                       : c != terrain::outside && c != terrain::water && c != terrain::refuge;
        });
        add("refuges", terrain::refuge, -slab, 0, standing(terrain::refuge));
        add("water", terrain::water, -slab, -slab / 2, standing(terrain::water));
        add("cover", terrain::cover, 0, 2, standing(terrain::cover));
        add("foliage", terrain::foliage, 0, 2, standing(terrain::foliage));
        Mesh& walls = add("walls", terrain::wall, 0, storey_metres - slab, standing(terrain::wall));
        Mesh stairs{"stairs", 0x3FA7B8};
        for (const Stairwell& well : wells_) {
            if (well.back && (well.foot.floor == floor || well.foot.floor + 1 == floor)) close_well(well, walls);
            if (well.foot.floor != floor) continue;
            if (well.back) {
                build_steps(well, stairs);
            } else {
                build_ladder(well, stairs);
            }
        }
        meshes_[floor].push_back(std::move(stairs));
        std::erase_if(meshes_[floor], [](const Mesh& mesh) { return mesh.indices.empty(); });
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
            walls.add_prism(placed(well, wall), -slab, storey_metres - slab);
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

    void build_ladder(const Stairwell& well, Mesh& stairs) const {
        for (int i = 1; i <= risers; ++i)
            stairs.add_prism(placed(well, rectangle({0.35, -0.3}, {0.1, 0.6})), storey_metres * i / risers - 0.04,
                             storey_metres * i / risers);
    }

    const Level& level_;
    Flood flood_;
    std::vector<std::vector<Mesh>> meshes_;
    std::set<Cell> occupied_;    // The cells of the start, the goal, items, hazards and locks.
    std::set<Cell> in_well_;     // The cells that wells have taken, on both their floors.
    std::set<Cell> open_below_;  // The cells above a flight, which get no floor.
    std::vector<Stairwell> wells_;
};

}  // namespace

std::vector<std::vector<Mesh>> blockout_of(const Level& level) { return Builder(level).build(); }

}  // namespace skulk::formats
