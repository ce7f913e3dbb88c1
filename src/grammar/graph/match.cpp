// Subgraph matching (Martín Parra 2025, 5.1.2), by backtracking. Each passage to find is looked for among those of a
// room that is already bound, so a connected graph to find costs one small search for each room of the level.

#include "grammar/graph/room_graph.hpp"

namespace skulk::grammar {
namespace {

class Matcher {
public:
    Matcher(const RoomGraph& graph, const Graph& find, const Replacement& replacement, const Grammar& grammar,
            Random& random, long long& budget)
        : graph_(graph),
          find_(find),
          grammar_(grammar),
          random_(random),
          budget_(budget),
          exits_(mission::exits_of(graph)),
          match_{std::vector<int>(find.rooms.size(), none), std::vector<int>(find.passages.size(), none)} {
        const Buckets find_exits = mission::exits_of(find);
        for (int room = 0; room < count(find.rooms); ++room) {
            Range exits = find.rooms[room].exits;
            // Removing a room that has other passages would leave those dangling.
            if (!holds(replacement.found_rooms, room)) exits.most = std::min(exits.most, count(find_exits[room]));
            allowed_exits_.push_back(exits);
        }
        plan(find_exits);
    }

    std::optional<Match> pick() && {
        budget_ -= count(graph_.passages);
        search(0);
        return budget_ > 0 ? std::move(picked_) : std::nullopt;
    }

private:
    // One level of the search, in indices of the graph to find. If `passage` is `none`, it binds `room` to any room.
    // Otherwise `room` is bound already, and it binds the passage and the room at its far end.
    struct Task {
        int room;
        int passage;
    };

    // Orders the tasks breadth first through each connected part of the graph to find.
    void plan(const Buckets& find_exits) {
        std::vector<int> rooms;
        std::vector<bool> planned(find_.passages.size());
        for (int root = 0; root < count(find_.rooms); ++root) {
            if (holds(rooms, root)) continue;
            tasks_.push_back({root, none});
            rooms.push_back(root);
            for (int next = count(rooms) - 1; next < count(rooms); ++next) {
                for (const int passage : find_exits[rooms[next]]) {
                    if (planned[passage]) continue;
                    planned[passage] = true;
                    tasks_.push_back({rooms[next], passage});
                    const int far = mission::beyond(find_.passages[passage], rooms[next]);
                    if (!holds(rooms, far)) rooms.push_back(far);
                }
            }
        }
    }

    // Whether a room of the level is still unbound, and has the type, tags and exits of the room `wanted`.
    [[nodiscard]] bool room_fits(int wanted, int room) const {
        const GraphRoom& pattern = find_.rooms[wanted];
        const GraphRoom& actual = graph_.rooms[room];
        const int exits = count(exits_[room]);
        return (pattern.types.empty() || holds(pattern.types, actual.type)) && exits >= allowed_exits_[wanted].least &&
               exits <= allowed_exits_[wanted].most && !holds(match_.rooms, room) &&
               rules::Where{pattern.tags, pattern.lacks}.admits(actual.tags | grammar_.type_tags[actual.type]);
    }

    static bool passage_fits(const GraphPassage& pattern, const GraphPassage& actual) {
        const unsigned kind = actual.lock ? 1U << static_cast<unsigned>(actual.lock->type.kind) : GraphPassage::open;
        return (pattern.kinds & kind) != 0 && rules::Where{pattern.tags, pattern.lacks}.admits(actual.tags);
    }

    void try_room(int wanted, int room, int next) {
        if (!room_fits(wanted, room)) return;
        match_.rooms[wanted] = room;
        search(next);
        match_.rooms[wanted] = none;
    }

    // Visits every way to complete the match, from the task at index `next` on.
    void search(int next) {
        if (next == count(tasks_)) {
            // Reservoir sampling: the nth match replaces the pick with a chance of 1 in n.
            if (random_.below(++matches_) == 0) picked_ = match_;
            return;
        }
        const auto [room, passage] = tasks_[next];
        if (passage == none) {
            for (int each = 0; each < count(graph_.rooms) && --budget_ > 0; ++each) try_room(room, each, next + 1);
            return;
        }
        const GraphPassage& pattern = find_.passages[passage];
        const int here = match_.rooms[room];
        const int far = mission::beyond(pattern, room);
        for (const int each : exits_[here]) {
            if (--budget_ <= 0) return;
            const GraphPassage& actual = graph_.passages[each];
            if ((!pattern.both_ways && (actual.from == here) != (pattern.from == room)) ||
                !passage_fits(pattern, actual) || holds(match_.passages, each))
                continue;
            match_.passages[passage] = each;
            if (match_.rooms[far] == none) {
                try_room(far, mission::beyond(actual, here), next + 1);
            } else if (match_.rooms[far] == mission::beyond(actual, here)) {
                search(next + 1);
            }
            match_.passages[passage] = none;
        }
    }

    const RoomGraph& graph_;
    const Graph& find_;
    const Grammar& grammar_;
    Random& random_;
    long long& budget_;
    Buckets exits_;
    std::vector<Range> allowed_exits_;  // For each room to find.
    std::vector<Task> tasks_;
    Match match_;  // The bindings so far, with `none` for the rest.
    std::optional<Match> picked_;
    int matches_ = 0;
};

}  // namespace

std::optional<Match> pick_match(const RoomGraph& graph, const Graph& find, const Replacement& replacement,
                                const Grammar& grammar, Random& random, long long& budget) {
    return Matcher(graph, find, replacement, grammar, random, budget).pick();
}

}  // namespace skulk::grammar
