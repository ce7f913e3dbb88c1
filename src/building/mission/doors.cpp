// Within an area, and between two that the mission joins openly, any door is harmless. Elsewhere the wall stays shut,
// or, where the building needs a door, it is one that opens only from the later side.

#include "building/mission/doors.hpp"

#include "base/fail.hpp"
#include "building/mission/sectors.hpp"

namespace skulk::building {
namespace {

// The ways in besides the front door. A building gets different ones as long as it can.
enum class WayIn { window, back_door, locked_door, fire_exit };

constexpr int most_keys_for_a_side_door = 2;

class Carpenter {
public:
    Carpenter(const PlanGraph& graph, const Areas& areas, const BuildingRules& rules, Random& random)
        : graph_(graph),
          plan_(graph.plan()),
          areas_(areas),
          rules_(rules),
          random_(random),
          sectors_(areas.mission),
          has_door_(plan_.links.size()),
          doors_(plan_.rooms.size()) {}

    RoomMission hang() && {
        mission::Mission& mission = result_.mission;
        mission.rooms.resize(plan_.rooms.size());
        mission.locks = areas_.mission.locks;
        mission.start = plan_.street;
        mission.goal = areas_.prize;
        for (int id = 0; id < count(areas_.link_of); ++id) {
            const mission::Passage& passage = areas_.mission.passages[id];
            add_door(areas_.link_of[id], passage.from, passage.tags, passage.lock);
        }
        const int first_free = count(mission.passages);
        add_open_way(plan_.street, plan_.forecourt, {});
        add_open_way(plan_.forecourt, plan_.garden, {});
        for (const Flight& flight : plan_.flights)
            add_open_way(flight.lower, flight.upper, rules::Tags().set(rules::tag::stairs));
        for (int link = 0; link < count(plan_.links); ++link) {
            if (graph_.is_natural(link) && !has_door_[link]) add_needed_door(link);
        }
        add_ways_in();
        add_loops();
        face_away_from_start(first_free);
        mark_critical(mission);
        return std::move(result_);
    }

private:
    [[nodiscard]] int near_area(int link) const { return areas_.area_of[graph_.near(link)]; }
    [[nodiscard]] int far_area(int link) const { return areas_.area_of[graph_.far(link)]; }

    void add_open_way(int from, int to, const rules::Tags& tags) {
        result_.mission.passages.push_back({from, to, tags});
        result_.link_of.push_back(none);
    }

    // `from` is the area that the player is meant to come from.
    void add_door(int link, int from, const rules::Tags& tags = {}, int lock = none) {
        const Wall& wall = plan_.links[link].wall;
        const bool is_outward = near_area(link) == from;
        result_.mission.passages.push_back(
            {is_outward ? wall.near : wall.far, is_outward ? wall.far : wall.near, tags, lock});
        result_.link_of.push_back(link);
        result_.ways_in += plan_.links[link].is_outer ? 1 : 0;
        has_door_[link] = true;
        ++doors_[wall.near];
        ++doors_[wall.far];
        ++all_doors_;
    }

    void add_locked_door(int link, int from, mission::Lock lock) {
        add_door(link, from, rules::tags_for(lock.type.kind), count(result_.mission.locks));
        result_.mission.locks.push_back(std::move(lock));
    }

    [[nodiscard]] bool are_joined_openly(int a, int b) const {
        return a == b || any_of(areas_.areas[a].exits, [&](int id) {
                   return areas_.mission.passages[id].lock == none && beyond(areas_.mission.passages[id], a) == b;
               });
    }

    // Bolts a door on the side that the player reaches later. Returns false if neither side is sure to be that.
    bool add_shortcut(int link) {
        const int near = near_area(link);
        const int far = far_area(link);
        if (!sectors_.comes_before(near, far) && !sectors_.comes_before(far, near)) return false;
        add_locked_door(link, sectors_.comes_before(near, far) ? far : near, {{"", LockKind::asymmetric}});
        return true;
    }

    void add_needed_door(int link) {
        const Need need = plan_.links[link].need;
        const int near = near_area(link);
        if (need == Need::usual ? are_joined_openly(near, far_area(link)) : sectors_.are_open(near, far_area(link))) {
            add_door(link, near);
        } else if (need != Need::usual && !add_shortcut(link) && need == Need::beside) {
            fail_unmet(R"(the door that "beside" wants would lead round a lock)");
        }
    }

    // How well a sort of way in would suit an outer wall, or 0 if it cannot be there.
    [[nodiscard]] int fitness(int link, WayIn way) const {
        const int room = plan_.links[link].wall.near;
        const RoomType& type = graph_.type_of_room(room);
        const auto& keys = sectors_.keys_to(near_area(link));
        const bool is_open = keys && keys->empty();
        if (way == WayIn::window) return is_open && type.role == Role::ordinary && type.has_windows ? 12 : 0;
        if (type.access != Access::through || room == areas_.prize) return 0;
        const bool is_behind_keys =
            keys && !is_open && count(*keys) <= most_keys_for_a_side_door && near_area(link) != areas_.mission.goal;
        if (way == WayIn::back_door ? !is_open : way == WayIn::locked_door ? !is_behind_keys : is_open) return 0;
        return is_circulation(type.role) ? 16 : plan_.rooms[room].zone == Zone::staff ? 12 : 2;
    }

    void add_way_in(int link, WayIn way) {
        const int outside = areas_.mission.start;
        switch (way) {
            case WayIn::window:
                add_locked_door(link, outside, {lock_type_named(rules_, window_lock, LockKind::secret)});
                break;
            case WayIn::back_door: add_door(link, outside); break;
            case WayIn::locked_door:
                add_locked_door(
                    link, outside,
                    {{"", LockKind::door}, sectors_.keys_to(near_area(link)).value_or(std::vector<std::string>{})});
                break;
            case WayIn::fire_exit:
                add_locked_door(link, near_area(link), {lock_type_named(rules_, "fire_exit", LockKind::asymmetric)});
                break;
        }
    }

    // The sorts that the mission's own ways in are of.
    [[nodiscard]] std::array<int, 4> ways_in_by_sort() const {
        std::array<int, 4> sorts{};
        for (int id = 0; id < count(result_.link_of); ++id) {
            const int link = result_.link_of[id];
            if (link == none || !plan_.links[link].is_outer || link == plan_.front_door) continue;
            const int lock = result_.mission.passages[id].lock;
            const LockKind kind = lock == none ? LockKind::valve : result_.mission.locks[lock].type.kind;
            ++sorts[static_cast<int>(kind == LockKind::secret       ? WayIn::window
                                     : kind == LockKind::door       ? WayIn::locked_door
                                     : kind == LockKind::asymmetric ? WayIn::fire_exit
                                                                    : WayIn::back_door)];
        }
        return sorts;
    }

    // The cells from an outer wall to the nearest way in, up to a number beyond which it no longer matters.
    [[nodiscard]] int distance_to_way_in(int link, const std::vector<int>& outer) const {
        const auto middle = [&](int each) {
            const Box& cells = plan_.links[each].wall.cells;
            return Point{cells.x + cells.width / 2, cells.y + cells.height / 2};
        };
        int nearest = 24;
        for (const int other : outer) {
            if (!has_door_[other]) continue;
            const bool is_same_room = plan_.links[other].wall.near == plan_.links[link].wall.near;
            nearest = std::min(nearest, is_same_room ? 1 : manhattan(middle(link), middle(other)));
        }
        return nearest;
    }

    void add_ways_in() {
        const int wanted = rules_.ways_in ? random_.in(*rules_.ways_in) : std::clamp(graph_.nodes() / 4, 2, 4);
        std::vector<int> outer;
        for (const int link : graph_.links_at(PlanGraph::grounds)) {
            if (plan_.rooms[plan_.links[link].wall.near].floor == plan_.ground) outer.push_back(link);
        }
        std::vector<int> weights;
        while (result_.ways_in < wanted) {
            const std::array<int, 4> sorts = ways_in_by_sort();
            weights.clear();
            for (const int link : outer) {
                const int distance = has_door_[link] ? 0 : distance_to_way_in(link, outer);
                for (int way = 0; way < count(sorts); ++way) {
                    // A way that only leads out comes last, so that the player always has a choice of ways in.
                    const bool is_wanted =
                        sorts[way] == 0 && (way != static_cast<int>(WayIn::fire_exit) || result_.ways_in >= 2);
                    weights.push_back(fitness(link, static_cast<WayIn>(way)) * distance * distance *
                                      (is_wanted ? 200 : 1));
                }
            }
            const int chosen = random_.weighted(weights);
            if (chosen == none) break;
            add_way_in(outer[chosen / count(sorts)], static_cast<WayIn>(chosen % count(sorts)));
        }
        if (rules_.ways_in && result_.ways_in < rules_.ways_in->least)
            fail_unmet(
                R"(the ground floor has too few outer walls for "ways_in"; lower it, or raise "rooms" or "size")");
    }

    // How natural a further door would be: best between two large public rooms, or to a second corridor.
    [[nodiscard]] int appeal(int link) const {
        const Wall& wall = plan_.links[link].wall;
        int score = plan_.rooms[wall.near].zone == plan_.rooms[wall.far].zone ? 12 : 0;
        for (const int room : {wall.near, wall.far}) {
            const RoomType& type = graph_.type_of_room(room);
            score += type.role == Role::stairwell     ? -12
                     : type.role == Role::courtyard   ? 24
                     : type.access == Access::through ? 8
                                                      : 0;
            score += std::min(plan_.rooms[room].area(), 40) / 8;
        }
        return score;
    }

    [[nodiscard]] bool has_space_for_door(int room) const {
        const RoomType& type = graph_.type_of_room(room);
        const int most =
            type.access == Access::through && type.role != Role::stairwell ? 2 + plan_.rooms[room].area() / 14 : 2;
        return doors_[room] < most || (is_circulation(type.role) && type.role != Role::stairwell);
    }

    void add_loops() {
        const int indoors =
            count_if(plan_.rooms, [&](const PlanRoom& room) { return !is_outdoor(rules_.types[room.type].role); });
        // A graph has a loop for each door beyond those of a tree.
        const int wanted = graph_.nodes() - 1 + (indoors * rules_.loops + certain / 2) / certain;
        std::vector<std::pair<int, int>> spares;
        for (int link = 0; link < count(plan_.links); ++link) {
            if (plan_.links[link].need == Need::spare && !plan_.links[link].is_outer && !has_door_[link])
                spares.emplace_back(-appeal(link) - random_.below(16), link);
        }
        std::sort(spares.begin(), spares.end());
        // Only if those that leave the mission as it is run out, areas of one sector are joined, and last shortcuts
        // added.
        for (int round = 0; round < 3; ++round) {
            for (const auto& [score, link] : spares) {
                const Wall& wall = plan_.links[link].wall;
                if (all_doors_ >= wanted) return;
                if (has_door_[link] || !has_space_for_door(wall.near) || !has_space_for_door(wall.far)) continue;
                if (round == 0 ? are_joined_openly(near_area(link), far_area(link))
                               : sectors_.are_open(near_area(link), far_area(link))) {
                    add_door(link, near_area(link));
                } else if (round == 2) {
                    add_shortcut(link);
                }
            }
        }
    }

    // The mission's own passages and all locks have their direction already.
    void face_away_from_start(int first) {
        mission::Mission& mission = result_.mission;
        const std::vector<int> distance = distances_from(mission.start, mission, exits_of(mission));
        for (mission::Passage& passage : std::span(mission.passages).subspan(first)) {
            if (passage.lock == none && distance[passage.from] > distance[passage.to])
                std::swap(passage.from, passage.to);
        }
    }

    const PlanGraph& graph_;
    const Plan& plan_;
    const Areas& areas_;
    const BuildingRules& rules_;
    Random& random_;
    Sectors sectors_;
    RoomMission result_;
    std::vector<bool> has_door_;  // for each link
    std::vector<int> doors_;      // for each room
    int all_doors_ = 0;
};

}  // namespace

RoomMission hang_doors(const PlanGraph& graph, const Areas& areas, const BuildingRules& rules, Random& random) {
    return Carpenter(graph, areas, rules, random).hang();
}

}  // namespace skulk::building
