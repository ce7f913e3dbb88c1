#pragma once

#include <vector>

#include "paths/style.hpp"
#include "rules/security.hpp"
#include "stealth/posting/patrol.hpp"
#include "stealth/posting/zone.hpp"
#include "stealth/run/run.hpp"

namespace skulk::stealth {

/// Adds observers to a level that has none, and mends those that leave no way past. None is ever taken away, none
/// leaves its station, and none sees less than half as far as the rules say.
class Placer {
public:
    /// `way` holds the cells that the player is expected to walk.
    Placer(Level& level, const rules::Security& security, const BitGrid& way, Random& random);

    /// The station must outlive the staff. An observer with `near` keeps close to that cell.
    void add_guard(Zone& zone, Duty duty, std::optional<Point> near = {});

    /// Returns false if the station has no cell left for one.
    bool add_camera(Zone& zone, const std::string& disabled_by, std::optional<Point> near = {});

    Adjustment adjustment(const Blockage& blockage);

    [[nodiscard]] const VisionTable& vision() const { return vision_; }
    [[nodiscard]] int adjustments() const { return adjustments_; }
    [[nodiscard]] bool follows_sketch() const { return style_.has_value(); }

private:
    static constexpr int kinds_of_try = 5;  // the last of which moves the observer
    static constexpr int tries_before_any_corner = 2 * kinds_of_try;
    static constexpr int tries_before_roaming = 4 * kinds_of_try;

    struct Assignment {
        Zone* zone;
        Duty duty;
        std::optional<Point> near;
        Walk walk;
        std::optional<Point> stands_on;
        int tries = 0;
    };

    // In guards.cpp.
    void post_guard(int index);
    Walk walk_for(const Assignment& assignment, bool roams);
    Route stand(Assignment& assignment, Observer& guard);
    std::optional<Route> stand_by_valuable(Assignment& assignment, Observer& guard);
    bool shorten_walk(int index, Cell blocked);

    // In cameras.cpp.
    bool post_camera(int index);
    int view_score(const Observer& observer, Pose pose);

    bool try_adjustment(int index, const Blockage& blockage, Adjustment& adjustment);
    void take_cell(Assignment& assignment, std::optional<Point> at);
    [[nodiscard]] const rules::Senses& senses_of(const Observer& observer) const {
        return observer.type == ObserverType::guard ? security_.guard : security_.camera;
    }

    Level& level_;
    const rules::Security& security_;
    const BitGrid& way_;
    Random& random_;
    Occupancy occupancy_;
    VisionTable vision_;
    std::optional<paths::Style> style_;  // of the sketch, if patrols follow one
    BitGrid camera_coverage_;            // all that cameras saw as first posted
    std::vector<Assignment> assignments_;
    std::vector<Strip> strips_;
    int adjustments_ = 0;
};

}  // namespace skulk::stealth
