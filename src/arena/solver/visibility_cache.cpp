// Samples each mover's gaze at the ends of the slices. A slice lasts as long as the player takes for two steps of the
// lattice, within limits.

#include "arena/solver/visibility_cache.hpp"

namespace skulk::arena {

VisibilityCache::VisibilityCache(const World& world, const Lattice& lattice)
    : world_(world),
      lattice_(lattice),
      points_(lattice.points()),
      slices_a_second_(std::clamp(world.arena().player.speed / (2 * lattice.step()), 8.0, 200.0)),
      still_(lattice.points()),
      is_known_(lattice.points()) {
    const Arena& arena = world.arena();
    double reach = 0;
    for (const Skill& skill : arena.skills) reach = std::max(reach, skill.range);
    for (const Pickup& pickup : arena.pickups) reach = std::max(reach, pickup.skill.range);
    for (int enemy = 0; enemy < world.enemies(); ++enemy) {
        // Farther out than `tip`, the cone is wider than a move is long, so no move can jump across it.
        const double sine = heading(std::clamp(arena.enemies[enemy].fov / 2, 1.0, 90.0)).y;
        const double tip = lattice.longest_move() * std::max(1.0, 0.55 / sine);
        const double near = std::max(tip, reach) + world.top_speed(enemy) / slices_a_second_;
        near_squared_.push_back(near * near);
        gazes_.push_back({world.gaze(enemy, 0)});
        if (world.still_from(enemy) == 0) continue;
        movers_ |= 1U << enemy;
        moving_.push_back(enemy);
    }
}

int VisibilityCache::next_seen(int point, int first, int last, EnemyMask among) {
    if ((of_still(point).seen & among) != 0) return first;

    for (int block = first / word_bits; (movers_ & among) != 0 && block <= last / word_bits; ++block) {
        const Word seen = timeline(point, block, among).seen & ~low_bits(std::max(0, first - block * word_bits));
        if (seen != 0) return block * word_bits + std::countr_zero(seen);
    }
    return last + 1;
}

void VisibilityCache::compute_still(int point) {
    const Position at = lattice_.at(point);
    for (int enemy = 0; enemy < world_.enemies(); ++enemy) {
        if ((movers_ >> enemy & 1U) != 0) continue;
        const Gaze& still = gazes_[enemy][0];
        if (world_.sees(enemy, still, at)) still_[point].seen |= 1U << enemy;
        if (dot(at - still.at, at - still.at) <= near_squared_[enemy]) still_[point].near |= 1U << enemy;
    }
    is_known_[point] = 1;
}

void VisibilityCache::compute_timelines(int point, int block) {
    const int first = count(lines_);
    first_lines_.resize(std::max(first_lines_.size(), (block + 1) * points_), none);
    first_lines_[block * points_ + point] = first;
    lines_.emplace_back();
    for (const int enemy : moving_) {
        const Timeline line = compute_timeline(enemy, lattice_.at(point), block);
        lines_[first] = {lines_[first].seen | line.seen, lines_[first].near | line.near};
        lines_.push_back(line);
    }
}

VisibilityCache::Timeline VisibilityCache::compute_timeline(int enemy, Position at, int block) {
    // Asking for the gaze at the block's end fills in all before it, so the block's 65 gazes lie in a row.
    const Gaze* gazes = &gaze(enemy, (block + 1) * word_bits) - word_bits;
    Timeline line;
    std::optional<Position> looked_from;
    bool has_line_of_sight = false;
    for (unsigned i = 0; i <= word_bits; ++i) {
        // Moment i ends slice i - 1 and begins slice i. At the last moment, the upper bit is shifted out.
        const Word slices = i == 0 ? 1 : Word{3} << (i - 1);
        if (dot(at - gazes[i].at, at - gazes[i].at) <= near_squared_[enemy]) line.near |= slices;
        if (!world_.is_in_cone(enemy, gazes[i], at)) continue;
        // The line of sight is the costly test, and it stays the same while the enemy only turns.
        if (looked_from != gazes[i].at) has_line_of_sight = world_.has_line_of_sight(gazes[i].at, at);
        looked_from = gazes[i].at;
        if (has_line_of_sight) line.seen |= slices;
    }
    return line;
}

}  // namespace skulk::arena
