// Adds observers and chooses their adjustments. guards.cpp and cameras.cpp find their places and routes.

#include "stealth/posting/placer.hpp"

namespace skulk::stealth {
namespace {

// An observer who still shuts the way after this many tries makes the whole posting fail.
constexpr int most_tries_each = 60;

}  // namespace

Placer::Placer(Level& level, const rules::Security& security, const BitGrid& way, Random& random)
    : level_(level),
      security_(security),
      way_(way),
      random_(random),
      occupancy_(level),
      vision_(level),
      camera_coverage_(level) {
    if (security.patrol.sketch) style_.emplace(*security.patrol.sketch, PathOptions{});
}

void Placer::add_guard(Zone& zone, Duty duty, std::optional<Point> near) {
    if (duty == Duty::any && style_) duty = Duty::patrol;
    if (duty == Duty::any) {
        std::array<int, duties.size()> weights = security_.duty_weights;
        if (zone.valuables.empty()) weights[static_cast<int>(Duty::key)] = 0;
        const int drawn = random_.weighted(weights);
        duty = drawn == none ? Duty::stand : static_cast<Duty>(drawn);
    }
    const int index = count(assignments_);
    assignments_.push_back({&zone, duty, near});
    level_.observers.push_back({index, ObserverType::guard, "", zone.floor, 0, 1.0 * security_.guard.fov});
    set_dark_range(level_.observers.back());
    post_guard(index);
    vision_.update(index);
}

bool Placer::add_camera(Zone& zone, const std::string& disabled_by, std::optional<Point> near) {
    const int index = count(assignments_);
    assignments_.push_back({&zone, Duty::stand, near});
    level_.observers.push_back(
        {index, ObserverType::camera, "", zone.floor, 0, 1.0 * security_.camera.fov, {}, disabled_by});
    set_dark_range(level_.observers.back());
    if (!post_camera(index)) {
        assignments_.pop_back();
        level_.observers.pop_back();
        return false;
    }
    vision_.update(index);
    vision_[index].add_to(camera_coverage_);
    return true;
}

// A level with no darkness keeps its format's version.
void Placer::set_dark_range(Observer& observer) const {
    if (!level_.floors[observer.floor].lit.empty()) observer.dark_range = senses_of(observer).dark_range;
}

// Releases the cell that the observer stood on, if any, and takes `at`, if given.
void Placer::take_cell(Assignment& assignment, std::optional<Point> at) {
    if (assignment.stands_on) occupancy_.release(on_floor(*assignment.stands_on, assignment.zone->floor));
    assignment.stands_on = at;
    if (at) occupancy_.take(on_floor(*at, assignment.zone->floor));
}

Adjustment Placer::adjust(const Blockage& blockage) {
    // The observers to blame take turns, two tries at a time, so that one is not weakened for another's fault.
    const int choice = index_of_least(blockage.observers, [&](int index) { return assignments_[index].tries / 2; });
    if (choice == none) return {};
    Adjustment adjustment{blockage.observers[choice]};
    while (assignments_[adjustment.observer].tries < most_tries_each) {
        if (!try_adjustment(adjustment.observer, blockage, adjustment)) continue;
        ++adjustments_;
        vision_.update(adjustment.observer);
        return adjustment;
    }
    return {};
}

// Makes the observer's next try, and returns whether that changed it. The tries go from the gentlest on: another phase,
// a shorter route, twice a shorter range, and last another place in the same zone.
bool Placer::try_adjustment(int index, const Blockage& blockage, Adjustment& adjustment) {
    Observer& observer = level_.observers[index];
    const int turn = assignments_[index].tries % tries_per_move;
    ++assignments_[index].tries;
    if (turn == 0) {
        // The player can wait for a lone observer's best moment, so its phase only matters if it sees the start.
        const bool matters = count(blockage.observers) > 1 || vision_[index].ever_sees(level_.start);
        if (matters) observer.route = with_random_phase(observer.route, random_);
        return matters && count(observer.route) > 2;
    }
    if (turn == 1) return shorten_walk(index, blockage.cell);
    if (turn < 4) {
        const int least = senses_of(observer).least_range();
        adjustment.only_shrank = observer.range > least;
        observer.range = std::max<double>(least, observer.range - std::max(1, least / 3));
        return adjustment.only_shrank;
    }
    Assignment& assignment = assignments_[index];
    if (assignment.zone->larger != nullptr && assignment.tries >= tries_before_leaving) {
        assignment.zone = assignment.zone->larger;
        assignment.tries = 0;
    }
    if (observer.type == ObserverType::camera) return post_camera(index);
    post_guard(index);
    return true;
}

}  // namespace skulk::stealth
