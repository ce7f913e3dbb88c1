#pragma once

// Makes the things of a level's JSON out of a Tiled map's objects. An object's place wins over any property.

#include <map>
#include <set>
#include <string>
#include <vector>

#include "formats/tiled/objects.hpp"

namespace skulk::formats {

/// One element of a list of the level's JSON, which has yet to be checked.
struct TiledThing {
    const TiledObject* object = nullptr;
    Json fields;
    bool needs_side = false;  ///< For a lock that is new or has moved: its "from" is only a stand-in.
};

struct TiledThings {
    std::map<std::string, std::vector<TiledThing>> lists;  ///< By their keys in the level, such as "locks".
    const TiledObject* start = nullptr;
    const TiledObject* goal = nullptr;
    std::set<std::string> other_classes;  ///< Those of the objects that were left out.
    std::vector<const TiledObject*> without_class;
};

/// Whether objects of this class are things that only version 2 of the level format has.
bool needs_second_version(const TiledObject& object);

/// Each list is in the order that `record`, which may be null, gives, and new things follow. Every thing but a hazard
/// has an id of its own. `bounds` are the level's. Throws `Error`, naming the object, if one lies beyond them.
TiledThings things_from(const std::vector<TiledObject>& objects, const Box& bounds, int version, const Json* record);

}  // namespace skulk::formats
