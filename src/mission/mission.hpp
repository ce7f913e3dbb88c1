#pragma once

// A mission is rooms and passages and what they hold, with no geometry.

#include <string>
#include <vector>

#include "level/posts.hpp"
#include "rules/rule_set.hpp"

namespace skulk::mission {

struct Room {
    rules::Tags tags;
    std::string name;  // only the grammar method gives one
};

/// It points the way that a player is meant to take it, and its lock stands at its `from` end.
struct Passage {
    int from = 0;
    int to = 0;
    rules::Tags tags;
    int lock = none;
    bool sealed = false;  // a timed dash runs through it, so no pattern may act on it
};

using Lock = rules::LockPlan;

/// An item without its cell.
struct PlannedItem {
    int room = none;
    int beside_lock = none;  // in place of a room: it lies before this lock, wherever rewrites move that
    Item item;
};

struct Danger {
    int room = 0;
    int type = 0;  // among the rule set's dangers
    std::string disabled_by;
};

struct Guard {
    int room = 0;
    Duty duty = Duty::any;
};

struct Mission {
    std::vector<Room> rooms;
    std::vector<Passage> passages;
    std::vector<Lock> locks;
    std::vector<PlannedItem> items;
    std::vector<Danger> dangers;
    std::vector<Guard> guards;
    int start = 0;
    int goal = 0;
};

/// The room at a passage's other end.
template <class Passage>
int beyond(const Passage& passage, int room) {
    return passage.from + passage.to - room;
}

/// The passages at each room of a mission or a graph.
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

/// The fewest passages to each room, with no regard for locks; `none` where there is no way.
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

/// Sets `critical` on each passage that is the only way to what lies beyond, and `main` if the goal lies beyond.
/// Valves and asymmetric locks count as one-way, and all other locks as open.
void mark_critical(Mission& mission);

/// A part that has just replaced one passage, and touches the rest only at that passage's ends.
struct Patch {
    Passage before;
    int reused = none;  // the passage's id lives on in one piece
    int first_room = 0;
    int first_passage = 0;
};

/// The same as above, for that part alone.
void mark_critical(Mission& mission, const Patch& patch);

/// The metrics of `Stage::mission`.
std::vector<Metric> measure(const Mission& mission, int floors);

std::string fingerprint(const Mission& mission, const rules::RuleSet& rules);

}  // namespace skulk::mission
