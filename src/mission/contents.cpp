// Goes through a form's contents in order, drawing each one's chance and its room or route. Timed locks are dealt with
// last, once all switches and locks are in place.

#include "mission/contents.hpp"

#include "base/fail.hpp"
#include "level/words.hpp"
#include "mission/placing.hpp"

namespace skulk::mission {
namespace {

using rules::Content;
using Kind = Content::Kind;
namespace tag = rules::tag;

class ContentPlacer {
public:
    ContentPlacer(Mission& mission, const Binding& binding, const ExitsOf& exits_of, const rules::RuleSet& rules,
                  Namer& namer, Random& random)
        : mission_(mission),
          exits_of_(exits_of),
          rules_(rules),
          form_(*binding.form),
          binding_(binding),
          namer_(namer),
          random_(random),
          first_item_(count(mission_.items)) {
        for (const rules::Name& name : form_.names) names_.push_back(name.shared ? name.text : namer.fresh(name.text));
    }

    bool fill() {
        for (const Content& content : form_.contents) {
            if (content.chance < certain && !random_.chance(content.chance)) continue;
            if (content.routes.empty()) {
                put_in_room(content, binding_.rooms[random_.pick(content.rooms)]);
            } else {
                put_on_route(content, random_.pick(content.routes));
            }
        }
        for (const int passage : timed_) seal_timed_routes(passage);
        return bars_way_back_;
    }

private:
    Item& add_item(int room, ItemKind kind, const std::string& type, const std::string& name = "") {
        PlannedItem& planned = mission_.items.emplace_back();
        planned.room = room;
        planned.item.kind = kind;
        planned.item.type = type;
        planned.item.name = name;
        return planned.item;
    }

    Item& add_tool(int room, int choice) {
        const rules::Tool& tool = rules_.tools[draw_choice(choice, rules_.tools, random_)];
        Item& item = add_item(room, ItemKind::tool, tool.name);
        item.uses = tool.uses;
        item.ticks = tool.ticks;
        item.properties = tool.properties;
        return item;
    }

    // Adds a danger to a room. If the pattern names a room for its counter, the tool or switch that defeats the danger
    // goes there.
    void add_danger(const Content& content, int room) {
        Danger danger{room, draw_choice(content.choice, rules_.dangers, random_), ""};
        const rules::Danger& type = rules_.dangers[danger.type];
        if (content.counter != none && type.tool != none) add_tool(binding_.rooms[content.counter], type.tool);
        if (content.counter != none && !type.switch_type.empty()) {
            // All the cameras of a room are on one circuit.
            for (const Danger& other : mission_.dangers) {
                if (type.hazard.empty() && other.room == room && rules_.dangers[other.type].hazard.empty() &&
                    !other.disabled_by.empty())
                    danger.disabled_by = other.disabled_by;
            }
            if (danger.disabled_by.empty()) danger.disabled_by = namer_.fresh(type.switch_type);
            add_item(binding_.rooms[content.counter], ItemKind::switch_, type.switch_type, danger.disabled_by);
        }
        mission_.dangers.push_back(danger);
        mission_.rooms[room].tags.set(tag::danger);
        for (const int passage : exits_of_(room)) {
            if (passage != none) mission_.passages[passage].tags.set(tag::dangerous);
        }
    }

    void put_in_room(const Content& content, int room) {
        const auto describe = [&](auto& thing) {
            thing.properties = rules::merged(thing.properties, content.properties);
        };
        switch (content.kind) {
            case Kind::key:
                describe(add_item(room, ItemKind::key, content.type, names_[content.name]));
                mission_.items.back().item.consumed = form_.names[content.name].consumed;
                break;
            case Kind::switch_: describe(add_item(room, ItemKind::switch_, content.type, names_[content.name])); break;
            case Kind::objective: describe(add_item(room, ItemKind::objective, content.type)); break;
            case Kind::tool: describe(add_tool(room, content.choice)); break;
            case Kind::danger: add_danger(content, room); break;
            case Kind::guard: mission_.guards.push_back({room, content.guard}); break;
            case Kind::spawn: mission_.spawns.push_back({room, content.spawn}); break;
            default: mission_.rooms[room].tags |= content.tags; describe(mission_.rooms[room]);
        }
    }

    // Tags every passage of a route. A lock goes on the first of them.
    void put_on_route(const Content& content, const rules::Route& route) {
        rules::Tags tags = content.tags;
        if (content.kind == Kind::lock) {
            add_lock(content, route.front());
            tags |= rules::tags_for(content.lock.kind);
        }
        std::vector<int> rooms;
        for (const int way : route) {
            mission_.passages[binding_.passages[way]].tags |= tags;
            rooms.insert(rooms.end(), {form_.ways[way].from, form_.ways[way].to});
        }
        // The stem of a cycle within the route is on the route, but that of a cycle around all of it is not. `rooms`
        // lists the route's inner rooms twice, so a way with an end inside the route counts more than two.
        for (const auto& [way, stem] : binding_.stems) {
            const int ends = count_if(
                rooms, [&, way = way](int room) { return room == form_.ways[way].from || room == form_.ways[way].to; });
            if (ends > 2) mission_.passages[stem].tags |= tags;
        }
    }

    void add_lock(const Content& content, int way) {
        Lock lock{content.lock, {}, content.name == none ? "" : names_[content.name]};
        for (const int name : content.needs) lock.needs.push_back(names_[name]);
        const LockKind kind = lock.type.kind;
        mission::add_lock(mission_, binding_.passages[way], std::move(lock), namer_);
        if (kind == LockKind::timed) timed_.push_back(binding_.passages[way]);
        bars_way_back_ = bars_way_back_ || (form_.ways[way].original && is_one_way(kind));
    }

    // Seals the shortest way from each of this pattern's switches to its timed lock, so that no later pattern lengthens
    // it or puts a lock on it. Throws if every way passes another lock.
    void seal_timed_routes(int timed) {
        const Passage locked = mission_.passages[timed];
        // A breadth-first search from the lock: the rooms reached, and the passage that led to each.
        std::vector<int> rooms{locked.from, locked.to};
        std::vector<int> reached_by{none, timed};
        for (int item = first_item_; item < count(mission_.items); ++item) {
            const int target = mission_.items[item].room;
            if (target == none || mission_.items[item].item.name != mission_.locks[locked.lock].switch_name) continue;
            for (int next = 0; next < count(rooms) && !holds(rooms, target); ++next) {
                for (const int id : exits_of_(rooms[next])) {
                    if (id == none || mission_.passages[id].lock != none || holds(rooms, beyond(id, rooms[next])))
                        continue;
                    rooms.push_back(beyond(id, rooms[next]));
                    reached_by.push_back(id);
                }
            }
            if (!holds(rooms, target))
                fail_unmet(cat("another lock stands between a timed lock and its switch ",
                               in_quotes(mission_.items[item].item.name)));
            for (int room = target; room != locked.from;) {
                const int passage = reached_by[index_of(rooms, room)];
                mission_.passages[passage].sealed = true;
                room = beyond(passage, room);
            }
        }
    }

    [[nodiscard]] int beyond(int passage, int room) const { return mission::beyond(mission_.passages[passage], room); }

    Mission& mission_;
    const ExitsOf& exits_of_;
    const rules::RuleSet& rules_;
    const rules::Form& form_;
    const Binding& binding_;
    Namer& namer_;
    Random& random_;
    int first_item_;                  // The items from this index on are this pattern's.
    std::vector<std::string> names_;  // For each of the form's names, the one that it has in this mission.
    std::vector<int> timed_;          // The passages that this pattern gave a timed lock.
    bool bars_way_back_ = false;
};

}  // namespace

bool add_contents(Mission& mission, const Binding& binding, const ExitsOf& exits_of, const rules::RuleSet& rules,
                  Namer& namer, Random& random) {
    return ContentPlacer(mission, binding, exits_of, rules, namer, random).fill();
}

}  // namespace skulk::mission
