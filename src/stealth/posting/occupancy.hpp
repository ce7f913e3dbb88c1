#pragma once

#include "level/bit_grid.hpp"

namespace skulk::stealth {

/// Where observers may stand in a level.
class Occupancy {
public:
    explicit Occupancy(const Level& level);

    /// Guards keep off locks and stairs, and out of refuges.
    [[nodiscard]] bool is_for_guards(Cell cell) const { return for_guards_.test(cell); }

    /// Plain floor that holds nothing, and no other observer that stays put.
    [[nodiscard]] bool is_vacant(Cell cell) const {
        return level_.at(cell) == terrain::floor && is_for_guards(cell) && !taken_.test(cell);
    }
    void take(Cell cell) { taken_.set(cell); }
    void release(Cell cell) { taken_.reset(cell); }

private:
    const Level& level_;
    BitGrid for_guards_;
    BitGrid taken_;
};

}  // namespace skulk::stealth
