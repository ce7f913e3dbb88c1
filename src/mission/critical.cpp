// Finds the critical passages with a dominator tree. Each passage is an arc in either direction that it can be walked,
// and it is critical if its forward arc is the only way into its `to` room.

#include "base/dominators.hpp"
#include "level/words.hpp"
#include "mission/mission.hpp"

namespace skulk::mission {
namespace {

// Sets `critical` and `main` on the given passages. `node` maps each of their rooms to a number below `nodes`, where 0
// is the room that the player comes from. `arcs` holds any ways besides the passages, and `goal` is the goal's node or
// `none`.
template <class Node>
void mark(Mission& mission, const std::vector<int>& passages, int nodes, Node node, std::vector<Arc> arcs, int goal) {
    const int first = count(arcs);
    arcs.reserve(arcs.size() + 2 * passages.size());
    for (const int id : passages) {
        const Passage& passage = mission.passages[id];
        const int from = node(passage.from);
        const int to = node(passage.to);
        const bool one_way = passage.lock != none && is_one_way(mission.locks[passage.lock].type.kind);
        arcs.push_back({from, to});
        // A one-way passage gets a harmless loop as its second arc, so that every passage has exactly two.
        arcs.push_back({one_way ? from : to, from});
    }
    const Dominators dominators(nodes, arcs, 0);
    for (int i = 0; i < count(passages); ++i) {
        Passage& passage = mission.passages[passages[i]];
        const int to = node(passage.to);
        const bool critical = dominators.only_way_into(to) == first + 2 * i;
        passage.tags[rules::tag::critical] = critical;
        passage.tags[rules::tag::main] = critical && goal != none && dominators.dominates(to, goal);
    }
}

}  // namespace

void mark_critical(Mission& mission) {
    // The start swaps numbers with room 0.
    const auto node = [&](int room) { return room == mission.start ? 0 : room == 0 ? mission.start : room; };
    mark(mission, numbers_below(count(mission.passages)), count(mission.rooms), node, {}, node(mission.goal));
}

void mark_critical(Mission& mission, const Patch& patch) {
    // The old passage's ends are the nodes 0 and 1, and the new rooms follow.
    const auto node = [&](int room) {
        return room == patch.before.from ? 0 : room == patch.before.to ? 1 : room - patch.first_room + 2;
    };
    std::vector<int> passages{patch.reused};
    for (int id = patch.first_passage; id < count(mission.passages); ++id) passages.push_back(id);
    // If the old passage was not critical, one arc stands for the other way to its far end.
    std::vector<Arc> elsewhere;
    if (!patch.before.tags[rules::tag::critical]) elsewhere.push_back({0, 1});
    const int nodes = count(mission.rooms) - patch.first_room + 2;
    mark(mission, passages, nodes, node, elsewhere, patch.before.tags[rules::tag::main] ? 1 : none);
}

}  // namespace skulk::mission
