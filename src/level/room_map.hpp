#pragma once

// Which room each cell lies in, and the ways that the cells make between the rooms.

#include <vector>

#include "base/grid.hpp"
#include "base/lists.hpp"

namespace skulk {

/// Cells that lead from one room straight to another, or a stretch of floor that is in no room.
struct Way {
    std::vector<int> rooms;     ///< That of each opening, in rising order. Two rooms that touch make two openings.
    std::vector<Cell> between;  ///< Its cells that are in no room, such as a doorway or a corridor, in reading order.
    std::vector<Cell> ends;     ///< The cells of the rooms from which it is entered.
};

class RoomMap {
public:
    /// At first no cell lies in a room. The level must outlive the map, which sees later changes to its terrain.
    explicit RoomMap(const Level& level);

    /// A cell's room, or `none`. The cell may lie just beyond the edge of its floor.
    [[nodiscard]] int at(Cell cell) const { return floors_[cell.floor][point_of(cell)]; }
    void set(Cell cell, int room) { floors_[cell.floor][point_of(cell)] = room; }

    /// Gives a room all cells of its floor that are in no room, pass a test and are joined to `first` by such cells.
    /// Returns them.
    template <class Test>
    std::vector<Point> fill(Cell first, int room, Test test) {
        std::vector<Point> cells;
        fill_from(point_of(first), [&](Point point) {
            const Cell cell = on_floor(point, first.floor);
            if (!level_.contains(cell) || at(cell) != none || !test(cell)) return false;
            set(cell, room);
            cells.push_back(point);
            return true;
        });
        return cells;
    }

    /// Gives each cell of furniture or water that is in no room, and passes a test, to the room that is nearest.
    template <class Test>
    void spread_over_furniture(std::vector<Cell> from, Test test) {
        for (int next = 0; next < count(from); ++next) {
            for (const Side side : compass) {
                const Cell cell = beside(from[next], side);
                if (!is_furniture(cell) || at(cell) != none || !test(cell)) continue;
                set(cell, at(from[next]));
                from.push_back(cell);
            }
        }
    }

    /// All ways that open into at least one room, with no regard for locks.
    [[nodiscard]] std::vector<Way> ways() const;

private:
    [[nodiscard]] bool is_furniture(Cell cell) const;

    const Level& level_;
    std::vector<Grid<int>> floors_;
};

}  // namespace skulk
