// Halls, corridors, stairs and grounds are told by their shapes and places. The other rooms get the rule set's own
// types: first those that it counts, each in the room that suits it best, and then others by weight.

#include "base/fail.hpp"
#include "building/given/given.hpp"
#include "building/given/survey.hpp"

namespace skulk::building {
namespace {

constexpr int largest_stairwell = 24;  // cells
constexpr int smallest_terrace = 24;

// The order in which counted types choose their rooms. Those that lie beside others come last.
enum class Turn { required_objective, objective, items, plain, beside };

Turn turn_of(const RoomType& type) {
    if (any_of(type.items, [](const Item& item) { return item.required; })) return Turn::required_objective;
    if (any_of(type.items, [](const Item& item) { return item.kind == ItemKind::objective; })) return Turn::objective;
    if (!type.items.empty()) return Turn::items;
    return type.beside.empty() ? Turn::plain : Turn::beside;
}

std::vector<int> counted_types(const std::vector<RoomType>& all) {
    std::vector<int> types = numbers_below(count(all));
    std::erase_if(types, [&](int type) {
        return all[type].role != Role::ordinary || all[type].count.value_or(Range{}).least == 0;
    });
    std::stable_sort(types.begin(), types.end(), [&](int a, int b) { return turn_of(all[a]) < turn_of(all[b]); });
    return types;
}

class TypeGiver {
public:
    TypeGiver(const BuildingRules& rules, Random& random)
        : rules_(rules),
          survey_(*rules.plan),
          random_(random),
          uses_(rules.types.size()),
          counted_(counted_types(rules.types)) {
        if (!counted_.empty() && turn_of(rules.types[counted_[0]]) <= Turn::objective) prize_type_ = counted_[0];
    }

    Plan give_all() && {
        plan_.size = {survey_.level.width, survey_.level.height};
        plan_.ground =
            std::max(0, index_where(survey_.level.floors, [](const Floor& floor) { return floor.storey == 0; }));
        plan_.floors.assign(survey_.level.floors.size(), Owners(Box{}));
        plan_.links = survey_.links;
        plan_.front_door = survey_.front_door;
        plan_.hall = survey_.links[survey_.front_door].wall.near;
        plan_.street = survey_.street;
        plan_.forecourt = survey_.forecourt;
        plan_.garden = survey_.garden;
        for (const SurveyedRoom& room : survey_.rooms) {
            plan_.nodes.push_back(room.node);
            plan_.rooms.push_back({none, room.floor, room.parts});
        }
        choose_prize();
        for (int room = 0; room < count(plan_.rooms); ++room) {
            if (const Role role = role_of(room); role != Role::ordinary && room != plan_.prize)
                give(room, type_of(role));
        }
        give_counted_types();
        for (int room = 0; room < count(plan_.rooms); ++room) {
            if (plan_.rooms[room].type == none) give(room, draw_type(room));
        }
        mark_shafts_and_circulation();
        return std::move(plan_);
    }

private:
    [[nodiscard]] int storey_of(int room) const { return survey_.level.floors[survey_.rooms[room].floor].storey; }

    [[nodiscard]] Role role_of(int id) const {
        const SurveyedRoom& room = survey_.rooms[id];
        if (room.is_outdoor) {
            if (storey_of(id) != 0) return room.area >= smallest_terrace ? Role::terrace : Role::balcony;
            if (room.node != survey_.rooms[survey_.street].node) return Role::courtyard;
            return id == survey_.street ? Role::street : id == survey_.forecourt ? Role::forecourt : Role::garden;
        }
        if (id == plan_.hall) return Role::hall;
        if (room.has_stairs && room.area <= largest_stairwell) return Role::stairwell;
        if ((room.is_narrow && room.exits >= 2) || (room.exits >= 3 && room.area < 5 * room.exits))
            return Role::corridor;
        if (room.exits >= 6 || (room.has_stairs && room.exits >= 4))
            return storey_of(id) > 0 ? Role::landing : Role::hall;
        return Role::ordinary;
    }

    // For each node, the fewest doors from the hall without going outdoors, or `none`.
    [[nodiscard]] std::vector<int> depths() const {
        std::vector<int> depth(*std::max_element(plan_.nodes.begin(), plan_.nodes.end()) + 1, none);
        depth[plan_.nodes[plan_.hall]] = 0;
        for (int round = 0; holds(depth, round); ++round) {
            for (const Link& link : plan_.links) {
                const auto [near, far] = std::pair{plan_.nodes[link.wall.near], plan_.nodes[link.wall.far]};
                if (link.is_outer || std::max(depth[near], depth[far]) != round ||
                    std::min(depth[near], depth[far]) != none)
                    continue;
                depth[depth[near] == none ? near : far] = round + 1;
            }
        }
        return depth;
    }

    // A deep room of fair size, with few ways into it, on a storey that its type allows.
    void choose_prize() {
        const std::vector<int> depth = depths();
        const int deepest = *std::max_element(depth.begin(), depth.end());
        std::vector<int> doors(depth.size());
        for (const Link& link : plan_.links) {
            for (const int room : {link.wall.near, link.wall.far}) doors[plan_.nodes[room]] += link.is_outer ? 3 : 1;
        }
        plan_.prize =
            survey_.prize ? survey_.prize_room : index_of_least(numbers_below(count(plan_.rooms)), [&](int id) {
                const SurveyedRoom& room = survey_.rooms[id];
                if (depth[room.node] < 1 || room.free_cells.empty()) return 1'000'000;
                const bool is_on_its_storey = prize_type_ == none || rules_.types[prize_type_].may_be_on(storey_of(id));
                return (role_of(id) == Role::ordinary ? 0 : 1000) + (is_on_its_storey ? 0 : 200) -
                       60 * depth[room.node] / deepest - 10 * std::min(room.free_floor, 10) + 8 * doors[room.node] +
                       room.area / 8 - random_.below(40);
            });
        if (depth[plan_.nodes[plan_.prize]] < 1)
            fail_unmet("the plan has no room behind a door in which the prize could lie");
    }

    void give(int room, int type) {
        const RoomType& given = rules_.types[type];
        ++uses_[type];
        plan_.rooms[room].type = type;
        plan_.rooms[room].zone = given.zone.value_or(storey_of(room) > 0   ? Zone::private_
                                                     : storey_of(room) < 0 ? Zone::staff
                                                                           : Zone::public_);
    }

    // How badly a type suits a room, where 0 is well: by how many hundredths its area is off, and more for the wrong
    // storey or for a dead end that is walked through.
    [[nodiscard]] int misfit(int id, const RoomType& type) const {
        const SurveyedRoom& room = survey_.rooms[id];
        const int nearest = std::clamp(room.area, type.area.least, type.area.most);
        return 100 * std::abs(room.area - nearest) / std::max(1, std::min(room.area, nearest)) +
               (type.may_be_on(storey_of(id)) ? 0 : 1000) +
               (type.access == Access::dead_end && room.exits > 1 ? 60 : 0) +
               (type.access == Access::connecting && room.exits > 2 ? 30 : 0) +
               (type.zone == Zone::public_ && storey_of(id) != 0 ? 30 : 0);
    }

    [[nodiscard]] bool is_beside_partner(int room, const RoomType& type) const {
        return any_of(survey_.ways, [&](const SurveyedWay& way) {
            return (way.from == room || way.to == room) &&
                   holds(type.beside, plan_.rooms[way.from + way.to - room].type);
        });
    }

    // The prize's room gets the type that holds an objective. Any type with items gets a room if one is left.
    void give_counted_types() {
        give(plan_.prize, prize_type_ != none ? prize_type_ : draw_type(plan_.prize));
        for (const int index : counted_) {
            const RoomType& type = rules_.types[index];
            while (uses_[index] < type.count.value_or(Range{}).least) {
                const int room = index_of_least(numbers_below(count(plan_.rooms)), [&](int id) {
                    if (plan_.rooms[id].type != none || survey_.rooms[id].free_cells.empty()) return 1'000'000;
                    return misfit(id, type) + random_.below(20) -
                           (!type.beside.empty() && is_beside_partner(id, type) ? 40 : 0);
                });
                if (plan_.rooms[room].type != none || (type.items.empty() && misfit(room, type) > 60)) break;
                give(room, index);
            }
        }
    }

    // Where no type of the rule set comes near, as in a very large hall, the plain ones stand in.
    int draw_type(int room) {
        for (const int most_misfit : {0, 30, 60, 1'000'000}) {
            std::vector<int> weights;
            for (int index = 0; index < count(rules_.types); ++index) {
                const RoomType& type = rules_.types[index];
                const bool is_plain = most_misfit > 60 && type.name == (storey_of(room) < 0             ? "cellar"
                                                                        : survey_.rooms[room].area > 48 ? "large_room"
                                                                                                        : "room");
                const int weight = is_plain     ? 1000 * certain
                                   : type.count ? (uses_[index] < type.count->most && type.items.empty() ? certain : 0)
                                                : type.weight;
                const bool fits = type.role == Role::ordinary && misfit(room, type) <= most_misfit;
                weights.push_back(!fits || weight == 0            ? 0
                                  : type.beside.empty()           ? weight
                                  : is_beside_partner(room, type) ? weight
                                                                  : std::max(1, weight / 8));
            }
            if (const int type = random_.weighted(weights); type != none) return type;
        }
        fail_unmet(R"(none of the "room_types" has a weight, so the plan's rooms have no types to get)");
    }

    void mark_shafts_and_circulation() {
        for (int room = 0; room < count(plan_.rooms); ++room) {
            if (survey_.rooms[room].has_stairs) plan_.rooms[room].shaft = plan_.nodes[room];
        }
        const auto is_walked_through = [&](int room) {
            return is_circulation(rules_.types[plan_.rooms[room].type].role);
        };
        for (Link& link : plan_.links) {
            if (is_walked_through(link.wall.near) && is_walked_through(link.wall.far)) link.need = Need::circulation;
        }
    }

    const BuildingRules& rules_;
    const Survey& survey_;
    Random& random_;
    Plan plan_;
    std::vector<int> uses_;  // for each type, the rooms that have it
    std::vector<int> counted_;
    int prize_type_ = none;
};

}  // namespace

Plan plan_from_survey(const BuildingRules& rules, Random& random) { return TypeGiver(rules, random).give_all(); }

}  // namespace skulk::building
