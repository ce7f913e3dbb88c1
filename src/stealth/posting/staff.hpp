#pragma once

#include <vector>

#include "paths/style.hpp"
#include "rules/security.hpp"
#include "stealth/posting/patrol.hpp"
#include "stealth/posting/premises.hpp"
#include "stealth/run/run.hpp"

namespace skulk::stealth {

/// Adds observers to a level that has none, and mends those that leave no way past. None is ever taken away, none
/// leaves its station, and none sees less than half as far as the rules say.
class Staff {
public:
    /// `way` holds the cells that the player is expected to walk.
    Staff(Level& level, const rules::Security& security, const BitGrid& way, Random& random);

    /// The station must outlive the staff. An observer with `near` keeps close to that cell.
    void add_guard(Station& station, Duty duty, std::optional<Point> near = {});

    /// Returns false if the station has no cell left for one.
    bool add_camera(Station& station, const std::string& disabled_by, std::optional<Point> near = {});

    Mend mend(const Blockage& blockage);

    [[nodiscard]] const Watch& watch() const { return watch_; }
    [[nodiscard]] int mends() const { return mends_; }
    [[nodiscard]] bool follows_sketch() const { return style_.has_value(); }

private:
    static constexpr int mends_in_a_round = 5;  // the last of which moves the observer
    static constexpr int mends_before_any_corner = 2 * mends_in_a_round;
    static constexpr int mends_before_roaming = 4 * mends_in_a_round;

    struct Posting {
        Station* station;
        Duty duty;
        std::optional<Point> near;
        Walk walk;
        std::optional<Point> stands_on;
        int mends = 0;
    };

    // In guards.cpp.
    void post_guard(int index);
    Walk walk_for(const Posting& posting, bool roams);
    Route stand(Posting& posting, Observer& guard);
    std::optional<Route> stand_by_valuable(Posting& posting, Observer& guard);
    bool shorten_walk(int index, Cell blocked);

    // In cameras.cpp.
    bool post_camera(int index);
    int worth_of(const Observer& observer, Pose pose);

    bool try_mend(int index, const Blockage& blockage, Mend& mend);
    void take_cell(Posting& posting, std::optional<Point> at);
    [[nodiscard]] const rules::Senses& senses_of(const Observer& observer) const {
        return observer.type == ObserverType::guard ? security_.guard : security_.camera;
    }

    Level& level_;
    const rules::Security& security_;
    const BitGrid& way_;
    Random& random_;
    Premises premises_;
    Watch watch_;
    std::optional<paths::Style> style_;  // of the sketch, if patrols follow one
    BitGrid filmed_;                     // all that cameras saw as first posted
    std::vector<Posting> postings_;
    std::vector<Strip> strips_;
    int mends_ = 0;
};

}  // namespace skulk::stealth
