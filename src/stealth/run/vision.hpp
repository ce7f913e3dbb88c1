#pragma once

// Tables of what each observer sees at each tick, so that the searches need not trace lines of sight.

#include <optional>
#include <span>
#include <vector>

#include "base/random.hpp"
#include "stealth/run/field_of_view.hpp"
#include "stealth/run/neighbourhood.hpp"
#include "stealth/run/swept_view.hpp"

namespace skulk::stealth {

/// What one observer sees at each tick of its period. Any tick from 0 on may be asked for.
class VisionCycle {
public:
    VisionCycle(int floor, Frames frames);

    [[nodiscard]] int period() const { return frames_.period(); }
    [[nodiscard]] int strips() const { return count(frames_.strips); }
    [[nodiscard]] int floor() const { return floor_; }

    /// Returns the box around all that the observer ever sees.
    [[nodiscard]] const Box& box() const { return box_; }

    [[nodiscard]] std::span<const Strip> seen_at(long long tick) const {
        return seen_in_phase(static_cast<int>(tick % period()));
    }

    /// As `seen_at`, for a tick within the first period.
    [[nodiscard]] std::span<const Strip> seen_in_phase(int tick) const {
        const auto [first, size] = frames_.ticks[tick];
        return {frames_.strips.data() + first, static_cast<std::size_t>(size)};
    }

    [[nodiscard]] bool sees(Cell cell, long long tick) const;
    [[nodiscard]] bool ever_sees(Cell cell) const {
        return ever_.test({cell.x - box_.x, cell.y - box_.y, cell.floor - floor_});
    }

    /// Whether the observer ever sees any set cell of a grid of the whole level.
    [[nodiscard]] bool ever_sees_any(const BitGrid& cells) const;

    /// Sets each cell that the observer ever sees in a grid of the whole level.
    void add_to(BitGrid& grid) const;

    /// Returns the cells that the observer sees at every tick.
    [[nodiscard]] std::vector<Point> always_seen() const;

    /// Makes the cycle begin at what was this tick of it.
    void begin_at(int tick) { std::rotate(frames_.ticks.begin(), frames_.ticks.begin() + tick, frames_.ticks.end()); }

private:
    int floor_;
    Box box_;
    BitGrid ever_;  // all that is ever seen, counted from the corner of `box_`
    Frames frames_;
};

/// The vision cycles of all of a level's observers, by their indices. The level must outlive it. In a table for fair
/// play, a cell counts as seen whenever a player on it could be caught, as `SweptView` works out.
class VisionTable {
public:
    /// Tabulates the level's observers. Throws an input error if their periods and ranges are too large for that.
    explicit VisionTable(const Level& level, std::optional<FairPlay> fair = {});

    [[nodiscard]] bool is_fair() const { return swept_view_.has_value(); }

    /// Works out the cycle of any observer, and stores nothing.
    VisionCycle cycle_of(const Observer& observer);

    /// Tabulates an observer that has changed, or that is the next one added to the level.
    void update(int observer) { update(observer, cycle_of(level_.observers[observer])); }
    void update(int observer, VisionCycle cycle);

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
    std::optional<SweptView> swept_view_;
    Neighbourhood neighbourhood_;
    std::vector<VisionCycle> cycles_;
};

}  // namespace skulk::stealth
