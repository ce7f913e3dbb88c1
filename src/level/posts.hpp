#pragma once

// What the map hands to the stealth stage: where the mission wants observers, and what each room offers them.

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "base/geometry.hpp"

namespace skulk {

/// `any` leaves the choice to the weights in `security`.
enum class Duty { patrol, roam, stand, preoccupied, key, any };
constexpr std::array<std::string_view, 5> duties = {"patrol", "roam", "stand", "preoccupied", "key"};

/// What a level calls the duty of a guard whose patrol follows a sketch.
constexpr std::string_view sketched_duty = "sketch";

struct Post {
    std::vector<Duty> guards;
    bool cameras = false;
    std::string cameras_disabled_by;
    std::vector<Point> patrol;     // the corners of the layout's route, which returns to its first
    std::vector<Point> doorsteps;  // the cell inside each exit
};

/// One for each of the level's rooms, in their order.
using Posts = std::vector<Post>;

}  // namespace skulk
