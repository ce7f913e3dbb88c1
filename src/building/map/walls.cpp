// Paints each room with a ring of wall or railing round it, and then cuts the doors.

#include "base/fail.hpp"
#include "building/map/map.hpp"
#include "level/terrain.hpp"

namespace skulk::building {
namespace {

constexpr std::array<char, 3> terrain_of_fence = {terrain::window, terrain::wall, terrain::cover};

class Mason {
public:
    Mason(const Plan& plan, const RoomMission& doors, const BuildingRules& rules, Random& random)
        : plan_(plan), doors_(doors), rules_(rules), random_(random), level_(shell_.level) {}

    interior::Shell build() && {
        level_.version = 2;
        level_.width = plan_.size.x;
        level_.height = plan_.size.y;
        if (1LL * level_.width * level_.height * count(plan_.floors) > terrain::most_cells)
            fail_unmet(
                cat("the level would pass the limit of ", terrain::most_cells, R"( cells; lower "rooms" or "size")"));
        for (int floor = 0; floor < count(plan_.floors); ++floor)
            level_.floors.push_back(
                {std::string(static_cast<std::size_t>(level_.width) * level_.height, terrain::outside),
                 floor - plan_.ground});
        paint_rooms();
        for (const Flight& flight : plan_.flights) {
            terrain::at(level_, on_floor(flight.at, plan_.rooms[flight.lower].floor)) = terrain::stairs_up;
            terrain::at(level_, on_floor(flight.at, plan_.rooms[flight.upper].floor)) = terrain::stairs_down;
        }
        add_rooms(shell_, plan_, doors_, rules_);
        for (int id = 0; id < count(doors_.link_of); ++id) add_passage(id);
        return std::move(shell_);
    }

private:
    [[nodiscard]] Role role_of(const PlanRoom& room) const { return rules_.types[room.type].role; }

    void fill(const Box& box, int floor, char c) {
        for (int y = box.y; y < box.y + box.height; ++y)
            std::fill_n(&terrain::at(level_, {box.x, y, floor}), box.width, c);
    }

    // Railings come first and walls next, so that where a terrace meets a room there is wall.
    void paint_rooms() {
        if (rules_.grounds.fence != Fence::open)
            fill(plan_.fence, plan_.ground, terrain_of_fence[static_cast<int>(rules_.grounds.fence)]);
        for (const bool is_indoors : {false, true}) {
            for (const PlanRoom& room : plan_.rooms) {
                if (is_outdoor(role_of(room)) == is_indoors || (!is_indoors && room.floor == plan_.ground)) continue;
                for (const Box& part : room.parts)
                    fill(grown(part, 1), room.floor, is_indoors ? terrain::wall : terrain::window);
            }
        }
        for (const PlanRoom& room : plan_.rooms) {
            if (role_of(room) == Role::courtyard) fill(grown(room.parts[0], 1), room.floor, terrain::wall);
            for (const Box& part : room.parts)
                fill(part, room.floor, is_outdoor(role_of(room)) ? terrain::ground : terrain::floor);
        }
    }

    // The cells of a wall in which a door would not open on stairs.
    [[nodiscard]] std::vector<Point> places_for_door(const Wall& wall, int floor) const {
        std::vector<Point> places;
        each_in(wall.cells, [&](Point at) {
            const auto has_stairs = [&](Side side) {
                return terrain::is_stairs(level_.at(on_floor(at + offset(side), floor)));
            };
            if (!has_stairs(wall.side) && !has_stairs(opposite(wall.side))) places.push_back(at);
        });
        if (places.empty()) fail_unmet("stairs stand in the way of a door");
        return places;
    }

    // Doors of halls and corridors are centred and may be double, and so are those between two large rooms. Any other
    // is a single one, a little way from a corner.
    std::vector<Point> door_cells(const Link& link, int floor) {
        const Wall& wall = link.wall;
        const std::vector<Point> places = places_for_door(wall, floor);
        const int length = count(places);
        const auto is_grand = [&](int index) {
            const PlanRoom& room = plan_.rooms[index];
            return role_of(room) != Role::stairwell && (is_circulation(role_of(room)) || room.area() >= 36);
        };
        const bool is_between_grand = is_grand(wall.near) && is_grand(wall.far);
        const bool is_on_corridor =
            role_of(plan_.rooms[wall.near]) == Role::corridor || role_of(plan_.rooms[wall.far]) == Role::corridor;
        if (length == wall.length() && is_between_grand &&
            (link.need == Need::circulation || (!is_on_corridor && !link.is_outer && link.need != Need::secret_only))) {
            const bool is_front = link.is_outer && length >= 5;
            const int width = length % 2 == 0 ? 2 : is_front ? 3 : 1;
            return {places.begin() + (length - width) / 2, places.begin() + (length + width) / 2};
        }
        const int inset = length >= 3 ? 1 : 0;
        const bool is_centred = link.is_outer || rules_.types[plan_.rooms[wall.near].type].stands_in_rows ||
                                rules_.types[plan_.rooms[wall.far].type].stands_in_rows;
        return {places[is_centred ? length / 2 : random_.coin() ? inset : length - 1 - inset]};
    }

    void add_passage(int id) {
        const mission::Passage& planned = doors_.mission.passages[id];
        Passage passage{id, planned.from, planned.to, rules_.tags.words(planned.tags)};
        const int floor = plan_.rooms[planned.from].floor;
        interior::Doorway& doorway = shell_.doorways.emplace_back();
        std::vector<Point> cells;
        Side toward = north;  // from the door into the room `to`
        if (doors_.link_of[id] != none) {
            const Link& link = plan_.links[doors_.link_of[id]];
            cells = door_cells(link, floor);
            toward = link.wall.near == planned.from ? link.wall.side : opposite(link.wall.side);
            // What is hidden or climbed through is never a double door.
            if (planned.lock != none && doors_.mission.locks[planned.lock].type.kind == LockKind::secret)
                cells.resize(1);
        } else if (planned.from == plan_.street) {
            each_in(plan_.gate, [&](Point at) { cells.push_back(at); });
        }
        for (const Point at : cells) {
            passage.doors.push_back(on_floor(at, floor));
            terrain::at(level_, passage.doors.back()) = terrain::doorway;
        }
        if (!cells.empty()) {
            doorway = {passage.doors, on_floor(cells[0] - offset(toward), floor)};
            shell_.posts[planned.from].doorsteps.push_back(point_of(doorway.step));
            shell_.posts[planned.to].doorsteps.push_back(cells[0] + offset(toward));
        }
        level_.passages.push_back(std::move(passage));
    }

    const Plan& plan_;
    const RoomMission& doors_;
    const BuildingRules& rules_;
    Random& random_;
    interior::Shell shell_;
    Level& level_;
};

}  // namespace

interior::Shell build_walls(const Plan& plan, const RoomMission& doors, const BuildingRules& rules, Random& random) {
    return Mason(plan, doors, rules, random).build();
}

}  // namespace skulk::building
