// Posts cameras on the corners that gallery.hpp finds. Together those corners would see everything, so the rules limit
// the cameras' range, angle and number. Each camera takes the corner from which it adds most to what the others see.

#include <bit>

#include "stealth/posting/placer.hpp"

namespace skulk::stealth {
namespace {

constexpr int sweep_speed = 5;   // degrees a tick
constexpr int way_bonus = 3;     // weighs new cells on the player's way against other new cells
constexpr int corners_near = 6;  // how many of the corners nearest to its cell a camera first chooses from

// Returns the degrees that a camera sweeps to each side: from wall to wall, or nearly so at a reflex corner.
int half_sweep(const Corner& corner) { return corner.is_reflex ? 105 : 45; }

}  // namespace

// Scores a pose by the cells seen from it. A cell counts more if no camera sees it yet, and more again if it is also on
// the player's way.
int Placer::view_score(const Observer& observer, Pose pose) {
    strips_.clear();
    vision_.field_of_view().look(observer, pose, strips_);
    int score = 0;
    for (const auto& [first, bits] : strips_) {
        const Cell cell = on_floor(first, observer.floor);
        const Word fresh = bits & ~camera_coverage_.word_from(cell);
        score += std::popcount(bits) + 3 * std::popcount(fresh) +
                 3 * way_bonus * std::popcount(fresh & way_.word_from(cell));
    }
    return score;
}

// Gives a camera a corner, its full range and a sweep. Returns false, and changes nothing, if no corner is vacant.
bool Placer::post_camera(int index) {
    Assignment& assignment = assignments_[index];
    Zone& zone = *assignment.zone;
    Observer& camera = level_.observers[index];
    // A corner is scored with this stand-in, whose angle is widened to cover the whole sweep at once.
    Observer sweep = camera;
    sweep.range = security_.camera.range;
    const auto is_free = [&](const Corner& corner) {
        return occupancy_.is_vacant(on_floor(nearest_cell(corner.at), zone.floor));
    };
    const auto is_off_the_way = [&](const Corner& corner) {
        return !way_.test(on_floor(nearest_cell(corner.at), zone.floor));
    };

    // The other colours are used only if the rarest has no vacant corner, or moving among its corners has not helped.
    std::vector<Corner> corners;
    for (const std::vector<Corner>& colour : zone.corners(level_, occupancy_)) {
        if (corners.empty() || assignment.tries > tries_before_any_corner)
            std::copy_if(colour.begin(), colour.end(), std::back_inserter(corners), is_free);
    }
    if (corners.empty()) return false;
    random_.shuffle(corners);
    if (assignment.near) {
        const auto distance = [&](const Corner& corner) {
            return manhattan(nearest_cell(corner.at), *assignment.near);
        };
        std::stable_sort(corners.begin(), corners.end(),
                         [&](const Corner& a, const Corner& b) { return distance(a) < distance(b); });
        corners.resize(std::min(count(corners), corners_near + assignment.tries));
        random_.shuffle(corners);
    }
    std::stable_partition(corners.begin(), corners.end(), is_off_the_way);
    // A camera that is being moved chooses between two random corners, or it would keep returning to the best one.
    if (assignment.tries > 0) corners.resize(std::min(count(corners), 2));
    const Corner best = corners[index_of_least(corners, [&](const Corner& corner) {
        sweep.fov = std::min(360, 2 * half_sweep(corner) + security_.camera.fov);
        return std::pair(!is_off_the_way(corner),
                         -view_score(sweep, {centre_of(nearest_cell(corner.at)), corner.facing * fixed_one}));
    })];
    take_cell(assignment, nearest_cell(best.at));
    camera.range = security_.camera.range;
    camera.route = with_random_phase(
        standing_route(nearest_cell(best.at),
                       {{best.facing - half_sweep(best), 4}, {best.facing + half_sweep(best), 4}}, sweep_speed),
        random_);
    return true;
}

}  // namespace skulk::stealth
