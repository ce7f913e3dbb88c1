// Adds or changes the replacement's rooms, then its passages, and last removes what was found but not kept, so that the
// match's indices hold until the end.

#include "grammar/graph/replace.hpp"

#include <map>

namespace skulk::grammar {
namespace {

// Renames a graph's keys and switches, so that each use of a rule has its own. Shared names stay.
Graph with_fresh_names(Graph graph, mission::Namer& keys, const GrammarRules& rules) {
    std::map<std::string, std::string> fresh;
    each_name_in(graph, [&](std::string& name) {
        if (rules::index_of_name(rules.shared_names, name) != none) return;
        if (!fresh.contains(name)) fresh[name] = keys.fresh(name);
        name = fresh[name];
    });
    return graph;
}

template <class Thing>
void append(std::vector<Thing>& list, const std::vector<Thing>& more) {
    list.insert(list.end(), more.begin(), more.end());
}

void change_room(GraphRoom& room, const GraphRoom& change) {
    if (change.type != none) room.type = change.type;
    room.tags = (room.tags | change.tags) & ~change.lacks;
    append(room.items, change.items);
    append(room.dangers, change.dangers);
    append(room.guards, change.guards);
    append(room.spawns, change.spawns);
    room.properties = rules::merged(room.properties, change.properties);
    if (change.storey) room.storey = change.storey;
}

// Returns the entries of `found` whose positions are not in `kept`. They come highest first, so that erasing one does
// not shift the others.
std::vector<int> dropped(const std::vector<int>& found, const std::vector<int>& kept) {
    std::vector<int> gone;
    for (int i = 0; i < count(found); ++i) {
        if (!holds(kept, i)) gone.push_back(found[i]);
    }
    std::sort(gone.rbegin(), gone.rend());
    return gone;
}

void remove_room(RoomGraph& graph, int room) {
    graph.rooms.erase(graph.rooms.begin() + room);
    graph.made_by.erase(graph.made_by.begin() + room);
    for (GraphPassage& passage : graph.passages) {
        passage.from -= passage.from > room ? 1 : 0;
        passage.to -= passage.to > room ? 1 : 0;
    }
}

}  // namespace

void replace(RoomGraph& graph, const Match& match, const Replacement& replacement, int rewrite,
             mission::Namer& room_names, const GrammarRules& rules) {
    Graph added = with_fresh_names(replacement.graph, graph.keys, rules);
    std::vector<int> rooms;  // For each room of the replacement, its index in the graph.
    for (int i = 0; i < count(added.rooms); ++i) {
        const int found = replacement.found_rooms[i];
        rooms.push_back(found != none ? match.rooms[found] : count(graph.rooms));
        if (found == none) {
            graph.rooms.push_back({room_names.fresh(added.rooms[i].id), room_type::room});
            graph.rooms.back().storey = graph.rooms[match.rooms[0]].storey;
            graph.made_by.push_back(rewrite);
        }
        const int type = added.rooms[i].type;
        if (type != none && type != graph.rooms[rooms[i]].type) graph.made_by[rooms[i]] = rewrite;
        change_room(graph.rooms[rooms[i]], added.rooms[i]);
    }
    for (int i = 0; i < count(added.passages); ++i) {
        GraphPassage& change = added.passages[i];
        const int found = replacement.found_passages[i];
        if (found == none) graph.passages.push_back({rooms[change.from], rooms[change.to]});
        GraphPassage& passage = found == none ? graph.passages.back() : graph.passages[match.passages[found]];
        if (change.lock || change.unlocks) {
            // A passage that was found either way round takes the direction in which its lock is drawn.
            if (change.lock) {
                passage.from = rooms[change.from];
                passage.to = rooms[change.to];
            }
            passage.lock = std::move(change.lock);
            passage.unlocks = change.unlocks;
            passage.tags.reset(rules::tag::hidden).reset(rules::tag::shortcut);
        }
        passage.tags = (passage.tags | change.tags) & ~change.lacks;
        passage.both_ways = (found == none ? change.both_ways : passage.both_ways) && !passage.lock;
    }
    for (const int passage : dropped(match.passages, replacement.found_passages))
        graph.passages.erase(graph.passages.begin() + passage);
    for (const int room : dropped(match.rooms, replacement.found_rooms)) remove_room(graph, room);
}

}  // namespace skulk::grammar
