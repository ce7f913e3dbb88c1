#pragma once

#include <vector>

#include "base/lists.hpp"
#include "level/bit_grid.hpp"

namespace skulk::proof {

/// The connected parts of a set of cells, joined by the level's stairs. They are found a run of cells at a time, and
/// are numbered in reading order.
class Regions {
public:
    Regions(const BitGrid& cells, const Level& level);

    [[nodiscard]] int size() const { return size_; }

    /// `none` for a cell outside the set.
    [[nodiscard]] int at(Cell cell) const;

    [[nodiscard]] Cell first_cell(int region) const;

private:
    struct Span {
        int begin;
        int end;
    };

    void add_runs(std::span<const Word> row);
    [[nodiscard]] int run_at(Cell cell) const;

    int height_;
    int size_ = 0;
    std::vector<Span> runs_;  // of cells along a row
    std::vector<Span> rows_;  // of runs; a row like the one above shares its runs
    std::vector<int> region_of_run_;
};

}  // namespace skulk::proof
