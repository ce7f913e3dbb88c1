// Keeps each observer's frames with the box and the set of all that it ever sees, which answer most questions at once.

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

VisionCycle::VisionCycle(int floor, Frames frames)
    : floor_(floor),
      box_(box_around_strips(frames.strips)),
      ever_(box_.width, box_.height, 1),
      frames_(std::move(frames)) {
    for (const auto& [first, bits] : frames_.strips) ever_.set_from({first.x - box_.x, first.y - box_.y, 0}, bits);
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

std::vector<Point> VisionCycle::always_seen() const {
    std::vector<Point> cells;
    for (const auto& [first, bits] : seen_at(0)) {
        for (Word left = bits; left != 0; left &= left - 1) cells.push_back(first + Point{std::countr_zero(left), 0});
    }
    // Ticks far apart share least, so the first steps are long.
    for (int step = std::max(1, period() / 2); step > 0 && !cells.empty(); step = step == 1 ? 0 : (step + 3) / 4) {
        for (int tick = step; tick < period(); tick += step) {
            if (frames_.ticks[tick] != frames_.ticks[tick - step])
                std::erase_if(cells, [&](Point at) { return !sees(on_floor(at, floor_), tick); });
        }
    }
    return cells;
}

VisionTable::VisionTable(const Level& level, std::optional<FairPlay> fair)
    : level_(level), field_of_view_(level), neighbourhood_(level) {
    if (fair) swept_view_.emplace(level, *fair);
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

VisionCycle VisionTable::cycle_of(const Observer& observer) {
    return {observer.floor, swept_view_ ? swept_view_->frames_of(observer) : field_of_view_.frames_of(observer)};
}

void VisionTable::update(int observer, VisionCycle cycle) {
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
