#include "support/fair_oracle.hpp"

#include <cmath>
#include <numbers>
#include <set>

#include "base/lists.hpp"
#include "base/text.hpp"
#include "level/terrain.hpp"

namespace skulk::test {
namespace {

// Lengths and angles this close to a limit are left undecided, since the product works in thousandths.
constexpr double doubt = 0.01;

Keyframe keyframe_at(const Observer& observer, double time) {
    const double period = observer.route.back().tick;
    if (period == 0) return observer.route[0];
    time -= period * std::floor(time / period);
    std::size_t next = 1;
    while (next + 1 < observer.route.size() && observer.route[next].tick <= time) ++next;
    const Keyframe& a = observer.route[next - 1];
    const Keyframe& b = observer.route[next];
    const double part = (time - a.tick) / (b.tick - a.tick);
    return {time, a.x + (b.x - a.x) * part, a.y + (b.y - a.y) * part, a.facing + (b.facing - a.facing) * part};
}

// Whether the line touches a cell's square, grown by `more` on each side.
bool line_meets(Position from, Position to, Point cell, double more) {
    double enter = 0;
    double leave = 1;
    for (const auto& [origin, way, centre] :
         {std::array{from.x, to.x - from.x, 1.0 * cell.x}, std::array{from.y, to.y - from.y, 1.0 * cell.y}}) {
        const double low = centre - 0.5 - more - origin;
        const double high = centre + 0.5 + more - origin;
        if (way == 0 && (low > 0 || high < 0)) return false;
        if (way == 0) continue;
        enter = std::max(enter, std::min(low / way, high / way));
        leave = std::min(leave, std::max(low / way, high / way));
    }
    return enter <= leave;
}

// `lean` is `doubt` to give the player the benefit of it, and its negative to give that to the observer.
bool catches(const Level& level, const Observer& observer, double time, Position player, double distance, double lean) {
    const Keyframe pose = keyframe_at(observer, time);
    const Position eye{pose.x, pose.y};
    const double gap = std::hypot(player.x - eye.x, player.y - eye.y);
    if (gap > std::max(observer.range, distance) + 1) return false;
    bool is_dark = false;
    bool is_hidden = false;
    const Point low{static_cast<int>(std::min(eye.x, player.x)) - 1, static_cast<int>(std::min(eye.y, player.y)) - 1};
    each_in({low.x, low.y, static_cast<int>(std::abs(eye.x - player.x)) + 4,
             static_cast<int>(std::abs(eye.y - player.y)) + 4},
            [&](Point at) {
                const char kind = level.at(on_floor(at, observer.floor));
                const std::string& lit = level.floors[observer.floor].lit;
                if (line_meets(player, player, at, doubt) && level.contains(on_floor(at, observer.floor))) {
                    is_hidden = is_hidden || kind == terrain::refuge;
                    is_dark = is_dark || (!lit.empty() && lit[at.y * level.width + at.x] == '0');
                }
                const bool holds_an_end = line_meets(player, player, at, -lean) || line_meets(eye, eye, at, -lean);
                is_hidden = is_hidden || (terrain::opaque(kind) && !holds_an_end && line_meets(eye, player, at, lean));
            });
    const double range =
        is_dark ? std::min(observer.range, observer.dark_range.value_or(observer.range)) : observer.range;
    const double bearing = std::atan2(player.y - eye.y, player.x - eye.x) * 180 / std::numbers::pi;
    const bool is_in_view =
        gap < range - lean && std::abs(std::remainder(bearing - pose.facing, 360)) < observer.fov / 2 - 20 * lean;
    const double least_gap = std::max(0.5, observer.type == ObserverType::guard ? distance : 0);
    return !is_hidden && (is_in_view || gap < least_gap - lean);
}

Position centre(Cell cell) { return {1.0 * cell.x, 1.0 * cell.y}; }

std::string fault_of_posting(const Level& level, int samples) {
    for (const Observer& one : level.observers) {
        for (int i = 0; one.floor == level.start.floor && i <= samples * one.route.back().tick; ++i) {
            if (catches(level, one, 1.0 * i / samples, centre(level.start), 0, doubt))
                return cat(one.id, " sees the start");
        }
        for (const Observer& other : level.observers) {
            if (other.id >= one.id || other.floor != one.floor || one.type != ObserverType::guard ||
                other.type != one.type)
                continue;
            const auto period_of = [](const Observer& each) {
                return std::max(1, static_cast<int>(each.route.back().tick));
            };
            for (int tick = 0; tick < std::lcm(period_of(one), period_of(other)); ++tick) {
                const Keyframe a = keyframe_at(one, tick);
                const Keyframe b = keyframe_at(other, tick);
                if (std::hypot(a.x - b.x, a.y - b.y) < 0.7 - doubt) return cat(one.id, " meets ", other.id);
            }
        }
    }
    return "";
}

}  // namespace

bool is_caught_stepping(const Level& level, const Observer& observer, Cell from, Cell to, int tick, Fairness fair) {
    const auto slips = static_cast<int>(fair.margin * fair.samples);
    for (int i = 0; i <= fair.samples; ++i) {
        const double part = 1.0 * i / fair.samples;
        if ((part < 0.5 ? from : to).floor != observer.floor) continue;
        const Position player{from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part};
        for (int slip = -slips; slip <= slips; ++slip) {
            if (catches(level, observer, tick + part + 1.0 * slip / fair.samples, player, fair.distance,
                        fair.favours_player ? doubt : -doubt))
                return true;
        }
    }
    return false;
}

std::string unfairness_of(const Level& level, Fairness fair) {
    std::set<std::string> worked;
    Cell here = level.start;
    const std::string steps = level.run.value_or(Run{}).steps;
    for (int tick = 0; tick < count(steps); ++tick) {
        const Cell next = after_step(here, steps[tick]);
        for (const Observer& observer : level.observers) {
            if (!worked.contains(observer.disabled_by) && is_caught_stepping(level, observer, here, next, tick, fair))
                return cat(observer.id, " catches the player after tick ", tick);
        }
        for (const Item& item : level.items) {
            if (steps[tick] == 'x' && item.at == here && item.kind == ItemKind::switch_) worked.insert(item.name);
        }
        here = next;
    }
    return fault_of_posting(level, fair.samples);
}

int quickest_fair_run(const Level& level, Fairness fair, int period) {
    std::set<std::pair<Cell, int>> known;
    std::vector<Cell> now{level.start};
    for (int tick = 0; !now.empty(); ++tick) {
        if (holds(now, level.goal)) return tick;
        std::vector<Cell> next;
        for (const Cell from : now) {
            std::vector<Cell> ends{from, beside(from, north), beside(from, east), beside(from, south),
                                   beside(from, west)};
            if (terrain::is_stairs(level.at(from)))
                ends.push_back(beside(from, level.at(from) == terrain::stairs_up ? up : down));
            for (const Cell to : ends) {
                const auto catches_it = [&](const Observer& each) {
                    return is_caught_stepping(level, each, from, to, tick, fair);
                };
                if (!terrain::walkable(level.at(to)) || known.contains({to, (tick + 1) % period}) ||
                    any_of(level.observers, catches_it))
                    continue;
                known.insert({to, (tick + 1) % period});
                next.push_back(to);
            }
        }
        now = next;
    }
    return none;
}

bool is_ever_watched(const Level& level, Cell cell) {
    return any_of(level.observers, [&](const Observer& observer) {
        for (int tick = 0; observer.floor == cell.floor && tick <= observer.route.back().tick; ++tick) {
            if (catches(level, observer, tick, centre(cell), 0, -doubt)) return true;
        }
        return false;
    });
}

}  // namespace skulk::test
