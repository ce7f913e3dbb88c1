// A pattern puts a key, its guard and its danger in one room, so all that an area holds goes to one room: its heart.

#include "building/mission/contents.hpp"

#include <map>

#include "base/fail.hpp"

namespace skulk::building {
namespace {

// Below this many cells, a room has no space to slip past a guard or a trap.
constexpr int roomy = 14;

class ContentPlacer {
public:
    ContentPlacer(mission::Mission& mission, const PlanGraph& graph, const Areas& areas, Random& random)
        : mission_(mission), graph_(graph), areas_(areas), random_(random), things_(areas.areas.size()) {
        for (const mission::Passage& passage : mission.passages) {
            if (passage.lock == none || mission.locks[passage.lock].type.kind != LockKind::door) continue;
            for (const std::string& name : mission.locks[passage.lock].needs) door_rooms_[name].push_back(passage.from);
        }
        for (const mission::PlannedItem& planned : areas.mission.items) {
            if (planned.room != none) things_[planned.room].push_back(&planned.item);
        }
    }

    void place_areas() {
        std::vector<int> hearts;
        for (int area = 0; area < count(areas_.areas); ++area) {
            hearts.push_back(heart_of(area));
            mission::Room& heart = mission_.rooms[hearts.back()];
            heart.tags |= areas_.mission.rooms[area].tags;
            heart.properties = areas_.mission.rooms[area].properties;
        }
        for (mission::PlannedItem planned : areas_.mission.items) {
            if (planned.room != none) planned.room = room_for(planned.item, planned.room, hearts[planned.room]);
            mission_.items.push_back(std::move(planned));
        }
        for (const mission::Danger& danger : areas_.mission.dangers)
            mission_.dangers.push_back({hearts[danger.room], danger.type, danger.disabled_by});
        for (const mission::Guard& guard : areas_.mission.guards)
            mission_.guards.push_back({hearts[guard.room], guard.asked});
        for (const auto& [area, rule] : areas_.mission.spawns) mission_.spawns.push_back({hearts[area], rule});
    }

private:
    [[nodiscard]] bool has_door_for(int room, const Item& item) const {
        const auto found = door_rooms_.find(item.name);
        return found != door_rooms_.end() && holds(found->second, room);
    }

    [[nodiscard]] std::vector<int> rooms_of(int area) const {
        if (area == areas_.mission.start)
            return {things_[area].empty() ? graph_.plan().forecourt : graph_.plan().garden};
        std::vector<int> rooms;
        for (const int node : areas_.areas[area].nodes)
            rooms.insert(rooms.end(), graph_.rooms_of(node).begin(), graph_.rooms_of(node).end());
        return rooms;
    }

    // Things lie in a proper room, and best in one of the type that the area is tagged with. An area with only a guard
    // or a danger is there to be passed, so those go to a room that the way leads through.
    int heart_of(int area) {
        if (area == areas_.mission.goal) return areas_.prize;
        const std::vector<int> rooms = rooms_of(area);
        const bool has_things = !things_[area].empty();
        return rooms[index_of_least(rooms, [&](int room) {
            const RoomType& type = graph_.type_of_room(room);
            const int cells = graph_.plan().rooms[room].area();
            int score =
                std::min(cells, 30) + random_.below(20) + (cells >= roomy && type.role != Role::stairwell ? 100 : 0);
            score += (type.tag & areas_.mission.rooms[area].tags).any() ? 200 : 0;
            if (!has_things) return -score - (areas_.pins[graph_.node_of(room)] > 0 ? 60 : 0);
            const bool has_door = any_of(things_[area], [&](const Item* item) { return has_door_for(room, *item); });
            return -score - (graph_.can_hold_things(room) ? 500 : 0) - (has_door ? 0 : 1000);
        })];
    }

    [[nodiscard]] int room_for(const Item& item, int area, int heart) const {
        if (!has_door_for(heart, item)) return heart;
        for (const int room : rooms_of(area)) {
            if (!has_door_for(room, item)) return room;
        }
        fail_unmet(cat("the key ", in_quotes(item.name), " could lie only in the room of its own door"));
    }

    mission::Mission& mission_;
    const PlanGraph& graph_;
    const Areas& areas_;
    Random& random_;
    std::vector<std::vector<const Item*>> things_;        // for each area
    std::map<std::string, std::vector<int>> door_rooms_;  // for each key, the rooms before the doors that need it
};

// An escape is won only with the main objective: one that the brief requires, or else the first in the prize's room.
void require_prize(mission::Mission& mission, int prize) {
    const auto is_prize = [&](const mission::PlannedItem& each) {
        return each.room == prize && each.item.kind == ItemKind::objective;
    };
    if (any_of(mission.items, [&](const mission::PlannedItem& each) { return is_prize(each) && each.item.required; }))
        return;
    if (!any_of(mission.items, is_prize)) mission.items.push_back({prize, none, {0, ItemKind::objective, "", "prize"}});
    mission.items[index_where(mission.items, is_prize)].item.required = true;
}

}  // namespace

void place_contents(mission::Mission& mission, const PlanGraph& graph, const Areas& areas, const BuildingRules& rules,
                    Random& random) {
    for (int room = 0; room < count(mission.rooms); ++room) {
        for (const Item& item : graph.type_of_room(room).items) mission.items.push_back({room, none, item});
        for (const AskedGuard& guard : graph.type_of_room(room).guards) mission.guards.push_back({room, guard});
    }
    ContentPlacer(mission, graph, areas, random).place_areas();
    if (rules.escape) require_prize(mission, areas.prize);
    mission.rooms[mission.start].tags.set(rules::tag::start);
    mission.rooms[rules.escape ? mission.start : mission.goal].tags.set(rules::tag::goal);
}

}  // namespace skulk::building
