// Raises the meter of each enemy that sees a move, and tests for a catch where the move comes nearest to that enemy.

#include "arena/solver/meters.hpp"

namespace skulk::arena {
namespace {

// What is added to a meter in the test for a catch, at each caution. The last is more than a full meter.
constexpr std::array<double, 5> margins = {0, 0.015, 0.05, 0.15, 2};

}  // namespace

Meters::Meters(const World& world, const Lattice& lattice, VisibilityCache& visibility, int caution)
    : world_(world),
      lattice_(lattice),
      visibility_(visibility),
      caution_(caution),
      fill_rate_(1 / world.arena().alert.fill),
      drain_rate_(1 / world.arena().alert.drain) {}

// With both ends outside a cone, a move passes through it only if it crosses its axis. A move that all but touches the
// enemy counts too.
bool Meters::crosses_tip(int enemy, const Move& move, const Segment& relative) {
    const double step = lattice_.step();
    const bool moves = (visibility_.movers() >> enemy & 1U) != 0;
    if (gap(relative, Position{}) < (moves ? 0.4 : 0.02) * step * std::max(1, caution_)) return true;
    const auto crosses_axis = [&](int slice) {
        const Gaze gaze = visibility_.gaze(enemy, slice);
        const double first = cross(gaze.facing, relative.from);
        const double last = cross(gaze.facing, relative.to);
        if (first * last > 0 || first == last) return false;
        const Position crossing = relative.from + (relative.to - relative.from) * (first / (first - last));
        return dot(crossing, gaze.facing) > 0 && world_.sees(enemy, gaze, gaze.at + crossing);
    };
    return crosses_axis(visibility_.slice_at(move.from_second)) ||
           (moves && crosses_axis(visibility_.slice_at(move.to_second) + 1));
}

std::optional<Meters::Reading> Meters::after(Reading reading, const Move& move, EnemyMask among) {
    const EnemyMask seen = (move.from.seen | move.to.seen) & among;
    const double seconds = move.to_second - move.from_second;
    std::array<double, most_enemies> raised;
    EnemyMask viewers = 0;
    for (EnemyMask left = seen | ((move.from.near | move.to.near) & among); left != 0; left &= left - 1) {
        const int enemy = std::countr_zero(left);
        const EnemyMask bit = 1U << enemy;
        const Position from = visibility_.gaze(enemy, visibility_.slice_at(move.from_second)).at;
        const Segment relative{move.way.from - from,
                               move.way.to - visibility_.gaze(enemy, visibility_.slice_at(move.to_second) + 1).at};
        if ((seen & bit) == 0 && !crosses_tip(enemy, move, relative)) continue;
        const bool is_half = caution_ == 0 && (move.from.seen & move.to.seen & bit) == 0;
        raised[enemy] = meter(reading, enemy, move.from_second) + seconds * fill_rate_ * (is_half ? 0.5 : 1);
        const double reach = (raised[enemy] + margins.at(caution_)) * world_.arena().enemies[enemy].range;
        const Position nearest = nearest_on(relative, {});
        if (reach * reach >= dot(nearest, nearest)) return std::nullopt;
        viewers |= bit;
    }
    if (viewers == 0) return reading;
    const Reading next = count(values_);
    values_.push_back(move.to_second);
    for (int enemy = 0; enemy < world_.enemies(); ++enemy)
        values_.push_back((viewers >> enemy & 1U) != 0 ? raised[enemy] : meter(reading, enemy, move.to_second));
    values_.push_back(viewers);
    return next;
}

std::optional<Meters::Reading> Meters::after_wait(Reading reading, int point, double from, double until,
                                                  EnemyMask among) {
    const int last = visibility_.slice_at(until);
    if (visibility_.next_seen(point, visibility_.slice_at(from), last, among) > last) return reading;
    const Position at = lattice_.at(point);
    const Reading first = count(values_);
    for (int slice = visibility_.slice_at(from); from < until; ++slice) {
        const double to = std::min(until, visibility_.start_of(slice + 1));
        const VisibilityCache::Viewers here{visibility_.at(point, slice).seen, 0};
        const std::optional<Reading> next = after(reading, {{at, at}, from, to, here, here}, among);
        from = to;
        if (!next) {
            values_.resize(first);
            return std::nullopt;
        }
        // Only the newest reading of a wait is kept, at `first`, with the viewers of the whole wait.
        if (*next > first) {
            values_.back() = viewers(*next) | viewers(first);
            values_.erase(values_.begin() + first, values_.begin() + *next);
        }
        reading = std::min(*next, first);
    }
    return reading;
}

}  // namespace skulk::arena
