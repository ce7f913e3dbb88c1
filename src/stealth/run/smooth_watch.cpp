// Joins the tests of range, light, angle and line of sight, as `sees` does for a cell's centre.

#include "stealth/run/smooth_watch.hpp"

#include "level/terrain.hpp"

namespace skulk::stealth {
namespace {

// Whether a test holds for the cell of a spot. A spot on the line between two cells has the shelter of either.
template <class Test>
bool is_sheltered(Spot spot, Test test) {
    return test(on_floor(nearest_cell(spot.at), spot.floor)) ||
           test(on_floor(nearest_cell({spot.at.x - 1, spot.at.y - 1}), spot.floor));
}

}  // namespace

bool SmoothWatch::is_in_sight(Vector from, Spot spot) const {
    if (is_sheltered(spot, [&](Cell cell) { return terrain::hiding(level_.at(cell)); })) return false;
    const auto is_clear = [&](Vector shift) {
        return !any_on_line(from - shift, spot.at - shift,
                            [&](Point at) { return terrain::opaque(level_.at(on_floor(at, spot.floor))); });
    };
    // A line along the seam between two rows of cells grazes them all, but it cannot slip through a wall that way.
    const auto is_on_seam = [](Fixed a, Fixed b) { return a == b && (a + fixed_one / 2) % fixed_one == 0; };
    const Vector aside{is_on_seam(from.x, spot.at.x) ? 1 : 0, is_on_seam(from.y, spot.at.y) ? 1 : 0};
    return is_clear(aside) || (aside != Vector{} && is_clear(Vector{} - aside));
}

bool SmoothWatch::sees(int observer, Fixed moment, Spot spot) const {
    const Observer& who = level_.observers[observer];
    if (who.floor != spot.floor) return false;
    const Pose pose = tracks_[observer].at(moment);
    const Vector to = spot.at - pose.at;
    const bool in_the_dark = is_sheltered(spot, [&](Cell cell) { return is_dark(level_, cell); });
    const Fixed range = to_fixed(in_the_dark ? range_in_dark(who) : who.range);
    const bool is_touching = 4 * dot(to, to) < fixed_one * fixed_one;
    const bool is_in_cone = dot(to, to) <= range * range && Cone(pose, range, to_fixed(who.fov)).holds_place(spot.at);
    return (is_touching || is_in_cone) && is_in_sight(pose.at, spot);
}

Fixed SmoothWatch::gap(int observer, Fixed moment, Spot spot, Fixed limit) const {
    const Observer& who = level_.observers[observer];
    if (who.floor != spot.floor || who.type != ObserverType::guard) return limit;
    const Vector at = tracks_[observer].at(moment).at;
    const Vector to = spot.at - at;
    return dot(to, to) < limit * limit && is_in_sight(at, spot) ? length_of(to) : limit;
}

Box SmoothWatch::reach(int observer, Fixed distance) const {
    const Observer& who = level_.observers[observer];
    const int more = std::max(0, static_cast<int>(distance / fixed_one) - static_cast<int>(who.range)) + 1;
    return overlap(grown(reach_of(level_, who), more), box_of(level_));
}

}  // namespace skulk::stealth
