// Interpolates poses between keyframes, and joins the tests of range, light, angle and line of sight.

#include "level/sight.hpp"

#include <limits>
#include <numeric>

#include "level/terrain.hpp"

namespace skulk {
namespace {

// Added to each edge of a cone, so that a cell exactly on the edge is seen whichever way the sine rounds.
constexpr Fixed edge_margin = 2;

}  // namespace

Track::Track(const Observer& observer) {
    moments_.reserve(observer.route.size());
    poses_.reserve(observer.route.size());
    for (const Keyframe& frame : observer.route) {
        moments_.push_back(to_fixed(frame.tick));
        poses_.push_back({{to_fixed(frame.x), to_fixed(frame.y)}, to_fixed(frame.facing)});
    }
}

Pose Track::at(Fixed moment) const {
    if (moments_.back() <= 0) return poses_.back();
    if (moment < 0 || moment >= moments_.back()) moment -= floor_div(moment, moments_.back()) * moments_.back();
    const auto next = std::upper_bound(moments_.begin() + 1, moments_.end() - 1, moment) - moments_.begin();
    const Pose& a = poses_[next - 1];
    const Pose& b = poses_[next];
    const Fixed part = moment - moments_[next - 1];
    const Fixed whole = std::max<Fixed>(1, moments_[next] - moments_[next - 1]);
    const auto between = [&](Fixed from, Fixed to) { return from == to ? from : from + (to - from) * part / whole; };
    return {{between(a.at.x, b.at.x), between(a.at.y, b.at.y)}, between(a.facing, b.facing)};
}

Fixed Track::next_keyframe(Fixed moment) const {
    if (moments_.back() <= 0) return std::numeric_limits<Fixed>::max();
    const Fixed within = moment % moments_.back();
    return moment - within + *std::upper_bound(moments_.begin(), moments_.end(), within);
}

long long Track::period() const {
    return moments_.back() <= 0 ? 1 : moments_.back() / std::gcd(moments_.back(), fixed_one);
}

Cone::Cone(Pose pose, Fixed range, Fixed fov)
    : origin_(pose.at),
      range_(range),
      width_(fov / 2 * 2 + 2 * edge_margin),
      first_(direction_at(pose.facing - width_ / 2)),
      last_(direction_at(pose.facing + width_ / 2)),
      edges_needed_(width_ < 2 * quarter_turn   ? 2
                    : width_ < 4 * quarter_turn ? 1
                                                : 0) {}

bool sees(const Level& level, const Observer& observer, Pose pose, Cell cell) {
    const Vector to = centre_of(point_of(cell)) - pose.at;
    const Fixed range = to_fixed(is_dark(level, cell) ? range_in_dark(observer) : observer.range);
    if (cell.floor != observer.floor || dot(to, to) > std::max(range * range, fixed_one * fixed_one)) return false;
    return !terrain::hiding(level.at(cell)) && Cone(pose, range, to_fixed(observer.fov)).holds(point_of(cell)) &&
           !any_between(pose.at, point_of(cell),
                        [&](Point at) { return terrain::opaque(level.at(on_floor(at, cell.floor))); });
}

bool ever_sees(const Level& level, const Observer& observer, Cell cell) {
    const Track track(observer);
    for (long long tick = 0, period = track.period(); tick < period; ++tick) {
        if (sees(level, observer, track.at_tick(tick), cell)) return true;
    }
    return false;
}

Box reach_of(const Level& level, const Observer& observer) {
    // The two cells more make up for the rounding of the range and of the keyframes.
    const int range = static_cast<int>(observer.range) + 2;
    Point low{level.width - 1, level.height - 1};
    Point high{0, 0};
    for (const Keyframe& frame : observer.route) {
        const Point at{static_cast<int>(frame.x), static_cast<int>(frame.y)};
        low = {std::min(low.x, at.x - range), std::min(low.y, at.y - range)};
        high = {std::max(high.x, at.x + range), std::max(high.y, at.y + range)};
    }
    return overlap({low.x, low.y, high.x - low.x + 1, high.y - low.y + 1}, box_of(level));
}

}  // namespace skulk
