// Subgraph matching by backtracking. Each passage to find is looked for among those of a room already bound, so a
// connected graph costs one search for each room of the level.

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
        const Buckets drawn = mission::exits_of(find);
        for (int room = 0; room < count(find.rooms); ++room) {
            Range exits = find.rooms[room].exits;
            if (!holds(replacement.found_rooms, room)) exits.most = std::min(exits.most, count(drawn[room]));
            allowed_exits_.push_back(exits);
        }
        plan(drawn);
    }

    std::optional<Match> draw() && {
        budget_ -= count(graph_.passages);
        search(0);
        return budget_ > 0 ? std::move(drawn_) : std::nullopt;
    }

private:
    // Binds a room, or a passage and with it the room at its far end.
    struct Task {
        int room;
        int passage;
    };

    void plan(const Buckets& drawn) {
        std::vector<int> rooms;
        std::vector<bool> planned(find_.passages.size());
        for (int root = 0; root < count(find_.rooms); ++root) {
            if (holds(rooms, root)) continue;
            tasks_.push_back({root, none});
            rooms.push_back(root);
            for (int next = count(rooms) - 1; next < count(rooms); ++next) {
                for (const int passage : drawn[rooms[next]]) {
                    if (planned[passage]) continue;
                    planned[passage] = true;
                    tasks_.push_back({rooms[next], passage});
                    const int far = mission::beyond(find_.passages[passage], rooms[next]);
                    if (!holds(rooms, far)) rooms.push_back(far);
                }
            }
        }
    }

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

    void search(int next) {
        if (next == count(tasks_)) {
            if (random_.below(++matches_) == 0) drawn_ = match_;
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
    std::vector<Range> allowed_exits_;
    std::vector<Task> tasks_;
    Match match_;
    std::optional<Match> drawn_;
    int matches_ = 0;
};

}  // namespace

std::optional<Match> draw_match(const RoomGraph& graph, const Graph& find, const Replacement& replacement,
                                const Grammar& grammar, Random& random, long long& budget) {
    return Matcher(graph, find, replacement, grammar, random, budget).draw();
}

}  // namespace skulk::grammar
