#pragma once

// The keys that each object of a level's JSON may have. Any other key is the user's own, and is kept as an `Extra`.

#include <string_view>
#include <vector>

namespace skulk::format_keys {

using Keys = std::vector<std::string_view>;

inline Keys level() {
    return {"format",      "version",      "seed",  "generator", "rules",   "fingerprint", "metrics",
            "cell_metres", "tick_seconds", "width", "height",    "floors",  "start",       "goal",
            "rooms",       "passages",     "locks", "items",     "hazards", "observers",   "run"};
}
inline Keys floor() { return {"storey", "rows"}; }
inline Keys room() { return {"id", "floor", "box", "layout", "name", "tags"}; }
inline Keys passage() { return {"id", "from", "to", "tags"}; }
inline Keys lock() {
    return {"id", "kind", "type", "passage", "cells", "from", "needs", "switch", "open_when", "ticks"};
}
inline Keys item() { return {"id", "kind", "name", "type", "at", "consumed", "uses", "ticks"}; }
inline Keys hazard() { return {"type", "at", "disabled_by"}; }
inline Keys observer() { return {"id", "type", "duty", "floor", "range", "fov", "route", "disabled_by"}; }
inline Keys run() { return {"steps"}; }

}  // namespace skulk::format_keys
