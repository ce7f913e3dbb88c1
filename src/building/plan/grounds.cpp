// The street runs along the south. The garden lies behind and beside the building, as far as the front door's wall, and
// the forecourt is the rest.

#include "building/plan/grounds.hpp"

#include "building/plan/links.hpp"

namespace skulk::building {
namespace {

constexpr int unlimited_side = 3000;  // cells
constexpr int balcony_depth = 2;
constexpr Range balcony_width{3, 5};

int fence_width(const BuildingRules& rules) { return rules.grounds.fence == Fence::open ? 0 : 1; }

// Gives a new room the cells of the ground floor within a box that are marked as `owner`, as few boxes. Returns the
// room.
int claim_ground(Plan& plan, Role role, const Box& within, int owner = open_air) {
    Owners& owners = plan.floors[plan.ground];
    const auto index = static_cast<std::int16_t>(count(plan.rooms));
    PlanRoom room{type_of(role), plan.ground};
    for (int y = within.y; y < within.y + within.height; ++y) {
        for (int x = within.x; x < within.x + within.width; ++x) {
            const int first = x;
            for (; x < within.x + within.width && owners[{x, y}] == owner; ++x) owners[{x, y}] = index;
            if (x == first) continue;
            const int above = index_where(room.parts, [&](const Box& part) {
                return part.x == first && part.width == x - first && part.y + part.height == y;
            });
            if (above != none) ++room.parts[above].height;
            if (above == none) room.parts.push_back({first, y, x - first, 1});
        }
    }
    plan.rooms.push_back(std::move(room));
    return index;
}

// The garden is all that can be reached from the back without passing the row `front`. So a recess that opens to the
// street is left for the forecourt.
int claim_garden(Plan& plan, const Box& within, int front) {
    Owners& owners = plan.floors[plan.ground];
    const auto index = static_cast<std::int16_t>(count(plan.rooms));
    fill_from({within.x, within.y}, [&](Point at) {
        if (at.y >= front || !inside(at, within) || owners[at] != open_air) return false;
        owners[at] = index;
        return true;
    });
    return claim_ground(plan, Role::garden, within, index);
}

// Whether all parts of a room hang together.
bool is_whole(const PlanRoom& room) {
    Sets parts(count(room.parts));
    int pieces = count(room.parts);
    for (int i = 0; i < count(room.parts); ++i) {
        const Box& part = room.parts[i];
        for (int j = 0; j < count(room.parts); ++j) {
            if (meet({part.x, part.y + part.height, part.width, 1}, room.parts[j]) && parts.join(i, j)) --pieces;
        }
    }
    return pieces == 1;
}

// Each room of the ground floor gets a link for its longest wall on the forecourt, and one for that on the garden.
void link_outer_walls(Plan& plan, const BuildingRules& rules) {
    std::vector<Wall> walls;
    for (int room = 0; room < plan.street; ++room) {
        if (plan.rooms[room].floor != plan.ground) continue;
        walls.clear();
        add_walls_of(plan.floors[plan.ground], plan.rooms[room], room, walls);
        const bool is_dead_end = rules.types[plan.rooms[room].type].access == Access::dead_end;
        for (const int outside : {plan.forecourt, plan.garden}) {
            const auto shortness = [&](const Wall& wall) {
                const bool will_do =
                    wall.far == outside && (room != plan.hall || outside == plan.garden || wall.side == south);
                return will_do ? -wall.length() : 0;
            };
            const int best = index_of_least(walls, shortness);
            if (best == none || shortness(walls[best]) == 0) continue;
            const bool is_front = room == plan.hall && outside == plan.forecourt;
            if (is_front) plan.front_door = count(plan.links);
            plan.links.push_back({walls[best],
                                  is_front      ? Need::circulation
                                  : is_dead_end ? Need::secret_only
                                                : Need::spare,
                                  true});
        }
    }
}

// Whether a box of a floor lies within the fence, with nothing built in it.
bool is_open_air(const Plan& plan, int floor, const Box& box) {
    bool is_open = overlap(box, plan.fence).width == box.width && overlap(box, plan.fence).height == box.height;
    if (is_open) each_in(box, [&](Point at) { is_open = is_open && plan.floors[floor][at] == open_air; });
    return is_open;
}

// A box before the middle of one side of a room's part, `width` along it and from `first` to `last` cells out.
Box box_before(const Box& part, Side side, int width, int first, int last) {
    const int along = ((is_east_west(side) ? part.height : part.width) - width) / 2;
    const int size = last - first + 1;
    switch (side) {
        case north: return {part.x + along, part.y - last, width, size};
        case south: return {part.x + along, part.y + part.height - 1 + first, width, size};
        case west: return {part.x - last, part.y + along, size, width};
        default: return {part.x + part.width - 1 + first, part.y + along, size, width};
    }
}

// The ladder stands against the wall, and the roof reaches out over it. It goes where the street cannot see it.
bool add_ladder(Plan& plan, int roof, Random& random) {
    PlanRoom& room = plan.rooms[roof];
    std::array<Side, 4> sides = {east, west, north, south};
    if (random.coin()) std::swap(sides[0], sides[1]);
    for (const Side side : sides) {
        const Box ladder = box_before(room.parts[0], side, 1, 2, 2);
        const int below = plan.floors[plan.ground][{ladder.x, ladder.y}];
        if ((below != plan.garden && below != plan.forecourt) ||
            !is_open_air(plan, room.floor, box_before(room.parts[0], side, 3, 2, 3)))
            continue;
        room.parts.push_back(box_before(room.parts[0], side, 1, 1, 2));
        mark_room(plan.floors[room.floor], room, roof);
        plan.flights.push_back({below, roof, {ladder.x, ladder.y}});
        return true;
    }
    return false;
}

bool add_balcony(Plan& plan, int room, Side side, const RoomType& balcony) {
    const Box part = plan.rooms[room].parts[0];
    const int floor = plan.rooms[room].floor;
    const int length = is_east_west(side) ? part.height : part.width;
    // It has the same parity as the wall, so that it can be centred.
    const int width = std::min(length, balcony_width.most - (length - balcony_width.most) % 2);
    const Box wall = box_before(part, side, width, 1, 1);
    if (width < balcony_width.least || !balcony.admits_area(width * balcony_depth) ||
        plan.floors[floor][{wall.x, wall.y}] != built_on ||
        !is_open_air(plan, floor, box_before(part, side, width + 4, 2, balcony_depth + 2)))
        return false;
    plan.links.push_back({{room, count(plan.rooms), side, wall}, Need::usual});
    plan.rooms.push_back(
        {type_of(Role::balcony), floor, {box_before(part, side, width, 2, balcony_depth + 1)}, plan.rooms[room].zone});
    mark_room(plan.floors[floor], plan.rooms.back(), count(plan.rooms) - 1);
    return true;
}

}  // namespace

Point largest_footprint(const BuildingRules& rules, bool is_tight) {
    if (!rules.size) return {unlimited_side, unlimited_side};
    const Point least = *rules.size - rules.least_surroundings();
    if (is_tight) return least;
    const int margin = rules.grounds.margin.least - least_margin;
    return least - Point{2 * margin, margin + rules.grounds.front.least - least_margin};
}

void place_on_site(Plan& plan, Footprint& footprint, const BuildingRules& rules, Random& random) {
    const Point spare = largest_footprint(rules, true) - footprint.size;
    const int sides = least_margin + std::min(random.in(rules.grounds.margin) - least_margin, spare.x / 2);
    const int front = least_margin + std::min(random.in(rules.grounds.front) - least_margin, (2 * spare.y + 2) / 3);
    const int back =
        least_margin + std::min(random.in(rules.grounds.margin) - least_margin, spare.y - (front - least_margin));
    const int fence = fence_width(rules);
    plan.fence = {0, 0, footprint.size.x + 2 * (sides + fence), footprint.size.y + front + back + 2 * fence};
    plan.size = {plan.fence.width, plan.fence.height + street_depth};

    const bool is_mirrored = random.coin();
    for (Block& block : footprint.blocks) {
        if (is_mirrored) block.box.x = footprint.size.x - block.box.x - block.box.width;
        block.box.x += sides + fence;
        block.box.y += back + fence;
    }
}

bool add_grounds(Plan& plan, const BuildingRules& rules) {
    const Box within = grown(plan.fence, -fence_width(rules));
    each_in(plan.fence, [&](Point at) {
        if (!inside(at, within)) plan.floors[plan.ground][at] = built_on;
    });
    const Box hall = plan.rooms[plan.hall].bounds();
    const int front = hall.y + hall.height + 1;
    plan.street = claim_ground(plan, Role::street, {0, plan.fence.height, plan.size.x, street_depth});
    plan.garden = claim_garden(plan, within, front);
    plan.forecourt = claim_ground(plan, Role::forecourt, within);
    for (const int room : {plan.street, plan.forecourt, plan.garden}) {
        plan.rooms[room].zone =
            rules.types[plan.rooms[room].type].zone.value_or(room == plan.garden ? Zone::private_ : Zone::public_);
    }
    link_outer_walls(plan, rules);

    // The gate lies on the axis of the front door.
    const Box& door = plan.links[plan.front_door].wall.cells;
    const int width = door.width % 2 == 0 ? 2 : 3;
    plan.gate = {door.x + (door.width - width) / 2, plan.fence.height - 1, width, fence_width(rules)};
    return is_whole(plan.rooms[plan.forecourt]);
}

bool add_ladders(Plan& plan, Random& random) {
    for (int room = 0; room < count(plan.rooms); ++room) {
        if (plan.rooms[room].type == type_of(Role::roof) && !add_ladder(plan, room, random)) return false;
    }
    // A roof is now a part of the grounds, so its walls are outer ones, and its own door is a way in.
    for (int index = 0; index < count(plan.links); ++index) {
        Link& link = plan.links[index];
        if (plan.rooms[link.wall.near].type == type_of(Role::roof))
            link.wall = {link.wall.far, link.wall.near, opposite(link.wall.side), link.wall.cells};
        if (plan.rooms[link.wall.far].type != type_of(Role::roof)) continue;
        link.is_outer = true;
        if (link.need == Need::usual) plan.roof_doors.push_back(index);
        if (link.need != Need::usual) link.need = Need::secret_only;
    }
    return true;
}

void add_balconies(Plan& plan, const BuildingRules& rules, Random& random) {
    const RoomType& balcony = rules.types[type_of(Role::balcony)];
    int wanted = balcony.count ? random.in(*balcony.count) : 0;
    if (wanted == 0) return;
    std::vector<int> rooms;
    for (int room = 0; room < count(plan.rooms); ++room) {
        const RoomType& type = rules.types[plan.rooms[room].type];
        const int storey = plan.rooms[room].floor - plan.ground;
        if (storey > 0 && balcony.may_be_on(storey) && type.role == Role::ordinary && type.has_windows &&
            type.access != Access::dead_end)
            rooms.push_back(room);
    }
    // The largest rooms get them, and on the front if they can.
    random.shuffle(rooms);
    std::stable_sort(rooms.begin(), rooms.end(),
                     [&](int a, int b) { return plan.rooms[a].area() / 16 > plan.rooms[b].area() / 16; });
    constexpr std::array<Side, 4> sides = {south, north, east, west};
    for (const int room : rooms) {
        if (wanted > 0 && any_of(sides, [&](Side side) { return add_balcony(plan, room, side, balcony); })) --wanted;
    }
}

}  // namespace skulk::building
