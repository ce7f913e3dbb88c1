#pragma once

// Breadth-first search over a level's walkable cells and stairs.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "base/geometry.hpp"
#include "skulk/level.hpp"

namespace skulk {

/// Making a `Flood` costs a pass over the terrain; each search then costs only the cells that it visits. It knows
/// nothing of locks or hazards, so a caller blocks their cells.
class Flood {
public:
    /// What a visitor says of a cell: search on from it, leave it out, or enter it and end the search.
    enum class Answer { enter, refuse, stop };

    explicit Flood(const Level& level);

    /// A blocked cell is closed to all searches until it is unblocked. At first the walkable cells are open.
    void block(Cell cell) { marks_[index(cell)] &= static_cast<std::uint8_t>(~open); }
    void unblock(Cell cell) { marks_[index(cell)] |= open; }
    [[nodiscard]] bool is_open(Cell cell) const { return (marks_[index(cell)] & open) != 0; }

    /// Offers `visit(cell, previous, distance)` each open cell, nearest first, beginning with the origin, which cannot
    /// be refused. A refused cell is offered again from its other sides. Returns the cell at which the visitor stopped,
    /// or nothing if the cells ran out.
    template <class Visit>
    std::optional<Cell> spread(Cell origin, Visit visit) {
        restart(origin);
        if (visit(origin, origin, 0) == Answer::stop) return origin;
        int distance = 1;
        for (std::size_t next = 0, ring_end = 1; next < reached_.size(); ++next) {
            if (next == ring_end) {
                ring_end = reached_.size();
                ++distance;
            }
            const Cell here = reached_[next];
            const std::ptrdiff_t at = index(here);
            // Returns true if the visitor stops the search.
            const auto offer = [&](Side side) {
                std::uint8_t& mark = marks_[at + strides_[side]];
                if ((mark & (open | came_by)) != open) return false;
                const Cell there = beside(here, side);
                const Answer answer = visit(there, here, distance);
                if (answer == Answer::refuse) return false;
                mark |= static_cast<std::uint8_t>(side + 1);
                reached_.push_back(there);
                return answer == Answer::stop;
            };
            if (offer(north) || offer(east) || offer(south) || offer(west) ||
                ((marks_[at] & climbs) != 0 && offer(up)) || ((marks_[at] & descends) != 0 && offer(down))) {
                return reached_.back();
            }
        }
        return std::nullopt;
    }

    /// Enters every cell that can be reached from the origin.
    void fill(Cell origin);

    /// The cells of a shortest walk, with both its ends; empty if there is none.
    std::vector<Cell> walk(Cell from, Cell to);

    /// The cells that the last search entered, nearest first.
    [[nodiscard]] const std::vector<Cell>& reached() const { return reached_; }
    [[nodiscard]] bool has_reached(Cell cell) const { return (marks_[index(cell)] & came_by) != 0; }

    /// The last search's way from its origin to a cell that it entered.
    [[nodiscard]] std::vector<Cell> way_to(Cell cell) const;

private:
    // The bits of a cell's mark. The lowest three are 0 if the last search did not enter the cell, 7 for its origin,
    // and otherwise 1 more than the `Side` toward which it moved to get there.
    static constexpr std::uint8_t came_by = 7;
    static constexpr std::uint8_t open = 8;
    static constexpr std::uint8_t climbs = 16;    ///< Stairs lead up from the cell.
    static constexpr std::uint8_t descends = 32;  ///< Stairs lead down from it.

    // A closed rim around each floor spares the search all tests of bounds.
    [[nodiscard]] std::ptrdiff_t index(Cell cell) const {
        return cell.floor * strides_[up] + (cell.y + 1) * strides_[south] + cell.x + 1;
    }
    /// Clears the marks of the last search, and enters the origin.
    void restart(Cell origin);

    std::array<std::ptrdiff_t, 6> strides_{};  ///< For each `Side`, the distance in `marks_` to the neighbour.
    std::vector<std::uint8_t> marks_;
    std::vector<Cell> reached_;
};

}  // namespace skulk
