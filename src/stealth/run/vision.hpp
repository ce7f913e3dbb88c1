#pragma once

// Tables of what each observer sees at each tick, so that the searches need not trace lines of sight.

#include <span>
#include <vector>

#include "base/random.hpp"
#include "stealth/run/field_of_view.hpp"
#include "stealth/run/neighbourhood.hpp"

namespace skulk::stealth {

/// What one observer sees at each tick of its period. Any tick from 0 on may be asked for.
class VisionCycle {
public:
    VisionCycle(const Level& level, const Observer& observer, FieldOfView& field_of_view);

    [[nodiscard]] int period() const { return count(frames_); }
    [[nodiscard]] int floor() const { return floor_; }

    /// Returns the box around all that the observer ever sees.
    [[nodiscard]] const Box& box() const { return box_; }

    [[nodiscard]] std::span<const Strip> seen_at(long long tick) const {
        const auto [first, size] = frames_[tick % period()];
        return {strips_.data() + first, static_cast<std::size_t>(size)};
    }

    [[nodiscard]] bool sees(Cell cell, long long tick) const;
    [[nodiscard]] bool ever_sees(Cell cell) const {
        return ever_.test({cell.x - box_.x, cell.y - box_.y, cell.floor - floor_});
    }

    /// Whether the observer ever sees any set cell of a grid of the whole level.
    [[nodiscard]] bool ever_sees_any(const BitGrid& cells) const;

    /// Sets each cell that the observer ever sees in a grid of the whole level.
    void add_to(BitGrid& grid) const;

private:
    int floor_;
    Box box_;
    BitGrid ever_;  // all that is ever seen, counted from the corner of `box_`
    std::vector<Strip> strips_;
    std::vector<std::pair<int, int>> frames_;  // for each tick, the index of its first strip and their number
};

/// The vision cycles of all of a level's observers, by their indices. The level must outlive it.
class VisionTable {
public:
    /// Tabulates the level's observers. Throws an input error if their periods and ranges are too large for that.
    explicit VisionTable(const Level& level);

    /// Tabulates an observer that has changed, or that is the next one added to the level.
    void update(int observer);

    const VisionCycle& operator[](int observer) const { return cycles_[observer]; }
    [[nodiscard]] int size() const { return count(cycles_); }

    /// Returns all observers who ever see the cell, among others nearby and perhaps with repeats.
    [[nodiscard]] const std::vector<int>& near(Cell cell) const { return neighbourhood_.at(cell); }

    /// Returns the observers on these floors whose boxes of sight meet a box, each once and in rising order.
    [[nodiscard]] std::vector<int> over(const Box& box, Range floors) const;

    FieldOfView& field_of_view() { return field_of_view_; }

private:
    const Level& level_;
    FieldOfView field_of_view_;
    Neighbourhood neighbourhood_;
    std::vector<VisionCycle> cycles_;
};

}  // namespace skulk::stealth
