#pragma once

// What an architect's plan needs to know of a floor and cannot read from one cell's terrain: which room a cell is in,
// whether it is outdoors, and where the lines of the walls run.

#include "base/blocks.hpp"
#include "base/grid.hpp"
#include "formats/picture/scene.hpp"

namespace skulk::formats {

/// Where the cells of a floor lie in its picture.
struct PlanFrame {
    Box box;          ///< The cells that the picture shows.
    double cell = 0;  ///< The side of a cell, in pixels.

    /// Where a place on the floor lies. Whole coordinates are the centres of cells.
    [[nodiscard]] Position pixel_of(double x, double y) const {
        return Position{x - box.x + 0.5, y - box.y + 0.5} * cell;
    }

    /// The top left and the bottom right corner of a box of cells.
    [[nodiscard]] Segment extent_of(const Box& cells) const {
        return {pixel_of(cells.x - 0.5, cells.y - 0.5),
                pixel_of(cells.x + cells.width - 0.5, cells.y + cells.height - 0.5)};
    }
};

/// One floor of a level, which must outlive this object. Any point may be asked about, even one beyond the level.
class FloorSurvey {
public:
    FloorSurvey(const Level& level, int floor);

    [[nodiscard]] const Level& level() const { return level_; }
    [[nodiscard]] int floor() const { return floor_; }

    /// The box around the cells that are not outside.
    [[nodiscard]] const Box& box() const { return rooms_.box(); }

    [[nodiscard]] char at(Point point) const { return level_.at(on_floor(point, floor_)); }

    /// The room that holds a cell, or null.
    [[nodiscard]] const Room* room_at(Point point) const;

    /// Whether a cell is part of the line of a wall or a fence: the wall itself, or a window, doorway or lock in it.
    [[nodiscard]] bool is_in_wall(Point point) const { return inside(point, box()) && in_wall_[point] != 0; }

    /// Whether a cell lies under the open sky, and whether it lies under a roof. The outside and the cells in the line
    /// of a wall are neither.
    [[nodiscard]] bool is_outdoor(Point point) const;
    [[nodiscard]] bool is_indoor(Point point) const;

    /// Whether the wall through some cells in its line runs from west to east.
    [[nodiscard]] bool runs_east_west(const Box& cells) const;

    /// Rectangles that cover the cells of a box for which `test(cell, owner)` holds. A plan draws walls thinner than
    /// their cells, so each quarter of a cell in a wall's line is tested apart, and its `owner` is the open cell beside
    /// that quarter. Any other cell is its own owner.
    template <class Test>
    [[nodiscard]] std::vector<Outline> cover(const PlanFrame& frame, const Box& cells, Test test) const {
        const auto test_quarter = [&](Point quarter) {
            const Point cell{cells.x + quarter.x / 2, cells.y + quarter.y / 2};
            return test(cell, owner_of(cell, {quarter.x % 2 * 2 - 1, quarter.y % 2 * 2 - 1}));
        };
        const Position origin = frame.extent_of(cells).from;
        const auto pixels = [&](int x, int y) { return Position{x * frame.cell / 2, y * frame.cell / 2}; };
        std::vector<Outline> outlines;
        for (const Box& block : blocks_of({0, 0, 2 * cells.width, 2 * cells.height}, test_quarter))
            outlines.push_back(rectangle(origin + pixels(block.x, block.y), pixels(block.width, block.height)));
        return outlines;
    }

private:
    /// The owner of the quarter of a cell that lies toward a diagonal neighbour.
    [[nodiscard]] Point owner_of(Point cell, Point diagonal) const;

    const Level& level_;
    int floor_;
    Grid<int> rooms_;  ///< For each cell, an index of `Level::rooms`, or `none`.
    Area in_wall_;
};

/// The box around a lock's cells, of which it must have at least one.
Box box_of_lock(const Lock& lock);

}  // namespace skulk::formats
