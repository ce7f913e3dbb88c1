#pragma once

// Keeps track of the cells on which observers may walk and stand.

#include "level/bit_grid.hpp"

namespace skulk::stealth {

/// Knows which cells are open to guards, and which are taken. The level must outlive it.
class Occupancy {
public:
    explicit Occupancy(const Level& level);

    /// Whether a guard may walk on the cell. Guards keep off locks and stairs, and out of refuges.
    [[nodiscard]] bool is_for_guards(Cell cell) const { return for_guards_.test(cell); }

    /// Whether a camera or a standing guard may take the cell: it is bare floor or ground, and nothing has taken it
    /// yet.
    [[nodiscard]] bool is_vacant(Cell cell) const {
        return terrain::is_bare(level_.at(cell)) && is_for_guards(cell) && !taken_.test(cell);
    }

    /// Shuts a cell to guards and cameras for good.
    void shut(Cell cell) { for_guards_.reset(cell); }

    /// Marks a cell as taken, until it is released.
    void take(Cell cell) { taken_.set(cell); }
    void release(Cell cell) { taken_.reset(cell); }

private:
    const Level& level_;
    BitGrid for_guards_;
    BitGrid taken_;
};

}  // namespace skulk::stealth
