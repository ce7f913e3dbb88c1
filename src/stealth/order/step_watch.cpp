// Looks at each spot of a step from each pose of an observer's period, and then widens what it finds by the margin.

#include "stealth/order/step_watch.hpp"

namespace skulk::stealth {

StepWatch::StepWatch(const Level& level, std::optional<FairPlay> fair)
    : level_(level), fair_(fair), watch_(level), near_(level) {
    for (int i = 0; i < count(level.observers); ++i)
        near_.add(i, boxes_.emplace_back(watch_.reach(i, fair.value_or(FairPlay{}).distance)),
                  level.observers[i].floor);
}

std::vector<StepDanger> StepWatch::dangers_of(Cell from, Cell to, long long& work) const {
    std::vector<int> observers = near_.at(to);
    if (from.floor != to.floor) observers.insert(observers.end(), near_.at(from).begin(), near_.at(from).end());
    std::vector<StepDanger> dangers;
    for (const int observer : observers) {
        if (!inside(point_of(to), boxes_[observer])) continue;
        const Track& track = watch_.track(observer);
        StepDanger danger{observer, {}, std::vector<bool>(track.period())};
        for (int tick = 0; tick < count(danger.on_arrival); ++tick)
            danger.on_arrival[tick] = sees(level_, level_.observers[observer], track.at_tick(tick + 1), to);
        if (fair_) danger.on_the_way = caught_on_the_way(observer, from, to, *fair_);
        work += track.period() * (fair_ ? 17 : 1);
        for (std::vector<bool>* ticks : {&danger.on_the_way, &danger.on_arrival}) {
            if (!holds(*ticks, true)) ticks->clear();
            danger.is_always = danger.is_always || (!ticks->empty() && !holds(*ticks, false));
        }
        if (!danger.on_the_way.empty() || !danger.on_arrival.empty()) dangers.push_back(std::move(danger));
    }
    return dangers;
}

std::vector<bool> StepWatch::caught_on_the_way(int observer, Cell from, Cell to, FairPlay fair) const {
    const long long period = watch_.track(observer).period();
    const Fixed margin = fair.margin / sample_time * sample_time;
    std::vector<bool> caught(period);
    for (Fixed part = 0; part < fixed_one; part += sample_time) {
        const Spot spot = spot_between(from, to, part);
        for (Fixed moment = 0; moment < period * fixed_one; moment += sample_time) {
            if (!watch_.sees(observer, moment, spot) &&
                watch_.gap(observer, moment, spot, fair.distance) == fair.distance)
                continue;
            // These are the ticks whose step brings the player to the spot within the margin of that moment.
            for (Fixed tick = -floor_div(part + margin - moment, fixed_one); tick * fixed_one + part <= moment + margin;
                 ++tick)
                caught[(tick % period + period) % period] = true;
        }
    }
    return caught;
}

}  // namespace skulk::stealth
