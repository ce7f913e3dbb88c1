// Tiled saves places with six digits, so two that are nearly the same count as one.

#include "formats/tiled/routes.hpp"

#include <cmath>
#include <numbers>

#include "base/lists.hpp"
#include "base/plane.hpp"

namespace skulk::formats {
namespace {

constexpr double usual_pace = 0.5;  // cells in a tick
constexpr double degrees_in_a_tick = 45;

bool is_same_place(Position a, Position b) { return std::abs(a.x - b.x) < 0.05 && std::abs(a.y - b.y) < 0.05; }

Position on_centre(Position at) { return {std::floor(at.x + 0.5), std::floor(at.y + 0.5)}; }

std::vector<Position> corners_of(const std::vector<Keyframe>& route) {
    std::vector<Position> corners;
    for (const Keyframe& frame : route) {
        if (corners.empty() || corners.back() != Position{frame.x, frame.y}) corners.push_back({frame.x, frame.y});
    }
    return corners;
}

bool has_shape_of(const std::vector<Position>& line, const std::vector<Position>& corners) {
    return line.size() == corners.size() && all_of(numbers_below(count(line)), [&](int i) {
               return is_same_place(line[i] - line[0], corners[i] - corners[0]);
           });
}

double pace_of(const std::vector<Keyframe>& route) {
    double pace = 0;
    for (int i = 1; i < count(route); ++i) {
        const double ticks = route[i].tick - route[i - 1].tick;
        if (ticks > 0)
            pace =
                std::max(pace, length_of(Position{route[i].x - route[i - 1].x, route[i].y - route[i - 1].y}) / ticks);
    }
    return pace > 0 ? std::clamp(pace, 0.1, 2.0) : usual_pace;
}

// The guard stops at each corner to turn the shorter way.
std::vector<Keyframe> walk_along(const std::vector<Position>& corners, double pace) {
    const auto heading = [&](int from) {
        const Position way = corners[from + 1] - corners[from];
        return std::round(std::atan2(way.y, way.x) * 180 / std::numbers::pi);
    };
    std::vector<Keyframe> route{{0, corners[0].x, corners[0].y, heading(0)}};
    for (int i = 1; i < count(corners); ++i) {
        Keyframe frame = route.back();
        frame = {frame.tick + std::ceil(length_of(corners[i] - corners[i - 1]) / pace - 1e-6), corners[i].x,
                 corners[i].y, frame.facing};
        route.push_back(frame);
        const double turn = std::remainder(heading(i % (count(corners) - 1)) - frame.facing, 360);
        if (turn != 0)
            route.push_back(
                {frame.tick + std::ceil(std::abs(turn) / degrees_in_a_tick), frame.x, frame.y, frame.facing + turn});
    }
    return route;
}

}  // namespace

std::vector<Keyframe> route_for(const TiledObject& observer, std::vector<Keyframe> stored,
                                const std::vector<Position>& line, double facing) {
    const std::vector<Position> before = corners_of(stored);
    if (!before.empty() && (line.empty() ? count(before) == 1 : has_shape_of(line, before))) {
        const bool has_moved = line.empty() || !is_same_place(observer.centre, before[0]);
        const Position by = on_centre((has_moved ? observer.centre : line[0]) - before[0]);
        const double turn = line.empty() ? facing - stored[0].facing : 0;
        for (Keyframe& frame : stored) frame = {frame.tick, frame.x + by.x, frame.y + by.y, frame.facing + turn};
        return stored;
    }
    std::vector<Position> corners;
    for (const Position point : line) {
        if (corners.empty() || corners.back() != on_centre(point)) corners.push_back(on_centre(point));
    }
    if (count(corners) < 2) return {{0, on_centre(observer.centre).x, on_centre(observer.centre).y, facing}};
    if (corners.front() != corners.back()) {
        const std::vector<Position> there = corners;
        corners.insert(corners.end(), there.rbegin() + 1, there.rend());
    }
    return walk_along(corners, pace_of(stored));
}

}  // namespace skulk::formats
