#pragma once

// A mission is a graph of rooms and passages, and what they hold, with no geometry. Every method grows one. Rooms,
// passages and locks are known by their indices in the `Mission`.

#include <string>
#include <vector>

#include "level/posts.hpp"
#include "rules/rule_set.hpp"

namespace skulk::mission {

struct Room {
    rules::Tags tags;
    std::string name;  // The room's id in a grammar's graph. Rooms of the cyclic method have none.
    int storey = 0;    // Where a grammar puts it. The other methods choose floors themselves.
    Properties properties;
};

/// A passage points the way that a player is meant to take it, and its lock stands at its `from` end.
struct Passage {
    int from = 0;
    int to = 0;
    rules::Tags tags;
    int lock = none;      // An index into the mission's locks, or `none`.
    bool sealed = false;  // It lies on the way from a switch to its timed lock, so no pattern may act on it.
};

using Lock = rules::LockPlan;

/// An item that has no cell yet. It has either a `room` or a `beside_lock`.
struct PlannedItem {
    int room = none;
    int beside_lock = none;  // The item lies in the room before this lock, wherever rewrites move that.
    Item item;
};

/// Hazards or cameras that a room must get.
struct Danger {
    int room = 0;
    int type = 0;             // An index into the rule set's dangers.
    std::string disabled_by;  // The name of the switch that turns it off, if there is one.
};

/// A guard that the mission asks for, besides those that "security" adds.
struct Guard {
    int room = 0;
    AskedGuard asked;
};

/// Some of the game's own things that a room must get.
struct PlannedSpawn {
    int room = 0;
    rules::SpawnRule rule;
};

struct Mission {
    std::vector<Room> rooms;
    std::vector<Passage> passages;
    std::vector<Lock> locks;
    std::vector<PlannedItem> items;
    std::vector<Danger> dangers;
    std::vector<Guard> guards;
    std::vector<PlannedSpawn> spawns;
    int start = 0;
    int goal = 0;
};

/// The room at a passage's other end.
template <class Passage>
int beyond(const Passage& passage, int room) {
    return passage.from + passage.to - room;
}

/// Lists the ids of the passages at each room, for a mission or any graph with `rooms` and `passages`.
template <class Graph>
Buckets exits_of(const Graph& graph) {
    std::vector<std::pair<int, int>> ends;
    ends.reserve(2 * graph.passages.size());
    for (int id = 0; id < count(graph.passages); ++id) {
        ends.emplace_back(graph.passages[id].from, id);
        ends.emplace_back(graph.passages[id].to, id);
    }
    return {count(graph.rooms), ends};
}

/// Returns the fewest passages from `origin` to each room, ignoring locks and directions, or `none` for a room that
/// cannot be reached. `exits` is the graph's `exits_of`.
template <class Graph>
std::vector<int> distances_from(int origin, const Graph& graph, const Buckets& exits) {
    std::vector<int> distance(graph.rooms.size(), none);
    std::vector<int> queue{origin};
    distance[origin] = 0;
    for (int next = 0; next < count(queue); ++next) {
        for (const int passage : exits[queue[next]]) {
            const int room = beyond(graph.passages[passage], queue[next]);
            if (distance[room] != none) continue;
            distance[room] = distance[queue[next]] + 1;
            queue.push_back(room);
        }
    }
    return distance;
}

/// Updates two tags of every passage. It is `critical` if every way from the start to its `to` room takes it, and also
/// `main` if every way to the goal does. Valves and asymmetric locks count as one-way, and all others as open.
void mark_critical(Mission& mission);

/// The rooms and passages that have just replaced one passage, and touch the rest of the mission only at its ends.
struct Patch {
    Passage before;         // The passage as it was.
    int reused = none;      // Its id, which one of the pieces keeps.
    int first_room = 0;     // The rooms from this id on are new.
    int first_passage = 0;  // The passages from this id on are new.
};

/// Updates `critical` and `main` on the passages of a patch alone, in time that depends only on the patch's size. The
/// tags of `patch.before` must have been correct.
void mark_critical(Mission& mission, const Patch& patch);

/// Returns the metrics of `Stage::mission`, for a mission whose rooms lie on so many floors.
std::vector<Metric> measure(const Mission& mission, int floors);

/// A hash of the mission's graph and contents, which pins record for the mission stage.
std::string fingerprint(const Mission& mission, const rules::RuleSet& rules);

}  // namespace skulk::mission
