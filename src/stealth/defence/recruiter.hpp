#pragma once

// Turns an order, which says what an observer is to watch, into a place and a route that the site admits.

#include <optional>
#include <string>
#include <vector>

#include "paths/style.hpp"
#include "stealth/defence/targets.hpp"
#include "stealth/posting/zone.hpp"

namespace skulk::stealth {

/// What an observer is posted to do.
struct Order {
    ObserverType type = ObserverType::guard;
    Duty duty = Duty::any;
    int guard_type = 0;  // an index of the rules' types
    Cell target;
    bool must_see = false;    // whether a route will only do from which the target is seen
    bool likes_tour = false;  // whether a walking guard goes round something, and not there and back
    bool needs_tour = false;  // whether no other walk will do
    int room = none;          // if given, the observer keeps to it, or if it roams begins there
    int tries = 0;            // the more there have been, the farther it may be from its target
};

/// An observer that could be posted.
struct Recruit {
    Observer observer;
    std::vector<Point> cells;  // those that it needs to itself
    VisionCycle danger;        // by the rules of fair play
};

/// The constructor's arguments must outlive it.
class Recruiter {
public:
    Recruiter(Site& site, const Targets& targets, const Posts& posts, const rules::Security& security,
              const rules::Defence& defence, VisionTable& dangers, Random& random);

    /// Makes one try to fill an order, and changes nothing in the level.
    std::optional<Recruit> recruit(const Order& order);

    /// Shifts a recruit's route in time, so that it sees the player's best answer near its target if it can.
    void time_against_answer(Recruit& recruit, Cell target);
    void time_at_random(Recruit& recruit);

private:
    [[nodiscard]] Observer equipped(const Order& order) const;
    [[nodiscard]] bool may_be_on(const Order& order, Point at, bool roams) const;
    [[nodiscard]] std::vector<int> ticks_that_see(const Observer& observer, Cell cell) const;
    std::optional<Walk> walk_for(const Order& order, Observer& guard);
    std::optional<Walk> sketched_walk(const Order& order);
    std::optional<Walk> drawn_patrol(const Order& order);

    Site& site_;
    const Level& level_;
    const Targets& targets_;
    const Posts& posts_;
    const rules::Security& security_;
    const rules::Defence& defence_;
    VisionTable& dangers_;
    Random& random_;
    std::optional<paths::Style> style_;  // of the sketch, if patrols follow one
    std::vector<Zone> zones_;            // for its walks: each room, and then each floor
};

}  // namespace skulk::stealth
