#pragma once

// A pattern, compiled. Its rooms, ways and names are numbers that one application binds to the mission's own.

#include <array>
#include <string>
#include <vector>

#include "level/posts.hpp"
#include "rules/tags.hpp"

namespace skulk::rules {

/// A passage of the pattern, or one that a later rewrite turns into several.
struct Way {
    int from = 0;
    int to = 0;
    bool stairs = false;
    bool original = false;  // it holds a piece of the passage acted on, and so keeps its tags
};

struct Rewrite {
    enum class Kind { extend, fork, cycle };
    Kind kind = Kind::extend;
    int on = 0;                                  // a way; for a fork, a room
    std::array<int, 2> rooms{none, none};        // the new ones; only a cycle on stairs has two
    std::array<int, 3> parts{none, none, none};  // the ways through the new rooms, in order
    int kept = none;                             // the way that a cycle runs beside
};

/// The ways between two named rooms, in order, so a lock stands on the first.
using Route = std::vector<int>;

struct LockType {
    std::string name;
    LockKind kind = LockKind::door;
    std::string switch_beside;  // each lock of the type gets a switch of this type on its `from` side
    bool see_through = false;
    bool open_when = true;
    int ticks = 0;  // 0: the walk from the switch, plus `slack`
    int slack = 4;
};

/// A lock before it has cells.
struct LockPlan {
    LockType type;
    std::vector<std::string> needs;
    std::string switch_name;
};

/// The name of a key or a switch.
struct Name {
    std::string text;
    bool shared = false;  // it holds across the level
    bool consumed = false;
};

inline int index_of_name(const std::vector<Name>& names, const std::string& text) {
    return index_where(names, [&](const Name& name) { return name.text == text; });
}

/// Something that a pattern puts in a room or on a way. Of several `rooms` or `routes`, one is drawn.
struct Content {
    enum class Kind { lock, key, switch_, danger, guard, objective, tool, tag };
    Kind kind = Kind::tag;
    int chance = certain;
    std::vector<int> rooms;
    std::vector<Route> routes;
    int name = none;  // of a key or a switch, or of a lock's switch
    std::string type;
    int choice = none;   // which danger or tool; `none` draws by weight
    int counter = none;  // the room for what counters a danger
    Duty duty = Duty::any;
    LockType lock;
    std::vector<int> needs;
    Tags tags;
};

struct Form {
    bool addition = false;  // room 0 is O; otherwise rooms 0 and 1 are A and B
    std::vector<std::string> rooms;
    std::vector<Way> ways;
    int whole = none;  // the way that the passage acted on becomes
    std::vector<Rewrite> rewrites;
    std::vector<Name> names;
    std::vector<Content> contents;
    int new_rooms = 0;  // before any fallback adds more
    int new_floors = 0;
};

struct Pattern {
    std::string name;
    Where where;
    bool on_stairs = false;
    std::vector<Form> forms;
};

struct RuleSet;

Pattern read_pattern(const Json& json, RuleSet& rules);

/// Turns a form's finished graph into the rewrites that grow it. Returns false if there are none that do.
bool plan_rewrites(Form& form);

}  // namespace skulk::rules
