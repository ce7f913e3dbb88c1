#pragma once

#include <cstdint>
#include <vector>

#include "arena/solver/lattice.hpp"
#include "level/bit_grid.hpp"

namespace skulk::arena {

/// A bit for each enemy.
using EnemyMask = std::uint32_t;

/// Who sees each point of a lattice in each slice of time, worked out when it is first asked for. An enemy that moves
/// counts as seeing a point for all of a slice if it does at either end.
class VisibilityCache {
public:
    /// For one point, a bit for each of 64 slices in a row.
    struct Timeline {
        Word seen = 0;
        Word near = 0;
    };

    struct Viewers {
        EnemyMask seen = 0;

        /// Those so close that the tip of a cone could lie between two points, or a takedown could reach them.
        EnemyMask near = 0;
    };

    VisibilityCache(const World& world, const Lattice& lattice);

    [[nodiscard]] int slice_at(double second) const { return static_cast<int>(second * slices_a_second_); }

    /// A moment just inside a slice.
    [[nodiscard]] double start_of(int slice) const { return (slice + 1e-6) / slices_a_second_; }

    [[nodiscard]] EnemyMask movers() const { return movers_; }

    Viewers at(int point, int slice) {
        Viewers viewers = of_still(point);
        if (movers_ == 0) return viewers;
        const Timeline* lines = timelines(point, slice / word_bits);
        const unsigned bit = slice % word_bits;
        if (((lines[0].seen | lines[0].near) >> bit & 1U) == 0) return viewers;
        for (int i = 0; i < count(moving_); ++i) {
            viewers.seen |= static_cast<EnemyMask>(lines[i + 1].seen >> bit & 1U) << moving_[i];
            viewers.near |= static_cast<EnemyMask>(lines[i + 1].near >> bit & 1U) << moving_[i];
        }
        return viewers;
    }

    /// Of those among some enemies that move, in the 64 slices from 64 times `block` on.
    Timeline timeline(int point, int block, EnemyMask among) {
        const Timeline* lines = timelines(point, block);
        if ((movers_ & ~among) == 0) return lines[0];
        Timeline line;
        for (int i = 0; i < count(moving_); ++i) {
            if ((among >> moving_[i] & 1U) != 0) line = {line.seen | lines[i + 1].seen, line.near | lines[i + 1].near};
        }
        return line;
    }

    /// The first slice from `first` on in which one of some enemies sees a point, or one beyond `last`.
    int next_seen(int point, int first, int last, EnemyMask among);

    /// At the start of a slice.
    const Gaze& gaze(int enemy, int slice) {
        std::vector<Gaze>& gazes = gazes_[enemy];
        if ((movers_ >> enemy & 1U) == 0) return gazes[0];
        while (count(gazes) <= slice) gazes.push_back(world_.gaze(enemy, count(gazes) / slices_a_second_));
        return gazes[slice];
    }

    /// The bytes that the timelines take.
    [[nodiscard]] std::size_t bytes() const {
        return lines_.size() * sizeof(Timeline) + first_lines_.size() * sizeof(int);
    }

private:
    Viewers of_still(int point) {
        if (is_known_[point] == 0) compute_still(point);
        return still_[point];
    }

    /// That of all movers together, and then that of each.
    const Timeline* timelines(int point, int block) {
        const std::size_t place = static_cast<std::size_t>(block) * points_ + point;
        if (place >= first_lines_.size() || first_lines_[place] == none) compute_timelines(point, block);
        return &lines_[first_lines_[place]];
    }

    void compute_still(int point);
    void compute_timelines(int point, int block);
    Timeline compute_timeline(int enemy, Position at, int block);

    const World& world_;
    const Lattice& lattice_;
    std::size_t points_;
    double slices_a_second_;
    EnemyMask movers_ = 0;
    std::vector<int> moving_;
    std::vector<double> near_squared_;  // each enemy's distance for that, squared
    std::vector<std::vector<Gaze>> gazes_;
    std::vector<Viewers> still_;
    std::vector<std::uint8_t> is_known_;
    std::vector<int> first_lines_;  // for each block and point
    std::vector<Timeline> lines_;
};

}  // namespace skulk::arena
