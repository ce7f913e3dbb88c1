// Each path takes a shortest way over the grounds from its door to the paths so far, with as few bends as that allows.

#include "building/map/map.hpp"
#include "level/terrain.hpp"

namespace skulk::building {
namespace {

class PathLayer {
public:
    PathLayer(Level& level, const Plan& plan) : level_(level), plan_(plan), distance_(plan.fence) {}

    void lay(const Box& box) {
        level_.props.push_back({count(level_.props), "path", plan_.ground, box, box.width > box.height ? 0.0 : 90.0});
        each_in(box, [&](Point at) { paved_.push_back(at); });
    }

    // Leads straight out from a door, and then to the nearest path.
    void lead_from(Point step, Side out) {
        measure_from_paths();
        if (distance_[step] <= on_path) return;
        Box stretch = box_of(step);
        Point at = step;
        for (Side heading = out;;) {
            const auto leads_on = [&](Side side) { return distance_[at + offset(side)] == distance_[at] - 1; };
            const bool clears_wall =
                at == step && distance_[at + offset(out)] > on_path && is_away_from_walls(at + offset(out));
            const Side next = clears_wall || leads_on(heading) ? heading : compass[index_where(compass, leads_on)];
            at = at + offset(next);
            if (distance_[at] == on_path || next != heading) lay(stretch);
            if (distance_[at] == on_path) return;
            stretch = next == heading ? box_around(stretch, box_of(at)) : box_of(at);
            heading = next;
        }
    }

private:
    static constexpr std::int16_t on_path = 1;  // 0 is for cells that no path can reach

    [[nodiscard]] bool is_ground(Point at) const {
        const int owner = plan_.floors[plan_.ground][at];
        return (owner == plan_.garden || owner == plan_.forecourt) &&
               level_.at(on_floor(at, plan_.ground)) == terrain::ground;
    }

    [[nodiscard]] bool is_away_from_walls(Point at) const {
        return all_of(around, [&](Point by) { return is_ground(at + by); });
    }

    // Paths keep a cell away from walls, where flowers grow. So the flood reaches the cells beside a wall, for the
    // doors there, but goes on from them only once it has been everywhere else.
    void measure_from_paths() {
        distance_ = Grid<std::int16_t>(plan_.fence);
        std::vector<Point> queue = paved_;
        std::vector<Point> by_walls;
        for (const Point at : queue) distance_[at] = on_path;
        for (const bool is_fussy : {true, false}) {
            for (int next = 0; next < count(queue); ++next) {
                for (const Side side : compass) {
                    const Point at = queue[next] + offset(side);
                    if (!inside(at, plan_.fence) || distance_[at] != 0 || !is_ground(at)) continue;
                    distance_[at] = static_cast<std::int16_t>(distance_[queue[next]] + 1);
                    (is_fussy && !is_away_from_walls(at) ? by_walls : queue).push_back(at);
                }
            }
            queue = by_walls;
        }
    }

    Level& level_;
    const Plan& plan_;
    std::vector<Point> paved_;
    Grid<std::int16_t> distance_;
};

}  // namespace

void add_paths(Level& level, const Plan& plan, const RoomMission& doors) {
    PathLayer layer(level, plan);
    const int first_row = plan.links[plan.front_door].wall.cells.y + 1;
    layer.lay({plan.gate.x, first_row, plan.gate.width, plan.fence.height - plan.gate.height - first_row});
    for (int id = 0; id < count(doors.link_of); ++id) {
        const int link = doors.link_of[id];
        const int lock = doors.mission.passages[id].lock;
        const bool is_hidden = lock != none && doors.mission.locks[lock].type.kind == LockKind::secret;
        if (link == none || link == plan.front_door || !plan.links[link].is_outer || is_hidden) continue;
        const Cell door = level.passages[id].doors[0];
        const Side out = plan.links[link].wall.side;
        if (door.floor == plan.ground) layer.lead_from(point_of(door) + offset(out), out);
    }
}

}  // namespace skulk::building
