// Turns a footprint's blocks into fixed rooms and ranges, and tries fillings of those until one can be given doors.

#include "building/plan/storey.hpp"

#include "building/plan/links.hpp"

namespace skulk::building {
namespace {

constexpr int tries_for_a_storey = 12;

// A block that is only touched at its end, and is deeper than this, is cut across its length instead.
constexpr int deepest_range = 11;

void add_corridor(const Block& block, std::vector<PlanRoom>& rooms) {
    const Box& box = block.box;
    const bool is_wide = box.width >= box.height;
    const int length = (is_wide ? box.width : box.height) + 1;
    const int pieces = pieces_of(block);
    for (int i = 0; i < pieces; ++i) {
        const int first = length * i / pieces;
        const int size = length * (i + 1) / pieces - first - 1;
        rooms.push_back(
            {type_of(Role::corridor),
             0,
             {is_wide ? Box{box.x + first, box.y, size, box.height} : Box{box.x, box.y + first, box.width, size}}});
    }
}

// On the ground, the hall takes in the entrance before it, and the wall between the two.
PlanRoom hall_of(const Footprint& footprint, const Block& hall, int storey) {
    PlanRoom room{type_of(storey == 0 ? Role::hall : Role::landing), 0, {hall.box}};
    for (const Block& block : footprint.blocks) {
        if (block.use != BlockUse::entrance || storey != 0) continue;
        const Box both = overlap({hall.box.x, block.box.y - 1, hall.box.width, 1}, grown(block.box, 1));
        if (block.box.x == hall.box.x && block.box.width == hall.box.width) {
            room.parts[0] = box_around(hall.box, block.box);
        } else {
            room.parts.push_back(overlap(both, {block.box.x, both.y, block.box.width, 1}));
            room.parts.push_back(block.box);
        }
    }
    return room;
}

// The rooms that the outline itself makes on a storey.
std::vector<PlanRoom> fixed_rooms(const Footprint& footprint, const std::vector<Role>& roofs, int storey,
                                  Storeys storeys) {
    const bool has_shaft = any_of(footprint.blocks, [](const Block& block) { return block.use == BlockUse::stairs; });
    std::vector<PlanRoom> rooms;
    int shafts = 0;
    int low_blocks = 0;
    for (const Block& block : footprint.blocks) {
        if (block.use == BlockUse::corridor) add_corridor(block, rooms);
        if (block.use == BlockUse::courtyard && storey == 0)
            rooms.push_back({type_of(Role::courtyard), 0, {block.box}});
        if (block.use == BlockUse::hall) rooms.push_back(hall_of(footprint, block, storey));
        if (block.use == BlockUse::stairs && storeys.all() > 1)
            rooms.push_back({type_of(Role::stairwell), 0, {block.box}});
        if (block.use == (has_shaft ? BlockUse::stairs : BlockUse::hall) && storeys.all() > 1)
            rooms.back().shaft = shafts++;
        if (!block.is_low || storey != 1) continue;
        if (const Role roof = roofs[low_blocks++]; roof != Role::ordinary)
            rooms.push_back({type_of(roof), 0, {block.box}});
    }
    return rooms;
}

// The cells along a side of a block that lie on a hall or a corridor, with the walls between those.
int frontage(const Box& block, Side side, const std::vector<PlanRoom>& fixed) {
    const Point out = offset(side) * 2;
    const Box beyond{block.x + out.x, block.y + out.y, block.width, block.height};
    int cells = 0;
    for (const PlanRoom& room : fixed) {
        if (room.type > type_of(Role::corridor)) continue;
        for (const Box& part : room.parts) {
            const Box shared = overlap(beyond, part);
            if (shared.width > 0 && shared.height > 0) cells += (is_east_west(side) ? shared.height : shared.width) + 1;
        }
    }
    return cells;
}

RoomRange range_of(const Box& box, const std::vector<PlanRoom>& fixed, Quarter quarter,
                   const std::vector<RoomType>& types) {
    const auto length_of = [&](Side side) { return is_east_west(side) ? box.height : box.width; };
    const Side front = compass[index_of_least(compass, [&](Side side) { return -frontage(box, side, fixed); })];
    const int depth = length_of(turned(front, 1));
    if (depth > deepest_range && depth > length_of(front)) return {types, box, turned(front, 1), true, quarter};
    return {types, box, front, frontage(box, front, fixed) < length_of(front) - 1, quarter};
}

// The front of the ground floor is what lies on the side of the front door, or close to the hall.
Quarter quarter_of(const Box& box, const Footprint& footprint, int storey) {
    if (storey != 0) return storey > 0 ? Quarter::upstairs : Quarter::cellar;
    const Box& hall =
        footprint.blocks[index_where(footprint.blocks, [](const Block& block) { return block.use == BlockUse::hall; })]
            .box;
    const bool is_before = 2 * box.y + box.height >= 2 * hall.y + hall.height;
    const bool is_on_axis = box.x >= hall.x && box.x + box.width <= hall.x + hall.width;
    return is_before || is_on_axis ? Quarter::front : Quarter::back;
}

// A type with no zone of its own takes that of the quarter that it stands in.
Zone zone_of(const RoomType& type, Quarter quarter) {
    constexpr std::array<Zone, 4> zones = {Zone::public_, Zone::staff, Zone::private_, Zone::staff};
    return type.zone.value_or(zones[static_cast<int>(quarter)]);
}

std::optional<Storey> try_storey(std::vector<RoomRange> ranges, const std::vector<PlanRoom>& fixed, Point site,
                                 const StoreyBrief& brief, Random& random) {
    if (!fill_ranges(ranges, fixed, brief, random)) return std::nullopt;
    std::vector<PlanRoom> rooms = fixed;
    for (const RoomRange& range : ranges) {
        const int first = count(rooms);
        if (!range.build(rooms, random)) return std::nullopt;
        for (PlanRoom& room : std::span(rooms).subspan(first))
            room.zone = zone_of(brief.rules.types[room.type], range.quarter());
    }
    Owners owners({0, 0, site.x, site.y}, open_air);
    for (int room = 0; room < count(rooms); ++room) mark_room(owners, rooms[room], room);
    std::optional<std::vector<Link>> links = link_storey(owners, rooms, brief.rules.types);
    if (!links) return std::nullopt;
    const int wanted =
        count_if(brief.programme, [&](const WantedRoom& room) { return room.storeys.least == brief.storey; });
    const int fillers = count(rooms) - count(fixed) - wanted;
    return Storey{std::move(owners), std::move(rooms), std::move(*links), fillers};
}

}  // namespace

std::optional<Storey> plan_storey(const Footprint& footprint, Point site, const std::vector<Role>& roofs,
                                  const StoreyBrief& brief, Random& random) {
    const std::vector<RoomType>& types = brief.rules.types;
    std::vector<PlanRoom> fixed = fixed_rooms(footprint, roofs, brief.storey, brief.storeys);
    for (PlanRoom& room : fixed)
        room.zone = zone_of(types[room.type], quarter_of(room.parts[0], footprint, brief.storey));
    std::vector<RoomRange> ranges;
    for (const Block& block : footprint.blocks) {
        if (!holds_rooms(block, brief.storey, brief.storeys)) continue;
        ranges.push_back(range_of(block.box, fixed, quarter_of(block.box, footprint, brief.storey), types));
        const auto reserved = footprint.outline->reserved.find(block.mark);
        if (reserved != footprint.outline->reserved.end() && brief.storey >= 0)
            ranges.back().reserve_for(reserved->second);
    }

    std::optional<Storey> best;
    const auto error_of = [&](const Storey& storey) {
        return std::abs(storey.fillers - brief.fillers.value_or(storey.fillers));
    };
    // A storey that is nearly right is kept after a few more tries, since the next one can make up for it.
    for (int tries = tries_for_a_storey; tries > 0 && (!best || error_of(*best) > 0); tries -= best ? 3 : 1) {
        std::optional<Storey> storey = try_storey(ranges, fixed, site, brief, random);
        if (storey && (!best || error_of(*storey) < error_of(*best))) best = std::move(storey);
    }
    return best;
}

}  // namespace skulk::building
