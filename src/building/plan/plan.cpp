// Each try draws the numbers of storeys and rooms, a programme and a footprint, and plans the storeys from the lowest
// up. A storey that gets a room too many or too few passes that on to the next. Later tries ask for less and vary more.

#include "building/plan/plan.hpp"

#include <map>

#include "base/fail.hpp"
#include "building/plan/grounds.hpp"
#include "building/plan/storey.hpp"

namespace skulk::building {
namespace {

// A try costs one for each of its rooms, and planning gives up after this much.
constexpr int most_effort = 25'000;
constexpr int fussy_tries = 6;  // that keep the drawn counts, the usual sizes and the full grounds

// What a brief gets that leaves these open.
constexpr Range usual_rooms{26, 36};
constexpr int rooms_on_a_storey = 30;
constexpr int fewest_rooms_for_stairs = 9;

std::string type_key(const RoomType& type, std::string_view key) {
    return in_quotes(cat("room_types.", type.name, '.', key));
}

class Planner {
public:
    Planner(const BuildingRules& rules, int number, Random& random) : rules_(rules), number_(number), random_(random) {}

    // Returns what was in the way, or nothing if `plan` now meets the brief.
    Fault make() {
        draw_size();
        std::optional<Programme> programme =
            draw_programme(rules_, storeys_, number_ >= fussy_tries && random_.coin(), random_);
        if (!programme)
            return R"(a room of "room_types" found no storey within "floors" and "cellars", or nothing to be "beside" there)";
        programme_ = std::move(*programme);
        if (!rules_.rooms && rooms_ > 0) rooms_ = std::max(rooms_, count(programme_) * 3 / 2 + storeys_.all() * 6);

        std::optional<Footprint> footprint = choose_footprint(rules_, programme_, demand(), random_);
        if (!footprint) return cat(R"(no "outline" suits )", keys_given());
        place_on_site(plan, *footprint, rules_, random_);
        plan.outline = footprint->outline->name;
        plan.ground = storeys_.cellars;
        if (Fault fault = add_storeys(*footprint)) return fault;
        add_flights();
        if (!add_grounds(plan, rules_))
            return cat("the outline ", in_quotes(footprint->outline->name), " cuts its own grounds apart");
        if (!add_ladders(plan, random_))
            return R"(no "low" block has an outer wall for the ladder that "room_types.roof.count" wants)";
        add_balconies(plan, rules_, random_);
        return find_unmet();
    }

    [[nodiscard]] int cost() const { return std::max({rooms_, count(plan.rooms), 20}); }

    Plan plan;

private:
    void draw_size() {
        rooms_ = rules_.rooms ? random_.in(*rules_.rooms) : rules_.size ? 0 : random_.in(usual_rooms);
        storeys_.cellars = random_.in(rules_.cellars);
        if (rules_.floors && rules_.rooms_per_floor == 0) {
            storeys_.above = random_.in(*rules_.floors);
        } else if (rules_.floors) {
            storeys_.above = std::clamp(rooms_ / rules_.rooms_per_floor, 1, rules_.floors->most);
        } else {
            storeys_.above = usual_storeys();
        }
    }

    // Without "floors": two, or one for a cottage, or as many as the rooms and their storeys call for.
    [[nodiscard]] int usual_storeys() const {
        int above = rooms_ > 0 && rooms_ < fewest_rooms_for_stairs ? 1 : std::max(2, rooms_ / rooms_on_a_storey);
        if (rules_.size && rules_.rooms) above += (number_ / fussy_tries) % 8 * (above / 4 + 1);
        for (const RoomType& type : rules_.types) {
            const bool is_upstairs = type.role >= Role::terrace && type.role <= Role::roof;
            if (type.count && type.count->least > 0)
                above = std::max({above, type.storey.least + 1, is_upstairs ? 2 : 1});
        }
        return std::min(above, rules::most_floors);
    }

    Demand demand() {
        const bool is_fussy = number_ < fussy_tries;
        const int scale = is_fussy ? random_.between(1000, 1150) : random_.between(650, 1400);
        const bool is_tight = !is_fussy && random_.coin();
        const bool is_choosy = is_fussy || random_.chance(700);
        return {storeys_, rooms_, scale, largest_footprint(rules_, is_tight), is_choosy};
    }

    // What each low block has on top: as many roofs and terraces as are wanted, and nothing on the rest.
    std::vector<Role> draw_roofs(const Footprint& footprint) {
        const int low = count_if(footprint.blocks, [](const Block& block) { return block.is_low; });
        const auto count_of = [&](Role role) { return rules_.types[type_of(role)].count.value_or(Range{}); };
        std::vector<Role> roofs(std::min(random_.in(count_of(Role::roof)), low - count_of(Role::terrace).least),
                                Role::roof);
        roofs.resize(std::min(count(roofs) + random_.in(count_of(Role::terrace)), low), Role::terrace);
        roofs.resize(low, Role::ordinary);
        random_.shuffle(roofs);
        return roofs;
    }

    Fault add_storeys(const Footprint& footprint) {
        std::vector<int> space;
        for (int storey = -storeys_.cellars; storey < storeys_.above; ++storey)
            space.push_back(space_on(footprint, storey, storeys_));
        assign_storeys(programme_, rules_, storeys_, space, random_);

        // From here on, `space` counts hundredths of the rooms that would fill what the programme leaves.
        long long space_left = 0;
        for (int floor = 0; floor < storeys_.all(); ++floor) {
            const int cells = cells_for_filler(rules_, floor - storeys_.cellars);
            space[floor] = cells == 0 ? 0 : std::max(1, space[floor] * 100 / cells);
            space_left += space[floor];
        }
        int fillers_left = rooms_ - circulation_rooms(footprint, storeys_) - count(programme_);
        const std::vector<Role> roofs = draw_roofs(footprint);
        for (int floor = 0; floor < storeys_.all(); ++floor) {
            StoreyBrief brief{rules_, storeys_, floor - storeys_.cellars, programme_};
            const long long share =
                (2LL * std::max(0, fillers_left) * space[floor] + space_left) / std::max(1LL, 2 * space_left);
            if (rules_.rooms) brief.fillers = static_cast<int>(share);
            std::optional<Storey> storey = plan_storey(footprint, plan.size, roofs, brief, random_);
            if (!storey) return why_unfilled(brief.storey);
            fillers_left -= storey->fillers;
            space_left -= space[floor];
            add_storey(std::move(*storey));
        }
        return std::nullopt;
    }

    void add_storey(Storey storey) {
        const int first = count(plan.rooms);
        storey.owners.each([&](Point at) {
            if (storey.owners[at] >= 0) storey.owners[at] = static_cast<std::int16_t>(storey.owners[at] + first);
        });
        for (PlanRoom& room : storey.rooms) {
            room.floor = count(plan.floors);
            if (room.type == type_of(Role::hall)) plan.hall = count(plan.rooms);
            plan.rooms.push_back(std::move(room));
        }
        for (Link& link : storey.links) {
            link.wall.near += first;
            link.wall.far += first;
            plan.links.push_back(link);
        }
        plan.floors.push_back(std::move(storey.owners));
    }

    // The flights of a shaft take turns between the two corners farthest from its door, like a real switchback.
    void add_flights() {
        std::map<int, std::pair<int, Side>> shafts;  // the highest room so far, and the side away from the door
        for (const Link& link : plan.links) {
            if (link.need != Need::circulation) continue;
            if (const int shaft = plan.rooms[link.wall.near].shaft; shaft != none)
                shafts.try_emplace(shaft, none, opposite(link.wall.side));
            if (const int shaft = plan.rooms[link.wall.far].shaft; shaft != none)
                shafts.try_emplace(shaft, none, link.wall.side);
        }
        for (int room = 0; room < count(plan.rooms); ++room) {
            const PlanRoom& upper = plan.rooms[room];
            if (upper.shaft == none) continue;
            auto& [lower, back] = shafts.try_emplace(upper.shaft, none, north).first->second;
            if (lower != none) {
                // A hall's stairs stand at its back, where the landings above it lie too.
                const Box box = overlap(upper.parts[0], plan.rooms[lower].parts[0]);
                const Side side = upper.type == type_of(Role::stairwell) ? back : north;
                const Point toward = offset(side) + offset(turned(side, upper.floor % 2 == 0 ? 1 : 3));
                plan.flights.push_back(
                    {lower,
                     room,
                     {toward.x < 0 ? box.x : box.x + box.width - 1, toward.y < 0 ? box.y : box.y + box.height - 1}});
            }
            lower = room;
        }
    }

    // The keys that limit a building's size, as far as the brief has them.
    [[nodiscard]] std::string keys_given() const {
        std::vector<std::string> keys;
        if (rules_.size) keys.emplace_back(R"("size")");
        if (rules_.rooms) keys.emplace_back(R"("rooms")");
        if (rules_.floors) keys.emplace_back(R"("floors")");
        keys.emplace_back(R"(the counts in "room_types")");
        return listed(keys, "and");
    }

    [[nodiscard]] std::string why_unfilled(int storey) const {
        const RoomType* largest = nullptr;
        for (const WantedRoom& room : programme_) {
            const RoomType& type = rules_.types[room.type];
            if (room.storeys.least == storey && (largest == nullptr || type.area.least > largest->area.least))
                largest = &type;
        }
        if (cells_for_filler(rules_, storey) == 0)
            return cat(
                "storey ", storey,
                R"( could not be filled; give "room_types" one with a "weight" and no "count" that may be there)");
        if (largest == nullptr)
            return cat(R"(the areas in "room_types" do not suit the depths of any "outline" on storey )", storey);
        return cat("the rooms of storey ", storey, ", up to ", type_key(*largest, "area"),
                   R"(, fit no "outline" that suits )", keys_given());
    }

    // Holds the finished plan against every key that binds.
    [[nodiscard]] Fault find_unmet() const {
        std::vector<int> counts(rules_.types.size());
        int indoors = 0;
        for (const PlanRoom& room : plan.rooms) {
            const RoomType& type = rules_.types[room.type];
            ++counts[room.type];
            indoors += is_outdoor(type.role) ? 0 : 1;
            if (!type.admits_area(room.area())) return cat(R"(no "outline" gave )", type_key(type, "area"));
            if (!type.may_be_on(room.floor - plan.ground))
                return cat(R"(the "outline" does not keep to )", type_key(type, "storey"));
        }
        for (int index = 0; index < count(counts); ++index) {
            const std::optional<Range>& wanted = rules_.types[index].count;
            if (wanted && (counts[index] < wanted->least || counts[index] > wanted->most))
                return cat(R"(no "outline" gave )", type_key(rules_.types[index], "count"));
        }
        const Range rooms = rules_.rooms.value_or(Range{1, most_indoor_rooms});
        if (indoors < rooms.least)
            return cat(R"(fewer rooms than "rooms" wants fit within )", rules_.size ? R"("size", )" : "",
                       R"("floors" and the areas in "room_types")");
        if (indoors > rooms.most)
            return R"(the counts in "room_types", with the corridors and stairs that "floors" needs, come to more than "rooms" allows)";
        return std::nullopt;
    }

    const BuildingRules& rules_;
    int number_;  // of this try, from 0
    Random& random_;
    Storeys storeys_;
    int rooms_ = 0;  // indoors, or 0 to fill the size
    Programme programme_;
};

}  // namespace

Plan make_plan(const BuildingRules& rules, Random& random, long long& effort) {
    std::map<std::string, int> obstacles;
    int spent = 0;
    for (int number = 0; spent < most_effort; ++number) {
        Planner planner(rules, number, random);
        const Fault fault = planner.make();
        spent += planner.cost();
        effort += planner.cost();
        if (!fault) return std::move(planner.plan);
        ++obstacles[*fault];
    }
    const auto is_rarer = [](const auto& a, const auto& b) { return a.second < b.second; };
    fail_unmet(std::max_element(obstacles.begin(), obstacles.end(), is_rarer)->first);
}

}  // namespace skulk::building
