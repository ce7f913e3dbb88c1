#pragma once

// The keys that each object of a level's JSON may have, in each version of the format. Any other key is the user's own,
// and is kept as an `Extra`. So a key that version 2 added is the user's own in a document of version 1.

#include <string_view>
#include <vector>

namespace skulk::format_keys {

using Keys = std::vector<std::string_view>;

/// A function that gives the keys of one sort of object in a version.
using KeysOfVersion = Keys (*)(int version);

/// The keys of the first version, followed in later versions by those that the second added.
inline Keys by_version(int version, Keys first, const Keys& second) {
    if (version >= 2) first.insert(first.end(), second.begin(), second.end());
    return first;
}

inline Keys level(int version) {
    return by_version(version,
                      {"format",      "version",      "seed",  "generator", "rules",   "fingerprint", "metrics",
                       "cell_metres", "tick_seconds", "width", "height",    "floors",  "start",       "goal",
                       "rooms",       "passages",     "locks", "items",     "hazards", "observers",   "run"},
                      {"props", "spawns", "lights"});
}
inline Keys floor(int version) { return by_version(version, {"storey", "rows"}, {"lit"}); }
inline Keys room(int version) {
    return by_version(version, {"id", "floor", "box", "layout", "name", "tags"},
                      {"parts", "type", "zone", "outdoor", "turn", "mirror", "properties"});
}
inline Keys passage(int version) { return by_version(version, {"id", "from", "to", "tags"}, {"doors"}); }
inline Keys lock(int version) {
    return by_version(version,
                      {"id", "kind", "type", "passage", "cells", "from", "needs", "switch", "open_when", "ticks"},
                      {"properties"});
}
inline Keys item(int version) {
    return by_version(version, {"id", "kind", "name", "type", "at", "consumed", "uses", "ticks"},
                      {"required", "properties"});
}
inline Keys hazard(int version) { return by_version(version, {"type", "at", "disabled_by"}, {"properties"}); }
inline Keys observer(int version) {
    return by_version(version, {"id", "type", "duty", "floor", "range", "fov", "route", "disabled_by"},
                      {"dark_range", "guard_type", "properties"});
}
inline Keys prop(int /*version*/) { return {"id", "type", "floor", "box", "facing", "properties"}; }
inline Keys spawn(int /*version*/) { return {"id", "type", "at", "properties"}; }
inline Keys light(int /*version*/) { return {"id", "type", "at", "range"}; }
inline Keys run(int /*version*/) { return {"steps"}; }

}  // namespace skulk::format_keys
