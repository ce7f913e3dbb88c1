#pragma once

// The floor of one room while it is furnished: which cells are free, which must stay so, and where its walls and ways
// in are. It is read from the level's cells, so the room may have any shape and come from any method.

#include <span>
#include <vector>

#include "base/grid.hpp"
#include "interior/furniture/catalogue.hpp"

namespace skulk::interior {

/// Turns what is described as facing south, with its back corner at 0, 0, to its place in the level.
struct Frame {
    Point origin;
    Side facing = south;

    [[nodiscard]] Side along() const { return turned(facing, 3); }
    [[nodiscard]] Point operator()(Point at) const { return origin + offset(along()) * at.x + offset(facing) * at.y; }
    [[nodiscard]] Side operator()(Side side) const { return turned(side, facing + 2); }
    [[nodiscard]] Box operator()(const Box& box) const {
        return box_around(box_of((*this)(Point{box.x, box.y})),
                          box_of((*this)(Point{box.x + box.width - 1, box.y + box.height - 1})));
    }

    /// The frame in which a box of the level faces a side, and the box's width and depth in that frame.
    static Frame of(const Box& box, Side facing) {
        const bool starts_east = facing == north || facing == west;
        const bool starts_south = facing == north || facing == east;
        return {{box.x + (starts_east ? box.width - 1 : 0), box.y + (starts_south ? box.height - 1 : 0)}, facing};
    }
    [[nodiscard]] Point size_of(const Box& box) const {
        return is_east_west(facing) ? Point{box.height, box.width} : Point{box.width, box.height};
    }
};

/// A cell by which a room is entered.
struct Entry {
    Point at;
    Side inward = south;
};

/// What a piece may have at its back.
enum class Backing : std::uint8_t { nothing, wall, window, fence, path };

class RoomFloor {
public:
    /// `laid` are the props that lie in the room already, such as paths. The level must outlive this object.
    RoomFloor(Level& level, const Room& room, std::span<const Prop> laid);

    [[nodiscard]] const Box& box() const { return cells_.box(); }
    [[nodiscard]] int floor() const { return floor_; }
    [[nodiscard]] bool is_outdoor() const { return is_outdoor_; }
    [[nodiscard]] bool has_fence() const { return has_fence_; }
    [[nodiscard]] char terrain_at(Point at) const { return level_.at(on_floor(at, floor_)); }

    /// Its cells, and those of them that furniture other than decoration has taken.
    [[nodiscard]] int area() const { return area_; }
    [[nodiscard]] int filled() const { return filled_; }

    /// One for each doorway, opening or flight of stairs: doorways first, and the wider before the narrower.
    [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }

    /// The cells that had a wall, a fence or a path beside them, each with the side that faces away from it.
    [[nodiscard]] const std::vector<Frame>& edges() const { return edges_; }

    [[nodiscard]] bool contains(Point at) const { return has(at, in_room); }

    /// Whether anyone, a guard too, can walk on a cell.
    [[nodiscard]] bool is_open(Point at) const { return has(at, open); }

    /// Whether a cell is bare floor that is not just inside a door, so that an item may lie there.
    [[nodiscard]] bool is_spare(Point at) const { return is_open(at) && !has(at, taken | by_door); }

    [[nodiscard]] Backing backing_at(Point at, Side toward) const;

    /// Whether a box of this terrain, or of decoration for 0, would take only free cells, stand before no window that
    /// it could block, and cut nothing off. If it stands free, it needs open floor all round.
    [[nodiscard]] bool can_put(char terrain, const Box& box, bool stands_free = false) const;

    /// Two of those tests, for a box that lies within the floor's.
    [[nodiscard]] bool would_block_window(char terrain, const Box& box) const;
    [[nodiscard]] bool can_be_walked_round(const Box& box, bool stands_free) const;

    /// Whether no cell of a box is taken or kept clear.
    [[nodiscard]] bool is_vacant(const Box& box) const;

    /// Whether these boxes could be blocked with a way round them near by. It is slower than `can_put`, and serves
    /// where that is too strict.
    [[nodiscard]] bool would_stay_joined(std::span<const Box> blocked) const;

    /// Adds a prop and its terrain, with no test.
    void put(const std::string& type, char terrain, const Box& box, Side facing);

    /// Takes cells for something that is no prop: a hazard or a cage, which `blocks` the way, or an item.
    void take(const Box& box, bool blocks);

    /// Leaves cells to decoration and items alone.
    void keep_clear(const Box& box);

    /// The box of untaken floor, outside those `used`, with most cells inside its rim. It has no cells if there is none
    /// of three by three.
    [[nodiscard]] Box largest_free_box(std::span<const Box> used = {}) const;

private:
    enum Flag : std::uint8_t { in_room = 1, open = 2, taken = 4, clear = 8, by_door = 16, by_window = 32, paved = 64 };

    [[nodiscard]] bool has(Point at, unsigned flags) const { return inside(at, box()) && (cells_[at] & flags) != 0; }
    void mark(const Box& box, unsigned set, unsigned cleared = 0);
    void look_beyond(Point at, Side side, std::vector<Entry>& openings);

    Level& level_;
    int floor_;
    bool is_outdoor_;
    bool has_fence_ = false;
    Area cells_;  // `Flag`s
    int area_ = 0;
    int filled_ = 0;
    std::vector<Entry> entries_;
    std::vector<Frame> edges_;
};

}  // namespace skulk::interior
