// Explores the graph from the start as a player would. Whenever only the doors of lock rooms lead further, it assigns
// one of the keys found so far to one of those rooms, and explores on. Locks that the designer wrote count as open,
// apart from the direction of one-way ones; the proof judges those later.

#include "grammar/graph/keys.hpp"

#include "base/fail.hpp"
#include "level/words.hpp"

namespace skulk::grammar {
namespace {

class KeyGiver {
public:
    KeyGiver(RoomGraph& graph, const std::vector<int>& locked_by)
        : graph_(graph), locked_by_(locked_by), exits_(mission::exits_of(graph)), reached_(graph.rooms.size()) {}

    void give(int start, const Place& place) {
        reach(start);
        spread();
        while (!shut_.empty() && !found_.empty()) {
            open_one();
            spread();
        }
        if (!shut_.empty()) {
            fail_unmet(cat("what lies beyond the lock room ", in_quotes(graph_.rooms[locked_by_[shut_[0]]].id),
                           " is unreachable: no key room comes before it"),
                       place);
        }
        const int wrong = index_where(
            graph_.passages, [&](const GraphPassage& each) { return reached_[each.from] != reached_[each.to]; });
        const auto name_of = [&](int room) { return in_quotes(graph_.rooms[room].id); };
        if (wrong != none) {
            const GraphPassage& passage = graph_.passages[wrong];
            fail_unmet(cat("the room ", name_of(passage.from), " is unreachable: the one-way lock on the passage from ",
                           name_of(passage.from), " to ", name_of(passage.to),
                           " faces the other way; a lock opens from its passage's \"from\""),
                       place);
        }
        if (const int room = index_of(reached_, false); room != none)
            fail_unmet(cat("the room ", name_of(room), " is unreachable: no passage leads to it from the start"),
                       place);
    }

private:
    struct Key {
        int room;
        std::string name;
        bool is_used = false;
    };

    // Queues a room. A key room yields its first key, and is given one if it has none.
    void reach(int room) {
        if (reached_[room]) return;
        reached_[room] = true;
        queue_.push_back(room);
        std::vector<Item>& items = graph_.rooms[room].items;
        if (graph_.rooms[room].type != room_type::key) return;
        auto key =
            std::find_if(items.begin(), items.end(), [](const Item& item) { return item.kind == ItemKind::key; });
        if (key == items.end()) key = items.insert(key, {0, ItemKind::key, graph_.keys.fresh("key")});
        const auto needs_it = [&](const GraphPassage& each) { return each.lock && holds(each.lock->needs, key->name); };
        found_.push_back({room, key->name, any_of(graph_.passages, needs_it)});
    }

    // Reaches every room that needs no further key, and lists the doors that bar the way in `shut_`.
    void spread() {
        for (; next_ < count(queue_); ++next_) {
            const int room = queue_[next_];
            for (const int id : exits_[room]) {
                const GraphPassage& passage = graph_.passages[id];
                const std::optional<mission::Lock>& lock = passage.lock;
                if (lock && locked_by_[id] != none && lock->type.kind == LockKind::door && lock->needs.empty()) {
                    shut_.push_back(id);
                } else if (passage.from == room || !lock || !is_one_way(lock->type.kind)) {
                    reach(mission::beyond(passage, room));
                }
            }
        }
    }

    // Whether a key room lies among the unreached rooms behind a shut passage.
    [[nodiscard]] bool hides_a_key(int lock) const {
        std::vector<bool> seen = reached_;
        std::vector<int> rooms{reached_[graph_.passages[lock].to] ? graph_.passages[lock].from
                                                                  : graph_.passages[lock].to};
        for (int next = 0; next < count(rooms); ++next) {
            if (graph_.rooms[rooms[next]].type == room_type::key && !reached_[rooms[next]]) return true;
            for (const int id : exits_[rooms[next]]) {
                const int room = mission::beyond(graph_.passages[id], rooms[next]);
                if (!seen[room]) rooms.push_back(room);
                seen[room] = true;
            }
        }
        return false;
    }

    // Gives a key to one lock room, and opens its doors. It takes the door with the best key on offer, and among equals
    // one that leads to another key.
    void open_one() {
        // Lower is better: an unused key from the lock's own rewrite, then any unused key, then the key found last.
        const auto rank = [&](int lock, int key) {
            const bool is_own = graph_.made_by[found_[key].room] == graph_.made_by[locked_by_[lock]];
            return found_[key].is_used ? 2 + count(found_) - key : is_own ? 0 : 1;
        };
        const std::vector<int> keys = numbers_below(count(found_));
        const auto best_key = [&](int lock) { return index_of_least(keys, [&](int key) { return rank(lock, key); }); };
        const int first = shut_[index_of_least(
            shut_, [&](int lock) { return std::pair(rank(lock, best_key(lock)), !hides_a_key(lock)); })];
        const int key = best_key(first);
        const int room = locked_by_[first];
        found_[key].is_used = true;
        for (const int id : exits_[room]) {
            GraphPassage& passage = graph_.passages[id];
            if (locked_by_[id] != room || !passage.lock) continue;
            passage.lock->needs = {found_[key].name};
            if (std::erase(shut_, id) == 0) continue;
            reach(passage.from);
            reach(passage.to);
        }
    }

    RoomGraph& graph_;
    const std::vector<int>& locked_by_;
    Buckets exits_;
    std::vector<bool> reached_;
    std::vector<int> queue_;
    int next_ = 0;
    std::vector<int> shut_;  // The passages that the player has come to, and that still need a key.
    std::vector<Key> found_;
};

}  // namespace

void give_keys(RoomGraph& graph, const std::vector<int>& locked_by, int start, const Place& place) {
    KeyGiver(graph, locked_by).give(start, place);
}

}  // namespace skulk::grammar
