#pragma once

// The keys that the arena format defines for each of its objects. Any other key is the user's own, and is kept in
// `extras`.

#include "level/format_keys.hpp"

namespace skulk::format_keys {

inline Keys arena() {
    return {"format",      "version",    "name",      "seed",    "rank",   "generator", "rules",
            "fingerprint", "metrics",    "bounds",    "start",   "goal",   "player",    "alert",
            "first_wait",  "time_limit", "obstacles", "enemies", "skills", "pickups",   "run"};
}
inline Keys goal() { return {"at", "radius"}; }
inline Keys player() { return {"speed", "clearance"}; }
inline Keys alert() { return {"fill", "drain"}; }
inline Keys obstacle() { return {"polygon", "blocks"}; }
inline Keys enemy() { return {"range", "fov", "route", "loop", "patrol", "back_and_forth", "speed", "turn"}; }
inline Keys stop() { return {"at", "facing", "wait"}; }
inline Keys skill() { return {"type", "range", "time", "uses"}; }
inline Keys pickup() { return {"at", "radius", "skill"}; }
inline Keys arena_run() { return {"path", "actions"}; }
inline Keys action() { return {"time", "skill", "enemy", "pickup"}; }

}  // namespace skulk::format_keys
