// From a finished room graph to a mission. A lock room bars its ways on with doors, a bridge collapses behind the
// player, a drop cannot be climbed again, and a key room holds the key to a lock room.

#include <set>

#include "base/fail.hpp"
#include "base/words.hpp"
#include "mission/room_graph.hpp"

namespace skulk::mission {
namespace {

namespace room_type = rules::room_type;
namespace tag = rules::tag;
using rules::GraphPassage;
using rules::GraphRoom;

int only_room_of(int type, const RoomGraph& graph, const rules::Grammar& grammar) {
    const auto is_one = [&](const GraphRoom& room) { return room.type == type; };
    if (const int rooms = count_if(graph.rooms, is_one); rooms != 1) {
        fail_unmet(
            cat("the graph ends up with ", counted(rooms, "room"), " of the type ", in_quotes(grammar.types[type]),
                ", not one", rooms == 0 ? "; a found room that \"replace\" leaves out is removed" : ""),
            grammar.place);
    }
    return static_cast<int>(std::find_if(graph.rooms.begin(), graph.rooms.end(), is_one) - graph.rooms.begin());
}

// For each passage, the lock, bridge or drop room that gives it a lock, or `none`. Such a room acts on the passages
// that leave it, or if there is none on those that enter it. A lock that a passage has already stays.
std::vector<int> barring_rooms(const rules::Graph& graph) {
    std::vector<bool> is_left(graph.rooms.size());
    for (const GraphPassage& passage : graph.passages) is_left[passage.from] = true;
    const auto bars = [&](int room) {
        return holds(std::array{room_type::lock, room_type::bridge, room_type::drop}, graph.rooms[room].type);
    };
    std::vector<int> rooms;
    for (const GraphPassage& passage : graph.passages) {
        rooms.push_back(passage.lock || passage.unlocks            ? none
                        : bars(passage.from)                       ? passage.from
                        : bars(passage.to) && !is_left[passage.to] ? passage.to
                                                                   : none);
    }
    return rooms;
}

Lock lock_of_type(int type) {
    if (type == room_type::bridge) return {{"bridge", LockKind::collapsing}};
    return {type == room_type::drop ? rules::LockType{"drop", LockKind::valve} : rules::LockType{}};
}

// Walks the graph as a player would, and gives each lock room a key that was found before it: that of the same
// rewrite, if it can. The keys are kept and each has its own name, so no order of play can waste one.
class KeyGiver {
public:
    KeyGiver(RoomGraph& graph, const std::vector<int>& barred_by)
        : graph_(graph), barred_by_(barred_by), exits_(exits_of(graph)), reached_(graph.rooms.size()) {}

    void give(int start, const Place& place) {
        reach(start);
        for (spread(); !shut_.empty() && !found_.empty(); spread()) open_one();
        if (!shut_.empty()) {
            fail_unmet(cat("what lies beyond the lock room ", in_quotes(graph_.rooms[barred_by_[shut_[0]]].id),
                           " is unreachable: no key room comes before it"),
                       place);
        }
        if (const int room = index_of(reached_, false); room != none) {
            fail_unmet(
                cat("the room ", in_quotes(graph_.rooms[room].id), " is unreachable: ",
                    any_of(graph_.passages, [&](const auto& each) { return reached_[each.from] != reached_[each.to]; })
                        ? "a one-way lock faces the other way; a lock opens from its passage's \"from\""
                        : "no passage leads to it from the start"),
                place);
        }
    }

private:
    struct Key {
        int room;
        std::string name;
        bool is_used = false;
    };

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

    void spread() {
        for (; next_ < count(queue_); ++next_) {
            const int room = queue_[next_];
            for (const int id : exits_[room]) {
                const GraphPassage& passage = graph_.passages[id];
                const std::optional<Lock>& lock = passage.lock;
                if (lock && barred_by_[id] != none && lock->type.kind == LockKind::door && lock->needs.empty()) {
                    shut_.push_back(id);
                } else if (passage.from == room || !lock || !is_one_way(lock->type.kind)) {
                    reach(beyond(passage, room));
                }
            }
        }
    }

    [[nodiscard]] bool hides_a_key(int lock) const {
        std::vector<bool> seen = reached_;
        std::vector<int> rooms{reached_[graph_.passages[lock].to] ? graph_.passages[lock].from
                                                                  : graph_.passages[lock].to};
        for (int next = 0; next < count(rooms); ++next) {
            if (graph_.rooms[rooms[next]].type == room_type::key && !reached_[rooms[next]]) return true;
            for (const int id : exits_[rooms[next]]) {
                const int room = beyond(graph_.passages[id], rooms[next]);
                if (!seen[room]) rooms.push_back(room);
                seen[room] = true;
            }
        }
        return false;
    }

    void open_one() {
        // An unused key of the lock's own rewrite, else any unused one, else the one found last.
        const auto rank = [&](int lock, int key) {
            const bool is_own = graph_.made_by[found_[key].room] == graph_.made_by[barred_by_[lock]];
            return found_[key].is_used ? 2 + count(found_) - key : is_own ? 0 : 1;
        };
        const std::vector<int> keys = numbers_below(count(found_));
        const auto best_key = [&](int lock) { return index_of_least(keys, [&](int key) { return rank(lock, key); }); };
        const int first = shut_[index_of_least(
            shut_, [&](int lock) { return std::pair(rank(lock, best_key(lock)), !hides_a_key(lock)); })];
        const int key = best_key(first);
        const int room = barred_by_[first];
        found_[key].is_used = true;
        for (const int id : exits_[room]) {
            GraphPassage& passage = graph_.passages[id];
            if (barred_by_[id] != room || !passage.lock) continue;
            passage.lock->needs = {found_[key].name};
            if (std::erase(shut_, id) == 0) continue;
            reach(passage.from);
            reach(passage.to);
        }
    }

    RoomGraph& graph_;
    const std::vector<int>& barred_by_;
    Buckets exits_;
    std::vector<bool> reached_;
    std::vector<int> queue_;
    int next_ = 0;
    std::vector<int> shut_;  // the doors of lock rooms that the player has come to
    std::vector<Key> found_;
};

void add_dangers(Mission& mission, const RoomGraph& graph, const rules::RuleSet& rules, Random& random) {
    std::vector<int> weights;
    for (const rules::Danger& danger : rules.dangers) weights.push_back(danger.weight);
    for (int room = 0; room < count(graph.rooms); ++room) {
        for (const auto& [type, disabled_by] : graph.rooms[room].dangers) {
            mission.dangers.push_back({room, type != none ? type : random.weighted(weights), disabled_by});
        }
    }
    for (Passage& passage : mission.passages) {
        if (!graph.rooms[passage.from].dangers.empty() || !graph.rooms[passage.to].dangers.empty())
            passage.tags.set(tag::dangerous);
    }
}

// A step may have left out a key or a switch, or removed its room.
void check_names(const Mission& mission, const rules::RuleSet& rules) {
    std::set<std::string> held{""};
    for (const Thing& thing : mission.things) held.insert(thing.item.name);
    const auto require = [&](const std::string& name, std::string_view user, int room) {
        if (held.contains(name)) return;
        fail_unmet(cat(user, in_quotes(mission.rooms[room].name), " needs ", in_quotes(name),
                       ", which no room holds in the end"),
                   rules.grammar.place);
    };
    for (const Passage& passage : mission.passages) {
        if (passage.lock == none) continue;
        for (const std::string& name : mission.locks[passage.lock].needs) require(name, "a lock out of ", passage.from);
        require(mission.locks[passage.lock].switch_name, "a lock out of ", passage.from);
    }
    std::map<int, std::string> circuits;
    for (const auto& [room, type, disabled_by] : mission.dangers) {
        require(disabled_by, "a danger in ", room);
        if (rules.dangers[type].hazard.empty() && circuits.emplace(room, disabled_by).first->second != disabled_by) {
            fail_unmet(
                cat("the cameras of ", in_quotes(mission.rooms[room].name), " must all have the same \"disabled_by\""),
                rules.grammar.place);
        }
    }
}

}  // namespace

Mission outline_of(const RoomGraph& graph, const rules::Grammar& grammar) {
    Mission mission;
    mission.start = mission.goal = none;
    mission.rooms.reserve(graph.rooms.size());
    for (int id = 0; id < count(graph.rooms); ++id) {
        const GraphRoom& room = graph.rooms[id];
        mission.rooms.push_back({room.tags | grammar.type_tags[room.type], room.id});
        for (const Item& item : room.items) mission.things.push_back({id, none, item});
        for (const Duty duty : room.guards) mission.guards.push_back({id, duty});
        if (room.type == room_type::start) mission.start = id;
        if (room.type == room_type::goal) mission.goal = id;
    }
    const std::vector<int> barred_by = barring_rooms(graph);
    Namer switches = graph.keys;
    for (int id = 0; id < count(graph.passages); ++id) {
        const GraphPassage& passage = graph.passages[id];
        mission.passages.push_back({passage.from, passage.to, passage.tags});
        if (passage.lock) add_lock(mission, id, *passage.lock, switches);
        if (barred_by[id] != none) add_lock(mission, id, lock_of_type(graph.rooms[barred_by[id]].type), switches);
    }
    return mission;
}

Mission mission_of(RoomGraph graph, const rules::RuleSet& rules, Random& random) {
    const int start = only_room_of(room_type::start, graph, rules.grammar);
    only_room_of(room_type::goal, graph, rules.grammar);

    const std::vector<int> barred_by = barring_rooms(graph);
    for (int id = 0; id < count(graph.passages); ++id) {
        if (barred_by[id] != none) graph.passages[id].lock = lock_of_type(graph.rooms[barred_by[id]].type);
    }
    KeyGiver(graph, barred_by).give(start, rules.grammar.place);

    Mission mission = outline_of(graph, rules.grammar);
    add_dangers(mission, graph, rules, random);
    check_names(mission, rules);
    mark_critical(mission);
    return mission;
}

}  // namespace skulk::mission
