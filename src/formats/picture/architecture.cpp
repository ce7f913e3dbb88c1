// Reads a floor's cells as an architect would. A wall is drawn along the middle of its cells and thinner than they are,
// and the floors and furniture on either side reach up to it.

#include "formats/picture/architecture.hpp"

#include "base/lists.hpp"
#include "formats/picture/furniture.hpp"
#include "formats/picture/symbols.hpp"
#include "level/sight.hpp"
#include "level/terrain.hpp"

namespace skulk::formats {
namespace {

// How far the face of a wall lies from the edge of its cell.
constexpr double wall_gap = (plan_cell_pixels - wall_pixels) / 2;

// The most cells that a flight of stairs is drawn on, with that of the stairs themselves.
constexpr int longest_flight = 4;

// Zones beyond this many have no colour.
constexpr int most_zones = 6;

// The outlines of the walls within a box. Each cell is cut into 3 x 3 pieces. A wall fills its middle piece, the pieces
// toward its neighbours in the wall's line, and a corner piece where walls lie all round that corner.
std::vector<Outline> walls_within(const FloorSurvey& survey, const PlanFrame& frame, const Box& box) {
    const auto is_filled = [&](Point piece) {
        const Point cell{box.x + piece.x / 3, box.y + piece.y / 3};
        const Point by{piece.x % 3 - 1, piece.y % 3 - 1};
        const auto is_wall = [&](Point step) { return survey.at(cell + step) == terrain::wall; };
        if (!is_wall({0, 0})) return false;
        if (by.x == 0 || by.y == 0) return survey.is_in_wall(cell + by);
        return survey.is_in_wall(cell + by) && survey.is_in_wall(cell + Point{by.x, 0}) &&
               survey.is_in_wall(cell + Point{0, by.y});
    };
    const auto pixels = [&](int pieces) {
        constexpr std::array<double, 3> starts = {0, wall_gap, wall_gap + wall_pixels};
        const int cells = pieces / 3;
        return cells * frame.cell + starts[pieces % 3];
    };
    std::vector<Outline> outlines;
    for (const Box& block : blocks_of({0, 0, 3 * box.width, 3 * box.height}, is_filled)) {
        const Position low{pixels(block.x), pixels(block.y)};
        const Position high{pixels(block.x + block.width), pixels(block.y + block.height)};
        outlines.push_back(rectangle(frame.extent_of(box).from + low, high - low));
    }
    return outlines;
}

// The box around a floor's indoor cells and their walls. It is empty if there are none.
Box footprint_of(const FloorSurvey& survey) {
    Box footprint;
    each_in(survey.box(), [&](Point at) {
        if (!survey.is_indoor(at)) return;
        const Box walled = grown(box_of(at), 1);
        footprint = footprint.width == 0 ? walled : box_around(footprint, walled);
    });
    return overlap(footprint, survey.box());
}

// What a terrain looks like as a piece of furniture.
Fixture fixture_for(char kind) {
    switch (kind) {
        case terrain::low_furniture: return Fixture::low_furniture;
        case terrain::cover: return Fixture::tall_furniture;
        case terrain::refuge: return Fixture::hiding_place;
        case terrain::foliage: return Fixture::foliage;
        case terrain::water: return Fixture::water;
        default: return Fixture::decoration;
    }
}

class ArchitecturePainter {
public:
    explicit ArchitecturePainter(const FloorSurvey& survey)
        : survey_(survey), level_(survey.level()), furnished_(survey.box()), paved_(survey.box()) {
        out_.frame = {survey.box(), plan_cell_pixels};
        for (const Prop& prop : level_.props) {
            if (prop.floor != survey.floor()) continue;
            each_in(overlap(prop.box, survey.box()), [&](Point at) {
                if (prop.type == "path" || prop.type == "car") paved_[at] = 1;
                if (prop.type != "path") furnished_[at] = 1;
            });
        }
    }

    Architecture draw() && {
        draw_floor_below();
        draw_surfaces();
        draw_flights();
        draw_furniture();
        draw_darkness();
        draw_windows();
        draw_doors();
        out_.walls.fill(wall_paint, walls_within(survey_, out_.frame, survey_.box()));
        return std::move(out_);
    }

private:
    [[nodiscard]] int storey() const { return level_.floors[survey_.floor()].storey; }

    void fill(Fixture fixture, std::vector<Outline> outlines) {
        if (outlines.empty()) return;
        out_.shown.insert(fixture);
        out_.surfaces.fill(paint_of(fixture), std::move(outlines));
    }

    // The outlines of the surface of all cells that pass a test, up to the middle of the walls around them.
    template <class Test>
    [[nodiscard]] std::vector<Outline> surface_where(Test test) const {
        return survey_.cover(out_.frame, survey_.box(), [&](Point, Point owner) { return test(owner); });
    }

    // This widens the frame, so it must come before all other drawing.
    void draw_floor_below() {
        if (survey_.floor() == 0 || storey() <= 0) return;
        const FloorSurvey below(level_, survey_.floor() - 1);
        const Box footprint = footprint_of(below);
        const auto shows = [&](Point at) { return below.is_indoor(at) && survey_.at(at) == terrain::outside; };
        if (blocks_of(footprint, shows).empty()) return;
        out_.frame.box = survey_.box().width == 0 ? footprint : box_around(survey_.box(), footprint);
        fill(Fixture::floor_below,
             below.cover(out_.frame, footprint, [&](Point, Point owner) { return below.is_indoor(owner); }));
        out_.surfaces.fill({0xD8DBE0}, walls_within(below, out_.frame, footprint));
    }

    void draw_surfaces() {
        out_.surfaces.fill({0xFBFAF7}, surface_where([&](Point at) { return survey_.at(at) != terrain::outside; }));
        const std::vector<std::string> zones = zones_of(level_);
        for (int zone = 0; zone < count(zones); ++zone) {
            out_.surfaces.fill(paint_of_zone(zone), surface_where([&](Point at) {
                                   const Room* room = survey_.room_at(at);
                                   return room != nullptr && !room->outdoor && room->zone == zones[zone];
                               }));
        }
        // No grass grows in a cellar, where a designer's own plan may have ground for a car park.
        fill(storey() > 0   ? Fixture::terrace
             : storey() < 0 ? Fixture::paving
                            : Fixture::grounds,
             surface_where([&](Point at) { return survey_.is_outdoor(at); }));
        fill(Fixture::paving, surface_where([&](Point at) {
                 const Room* room = survey_.room_at(at);
                 return paved_[at] != 0 || (room != nullptr && room->type == "street");
             }));
    }

    // Whether a box has a wall, or something in a wall, all along one of its sides.
    [[nodiscard]] bool stands_against_wall(const Box& box, Side side) const {
        bool walled = true;
        each_in(edge_of(box, side), [&](Point at) { walled = walled && survey_.is_in_wall(at + offset(side)); });
        return walled;
    }

    // Where a box lies in the picture, once it is pushed out to the face of each wall that it stands against.
    [[nodiscard]] Segment extent_to_walls(const Box& box) const {
        const auto gap_at = [&](Side side) { return stands_against_wall(box, side) ? wall_gap : 0; };
        const Segment extent = out_.frame.extent_of(box);
        return {extent.from - Position{gap_at(west), gap_at(north)}, extent.to + Position{gap_at(east), gap_at(south)}};
    }

    // The cells from stairs toward a side that are bare, free and before no door. The last one before a wall is left as
    // a landing.
    [[nodiscard]] Box flight_from(Point stairs, Side side) const {
        const auto is_free = [&](int steps) {
            const Point at = stairs + offset(side) * steps;
            return terrain::is_bare(survey_.at(at)) && !survey_.is_in_wall(at) && furnished_[at] == 0;
        };
        const auto is_by_door = [&](int steps) {
            return any_of(compass, [&](Side each) {
                return survey_.at(stairs + offset(side) * steps + offset(each)) == terrain::doorway;
            });
        };
        int steps = 0;
        while (steps + 1 < longest_flight && is_free(steps + 1) && is_free(steps + 2) && !is_by_door(steps + 1))
            ++steps;
        return box_around(box_of(stairs), box_of(stairs + offset(side) * steps));
    }

    // Stairs are one cell. Their treads are drawn on the floor that leads to it, in the direction with most space.
    void draw_flights() {
        each_in(survey_.box(), [&](Point at) {
            if (!terrain::is_stairs(survey_.at(at))) return;
            const int side = index_of_least(compass, [&](Side each) {
                const Box flight = flight_from(at, each);
                return -flight.width * flight.height;
            });
            const Box flight = flight_from(at, compass[side]);
            each_in(flight, [&](Point cell) { furnished_[cell] = 1; });
            draw_piece(out_.surfaces, Fixture::flight, extent_to_walls(flight));
            out_.flights.push_back(flight);
        });
    }

    void draw_furniture() {
        for (const char kind : terrain::all) {
            if (fixture_for(kind) != Fixture::decoration) draw_without_props(kind);
        }
        for (const Prop& prop : level_.props) {
            if (prop.floor == survey_.floor() && prop.type != "path") draw_prop(prop);
        }
    }

    // Draws the cells of a terrain that no prop stands on: water as one surface, and all else as rectangular pieces.
    void draw_without_props(char kind) {
        const auto is_left = [&](Point at) { return survey_.at(at) == kind && furnished_[at] == 0; };
        if (kind == terrain::water) {
            fill(Fixture::water, surface_where(is_left));
            return;
        }
        for (const Box& block : blocks_of(survey_.box(), is_left)) {
            out_.shown.insert(fixture_for(kind));
            draw_piece(out_.surfaces, fixture_for(kind), extent_to_walls(block));
        }
    }

    void draw_prop(const Prop& prop) {
        Fixture fixture = fixture_for(survey_.at({prop.box.x, prop.box.y}));
        if (fixture == Fixture::tall_furniture && prop.type.ends_with("tree")) fixture = Fixture::tree;
        const bool grows = fixture == Fixture::tree || fixture == Fixture::foliage;
        const Segment extent = grows ? out_.frame.extent_of(prop.box) : extent_to_walls(prop.box);
        out_.shown.insert(fixture);
        const Side front = turned(east, static_cast<int>(std::lround(prop.facing / 90) % 4) + 4);
        if (!draw_furniture_symbol(out_.surfaces, prop.type, fixture, extent, front))
            draw_piece(out_.surfaces, fixture, extent);
    }

    void draw_darkness() {
        if (level_.floors[survey_.floor()].lit.empty()) return;
        fill(Fixture::darkness, survey_.cover(out_.frame, survey_.box(), [&](Point cell, Point owner) {
            const Point at = terrain::walkable(survey_.at(cell)) ? cell : owner;
            return survey_.at(at) != terrain::outside && is_dark(level_, on_floor(at, survey_.floor()));
        }));
    }

    void open(Fixture fixture, const Segment& line) {
        out_.shown.insert(fixture);
        draw_opening(out_.walls, fixture, line);
    }

    // The middle line of some cells in a wall, from edge to edge. It leads east or south.
    [[nodiscard]] Segment line_through(const Box& cells) const {
        const auto [low, high] = out_.frame.extent_of(cells);
        const Position middle = (low + high) * 0.5;
        if (survey_.runs_east_west(cells)) return {{low.x, middle.y}, {high.x, middle.y}};
        return {{middle.x, low.y}, {middle.x, high.y}};
    }

    // A `|` is a railing with no indoor cell near it, a partition with only indoor cells beside it, and else a window.
    [[nodiscard]] Fixture glazing_at(Point at) const {
        if (!any_of(around, [&](Point by) { return survey_.is_indoor(at + by); })) return Fixture::railing;
        const bool is_inner = all_of(compass, [&](Side side) {
            return survey_.is_indoor(at + offset(side)) || survey_.is_in_wall(at + offset(side));
        });
        return is_inner ? Fixture::partition : Fixture::window;
    }

    void draw_windows() {
        const auto is = [&](Fixture fixture, Point at) {
            return survey_.at(at) == terrain::window && glazing_at(at) == fixture;
        };
        for (const Box& run : blocks_of(survey_.box(), [&](Point at) { return is(Fixture::window, at); }))
            open(Fixture::window, line_through(run));
        for (const Fixture fixture : {Fixture::partition, Fixture::railing}) {
            each_in(survey_.box(), [&](Point at) {
                if (is(fixture, at)) draw_runs_from(at, fixture, [&](Point each) { return is(fixture, each); });
            });
        }
    }

    // Draws the straight runs of a fence or a partition that begin at a cell and lead east or south. A run ends at the
    // edge of its last cell if the wall's line goes on, and otherwise in that cell's middle, where it may turn.
    template <class Test>
    void draw_runs_from(Point first, Fixture fixture, Test is_in_run) {
        const bool is_alone = !any_of(compass, [&](Side side) { return survey_.is_in_wall(first + offset(side)); });
        if (is_alone) open(fixture, line_through(box_of(first)));
        for (const Point step : {offset(east), offset(south)}) {
            if (is_in_run(first - step)) continue;
            Point last = first;
            while (is_in_run(last + step)) last = last + step;
            const auto end_at = [&](Point at, Point way) {
                const double reach = survey_.is_in_wall(at + way) ? 0.5 : 0;
                return out_.frame.pixel_of(at.x + reach * way.x, at.y + reach * way.y);
            };
            const Segment line{end_at(first, step * -1), end_at(last, step)};
            if (line.from != line.to) open(fixture, line);
        }
    }

    // A door swings to the side with the lower number here: away from the street, then indoors, then out of a corridor,
    // and then into the smaller room.
    [[nodiscard]] long long space_at(Point at) const {
        const Room* room = survey_.room_at(at);
        constexpr long long vast = terrain::most_cells;
        if (room == nullptr) return vast;
        if (room->outdoor) return room->type == "street" ? 4 * vast : 3 * vast;
        return 1LL * room->box.width * room->box.height + (room->type == "corridor" ? vast : 0);
    }

    void draw_doors() {
        Area doors(survey_.box(), [&](Point at) { return survey_.at(at) == terrain::doorway; });
        for (const Lock& lock : level_.locks) {
            if (lock.cells.empty() || lock.from.floor != survey_.floor()) continue;
            if (!is_window(lock) && lock.kind != LockKind::secret) continue;
            const Box cells = box_of_lock(lock);
            each_in(overlap(cells, survey_.box()), [&](Point at) { doors[at] = 0; });
            draw_opening(out_.walls, is_window(lock) ? Fixture::window : Fixture::secret_door, line_through(cells));
        }
        for (const Box& door : blocks_of(survey_.box(), [&](Point at) { return doors[at] != 0; })) {
            const Point first{door.x, door.y};
            const Point left = offset(survey_.runs_east_west(door) ? north : east);
            Segment line = line_through(door);
            if (space_at(first - left) < space_at(first + left)) std::swap(line.from, line.to);
            open(Fixture::door, line);
        }
    }

    const FloorSurvey& survey_;
    const Level& level_;
    Area furnished_;  // The cells under a prop or a flight of stairs, but not those under a path.
    Area paved_;      // The cells under a path or a car.
    Architecture out_;
};

}  // namespace

Architecture architecture_of(const FloorSurvey& survey) { return ArchitecturePainter(survey).draw(); }

std::vector<std::string> zones_of(const Level& level) {
    std::vector<std::string> zones = {"public", "staff", "private"};
    for (const Room& room : level.rooms) {
        if (!room.outdoor && !room.zone.empty() && !holds(zones, room.zone) && count(zones) < most_zones)
            zones.push_back(room.zone);
    }
    return zones;
}

}  // namespace skulk::formats
