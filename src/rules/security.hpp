#pragma once

// The rule keys "security" and "difficulties": how many guards and cameras there are, and what they see.

#include <array>
#include <optional>

#include "base/sketch.hpp"
#include "json/json.hpp"
#include "level/fair_play.hpp"
#include "level/posts.hpp"

namespace skulk::rules {

/// Nobody stays unseen in the dark at arm's length.
constexpr int least_dark_range = 2;

/// How far and how wide an observer sees.
struct Senses {
    int range = 0;                      // cells
    int fov = 0;                        // degrees
    int dark_range = least_dark_range;  // cells, for a cell that is not lit

    /// An observer who shuts the way may lose range, but never more than half.
    [[nodiscard]] int least_range() const { return (range + 1) / 2; }
};

/// What a guard does at a stop: nothing, or looking round by so many degrees.
enum class Activity { pause, scan_90, scan_180, scan_360 };

/// The grammar that breaks a guard's walk up with stops and turns back (Xu, Tremblay and Verbrugge 2014).
struct PatrolGrammar {
    int depth = 0;                    // rounds of rewriting
    int length = 0;                   // the most cells of a route over the roadmap
    std::array<int, 2> rewrites{};    // the weights of a split and a zigzag
    std::array<int, 4> activities{};  // a weight for each `Activity`
    std::optional<Sketch> sketch;     // if given, walks are drawn in its style
};

/// A sort of guard, such as a dog.
struct GuardType {
    std::string name;  // empty for the guards of rules that name no types
    int weight = 0;    // in thousandths
    Senses senses;
    int speed = 0;  // thousandths of a cell a tick
    Properties properties;
};

/// The keys of posting against the player's best answer. Rules with none of them post along one walk, as edition 1
/// does.
struct Defence {
    FairPlay fair;
    std::vector<GuardType> types;       // at least one has a weight
    std::vector<int> curve;             // weights from the start to the deepest room; empty for all alike
    std::vector<std::string> keep_out;  // names that rooms go by
    Place keep_out_place;
    std::vector<std::string> stops;  // where a walking guard stops: "window", and types of props
};

struct Security {
    Senses guard;
    int guards_per_room = 0;  // in thousandths
    std::array<int, duties.size()> duty_weights{};
    Senses camera;
    int camera_rooms = 0;      // the thousandths of all rooms that have cameras
    int cameras_per_room = 0;  // in a room whose danger is cameras
    PatrolGrammar patrol;
    std::optional<Defence> defence;
    Properties guard_properties;
    Properties camera_properties;
};

/// Reads the settings of the chosen difficulty. Returns nothing for `"security": false`.
std::optional<Security> read_security(const Json& document);

}  // namespace skulk::rules
