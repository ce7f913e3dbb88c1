#pragma once

// Where in a level observers may walk, stand and look, and which cells the guards have taken for their own.

#include <optional>
#include <vector>

#include "rules/security.hpp"
#include "stealth/posting/occupancy.hpp"
#include "stealth/posting/roadmap.hpp"
#include "stealth/posting/room_finder.hpp"
#include "stealth/run/vision.hpp"

namespace skulk::stealth {

/// The level and the posts must outlive it. A map of a designer's own has no posts.
class Site {
public:
    Site(const Level& level, const Posts& posts, const rules::Defence& defence);

    [[nodiscard]] const Level& level() const { return level_; }

    /// Returns the index of the room that holds a cell, or `none`.
    [[nodiscard]] int room_at(Cell cell) const { return rooms_.at(cell); }

    /// Whether a guard may walk on a cell. No two guards share one, so they can never walk through each other.
    [[nodiscard]] bool is_open(Cell cell) const { return open_.test(cell) && !claimed_.test(cell); }

    /// Whether a camera or a standing guard may take a cell.
    [[nodiscard]] bool is_vacant(Cell cell) const { return is_open(cell) && occupancy_.is_vacant(cell); }

    /// Whether no observer may ever see a cell: the start, and the rooms of "keep_out".
    [[nodiscard]] bool is_private(Cell cell) const { return private_.test(cell); }

    /// Whether a cell holds something that a passing guard stops to look at.
    [[nodiscard]] bool draws_a_look(Cell cell) const { return sights_.test(cell); }

    void claim(Cell cell) { claimed_.set(cell); }
    void release(Cell cell) { claimed_.reset(cell); }

    /// Returns the roadmap of a floor, with no regard for claims.
    const Roadmap& roadmap(int floor);

    /// Whether an observer with this view keeps off all private cells, and leaves every place nearby open at some time.
    [[nodiscard]] bool admits(const VisionCycle& view) const;

private:
    void close(const Box& box, int floor);
    [[nodiscard]] bool parts_the_floor(const std::vector<Point>& shut, int floor) const;

    const Level& level_;
    RoomFinder rooms_;
    Occupancy occupancy_;
    BitGrid open_;
    BitGrid claimed_;
    BitGrid private_;
    BitGrid sights_;
    BitGrid passable_;                      // by the player, with every lock open
    BitGrid vital_;                         // what the player must be able to get to: items, stairs, locks and the goal
    std::vector<std::vector<Point>> ends_;  // for each floor, the cells that its roadmap must reach
    std::vector<std::optional<Roadmap>> roadmaps_;
};

}  // namespace skulk::stealth
