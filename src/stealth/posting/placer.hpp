#pragma once

// Chooses each observer's place and route within its zone, and adjusts the observers who leave no way past.

#include <vector>

#include "paths/style.hpp"
#include "rules/security.hpp"
#include "stealth/posting/patrol.hpp"
#include "stealth/posting/zone.hpp"
#include "stealth/run/run.hpp"

namespace skulk::stealth {

/// Adds observers to a level that has none. An adjustment never removes an observer or cuts
/// its range below half of the rules'. The constructor's arguments and all zones must outlive the placer.
class Placer {
public:
    /// `way` holds the cells that the player is expected to walk.
    Placer(Level& level, const rules::Security& security, const BitGrid& way, Random& random);

    /// Lets no observer stand or walk on the cells of a box. Call it before adding any.
    void keep_off(const Box& box, int floor) {
        each_in(box, [&](Point at) { occupancy_.shut(on_floor(at, floor)); });
    }

    /// Adds a guard to the zone, close to `near` if that is given. For `Duty::any` it draws a duty by the rules'
    /// weights, or takes `patrol` if there is a sketch. Throws `unmet` if the zone has no floor for a guard.
    void add_guard(Zone& zone, Duty duty, std::optional<Point> near = {});

    /// Adds a camera to the zone, close to `near` if that is given. `disabled_by` names its switch, or is empty.
    /// Returns false, and adds nothing, if the zone has no vacant corner.
    bool add_camera(Zone& zone, const std::string& disabled_by, std::optional<Point> near = {});

    /// Changes one of the observers who shut the way, and updates the vision table. The result names no observer if
    /// nobody is to blame, or the one chosen has used up its tries.
    Adjustment adjust(const Blockage& blockage);

    [[nodiscard]] const VisionTable& vision() const { return vision_; }
    [[nodiscard]] int adjustments() const { return adjustments_; }

private:
    /// The tries to adjust an observer repeat in a cycle of this length, and the last of each cycle moves the observer.
    static constexpr int tries_per_move = 5;

    /// After these numbers of tries, a camera may take a corner of any colour, and a guard of any duty roams.
    static constexpr int tries_before_any_corner = 2 * tries_per_move;
    static constexpr int tries_before_roaming = 4 * tries_per_move;

    /// After this number of tries, an observer moves to a larger zone if there is one, and its tries begin again.
    static constexpr int tries_before_leaving = 3 * tries_per_move;

    /// What the placer remembers of an observer, so that it can post it again. It has the observer's index.
    struct Assignment {
        Zone* zone;
        Duty duty;
        std::optional<Point> near;       // a cell to keep close to
        Walk walk;                       // empty for an observer who stands still
        std::optional<Point> stands_on;  // the cell that it has taken in `occupancy_`
        int tries = 0;                   // to adjust it, those that changed nothing included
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
    void set_dark_range(Observer& observer) const;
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
    BitGrid camera_coverage_;            // all that the cameras saw as they were first posted
    std::vector<Assignment> assignments_;
    std::vector<Strip> strips_;  // scratch space for `view_score`
    int adjustments_ = 0;
};

}  // namespace skulk::stealth
