#pragma once

// What the map hands to the stealth stage: where the mission wants observers, and what each room offers them.

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "base/geometry.hpp"

namespace skulk {

/// What a guard is posted to do. `any` leaves the choice to the weights in `security`.
enum class Duty { patrol, roam, stand, preoccupied, key, any };
constexpr std::array<std::string_view, 5> duties = {"patrol", "roam", "stand", "preoccupied", "key"};

/// What a level calls the duty of a guard whose patrol follows a sketch.
constexpr std::string_view sketched_duty = "sketch";

/// A guard that the rules ask for in a certain room.
struct AskedGuard {
    Duty duty = Duty::any;
    std::string type;  ///< One of the rules' types of guard, or empty to draw one.
};

/// The observers that one room is to have, and the places that its layout offers them.
struct Post {
    std::vector<AskedGuard> guards;   ///< One for each guard that the mission asks for.
    bool cameras = false;             ///< Whether the mission asks for cameras.
    std::string cameras_disabled_by;  ///< The name of their switch, if they have one.
    Properties camera_properties;     ///< Those of their danger.
    std::vector<Point> patrol;        ///< The corners of the layout's route, which returns to its first.
    std::vector<Point> doorsteps;     ///< The cell just inside each exit.
    bool is_too_small = false;        ///< Whether it is to have no observers but those that the mission asks for.
    Box cage;                         ///< Floor behind bars, where no observer belongs. It may have no cells.
};

/// A post for each of the level's rooms, in their order.
using Posts = std::vector<Post>;

}  // namespace skulk
