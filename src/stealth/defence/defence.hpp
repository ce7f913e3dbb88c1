#pragma once

// Posts observers against the player's best answer: it posts some, finds the quickest fair run by any route, posts the
// next ones against that run, and so on.

#include <array>
#include <string>
#include <vector>

#include "stealth/stealth.hpp"

namespace skulk::stealth {

/// An observer that must be posted in a certain room, or as near to it as a fair run allows.
struct Request {
    ObserverType type = ObserverType::guard;
    Duty duty = Duty::any;
    int room = none;           // an index of the level's rooms; with `none`, the place is free
    std::string disabled_by;   // the name of its switch, if it has one
    bool is_optional = false;  // whether it is left out if there is no place for it
    std::string guard_type;    // one of the rules', or empty to draw one

    /// An observer of the level as it was before a room changed. It is kept if the run can still get past it.
    std::optional<Observer> as_before;
};

/// All the observers to post.
struct Garrison {
    std::vector<Request> requests;
    int guards = 0;  // beyond those
    int cameras = 0;

    /// For guards and for cameras, whether there may be more than that, if the prize or a way in would be unwatched.
    std::array<bool, 2> may_add{};
};

/// Throws an input error if "keep_out" has a name that is not among these tags and types of rooms.
void require_known_rooms(const rules::Defence& defence, const std::vector<std::string>& known);

/// Gives a level new observers and a fair run along `plan`, which must be an open itinerary. `security` must have its
/// `defence`. `posts` is empty for a map of a designer's own. Throws `unmet` if it fails; another random stream may
/// succeed.
PostingResult defend(Level& level, const Posts& posts, const Garrison& garrison, const Itinerary& plan,
                     const rules::Security& security, Random random, Effort& effort);

/// Posts the observers that a generated level's mission asks for, and more up to the density in `security`. It calls
/// `defend` if the rules have a `defence`, and otherwise `post_in_rooms`.
PostingResult post_in_level(Level& level, const Posts& posts, const Itinerary& plan, const rules::Security& security,
                            Random random, Effort& effort);

/// Returns the observers of a level as it was before the insides of some rooms changed. Those are to be kept that can.
Garrison garrison_after(const Level& level, const std::vector<Observer>& before, const std::vector<int>& rooms);

}  // namespace skulk::stealth
