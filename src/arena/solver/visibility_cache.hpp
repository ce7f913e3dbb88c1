#pragma once

// Which enemies see each point of the lattice at each time. Time is cut into slices, and 64 slices make a block, so
// that one word holds a point's visibility for a block.

#include <cstdint>
#include <vector>

#include "arena/solver/lattice.hpp"
#include "level/bit_grid.hpp"

namespace skulk::arena {

/// A set of enemies, in which bit i stands for enemy i.
using EnemyMask = std::uint32_t;

/// Works out each answer when it is first asked for, and keeps it. A mover, which is an enemy that ever walks or turns,
/// counts as seeing a point for all of a slice if it does at either end.
class VisibilityCache {
public:
    /// For one point and block, the slices in which it is seen and in which an enemy is near. The lowest bit is the
    /// earliest slice.
    struct Timeline {
        Word seen = 0;
        Word near = 0;
    };

    /// For one point and slice, the enemies that see it and those that are near it.
    struct Viewers {
        EnemyMask seen = 0;

        /// The enemies so close that the tip of a cone could lie between two points, or a takedown could reach them.
        EnemyMask near = 0;
    };

    /// The world and the lattice must outlive the cache.
    VisibilityCache(const World& world, const Lattice& lattice);

    /// The slice in which a second lies.
    [[nodiscard]] int slice_at(double second) const { return static_cast<int>(second * slices_a_second_); }

    /// The second at which a slice starts, and a little more, so that `slice_at` gives that slice back.
    [[nodiscard]] double start_of(int slice) const { return (slice + 1e-6) / slices_a_second_; }

    [[nodiscard]] EnemyMask movers() const { return movers_; }

    /// The enemies, still or moving, that see a point or are near it in a slice.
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

    /// The joint timeline of the movers in `among`. Enemies that never move are left out.
    Timeline timeline(int point, int block, EnemyMask among) {
        const Timeline* lines = timelines(point, block);
        if ((movers_ & ~among) == 0) return lines[0];
        Timeline line;
        for (int i = 0; i < count(moving_); ++i) {
            if ((among >> moving_[i] & 1U) != 0) line = {line.seen | lines[i + 1].seen, line.near | lines[i + 1].near};
        }
        return line;
    }

    /// The first slice from `first` on in which an enemy in `among` sees a point. If there is none up to `last`, the
    /// result is greater than `last`.
    int next_seen(int point, int first, int last, EnemyMask among);

    /// An enemy's gaze at the start of a slice. The next call may move it.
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
    /// The viewers of a point among the enemies that never move.
    Viewers of_still(int point) {
        if (is_known_[point] == 0) compute_still(point);
        return still_[point];
    }

    /// The timeline of all movers together, followed by that of each in `moving_`. The next call may move them.
    const Timeline* timelines(int point, int block) {
        const std::size_t place = static_cast<std::size_t>(block) * points_ + point;
        if (place >= first_lines_.size() || first_lines_[place] == none) compute_timelines(point, block);
        return &lines_[first_lines_[place]];
    }

    /// These two fill the cache for `of_still` and `timelines`.
    void compute_still(int point);
    void compute_timelines(int point, int block);

    /// One mover's timeline of a place.
    Timeline compute_timeline(int enemy, Position at, int block);

    const World& world_;
    const Lattice& lattice_;
    std::size_t points_;
    double slices_a_second_;
    EnemyMask movers_ = 0;
    std::vector<int> moving_;               // the indices of the movers
    std::vector<double> near_squared_;      // for each enemy, the distance within which it is near
    std::vector<std::vector<Gaze>> gazes_;  // by enemy and slice
    std::vector<Viewers> still_;            // by point
    std::vector<std::uint8_t> is_known_;    // whether a point's `still_` is filled
    std::vector<int> first_lines_;          // by block and point, where its timelines start in `lines_`, or `none`
    std::vector<Timeline> lines_;
};

}  // namespace skulk::arena
