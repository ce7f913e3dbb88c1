// Finds the steps of the walk that the newcomer sees, widens each run of them to the resting places on both sides, and
// floods that stretch through time in a small window.

#include "stealth/run/stretches.hpp"

namespace skulk::stealth {
namespace {

constexpr int side_room = 5;  // cells by which the player may stray from a stretch

}  // namespace

Stretches::Stretches(const Level& level, const Itinerary& plan, const VisionTable& vision)
    : level_(level),
      plan_(plan),
      vision_(vision),
      steps_near_(level),
      histories_(level.locks.size()),
      free_(proof::free_cells(level)),
      stairs_(terrain::stairs_up_in(level)) {
    for (int index = 0; index < count(plan.legs); ++index) {
        const Leg& leg = plan.legs[index];
        for (const auto& [lock, access] : leg.changes) histories_[lock].emplace_back(index, access);
        for (int at = 0; at < count(leg.walk) - (index + 1 < count(plan.legs) ? 1 : 0); ++at) {
            steps_near_.add(count(steps_), box_of(point_of(leg.walk[at])), leg.walk[at].floor);
            steps_.push_back({index, at});
        }
    }
}

std::optional<int> Stretches::delay_by(const Observer& newcomer, const VisionCycle& view, int most, Effort& effort) {
    const Newcomer added{&view, plan_.off_from(newcomer)};
    std::vector<int> seen;
    steps_near_.collect(view.box(), view.floor(), seen);
    std::erase_if(seen, [&](int step) { return !view.ever_sees(cell_of(steps_[step])); });
    std::sort(seen.begin(), seen.end());
    int delay = 0;
    int last = none;
    for (int first : seen) {
        if (first <= last || steps_[first].leg > added.off_from) continue;
        last = first;
        while (first > 0 && !is_resting_place(steps_[first], added)) --first;
        while (last + 1 < count(steps_) && !is_resting_place(steps_[last], added)) ++last;
        if (first == last) continue;
        Section section = section_between(first, last);
        // A long stretch has other observers too, whose delay is not the newcomer's.
        const int usual = (last - first) * 5 / 4;
        section.most_ticks = usual + most;
        set_locks_for(section);
        const FloodResult result =
            flood_through_time({level_, plan_, vision_, free_, one_way_, stairs_, added}, section);
        effort.spend(result.effort);
        if (result.outcome != FloodResult::Outcome::found) return std::nullopt;
        delay = std::max(delay, count(result.steps) - usual);
    }
    return delay;
}

// The player cannot rest between a timed lock and its switch, or inside a lock that does not stay open.
bool Stretches::is_resting_place(Step step, const Newcomer& newcomer) const {
    const Leg& leg = plan_.legs[step.leg];
    const Cell cell = cell_of(step);
    // A leg's first cell is also where the one before ends, when a switch there may not have been worked yet.
    const int since = step.at == 0 ? step.leg - 1 : step.leg;
    const auto watches = [&](int observer) {
        return vision_[observer].ever_sees(cell) && plan_.off_from(level_.observers[observer]) > since;
    };
    return leg.deadline == 0 && leg.end != Leg::End::leave_lock &&
           !(newcomer.off_from > since && newcomer.view->ever_sees(cell)) && !any_of(vision_.near(cell), watches);
}

Section Stretches::section_between(int first, int last) const {
    const Step from = steps_[first];
    const Step to = steps_[last];
    Section section{{}, first, box_of(point_of(cell_of(from))), {cell_of(from).floor, cell_of(from).floor}};
    for (int leg = from.leg; leg < to.leg + (to.at > 0 ? 1 : 0); ++leg)
        section.pieces.push_back(
            {leg, leg == from.leg ? from.at : 0, leg == to.leg ? to.at : count(plan_.legs[leg].walk) - 1});
    for (int step = first; step <= last; ++step) {
        const Cell cell = cell_of(steps_[step]);
        section.box = box_around(section.box, box_of(point_of(cell)));
        section.floors = {std::min(section.floors.least, cell.floor), std::max(section.floors.most, cell.floor)};
    }
    section.box = overlap(grown(section.box, side_room), box_of(level_));
    return section;
}

void Stretches::set_locks_for(const Section& section) {
    one_way_.clear();
    for (int index = 0; index < count(level_.locks); ++index) {
        const Lock& lock = level_.locks[index];
        const auto is_within = [&](Cell cell) { return inside(point_of(cell), section.box); };
        if (histories_[index].empty() || !any_of(lock.cells, is_within)) continue;
        Access access = Access::shut;
        for (const auto& [leg, from_then] : histories_[index]) {
            if (leg <= section.pieces[0].leg) access = from_then;
        }
        change_lock({index, access}, level_, free_, one_way_);
    }
}

}  // namespace skulk::stealth
