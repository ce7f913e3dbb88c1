// A walking guard follows the sketch, the room's drawn patrol or the roadmap. Any other observer gets a stand.

#include "stealth/defence/recruiter.hpp"

#include "stealth/defence/beats.hpp"
#include "stealth/defence/stands.hpp"
#include "stealth/posting/sketched.hpp"

namespace skulk::stealth {
namespace {

constexpr int tries_for_a_tour = 3;
constexpr int outdoor_lengths = 2;  // a beat round the house is this many times as long as one inside it
constexpr int cells_timed = 4;

// Makes a recruit begin so many ticks into its route. Returns false, and changes nothing, if it cannot begin there.
bool begin_later(Recruit& recruit, int ticks) {
    std::optional<Route> route = begun_at(recruit.observer.route, ticks);
    if (!route) return false;
    recruit.observer.route = std::move(*route);
    recruit.danger.begin_at(ticks);
    return true;
}

}  // namespace

Recruiter::Recruiter(Site& site, const Targets& targets, const Posts& posts, const rules::Security& security,
                     const rules::Defence& defence, VisionTable& dangers, Random& random)
    : site_(site),
      level_(site.level()),
      targets_(targets),
      posts_(posts),
      security_(security),
      defence_(defence),
      dangers_(dangers),
      random_(random) {
    if (!security.patrol.sketch) return;
    style_.emplace(*security.patrol.sketch, PathOptions{});
    for (const Room& room : level_.rooms) {
        zones_.push_back({room.floor, overlap(room.box, box_of(level_))});
        zones_.back().parts = room.parts;
    }
    for (int floor = 0; floor < count(level_.floors); ++floor) zones_.push_back({floor, box_of(level_)});
}

Observer Recruiter::equipped(const Order& order) const {
    const rules::GuardType& type = defence_.types[order.guard_type];
    const bool is_guard = order.type == ObserverType::guard;
    const rules::Senses& senses = is_guard ? type.senses : security_.camera;
    const int range = is_guard && order.duty == Duty::preoccupied ? senses.least_range() : senses.range;
    Observer observer{0, order.type, "", order.target.floor, 1.0 * range, 1.0 * senses.fov};
    // A level with no darkness keeps its format's version.
    if (!level_.floors[observer.floor].lit.empty()) observer.dark_range = senses.dark_range;
    if (!is_guard) return observer;
    observer.duty = duties.at(static_cast<int>(order.duty));
    observer.guard_type = type.name;
    observer.properties = type.properties;
    return observer;
}

bool Recruiter::may_be_on(const Order& order, Point at, bool roams) const {
    if (order.room != none && is_in_room(at, level_.rooms[order.room])) return true;
    return (order.room == none || roams) && !targets_.is_spared(on_floor(at, order.target.floor));
}

std::optional<Recruit> Recruiter::recruit(const Order& order) {
    Observer observer = equipped(order);
    std::vector<Point> cells;
    if (order.type == ObserverType::guard && (order.duty == Duty::patrol || order.duty == Duty::roam)) {
        const std::optional<Walk> walk = walk_for(order, observer);
        if (!walk) return std::nullopt;
        cells = cells_taken_by(*walk);
        Gait gait{defence_.types[order.guard_type].speed, halts_along(site_, *walk, observer.floor, random_)};
        if (order.must_see) {
            // The guard stops where it passes nearest, to look at what it is there for.
            const auto way_from = [&](Point at) { return point_of(order.target) - at; };
            const Point at = walk->cells[index_of_least(walk->cells, [&](Point each) {
                return std::pair(way_from(each) == Point{}, manhattan(way_from(each), {}));
            })];
            gait.halts.insert(gait.halts.begin(), {at, facing_toward(way_from(at)), 6});
        }
        observer.route = patrol_route(*walk, security_.patrol, random_, std::move(gait));
        if (order.must_see && ticks_that_see(observer, order.target).empty()) return std::nullopt;
    } else {
        // An observer on the player's very way would only stand in it.
        const auto may_stand = [&](Point at) {
            return may_be_on(order, at, false) &&
                   (order.tries % 2 == 1 || !targets_.is_on_trail(on_floor(at, observer.floor)));
        };
        const bool must_see = order.must_see || (order.duty != Duty::preoccupied && order.tries < 12);
        std::optional<Route> route =
            find_stand(site_, observer, {order.target, must_see, order.duty, defence_.fair, may_stand}, random_);
        if (!route) return std::nullopt;
        observer.route = std::move(*route);
        cells = {{static_cast<int>(observer.route[0].x), static_cast<int>(observer.route[0].y)}};
    }
    VisionCycle danger = dangers_.cycle_of(observer);
    if (!site_.admits(danger)) return std::nullopt;
    return Recruit{std::move(observer), std::move(cells), std::move(danger)};
}

std::optional<Walk> Recruiter::walk_for(const Order& order, Observer& guard) {
    if (std::optional<Walk> walk = sketched_walk(order)) {
        guard.duty = sketched_duty;
        return walk;
    }
    if (std::optional<Walk> walk = drawn_patrol(order)) return walk;
    const int floor = order.target.floor;
    const bool roams = order.duty == Duty::roam;
    const int room = site_.room_at(order.target);
    const bool is_outside = room != none && level_.rooms[room].outdoor;
    const bool rounds_the_house = roams && is_outside && order.likes_tour && order.tries == 0;
    const int length = security_.patrol.length;
    BeatWish wish{order.target, 1 + order.tries / 2, rounds_the_house ? outdoor_lengths * length : length,
                  roams ? BeatShape::wide_tour : BeatShape::tight_tour};
    wish.may_enter = [&](Point at) {
        const bool is_in_its_room = roams || room == none || is_in_room(at, level_.rooms[room]);
        return may_be_on(order, at, roams) && is_in_its_room &&
               (!rounds_the_house || level_.at(on_floor(at, floor)) == terrain::ground);
    };
    wish.worth = [&](Point at) {
        return count_if(around, [&](Point by) { return targets_.is_unwatched_way(on_floor(at + by, floor)); });
    };
    wish.is_quiet = [&](Point at) { return !targets_.is_near_trail(on_floor(at, floor)); };
    for (int i = 0; order.likes_tour && i < tries_for_a_tour; ++i, ++wish.spread) {
        if (std::optional<Walk> walk = find_beat(site_, wish, random_); walk && walk->is_tour) return walk;
    }
    if (order.needs_tour) return std::nullopt;
    // A line that is shut in one room leaves the player little time, so it may lead out of it.
    wish.may_enter = [&](Point at) { return may_be_on(order, at, true); };
    wish.shape = BeatShape::line;
    wish.spread = 1 + order.tries / 2;
    wish.length = random_.between(std::max(4, length / 3), length);
    return find_beat(site_, wish, random_);
}

std::optional<Walk> Recruiter::sketched_walk(const Order& order) {
    if (!style_) return std::nullopt;
    const int room = site_.room_at(order.target);
    Zone& zone = zones_[room != none ? room : count(level_.rooms) + order.target.floor];
    // The sketch's walks are drawn on what the other guards have left, and one that has since been taken is passed
    // over.
    const auto is_open = [&](Cell cell) { return site_.is_open(cell) && may_be_on(order, point_of(cell), true); };
    std::optional<Walk> walk;
    do {
        walk = take_sketched_walk(zone, is_open, *style_, point_of(order.target), random_);
        if (walk && all_of(cells_taken_by(*walk), [&](Point at) { return is_open(on_floor(at, zone.floor)); }))
            return walk;
    } while (!zone.sketched.empty());
    return std::nullopt;
}

std::optional<Walk> Recruiter::drawn_patrol(const Order& order) {
    const int room = site_.room_at(order.target);
    if (order.duty != Duty::patrol || order.tries > 2 || posts_.empty() || room == none ||
        count(posts_[room].patrol) < 2)
        return std::nullopt;
    Walk walk = along_corners(posts_[room].patrol);
    const auto is_open = [&](Point at) { return site_.is_open(on_floor(at, order.target.floor)); };
    return all_of(cells_taken_by(walk), is_open) ? std::optional(std::move(walk)) : std::nullopt;
}

std::vector<int> Recruiter::ticks_that_see(const Observer& observer, Cell cell) const {
    const Track track(observer);
    std::vector<int> ticks;
    for (int tick = 0, period = static_cast<int>(track.period()); tick < period; ++tick) {
        if (sees(level_, observer, track.at_tick(tick), cell)) ticks.push_back(tick);
    }
    return ticks;
}

void Recruiter::time_against_answer(Recruit& recruit, Cell target) {
    const std::vector<Cell>& trail = targets_.trail();
    std::vector<int> near;
    for (const int tick : targets_.ticks_near(target)) {
        if (recruit.danger.ever_sees(trail[tick])) near.push_back(tick);
    }
    random_.shuffle(near);
    std::stable_partition(near.begin(), near.end(), [&](int tick) { return trail[tick] == target; });
    const int period = recruit.danger.period();
    std::vector<int> shifts;
    for (int i = 0; i < std::min(count(near), cells_timed) && shifts.empty(); ++i) {
        for (const int tick : ticks_that_see(recruit.observer, trail[near[i]]))
            shifts.push_back((tick + period - near[i] % period) % period);
    }
    random_.shuffle(shifts);
    if (!any_of(shifts, [&](int shift) { return begin_later(recruit, shift); })) time_at_random(recruit);
}

void Recruiter::time_at_random(Recruit& recruit) {
    // Any keyframe's tick will do, so this ends.
    while (!begin_later(recruit, random_.below(recruit.danger.period()))) {
    }
}

}  // namespace skulk::stealth
