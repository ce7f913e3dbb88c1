#pragma once

// Chooses what the next observer is to watch: a stretch of the player's best answer that nobody sees yet, at the depth
// that "curve" asks for.

#include <span>
#include <vector>

#include "stealth/defence/site.hpp"

namespace skulk::stealth {

/// The site, the posts and the random stream must outlive it.
class Targets {
public:
    Targets(const Site& site, const Posts& posts, const std::vector<int>& curve, Random& random);

    /// Takes the player's cell at each tick of their best answer so far, and forgets what observers see.
    void answer(std::vector<Cell> trail);
    [[nodiscard]] const std::vector<Cell>& trail() const { return trail_; }

    /// Returns the ticks for which the answer is in the same room as a cell, or like it in none.
    [[nodiscard]] std::span<const int> ticks_near(Cell cell) const { return ticks_in_[bucket_of(site_.room_at(cell))]; }

    /// Notes that the cells of a view are watched.
    void watch(const VisionCycle& view) { view.add_to(watched_); }

    /// Whether the answer passes a cell that nobody watches.
    [[nodiscard]] bool is_unwatched_way(Cell cell) const { return on_trail_.test(cell) && !watched_.test(cell); }
    [[nodiscard]] bool is_on_trail(Cell cell) const { return on_trail_.test(cell); }

    /// Whether the answer spends so much of its time waiting that more of that would be dull.
    [[nodiscard]] bool is_answer_slow() const;

    /// Whether the answer passes within a few cells of one.
    [[nodiscard]] bool is_near_trail(Cell cell) const;

    /// Whether observers keep out of a cell unless the mission asks for them there.
    [[nodiscard]] bool is_spared(Cell cell) const { return spared_.test(cell); }

    /// Counts an observer who is posted at a cell, or with -1 one who leaves it.
    void count_post(Cell cell, int by);

    /// Whether a room, or with `none` the level, has a key or an objective that nobody watches.
    [[nodiscard]] bool has_unwatched_valuable(int room) const;

    /// Returns a cell for one more observer to watch. Where it can, that is a valuable for the duty `key`, and the step
    /// of a door for the duty `stand`, which cameras have too.
    Cell next(Duty duty);

    /// Returns such a cell in a certain room.
    Cell within(int room, Duty duty);

    /// Returns any cell that is open to guards, or the goal if none is found.
    Cell anywhere();

private:
    [[nodiscard]] int bucket_of(int room) const { return room == none ? count(crowds_) - 1 : room; }
    [[nodiscard]] int band_of(Cell cell) const;
    [[nodiscard]] bool is_at_door(Cell cell) const;
    [[nodiscard]] bool may_watch(Cell cell) const;
    [[nodiscard]] int worth_of(int tick) const;
    void divide_by_depth(const std::vector<int>& curve);
    int neediest_band();
    Cell off_the_way(int band, Duty duty);

    const Site& site_;
    const Level& level_;
    const Posts& posts_;
    Random& random_;
    BitGrid spared_;
    BitGrid watched_;
    BitGrid on_trail_;
    std::vector<Cell> trail_;
    long long waits_ = 0;      // the ticks for which the answer stands still
    Buckets ticks_in_;         // for each room, and last for no room
    Buckets valuables_in_;     // the same for the indices of keys and objectives
    std::vector<int> crowds_;  // the same for the number of observers

    /// A band is the rooms of one depth, or on a map without rooms a part of the way. Without a curve there is one.
    struct Band {
        long long share = 0;  // of all observers
        int posted = 0;
        int luck = 0;  // in thousandths of an observer, so that rounding favours no band in every level
        std::vector<int> rooms;
        std::vector<int> ticks;  // of the answer, on cells that may be watched
    };
    std::vector<Band> bands_;
    std::vector<int> band_of_room_;
};

}  // namespace skulk::stealth
