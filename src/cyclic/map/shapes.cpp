// Marks are addressed from a side: `depth` in from it, and `along` it from its middle. So each shape is drawn once
// and holds for every set of exits. The middle is at depth 7, and tiles end at depths 2, 5 and 8.

#include "cyclic/map/shapes.hpp"

#include "level/terrain.hpp"

namespace skulk::cyclic {
namespace {

using interior::bit;
using interior::mark_at;
using interior::middle_mark;
namespace mark = interior::mark;

// Pieces of furniture for a quarter of an open room, each as three rows of three marks. The room leaves a way all round
// each piece.
constexpr std::array<std::string_view, 9> furniture = {"....%%.%%", ".....%.%%", "%%%o..%%%", "**.**....", "....~~.~~",
                                                       "%.......%", "%%.%o....", "%.%%.%%..", "....#...."};

class Painter {
public:
    Painter(interior::Exits exits, Random& random) : exits_(exits), random_(random) {
        for (auto& row : tiles_.marks) row.fill(terrain::outside);
        tiles_.patrol.reserve(8);
    }

    Tiles paint(const interior::RoomLayout& layout) && {
        switch (layout.shape) {
            case interior::Shape::bare: bare(layout); break;
            case interior::Shape::room: room(); break;
            case interior::Shape::recursive_room: recursive_room(); break;
            case interior::Shape::hallway_with_rooms: hallway_with_rooms(); break;
            case interior::Shape::stairway: stairway(); break;
            case interior::Shape::hallway: hallway(); break;
            case interior::Shape::wide_hallway: wide_hallway(); break;
            default: roundabout();
        }
        return std::move(tiles_);
    }

private:
    [[nodiscard]] bool has_exit(Side side) const { return (exits_ & bit(side)) != 0; }
    char& at(Side side, int depth, int along) { return tiles_[mark_at(side, depth, along)]; }

    // Fills the centred square whose edges lie `depth` in from each side.
    void square(int depth, char c) {
        fill_band(tiles_, north, depth, interior::last_mark - depth, middle_mark - depth, c);
    }

    // Lays a strip of floor from each exit inward, as far as `last_depth`.
    void arms(int last_depth, int reach) {
        for (const Side side : compass) {
            if (has_exit(side)) fill_band(tiles_, side, 1, last_depth, reach, terrain::floor);
        }
    }

    // Sets the four corners of the square at `depth`.
    void in_corners(int depth, char c) {
        for (const Side side : compass) at(side, depth, depth - middle_mark) = c;
    }

    // Routes the patrol round the square at `depth`, in a random direction.
    void patrol_ring(int depth) {
        for (const Side side : compass) tiles_.patrol.push_back(mark_at(side, depth, depth - middle_mark));
        if (random_.coin()) std::reverse(tiles_.patrol.begin(), tiles_.patrol.end());
    }

    // Routes the patrol from the middle toward each exit in turn, as far out as `depth`.
    void patrol_to_exits(int depth) {
        for (const Side side : compass) {
            if (has_exit(side))
                tiles_.patrol.insert(tiles_.patrol.end(), {mark_at(side, depth), mark_at(side, middle_mark)});
        }
    }

    // An open floor with furniture in each quarter, and refuges in the walls.
    void room() {
        square(0, terrain::wall);
        square(2, terrain::floor);
        arms(1, 1);
        in_corners(2, mark::free);
        const int niches = random_.between(3, 4);
        const std::array<std::string_view, 2> pieces = {random_.pick(furniture), random_.pick(furniture)};
        for (const Side side : compass) {
            at(side, 1, -niches) = terrain::refuge;
            at(side, 1, niches) = terrain::refuge;
            if (!has_exit(side)) at(side, 1, 0) = mark::free;
            for (int i = 0; i < 9; ++i) at(side, 3 + i / 3, i % 3 - 4) = pieces[side % 2][i];
        }
        patrol_to_exits(2);
    }

    // An empty room for the furnisher. It reaches out to its exits where its size allows, so that few need a lobby.
    void bare(const interior::RoomLayout& layout) {
        constexpr int inner = interior::marks_across - 2;
        const bool has_stairs = exits_ > interior::all_sides;
        Point size = interior::draw_bare_size(layout, {has_stairs ? 9 : 7, inner}, random_);
        const bool runs_east_west = has_exit(east) && has_exit(west);
        if (runs_east_west != (has_exit(north) && has_exit(south)) && runs_east_west == (size.x < size.y))
            std::swap(size.x, size.y);
        if (has_stairs) size.x = inner;
        const auto first_of = [&](int length, Side low) {
            const int most = std::min(middle_mark - 2, inner + 1 - length);
            const int least = std::max(1, middle_mark + 3 - length);
            // A stairwell needs floor all round it.
            if (has_stairs || has_exit(low) == has_exit(opposite(low)))
                return 1 + (inner - length + random_.below(2)) / 2;
            return has_exit(low) ? least : most;
        };
        const int x = first_of(size.x, west);
        const Box box{x, first_of(size.y, north), size.x, size.y};
        each_in(box, [&](Point each) { tiles_[each] = terrain::floor; });
        // A bite out of a corner, clear of the lanes to the exits, makes an L.
        if (const Side corner = random_.pick(compass); std::min(size.x, size.y) >= 9 && !has_stairs && random_.coin()) {
            each_in(box_around(box_of(mark_at(corner, 1, 1 - middle_mark)), box_of(mark_at(corner, 4, -3))),
                    [&](Point each) { tiles_[each] = terrain::outside; });
        }
        arms(middle_mark, 1);
    }

    // A walk round a walled inner room, which has no doors yet.
    void ring_and_room() {
        square(1, terrain::floor);
        square(3, terrain::wall);
        square(4, terrain::floor);
        in_corners(1, terrain::refuge);
        in_corners(4, mark::free);
        patrol_ring(2);
    }

    // The inner room has four doorways, and a random feature in its middle.
    void recursive_room() {
        ring_and_room();
        const int door = 2 * random_.between(-1, 1);
        const char centre = random_.pick(std::string_view("%%~*"));
        square(6, centre);
        for (const Side side : compass) {
            at(side, 3, door) = terrain::doorway;
            if (centre == terrain::cover && random_.coin()) at(side, 6, -1) = mark::free;
            if (!has_exit(side)) at(side, 1, random_.between(-3, 3)) = terrain::cover;
        }
    }

    // The inner room opens north and south only, which leaves east and west for the stairwells.
    void stairway() {
        ring_and_room();
        const int door = random_.between(-2, 2);
        const bool arches = random_.coin();
        for (const Side side : {north, south}) {
            at(side, 3, door) = terrain::doorway;
            if (!arches) continue;
            for (const int along : {-1, 1, door}) at(side, 3, along) = terrain::floor;
        }
        for (const Side side : {east, west}) {
            const char filling = random_.coin() ? terrain::cover : mark::free;
            at(side, 4, -1) = filling;
            at(side, 4, 1) = filling;
        }
        for (const Side side : compass) {
            if (!has_exit(side)) at(side, 1, random_.between(-3, 3)) = terrain::cover;
        }
    }

    // Corridors that meet in the middle, with a small room in three or four of the corners between them.
    void hallway_with_rooms() {
        square(6, terrain::floor);
        arms(5, 1);
        // The values 4 and 5 name no corner, so a third of these shapes have all four rooms.
        const int missing = random_.below(6);
        for (const Side corner : compass) {
            if (corner == missing) continue;
            // The room lies to the left of `corner`, and so to the right of the side before it.
            const Side other = turned(corner, 3);
            const bool left = has_exit(corner) == has_exit(other) ? random_.coin() : has_exit(corner);
            const Side side = left ? corner : other;
            const int toward = left ? -1 : 1;
            for (int i = 0; i < 16; ++i) at(side, 1 + i / 4, toward * (3 + i % 4)) = terrain::floor;
            if (!has_exit(side)) {
                fill_band(tiles_, side, 2, 5, 1, terrain::floor);
                at(side, 1, 0) = terrain::refuge;
            }
            at(side, random_.between(2, 4), toward * 2) = terrain::doorway;
            at(side, 1, toward * 6) = mark::free;
            at(side, 4, toward * 6) = mark::free;
            at(side, 1, toward * 3) = terrain::refuge;
            at(side, random_.between(2, 3), toward * 5) = terrain::cover;
        }
        patrol_to_exits(2);
    }

    // A corridor one tile wide, with a refuge for each side.
    void hallway() {
        square(6, terrain::floor);
        arms(5, 1);
        for (const Side side : compass) {
            if (has_exit(side)) {
                const int depth = random_.between(2, 3);
                at(side, depth, random_.coin() ? 2 : -2) = terrain::refuge;
            } else {
                at(side, 5, 0) = terrain::refuge;
            }
        }
        in_corners(6, mark::free);
        patrol_to_exits(1);
    }

    // A corridor three tiles wide, round a cross of cover.
    void wide_hallway() {
        square(3, terrain::floor);
        arms(2, 4);
        in_corners(3, mark::free);
        const int reach = random_.between(1, 2);
        for (const Side side : compass) {
            fill_band(tiles_, side, middle_mark - reach, middle_mark, 0, terrain::cover);
            if (side % 2 == reach % 2) at(side, 6, -1) = terrain::refuge;
        }
        patrol_ring(4);
    }

    // A walk round a solid block that has a refuge in each side.
    void roundabout() {
        const int outer = random_.between(2, 3);
        square(outer, terrain::floor);
        square(5, terrain::wall);
        arms(2, 1);
        in_corners(outer, mark::free);
        for (const Side side : compass) at(side, 5, 0) = terrain::refuge;
        patrol_ring(outer + 1);
    }

    Tiles tiles_;
    interior::Exits exits_;
    Random& random_;
};

}  // namespace

Tiles paint_shape(const interior::RoomLayout& layout, interior::Exits exits, Random& random) {
    return Painter(exits, random).paint(layout);
}

void fill_band(Tiles& tiles, Side side, int first_depth, int last_depth, int reach, char mark) {
    const Point a = mark_at(side, first_depth, -reach);
    const Point b = mark_at(side, last_depth, reach);
    for (int y = std::min(a.y, b.y); y <= std::max(a.y, b.y); ++y) {
        std::fill_n(&tiles.marks[y][std::min(a.x, b.x)], std::abs(a.x - b.x) + 1, mark);
    }
}

}  // namespace skulk::cyclic
