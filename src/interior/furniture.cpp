// Tries places for each piece in turn, and takes one if the cells round it stay joined. That test looks only at the
// ring of cells round the piece, so a room costs little more than its area.

#include "interior/furniture.hpp"

#include "level/terrain.hpp"

namespace skulk::interior {
namespace {

// Furniture never takes more of a room than this, in thousandths, so that there is floor for the player and for items.
constexpr int fullest = 450;

// A cell beside a wall, and the side that the wall is on.
struct WallSpot {
    Point at;
    Side wall;
};

class Arranger {
public:
    Arranger(Level& level, int floor, Area& room, Random& random)
        : level_(level), floor_(floor), room_(room), random_(random) {
        room.each([&](Point at) { cells_left_ += room[at] != not_in_room ? 1 : 0; });
        cells_left_ = cells_left_ * fullest / certain;
    }

    void place(const Piece& piece, int wanted) {
        if (wanted == 0) return;
        switch (piece.placement) {
            case Placement::wall:
            case Placement::corner: along_walls(piece, wanted); break;
            case Placement::middle: in_middle(piece, wanted); break;
            case Placement::rows: in_rows(piece, wanted); break;
            case Placement::anywhere: scatter(piece, wanted); break;
        }
    }

private:
    [[nodiscard]] bool is_in_room(Point at) const { return inside(at, room_.box()) && room_[at] != not_in_room; }

    [[nodiscard]] bool is_open(Point at) const {
        return is_in_room(at) && terrain::walkable(level_.at(on_floor(at, floor_)));
    }

    // Whether a box is all vacant, with no furniture and no wall within `space` cells of it.
    [[nodiscard]] bool is_vacant(const Box& box, int space) const {
        const Box all = grown(box, space);
        for (Point at{all.x, all.y}; at.y < all.y + all.height; ++at.y) {
            for (at.x = all.x; at.x < all.x + all.width; ++at.x) {
                if (!is_in_room(at) || room_[at] == furnished || (inside(at, box) && room_[at] != vacant)) return false;
            }
        }
        return true;
    }

    // Whether the open cells round a box form one unbroken stretch, so that whoever crossed the box can go round it.
    [[nodiscard]] bool can_be_walked_round(const Box& box) const {
        const Box ring = grown(box, 1);
        Point at{ring.x, ring.y};
        int stretches = 0;
        int open = 0;
        for (const Side side : {east, south, west, north}) {
            for (int step = 1; step < (is_east_west(side) ? ring.width : ring.height); ++step) {
                const bool was_open = is_open(at);
                at = at + offset(side);
                stretches += is_open(at) && !was_open ? 1 : 0;
                open += was_open ? 1 : 0;
            }
        }
        return stretches <= 1 && open > 1;
    }

    // A hiding place or a desk is of no use with something else right in front of it.
    void keep_front_clear(const Box& box, Side facing) {
        each_in(box, [&](Point at) {
            const Point front = at + offset(facing);
            if (is_in_room(front) && room_[front] == vacant) room_[front] = kept_clear;
        });
    }

    bool try_box(const Piece& piece, const Box& box, Side facing, int space) {
        const bool blocks = piece.terrain != 0 && !terrain::walkable(piece.terrain);
        const int area = box.width * box.height;
        if (area > cells_left_ || !is_vacant(box, space) || (blocks && !can_be_walked_round(box))) return false;
        cells_left_ -= area;
        each_in(box, [&](Point at) {
            room_[at] = furnished;
            if (piece.terrain != 0) terrain::at(level_, on_floor(at, floor_)) = piece.terrain;
        });
        // Facing is in degrees, clockwise from east.
        level_.props.push_back(
            {count(level_.props), piece.name, floor_, box, 90.0 * static_cast<int>(turned(facing, 3))});
        return true;
    }

    const std::vector<WallSpot>& wall_spots() {
        if (!spots_.empty()) return spots_;
        room_.each([&](Point at) {
            for (const Side side : compass) {
                if (room_[at] == vacant && !is_in_room(at + offset(side))) spots_.push_back({at, side});
            }
        });
        random_.shuffle(spots_);
        return spots_;
    }

    // Whether a piece may have its back on these cells. Only low ones stand before a window.
    [[nodiscard]] bool has_wall_behind(const Piece& piece, const Box& back, Side wall) const {
        bool has_wall = true;
        each_in(back, [&](Point at) {
            const char behind = level_.at(on_floor(at + offset(wall), floor_));
            const bool is_low = piece.terrain != terrain::cover && piece.terrain != terrain::refuge;
            has_wall = has_wall && (behind == terrain::wall || (behind == terrain::window && is_low));
        });
        return has_wall;
    }

    bool try_wall(const Piece& piece, const WallSpot& spot, int width) {
        const Side along = turned(spot.wall, 1);
        const Side facing = opposite(spot.wall);
        const Point end = spot.at + offset(along) * (width - 1);
        const bool in_corner = !is_in_room(spot.at - offset(along)) || !is_in_room(end + offset(along));
        if (piece.placement == Placement::corner && !in_corner) return false;
        const Box back = box_around(box_of(spot.at), box_of(end));
        const Box box = box_around(back, box_of(end + offset(facing) * (piece.depth - 1)));
        const Point front = spot.at + offset(facing) * piece.depth;
        if (!is_open(front) || !has_wall_behind(piece, back, spot.wall) || !try_box(piece, box, facing, 0))
            return false;
        keep_front_clear(box, facing);
        return true;
    }

    void along_walls(const Piece& piece, int wanted) {
        std::vector<WallSpot> spots = wall_spots();
        // In a room with a bend, such as a garden, the corners that count are the outermost.
        if (piece.placement == Placement::corner)
            std::stable_partition(spots.begin(), spots.end(),
                                  [&](const WallSpot& spot) { return !inside(spot.at, grown(room_.box(), -1)); });
        for (int width = piece.width.most; width >= piece.width.least; --width) {
            for (const WallSpot& spot : spots) {
                if (wanted == 0) return;
                if (room_[spot.at] == vacant && try_wall(piece, spot, width)) --wanted;
            }
        }
    }

    // A box of the piece's size, with its front along the room's longer side.
    [[nodiscard]] Box lengthwise(int width, int depth) const {
        return is_wide() ? Box{0, 0, width, depth} : Box{0, 0, depth, width};
    }

    [[nodiscard]] bool is_wide() const { return room_.box().width >= room_.box().height; }

    // Spreads the pieces evenly along the room's longer axis, each as large as fits and as near to its place as can be.
    void in_middle(const Piece& piece, int wanted) {
        const Box& all = room_.box();
        wanted = std::min(wanted, std::max(all.width, all.height) / (piece.width.least + 1));
        for (int i = 0; i < wanted; ++i) {
            bool placed = false;
            for (int width = piece.width.most; width >= piece.width.least && !placed; --width) {
                Box box = lengthwise(width, piece.depth);
                const auto share = [&](int spare, bool is_along) {
                    return is_along ? spare * (i + 1) / (wanted + 1) : spare / 2;
                };
                const Point ideal{all.x + share(all.width - box.width, is_wide()),
                                  all.y + share(all.height - box.height, !is_wide())};
                for (int nudge = -1; nudge < count(around) && !placed; ++nudge) {
                    const Point at = nudge < 0 ? ideal : ideal + around[nudge];
                    box = {at.x, at.y, box.width, box.height};
                    placed = try_box(piece, box, is_wide() ? south : east, 1);
                }
            }
        }
    }

    // A lattice of equal pieces, centred in the room, with an aisle round each.
    void in_rows(const Piece& piece, int wanted) {
        const Box all = grown(room_.box(), -1);
        const int length = is_wide() ? all.width : all.height;
        const Box size = lengthwise(std::clamp(length, piece.width.least, piece.width.most), piece.depth);
        const Point pitch{size.width + piece.aisle, size.height + piece.aisle};
        const Point first{all.x + (all.width + piece.aisle) % pitch.x / 2,
                          all.y + (all.height + piece.aisle) % pitch.y / 2};
        for (int y = first.y; y + size.height <= all.y + all.height; y += pitch.y) {
            for (int x = first.x; x + size.width <= all.x + all.width && wanted > 0; x += pitch.x) {
                if (try_box(piece, {x, y, size.width, size.height}, is_wide() ? south : east, 1)) --wanted;
            }
        }
    }

    void scatter(const Piece& piece, int wanted) {
        const Box& all = room_.box();
        // One try for each few cells, so that a large room gets more without any being crowded.
        for (int tries = all.width * all.height / 6 + 4; tries > 0 && wanted > 0; --tries) {
            const int width = random_.in(piece.width);
            const Side facing = random_.pick(compass);
            const int x = all.x + random_.below(all.width);
            const int y = all.y + random_.below(all.height);
            const Box box = is_east_west(facing) ? Box{x, y, piece.depth, width} : Box{x, y, width, piece.depth};
            if (try_box(piece, box, facing, 1)) --wanted;
        }
    }

    Level& level_;
    int floor_;
    Area& room_;
    Random& random_;
    int cells_left_ = 0;
    std::vector<WallSpot> spots_;
};

}  // namespace

void add_furniture(Level& level, int floor, Area& room, const std::vector<Furnishing>& furnishings,
                   const std::vector<Piece>& pieces, Random& random) {
    Arranger arranger(level, floor, room, random);
    for (const Furnishing& each : furnishings) arranger.place(pieces[each.piece], random.in(each.count));
}

}  // namespace skulk::interior
