// Doors are handed out in the order of their need: those of "beside", then those between halls and corridors, then one
// for each room, to a corridor if it lies on one and otherwise through a neighbour.

#include "building/plan/links.hpp"

namespace skulk::building {
namespace {

class Linker {
public:
    Linker(const Owners& owners, const std::vector<PlanRoom>& rooms, const std::vector<RoomType>& types)
        : rooms_(rooms), types_(types), joined_(count(rooms)), doors_(rooms.size()) {
        std::vector<Wall> walls;
        std::vector<std::pair<int, int>> ends;
        for (int room = 0; room < count(rooms); ++room) {
            walls.clear();
            add_walls_of(owners, rooms[room], room, walls);
            const int first = count(links_);
            for (const Wall& wall : walls) {
                if (wall.far > room) keep_longest(wall, first);
            }
            for (int link = first; link < count(links_); ++link) {
                ends.emplace_back(room, link);
                ends.emplace_back(links_[link].wall.far, link);
            }
        }
        links_at_ = Buckets(count(rooms), ends);
    }

    std::optional<std::vector<Link>> link() && {
        for (int room = 0; room < count(rooms_); ++room) {
            if (!link_beside(room)) return std::nullopt;
        }
        for (int link = 0; link < count(links_); ++link) {
            if (is_passage(links_[link].wall.near) && is_passage(links_[link].wall.far)) open(link, Need::circulation);
        }
        for (int room = 0; room < count(rooms_); ++room) link_to_passage(room);
        if (!link_the_rest()) return std::nullopt;
        for (Link& link : links_) {
            if (link.need == Need::spare && (is_dead_end(link.wall.near) || is_dead_end(link.wall.far)))
                link.need = Need::secret_only;
        }
        return std::move(links_);
    }

private:
    void keep_longest(const Wall& wall, int first) {
        for (Link& link : std::span(links_).subspan(first)) {
            if (link.wall.far != wall.far) continue;
            if (wall.length() > link.wall.length()) link.wall = wall;
            return;
        }
        links_.push_back({wall});
    }

    [[nodiscard]] const RoomType& type(int room) const { return types_[rooms_[room].type]; }
    [[nodiscard]] bool is_dead_end(int room) const { return type(room).access == Access::dead_end; }
    [[nodiscard]] bool is_passage(int room) const {
        return is_circulation(type(room).role) && type(room).role != Role::stairwell;
    }
    [[nodiscard]] int beyond(int link, int room) const { return links_[link].wall.near + links_[link].wall.far - room; }

    void open(int link, Need need) {
        if (links_[link].need != Need::spare) return;
        links_[link].need = need;
        joined_.join(links_[link].wall.near, links_[link].wall.far);
        ++doors_[links_[link].wall.near];
        ++doors_[links_[link].wall.far];
    }

    // The link from a room with the least cost. `cost` gives nothing for a neighbour that will not do.
    template <class Cost>
    [[nodiscard]] int best_link(int room, Cost cost) const {
        int best = none;
        int least = 0;
        for (const int link : links_at_[room]) {
            const std::optional<int> own = cost(link, beyond(link, room));
            if (!own || (best != none && *own >= least)) continue;
            best = link;
            least = *own;
        }
        return best;
    }

    bool link_beside(int room) {
        if (type(room).beside.empty()) return true;
        const int link = best_link(room, [&](int each, int other) -> std::optional<int> {
            if (!holds(type(room).beside, rooms_[other].type)) return std::nullopt;
            // A room in another's corner lies within its bounds, and belongs to it.
            const bool is_within = meet(rooms_[other].bounds(), rooms_[room].bounds());
            return links_[each].need == Need::beside ? -2 : is_within ? -1 : doors_[other];
        });
        if (link != none) open(link, Need::beside);
        return link != none;
    }

    // Public rooms open on the hall where they can, and all others on a corridor.
    void link_to_passage(int room) {
        if (is_passage(room) || (is_dead_end(room) && doors_[room] > 0)) return;
        const int link = best_link(room, [&](int each, int other) -> std::optional<int> {
            if (!is_passage(other)) return std::nullopt;
            const bool likes_it = (type(other).role == Role::corridor) !=
                                  (rooms_[room].zone == Zone::public_ && type(room).role == Role::ordinary);
            return (likes_it ? 0 : 2) - std::min(links_[each].wall.length(), 3);
        });
        if (link != none) open(link, type(room).role == Role::stairwell ? Need::circulation : Need::usual);
    }

    // Rooms off the corridors are reached through neighbours that allow it, round after round.
    bool link_the_rest() {
        const int hall = index_where(numbers_below(count(rooms_)), [&](int room) { return is_passage(room); });
        const auto is_reached = [&](int room) { return joined_.root(room) == joined_.root(hall); };
        for (bool grew = true; grew;) {
            grew = false;
            for (int room = 0; room < count(rooms_); ++room) {
                if (is_reached(room) || (is_dead_end(room) && doors_[room] > 0)) continue;
                const int link = best_link(room, [&](int each, int other) -> std::optional<int> {
                    // A terrace may belong to a bedroom, but nothing is reached by way of the open air.
                    const Access least = is_outdoor(type(room).role) ? Access::connecting : Access::through;
                    if (!is_reached(other) || type(other).access > least || is_outdoor(type(other).role))
                        return std::nullopt;
                    return (type(other).role == Role::stairwell ? 100 : 0) - links_[each].wall.length();
                });
                if (link != none) open(link, Need::usual);
                grew = grew || link != none;
            }
        }
        return all_of(numbers_below(count(rooms_)), is_reached);
    }

    const std::vector<PlanRoom>& rooms_;
    const std::vector<RoomType>& types_;
    std::vector<Link> links_;
    Buckets links_at_;
    Sets joined_;             // by the doors so far
    std::vector<int> doors_;  // for each room
};

}  // namespace

void mark_room(Owners& owners, const PlanRoom& room, int index) {
    for (const Box& part : room.parts) {
        each_in(grown(part, 1), [&](Point at) {
            if (inside(at, part)) owners[at] = static_cast<std::int16_t>(index);
            if (owners[at] == open_air) owners[at] = built_on;
        });
    }
}

void add_walls_of(const Owners& owners, const PlanRoom& room, int index, std::vector<Wall>& walls) {
    for (const Box& part : room.parts) {
        for (const Side side : compass) {
            const Point out = offset(side);
            const Point along = offset(turned(side, 1));
            int before = none;
            each_in(edge_of(part, side), [&](Point at) {
                // A door needs wall on both its sides, and the other room right behind it.
                const Point wall = at + out;
                const bool is_wall =
                    owners[wall] == built_on && owners[wall + along] == built_on && owners[wall - along] == built_on;
                const int other = is_wall ? owners[wall + out] : none;
                if (other >= 0 && other == before) walls.back().cells = box_around(walls.back().cells, box_of(wall));
                if (other >= 0 && other != before) walls.push_back({index, other, side, box_of(wall)});
                before = other;
            });
        }
    }
}

std::optional<std::vector<Link>> link_storey(const Owners& owners, const std::vector<PlanRoom>& rooms,
                                             const std::vector<RoomType>& types) {
    return Linker(owners, rooms, types).link();
}

}  // namespace skulk::building
