#include "stealth/posting/staff.hpp"

namespace skulk::stealth {
namespace {

constexpr int most_mends_each = 60;

}  // namespace

Staff::Staff(Level& level, const rules::Security& security, const BitGrid& way, Random& random)
    : level_(level), security_(security), way_(way), random_(random), premises_(level), watch_(level), filmed_(level) {
    if (security.patrol.sketch) style_.emplace(*security.patrol.sketch, PathOptions{});
}

void Staff::add_guard(Station& station, Duty duty, std::optional<Point> near) {
    if (duty == Duty::any && style_) duty = Duty::patrol;
    if (duty == Duty::any) {
        std::array<int, duties.size()> weights = security_.duty_weights;
        if (station.valuables.empty()) weights[static_cast<int>(Duty::key)] = 0;
        const int drawn = random_.weighted(weights);
        duty = drawn == none ? Duty::stand : static_cast<Duty>(drawn);
    }
    const int index = count(postings_);
    postings_.push_back({&station, duty, near});
    level_.observers.push_back({index, ObserverType::guard, "", station.floor, 0, 1.0 * security_.guard.fov});
    post_guard(index);
    watch_.update(index);
}

bool Staff::add_camera(Station& station, const std::string& disabled_by, std::optional<Point> near) {
    const int index = count(postings_);
    postings_.push_back({&station, Duty::stand, near});
    level_.observers.push_back(
        {index, ObserverType::camera, "", station.floor, 0, 1.0 * security_.camera.fov, {}, disabled_by});
    if (!post_camera(index)) {
        postings_.pop_back();
        level_.observers.pop_back();
        return false;
    }
    watch_.update(index);
    watch_[index].add_to(filmed_);
    return true;
}

void Staff::take_cell(Posting& posting, std::optional<Point> at) {
    if (posting.stands_on) premises_.release(on_floor(*posting.stands_on, posting.station->floor));
    posting.stands_on = at;
    if (at) premises_.take(on_floor(*at, posting.station->floor));
}

Mend Staff::mend(const Blockage& blockage) {
    // The blame goes round, so that one observer is not worn down for another's fault.
    const int choice = index_of_least(blockage.observers, [&](int index) { return postings_[index].mends / 2; });
    if (choice == none) return {};
    Mend mend{blockage.observers[choice]};
    while (postings_[mend.observer].mends < most_mends_each) {
        if (!try_mend(mend.observer, blockage, mend)) continue;
        ++mends_;
        watch_.update(mend.observer);
        return mend;
    }
    return {};
}

// From the gentlest on: another phase, a shorter route, a shorter range, and last another place in the same station.
bool Staff::try_mend(int index, const Blockage& blockage, Mend& mend) {
    Observer& observer = level_.observers[index];
    const int turn = postings_[index].mends++ % mends_in_a_round;
    if (turn == 0) {
        // Against a lone observer the player can wait, but not on the first tick.
        const bool matters = count(blockage.observers) > 1 || watch_[index].ever_sees(level_.start);
        if (matters) observer.route = shifted(observer.route, random_);
        return matters && count(observer.route) > 2;
    }
    if (turn == 1) return shorten_walk(index, blockage.cell);
    if (turn < 4) {
        const int least = senses_of(observer).least_range();
        mend.only_shrank = observer.range > least;
        observer.range = std::max<double>(least, observer.range - std::max(1, least / 3));
        return mend.only_shrank;
    }
    if (observer.type == ObserverType::camera) return post_camera(index);
    post_guard(index);
    return true;
}

}  // namespace skulk::stealth
