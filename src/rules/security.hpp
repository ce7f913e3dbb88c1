#pragma once

#include <array>
#include <optional>

#include "base/sketch.hpp"
#include "json/json.hpp"
#include "level/posts.hpp"

namespace skulk::rules {

struct Senses {
    int range = 0;  // cells
    int fov = 0;    // degrees
    [[nodiscard]] int least_range() const { return (range + 1) / 2; }
};

enum class Activity { pause, scan_90, scan_180, scan_360 };

/// The grammar that breaks up a guard's walk.
struct PatrolGrammar {
    int depth = 0;
    int length = 0;                 // the most cells of a route over the roadmap
    std::array<int, 2> rewrites{};  // the weights of a split and a zigzag
    std::array<int, 4> activities{};
    std::optional<Sketch> sketch;  // that the walks follow
};

struct Security {
    Senses guard;
    int guards_per_room = 0;  // in thousandths
    std::array<int, duties.size()> duty_weights{};
    Senses camera;
    int camera_rooms = 0;  // the thousandths of all rooms that have cameras
    int cameras_per_room = 0;
    PatrolGrammar patrol;
};

/// Empty for `"security": false`.
std::optional<Security> read_security(const Json& document);

}  // namespace skulk::rules
