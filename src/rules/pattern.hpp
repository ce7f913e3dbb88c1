#pragma once

// A pattern, compiled from its actions (Sedlák 2024). Its rooms, ways and names are indexes into its own lists, which
// each application binds to rooms, passages and names of the mission.

#include <array>
#include <string>
#include <vector>

#include "level/posts.hpp"
#include "rules/spawns.hpp"
#include "rules/tags.hpp"

namespace skulk::rules {

/// A passage of the pattern, or one that a later rewrite turns into several.
struct Way {
    int from = 0;  // the room that the player is meant to come from
    int to = 0;
    bool stairs = false;    // whether it joins two floors
    bool original = false;  // it holds a piece of the passage acted on, and so keeps its tags
};

/// One step in growing a form on a grid graph.
struct Rewrite {
    enum class Kind { extend, fork, cycle };
    Kind kind = Kind::extend;
    int on = 0;                                  // the way that it replaces; for a fork, the room that it leaves
    std::array<int, 2> rooms{none, none};        // the new rooms; only a cycle on stairs has two
    std::array<int, 3> parts{none, none, none};  // the ways through the new rooms, in order
    int kept = none;                             // the way that a cycle runs beside
};

/// The ways between two named rooms, in order, so a lock stands on the first.
using Route = std::vector<int>;

/// An entry of "locks", or a bare kind of lock, which has no name.
struct LockType {
    std::string name;
    LockKind kind = LockKind::door;
    std::string switch_beside;  // each lock of the type gets a switch of this type on its `from` side
    bool see_through = false;   // its cells are floor and not doorway
    bool open_when = true;      // the state of a toggle's switch in which it is open
    int ticks = 0;              // how long a timed lock stays open; 0 for the walk from its switch plus `slack`
    int slack = 4;              // ticks
    Properties properties;
};

/// A lock before it has cells.
struct LockPlan {
    LockType type;
    std::vector<std::string> needs;  // the keys and switches that open a door or an asymmetric lock
    std::string switch_name;         // the switch that works a toggle or timed lock
};

/// The name of a key or a switch.
struct Name {
    std::string text;
    bool shared = false;    // it is listed in "keys", so all patterns mean the same key by it
    bool consumed = false;  // a door uses the key up
    Properties properties;
};

inline int index_of_name(const std::vector<Name>& names, const std::string& text) {
    return index_where(names, [&](const Name& name) { return name.text == text; });
}

/// Something that a pattern puts in a room or on a way. Of several `rooms` or `routes`, one is drawn.
struct Content {
    enum class Kind { lock, key, switch_, danger, guard, objective, tool, spawn, tag };
    Kind kind = Kind::tag;
    int chance = certain;  // in thousandths
    std::vector<int> rooms;
    std::vector<Route> routes;
    int name = none;     // among the form's names: that of a key, of a switch, or of a lock's switch
    std::string type;    // what a key, a switch or an objective looks like
    int choice = none;   // which danger or tool; `none` draws by weight
    int counter = none;  // the room for the switch or the tool that counters a danger
    AskedGuard guard;
    SpawnRule spawn;
    Properties properties;  // of an item, or with a tag of its room
    LockType lock;
    std::vector<int> needs;  // among the form's names
    Tags tags;
};

/// One list of actions. A floor pattern may have two, "extension" and "addition"; any other pattern has one.
struct Form {
    bool addition = false;           // room 0 is O; otherwise rooms 0 and 1 are A and B
    std::vector<std::string> rooms;  // their names, empty where the pattern gave none
    std::vector<Way> ways;
    int whole = none;  // the way that the passage acted on becomes
    std::vector<Rewrite> rewrites;
    std::vector<Name> names;
    std::vector<Content> contents;
    int new_rooms = 0;  // the least that it adds; a grid with no space for the shape adds more
    int new_floors = 0;
};

struct Pattern {
    std::string name;
    Where where;
    bool on_stairs = false;  // it is a floor pattern, which acts on stairs
    std::vector<Form> forms;
};

struct RuleSet;

/// Compiles one entry of "patterns", and adds the tags that it uses to the rule set's. Throws on a fault in it.
Pattern read_pattern(const Json& json, RuleSet& rules);

/// Turns a form's finished graph into the rewrites that grow it. Returns false if there are none that do.
bool plan_rewrites(Form& form);

}  // namespace skulk::rules
