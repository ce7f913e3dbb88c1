#pragma once

// Splits a set of cells into the parts that a player can walk between.

#include <vector>

#include "base/lists.hpp"
#include "level/bit_grid.hpp"

namespace skulk::proof {

/// The connected parts of a set of cells, where stairs join floors. They are numbered from 0, in the reading order of
/// their first cells.
class Regions {
public:
    /// Finds the regions of `cells`. The level gives only the stairs.
    Regions(const BitGrid& cells, const Level& level);

    /// How many regions there are.
    [[nodiscard]] int size() const { return size_; }

    /// Returns the region of a cell, or `none` for a cell outside the set.
    [[nodiscard]] int at(Cell cell) const;

    /// Returns a region's first cell in reading order. It searches, so it is meant for messages.
    [[nodiscard]] Cell first_cell(int region) const;

    /// Calls `visit(first, length, region)` for each unbroken run of the set's cells along a row, in reading order.
    template <class Visit>
    void each_run(Visit visit) const {
        for (int row = 0; row < count(rows_); ++row) {
            for (int run = rows_[row].begin; run < rows_[row].end; ++run) {
                const auto [begin, end] = runs_[run];
                visit(Cell{begin, row % height_, row / height_}, end - begin, region_of_run_[run]);
            }
        }
    }

private:
    // The numbers from `begin` up to, but not including, `end`.
    struct Span {
        int begin;
        int end;
    };

    void add_runs(std::span<const Word> row);
    [[nodiscard]] int run_at(Cell cell) const;

    int height_;
    int size_ = 0;
    std::vector<Span> runs_;  // the x coordinates of each unbroken run of cells in a row
    std::vector<Span> rows_;  // the runs of each row, floor after floor; a row like the one above shares its runs
    std::vector<int> region_of_run_;
};

}  // namespace skulk::proof
