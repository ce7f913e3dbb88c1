// For half a tick to each side of a whole one, the player is somewhere on the cross that joins the middles of a cell's
// sides. A cell is swept during a tick if the moving cone touches that cross and a line of sight to it is possible. It
// is dangerous at a tick if it is swept within the margin of that tick.

#include "stealth/run/swept_view.hpp"

#include <bit>

#include "base/hash.hpp"
#include "base/random.hpp"

namespace skulk::stealth {
namespace {

constexpr Fixed arm = fixed_one / 2;  // of the cross
constexpr Fixed rounding = 4;         // the most by which a pose between two keyframes is off
constexpr Fixed full_turn = 4 * quarter_turn;

// Whether a point is nearer than `distance` to the segment from `a` to `b`.
bool is_near_segment(Vector point, Vector a, Vector b, Fixed distance) {
    const Vector way = b - a;
    const Vector to = point - a;
    if (dot(to, way) <= 0) return dot(to, to) < distance * distance;
    if (dot(to, way) >= dot(way, way)) return dot(point - b, point - b) < distance * distance;
    return cross(way, to) * cross(way, to) < distance * distance * dot(way, way);
}

// Whether the walk from `a` to `b` comes nearer than `distance`, which is at least an arm's length, to a cell's cross.
bool is_near_cross(Vector centre, Vector a, Vector b, Fixed distance) {
    return any_of(std::array<Vector, 2>{{{arm, 0}, {0, arm}}}, [&](Vector along) {
        const Vector first = centre - along;
        const Vector last{centre.x + along.x, centre.y + along.y};
        return is_near_segment(first, a, b, distance) || is_near_segment(last, a, b, distance) ||
               is_near_segment(a, first, last, distance) || is_near_segment(b, first, last, distance);
    });
}

// All the directions in which an observer looks while it walks and turns from one pose to another.
class SweptCone {
public:
    SweptCone(Pose from, Pose to, Fixed fov)
        : half_walk_{(to.at.x - from.at.x) / 2, (to.at.y - from.at.y) / 2},
          middle_(to.at - half_walk_),
          reach_(arm + length_of(half_walk_) + rounding),
          cone_({middle_, (from.facing + to.facing) / 2}, 100 * fixed_one,
                std::min(full_turn, fov + std::abs(to.facing - from.facing) + rounding)) {
        for (int i = 0; i < 2; ++i) {
            const Vector edge = cone_.edges().at(i);
            const Fixed extent = (arm + rounding) * std::max(std::abs(edge.x), std::abs(edge.y));
            edges_.at(i) = {edge, extent + std::abs(cross(edge, half_walk_)), extent + std::abs(dot(edge, half_walk_))};
        }
    }

    [[nodiscard]] bool reaches(Vector centre, Fixed range) const {
        return dot(centre - middle_, centre - middle_) <= (range + reach_) * (range + reach_);
    }

    // A cross that the cone touches has its centre in the cone, or lies on one of its edges.
    [[nodiscard]] bool touches(Vector centre) const {
        const Vector to = centre - middle_;
        const auto is_on = [&](const Edge& edge) {
            return std::abs(cross(edge.way, to)) <= edge.beside && dot(edge.way, to) >= -edge.behind;
        };
        return cone_.holds_place(centre) || is_on(edges_[0]) || is_on(edges_[1]);
    }

private:
    // An edge of the cone, and how far beside and behind it the centre of a cross may lie that it touches.
    struct Edge {
        Vector way;
        Fixed beside = 0;
        Fixed behind = 0;
    };

    Vector half_walk_;
    Vector middle_;
    Fixed reach_;  // how much nearer than its centre a cross may come
    Cone cone_;
    std::array<Edge, 2> edges_{};
};

// Returns the box of the cells that a straight walk may pass through. A cell that only an end touches is left out.
Box cells_around(Vector from, Vector to) {
    const Vector inward{from.x == to.x ? -1 : 1, from.y == to.y ? -1 : 1};
    const Point low = nearest_cell({std::min(from.x, to.x) + inward.x, std::min(from.y, to.y) + inward.y});
    const Point high = nearest_cell({std::max(from.x, to.x) - inward.x, std::max(from.y, to.y) - inward.y});
    return box_around(box_of(low), box_of(high));
}

// Joins strips that lie within a box.
class StripUnion {
public:
    explicit StripUnion(const Box& box)
        : box_(box),
          stride_(box.width / word_bits + 2),
          words_(static_cast<std::size_t>(stride_) * box.height),
          rows_{box.height, 0} {}

    void add(std::span<const Strip> strips) {
        for (const auto [first, bits] : strips) {
            const Point at = first - Point{box_.x, box_.y};
            rows_ = {std::min(rows_.least, at.y), std::max(rows_.most, at.y)};
            set_bits_from(&words_[at.y * stride_ + static_cast<unsigned>(at.x) / word_bits], at.x, bits);
        }
    }

    // Appends the union of all that was added since the last call.
    void take(std::vector<Strip>& strips) {
        for (int y = rows_.least; y <= rows_.most; ++y) {
            for (int x = 0; x < box_.width; x += word_bits)
                add_strip(strips, {box_.x + x, box_.y + y}, std::exchange(words_[y * stride_ + x / word_bits], 0));
        }
        rows_ = {box_.height, 0};
    }

private:
    Box box_;
    int stride_;
    std::vector<Word> words_;
    Range rows_;  // those that may have a set bit
};

}  // namespace

std::size_t SweptView::KeyHash::operator()(const Key& key) const noexcept {
    return static_cast<std::size_t>(mix(static_cast<Word>(key[0]) * 0x9E3779B1U +
                                        static_cast<Word>(key[1]) * 0x85EBCA6BU + static_cast<Word>(key[2])));
}

SweptView::SweptView(const Level& level, FairPlay fair)
    : fair_(fair),
      walkable_(BitGrid::walkable(level)),
      opaque_(BitGrid::of(level, terrain::opaque)),
      exposed_(BitGrid::of(level, terrain::exposed)),
      dark_(dark_cells(level)) {}

Frames SweptView::frames_of(const Observer& observer) {
    const Frames swept = sweep_each_tick(observer);
    const int period = swept.period();
    // The sweep of a tick covers the time until the next, so a player on a cell meets two of them, and more by a
    // margin.
    const int half_window = static_cast<int>((fair_.margin + fixed_one - 1) / fixed_one) + 1;
    const auto wrapped = [&](int tick) { return (tick % period + period) % period; };
    StripUnion joined(box_around_strips(swept.strips));
    Frames frames;
    frames.ticks.reserve(period);
    frames.strips.reserve(2 * swept.strips.size());
    std::vector<std::pair<int, int>> window;
    std::vector<std::pair<int, int>> last_window;
    for (int tick = 0; tick < period; ++tick) {
        window.clear();
        for (int at = wrapped(tick - half_window), i = 0; i < 2 * half_window;
             ++i, at = at + 1 == period ? 0 : at + 1) {
            if (window.empty() || window.back() != swept.ticks[at]) window.push_back(swept.ticks[at]);
        }
        if (window == last_window) {
            frames.ticks.push_back(frames.ticks.back());
            continue;
        }
        for (const auto& [first, size] : window) joined.add(std::span(swept.strips).subspan(first, size));
        const int first = count(frames.strips);
        joined.take(frames.strips);
        frames.ticks.emplace_back(first, count(frames.strips) - first);
        std::swap(window, last_window);
    }
    return frames;
}

// Returns the cells that the observer sweeps from each tick to the next. They may overlap.
Frames SweptView::sweep_each_tick(const Observer& observer) {
    // Anyone notices a player at less than an arm's length, whichever way they look.
    const Fixed distance = std::max(arm, observer.type == ObserverType::guard ? fair_.distance : 0);
    const Fixed range = to_fixed(observer.range);
    const Reach reach{range, to_fixed(range_in_dark(observer)), to_fixed(observer.fov), distance,
                      static_cast<int>((std::max(range, distance) + fixed_one - 1) / fixed_one)};
    const Track track(observer);
    const Fixed whole_turns = to_fixed(observer.route.back().facing) - to_fixed(observer.route.front().facing);
    const Fixed length = to_fixed(observer.route.back().tick);
    Frames frames;
    frames.ticks.reserve(track.period());
    frames.strips.reserve(track.period() * reach.radius);
    bool stood_still = false;
    Pose from = track.at(0);
    for (long long tick = 0, period = track.period(); tick < period; ++tick) {
        const Fixed end = (tick + 1) * fixed_one;
        const bool stands_still = track.next_keyframe(end - fixed_one) >= end && track.at(end) == from &&
                                  (whole_turns == 0 || end % length != 0);
        if (std::exchange(stood_still, stands_still) && stands_still) {
            frames.ticks.push_back(frames.ticks.back());
            continue;
        }
        const int first = count(frames.strips);
        for (Fixed moment = end - fixed_one; moment < end;) {
            moment = std::min(end, track.next_keyframe(moment));
            const Pose to = track.at(moment);
            // Where the route begins again, its facing jumps back by the whole turns that it has made.
            const Fixed jump = length > 0 && moment % length == 0 ? whole_turns : 0;
            sweep(reach, observer.floor, from, {to.at, to.facing + jump}, frames.strips);
            from = to;
        }
        frames.ticks.emplace_back(first, count(frames.strips) - first);
    }
    return frames;
}

// Appends the cells that are swept between two poses, from each cell that the observer passes through.
void SweptView::sweep(const Reach& reach, int floor, Pose from, Pose to, std::vector<Strip>& seen) {
    const Vector way = to.at - from.at;
    each_in(cells_around(from.at, to.at), [&](Point cell) {
        const Vector centre = centre_of(cell);
        const bool is_missed = way.x != 0 && way.y != 0 &&
                               std::abs(cross(way, centre - from.at)) >= (std::abs(way.x) + std::abs(way.y)) * arm;
        if (is_missed || !walkable_.test(on_floor(cell, floor))) return;
        const Square sight = in_sight_of(on_floor(cell, floor), reach.radius);
        const Square cone = within_reach(reach, {from.at - centre, from.facing}, {to.at - centre, to.facing});
        for (int y = 0; y <= 2 * reach.radius; ++y) {
            const Word* rows = &rows_[2 * static_cast<std::size_t>(y)];
            add_strip(seen, cell + Point{-reach.radius, y - reach.radius},
                      (rows[sight] & rows[cone]) | (rows[sight + 1] & rows[cone + 1]));
        }
    });
}

// Returns the cells on which a player might be seen from somewhere in this one.
SweptView::Square SweptView::in_sight_of(Cell cell, int radius) {
    const auto [found, is_new] =
        in_sight_.try_emplace({cell.x, cell.y, Fixed{cell.floor} * word_bits + radius}, rows_.size());
    if (!is_new) return found->second;
    std::array<Word, word_bits> rows{};
    find_possible_sight(opaque_, cell, radius, std::span(rows).first(2 * radius + 1));
    for (int y = 0; y <= 2 * radius; ++y) {
        const Cell first = cell + Point{-radius, y - radius};
        const Word seen = rows[y] & exposed_.word_from(first);
        const Word dark = dark_.word_from(first);
        rows_.push_back(seen & ~dark);
        rows_.push_back(seen & dark);
    }
    return found->second;
}

// Returns the cells within range and angle, or too near, between two poses that are counted from a cell's centre.
SweptView::Square SweptView::within_reach(const Reach& reach, Pose from, Pose to) {
    const Fixed turn = std::min(full_turn, std::abs(to.facing - from.facing));
    from.facing = std::min(from.facing, to.facing);
    from.facing -= floor_div(from.facing, full_turn) * full_turn;
    to.facing = from.facing + turn;
    // Each part of the key has room enough: lengths are under 2^15 and angles under 2^19.
    const auto packed = [](Fixed a, Fixed b, Fixed c, Fixed d) {
        return ((a * 0x10000 + b) * 0x10000 + c) * 0x10000 + d;
    };
    const Key key{packed(from.at.x, from.at.y, to.at.x, to.at.y),
                  packed(0, reach.range, reach.dark_range, reach.distance),
                  (from.facing * 0x80000 + turn) * 0x80000 + reach.fov};
    const auto [found, is_new] = within_reach_.try_emplace(key, rows_.size());
    if (!is_new) return found->second;
    const SweptCone cone(from, to, reach.fov);
    const bool is_exact =
        all_of(std::array{from.at.x, from.at.y, to.at.x, to.at.y}, [](Fixed at) { return at % arm == 0; });
    const Fixed distance = reach.distance + (is_exact ? 0 : rounding);
    for (int y = -reach.radius; y <= reach.radius; ++y) {
        Word lit = 0;
        Word dark = 0;
        for (int x = -reach.radius; x <= reach.radius; ++x) {
            const Vector centre = centre_of({x, y});
            const bool is_near = (x == 0 && y == 0) ||
                                 (cone.reaches(centre, distance) && is_near_cross(centre, from.at, to.at, distance));
            if (!is_near && !(cone.reaches(centre, reach.range) && cone.touches(centre))) continue;
            lit |= Word{1} << (x + reach.radius);
            if (is_near || cone.reaches(centre, reach.dark_range)) dark |= Word{1} << (x + reach.radius);
        }
        rows_.push_back(lit);
        rows_.push_back(dark);
    }
    return found->second;
}

}  // namespace skulk::stealth
