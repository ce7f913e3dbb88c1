// Works out an observer's field of view for each tick of its period. Ticks in a row with the same pose share theirs.

#include "stealth/run/vision.hpp"

#include <bit>

#include "base/fail.hpp"
#include "base/text.hpp"

namespace skulk::stealth {
namespace {

constexpr long long longest_period = 100'000;  // ticks
// The limit on an estimate of the work for all observers, which grows with the period and the cube of the range.
constexpr long long most_work = 4'000'000'000;

}  // namespace

VisionCycle::VisionCycle(const Level& level, const Observer& observer, FieldOfView& field_of_view)
    : floor_(observer.floor), box_(reach_of(level, observer)), ever_(box_.width, box_.height, 1) {
    const Track track(observer);
    const auto period = static_cast<int>(track.period());
    frames_.reserve(period);
    strips_.reserve(static_cast<std::size_t>(period) * 5);
    Pose last;
    for (int tick = 0; tick < period; ++tick) {
        const Pose pose = track.at_tick(tick);
        const bool is_unchanged = tick > 0 && pose == last;
        last = pose;
        if (is_unchanged) {
            frames_.push_back(frames_.back());
            continue;
        }
        const int first = count(strips_);
        field_of_view.look(observer, pose, strips_);
        frames_.emplace_back(first, count(strips_) - first);
    }
    // The box shrinks from all that is within range to what is really seen.
    Box seen = strips_.empty() ? Box{box_.x, box_.y, 1, 1} : box_of(strips_[0].first);
    for (const Strip& strip : strips_) {
        seen = box_around(seen, {strip.first.x, strip.first.y, static_cast<int>(std::bit_width(strip.bits)), 1});
    }
    box_ = seen;
    for (const Strip& strip : strips_) ever_.set_from({strip.first.x - box_.x, strip.first.y - box_.y, 0}, strip.bits);
}

bool VisionCycle::sees(Cell cell, long long tick) const {
    return ever_sees(cell) && any_of(seen_at(tick), [&](const Strip& strip) {
               const int bit = cell.x - strip.first.x;
               return strip.first.y == cell.y && bit >= 0 && bit < word_bits && (strip.bits >> bit & 1U) != 0;
           });
}

bool VisionCycle::ever_sees_any(const BitGrid& cells) const {
    for (int y = 0; y < box_.height; ++y) {
        for (int x = 0; x < box_.width; x += word_bits) {
            if ((cells.word_from({box_.x + x, box_.y + y, floor_}) & ever_.word_from({x, y, 0})) != 0) return true;
        }
    }
    return false;
}

void VisionCycle::add_to(BitGrid& grid) const {
    for (int y = 0; y < box_.height; ++y) {
        for (int x = 0; x < box_.width; x += word_bits)
            grid.set_from({box_.x + x, box_.y + y, floor_}, ever_.word_from({x, y, 0}));
    }
}

VisionTable::VisionTable(const Level& level) : level_(level), field_of_view_(level), neighbourhood_(level) {
    long long work = 0;
    for (const Observer& observer : level.observers) {
        const long long period = Track(observer).period();
        const auto range =
            static_cast<long long>(std::min(observer.range, 1.0 * std::max(level.width, level.height))) + 1;
        work += std::min(period, longest_period) * range * range * std::max(1LL, range / 8);
        if (period > longest_period) {
            fail_input(
                cat("observer ", observer.id, " repeats only after ", period, " ticks; the limit is ", longest_period));
        }
        if (work > most_work)
            fail_input("the observers' periods and ranges are past the limit of what can be searched");
    }
    for (int observer = 0; observer < count(level.observers); ++observer) update(observer);
}

void VisionTable::update(int observer) {
    VisionCycle cycle(level_, level_.observers[observer], field_of_view_);
    neighbourhood_.add(observer, cycle.box(), cycle.floor());
    if (observer == size()) {
        cycles_.push_back(std::move(cycle));
    } else {
        cycles_[observer] = std::move(cycle);
    }
}

std::vector<int> VisionTable::over(const Box& box, Range floors) const {
    std::vector<int> found;
    for (int floor = floors.least; floor <= floors.most; ++floor) neighbourhood_.collect(box, floor, found);
    std::sort(found.begin(), found.end());
    found.erase(std::unique(found.begin(), found.end()), found.end());
    std::erase_if(found, [&](int observer) {
        const VisionCycle& cycle = cycles_[observer];
        return !meet(cycle.box(), box) || cycle.floor() < floors.least || cycle.floor() > floors.most;
    });
    return found;
}

}  // namespace skulk::stealth
