#pragma once

#include <span>
#include <vector>

#include "base/random.hpp"
#include "stealth/run/field_of_view.hpp"
#include "stealth/run/neighbourhood.hpp"

namespace skulk::stealth {

/// What one observer sees at each tick of its period.
class VisionCycle {
public:
    VisionCycle(const Level& level, const Observer& observer, FieldOfView& field_of_view);

    [[nodiscard]] int period() const { return count(frames_); }
    [[nodiscard]] int floor() const { return floor_; }
    [[nodiscard]] const Box& box() const { return box_; }

    [[nodiscard]] std::span<const Strip> seen_at(long long tick) const {
        const auto [first, size] = frames_[tick % period()];
        return {strips_.data() + first, static_cast<std::size_t>(size)};
    }

    [[nodiscard]] bool sees(Cell cell, long long tick) const;
    [[nodiscard]] bool ever_sees(Cell cell) const {
        return ever_.test({cell.x - box_.x, cell.y - box_.y, cell.floor - floor_});
    }

    [[nodiscard]] bool ever_sees_any(const BitGrid& cells) const;

    /// Sets all that it ever sees in a grid of the whole level.
    void add_to(BitGrid& grid) const;

private:
    int floor_;
    Box box_;
    BitGrid ever_;
    std::vector<Strip> strips_;
    std::vector<std::pair<int, int>> frames_;  // the first strip of each, and how many
};

/// The rounds of all of a level's observers. The level must outlive it.
class VisionTable {
public:
    /// Throws if the observers' periods and ranges are beyond what can be tabulated.
    explicit VisionTable(const Level& level);

    /// Takes in an observer that was added to the level or changed.
    void update(int observer);

    const VisionCycle& operator[](int observer) const { return cycles_[observer]; }
    [[nodiscard]] int size() const { return count(cycles_); }
    [[nodiscard]] const std::vector<int>& near(Cell cell) const { return neighbourhood_.at(cell); }

    /// The observers that see into a box on some floors, each once and in order.
    [[nodiscard]] std::vector<int> over(const Box& box, Range floors) const;

    FieldOfView& field_of_view() { return field_of_view_; }

private:
    const Level& level_;
    FieldOfView field_of_view_;
    Neighbourhood neighbourhood_;
    std::vector<VisionCycle> cycles_;
};

}  // namespace skulk::stealth
