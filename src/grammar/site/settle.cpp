// From points to buildings. Springs pull each passage's two exits face to face while buildings that overlap push
// each other apart. Then they go onto whole cells, and each slides as far toward straight corridors as there is space.

#include "base/fixed_point.hpp"
#include "grammar/site/exits.hpp"
#include "grammar/site/site_plan.hpp"

namespace skulk::grammar {
namespace {

constexpr int grain = 32;  // parts of a cell
constexpr int pulls_a_round = 30;
constexpr int slides = 4;

class Settler {
public:
    Settler(const mission::Mission& mission, std::vector<Building> buildings, const rules::Scale& scale, Random& random)
        : mission_(mission),
          scale_(scale),
          random_(random),
          exits_(mission::exits_of(mission)),
          gap_(2 * scale.corridor + 2),
          plan_{0, 0, std::move(buildings), std::vector<Corridor>(mission.passages.size())},
          by_west_edge_(numbers_below(rooms())) {}

    SitePlan settle(const std::vector<Point>& points) && {
        long long area = 0;
        for (int room = 0; room < rooms(); ++room)
            area += static_cast<long long>(size(room).x + gap_) * (size(room).y + gap_);
        const long long pitch = whole_root(area / rooms()) * grain * 5 / 4;
        for (int room = 0; room < rooms(); ++room) {
            const Point centre{static_cast<int>(points[room].x * pitch / unit),
                               static_cast<int>(points[room].y * pitch / unit)};
            corners_.push_back(centre - size(room) * (grain / 2));
        }
        for (int i = 0; i < pulls_a_round; ++i) push_apart();
        for (const int eighths : {1, 2, 2, 1}) {
            for (int room = 0; room < rooms(); ++room) face_neighbours(room);
            has_exits_ = true;
            for (int i = 0; i < pulls_a_round; ++i) {
                pull_together(eighths);
                push_apart();
            }
        }
        remove_overlaps();
        for (int i = 0; i < slides; ++i) {
            for (int room = 0; room < rooms(); ++room) slide(room);
            for (int room = 0; room < rooms() && i == 1; ++room) assign(room, best_for(room, building(room).prefab));
        }
        for (int room = 0; room < rooms(); ++room) building(room).corner = in_cells(corners_[room]);
        return std::move(plan_);
    }

private:
    [[nodiscard]] int rooms() const { return count(plan_.buildings); }
    Building& building(int room) { return plan_.buildings[room]; }
    [[nodiscard]] Point size(int room) const {
        return {plan_.buildings[room].prefab.width, plan_.buildings[room].prefab.height};
    }
    static Point in_cells(Point at) { return {at.x / grain, at.y / grain}; }

    // With the gap to its east and south, so that two may touch.
    [[nodiscard]] Box plot(int room) const {
        return {corners_[room].x, corners_[room].y, (size(room).x + gap_) * grain, (size(room).y + gap_) * grain};
    }

    [[nodiscard]] int end_of(int passage, int room) const { return mission_.passages[passage].from == room ? 0 : 1; }

    // Half the gap out from a passage's door, where the other end would be if the two were face to face.
    [[nodiscard]] Point mouth(int passage, int room) const {
        const auto& [at, side] =
            plan_.buildings[room].prefab.exits[plan_.corridors[passage].exits[end_of(passage, room)]];
        return corners_[room] + at * grain + offset(side) * ((gap_ + 1) * grain / 2);
    }

    [[nodiscard]] Assignment best_for(int room, const interior::Prefab& prefab) const {
        const Point own{prefab.width, prefab.height};
        const Point corner = corners_[room] + (size(room) - own) * (grain / 2);
        std::vector<Point> targets;
        for (const int passage : exits_[room]) {
            const int far = mission::beyond(mission_.passages[passage], room);
            const Point centre = corners_[far] + size(far) * (grain / 2);
            // Between its exit and its centre, so that an exit badly chosen does not decide this one.
            const Point twice = centre + (has_exits_ ? mouth(passage, far) : centre);
            targets.push_back(in_cells(Point{twice.x / 2, twice.y / 2} - corner));
        }
        return assign_exits(prefab.exits, own, targets);
    }

    void assign(int room, const Assignment& assignment) {
        for (int i = 0; i < count(exits_[room]); ++i)
            plan_.corridors[exits_[room][i]].exits[end_of(exits_[room][i], room)] = assignment.exits[i];
    }

    void face_neighbours(int room) {
        interior::Prefab& prefab = building(room).prefab;
        const interior::Prefab outline{prefab.width, prefab.height, "", prefab.exits};
        std::array<int, 8> ways = {0, 1, 2, 3, 4, 5, 6, 7};
        random_.shuffle(ways);
        const int way =
            ways[index_of_least(ways, [&](int each) { return best_for(room, turned(outline, each, scale_)).cost; })];
        const Point before = size(room);
        prefab = turned(prefab, way, scale_);
        corners_[room] = corners_[room] + (before - size(room)) * (grain / 2);
        assign(room, best_for(room, prefab));
    }

    void pull_together(int eighths) {
        constexpr int farthest = 2 * grain;
        for (int id = 0; id < count(mission_.passages); ++id) {
            const mission::Passage& passage = mission_.passages[id];
            const Point way = mouth(id, passage.to) - mouth(id, passage.from);
            const int limit = farthest * eighths;
            const Point move{std::clamp(way.x * eighths / 8, -limit, limit),
                             std::clamp(way.y * eighths / 8, -limit, limit)};
            // A room with many passages is heavier, or it would be thrown about.
            const auto share = [&](int room) {
                const int weight = std::max(2, count(exits_[room]));
                return Point{move.x * 2 / weight, move.y * 2 / weight};
            };
            corners_[passage.from] = corners_[passage.from] + share(passage.from);
            corners_[passage.to] = corners_[passage.to] - share(passage.to);
        }
    }

    // Moves each two that overlap apart the shorter way, by whole steps. Returns whether any did.
    bool push_apart(int step = 1) {
        std::sort(by_west_edge_.begin(), by_west_edge_.end(),
                  [&](int a, int b) { return std::pair(corners_[a].x, a) < std::pair(corners_[b].x, b); });
        plots_.clear();
        for (const int room : by_west_edge_) plots_.push_back(plot(room));
        bool pushed = false;
        for (int i = 0; i < rooms(); ++i) {
            for (int j = i + 1; j < rooms() && plots_[j].x < plots_[i].x + plots_[i].width; ++j) {
                if (!meet(plots_[i], plots_[j])) continue;
                push(by_west_edge_[i], by_west_edge_[j], step);
                pushed = true;
            }
        }
        return pushed;
    }

    void push(int first, int second, int step) {
        const Box a = plot(first);
        const Box b = plot(second);
        if (!meet(a, b)) return;
        const std::array<int, 4> depths = {b.y + b.height - a.y, a.x + a.width - b.x, a.y + a.height - b.y,
                                           b.x + b.width - a.x};
        const int side = index_of_least(depths, [](int depth) { return depth; });
        const int steps = (depths[side] + step - 1) / step;
        const int own = (steps + random_.below(2)) / 2;
        corners_[first] = corners_[first] - offset(compass[side]) * (own * step);
        corners_[second] = corners_[second] + offset(compass[side]) * ((steps - own) * step);
    }

    // Where pushing alone is slow to free a crowd, all move out from the middle a little.
    void remove_overlaps() {
        for (int i = 0; i < pulls_a_round && push_apart(); ++i) {
        }
        for (int swell = 0;; ++swell) {
            for (Point& corner : corners_) {
                corner = corner + Point{corner.x * swell / 128, corner.y * swell / 128};
                corner = {static_cast<int>(floor_div(corner.x + grain / 2, grain)) * grain,
                          static_cast<int>(floor_div(corner.y + grain / 2, grain)) * grain};
            }
            for (int i = 0; i < pulls_a_round; ++i) {
                if (!push_apart(grain)) return;
            }
        }
    }

    // Along each axis, to the median of where its passages want it, which makes one of them straight.
    void slide(int room) {
        for (const auto axis : {&Point::x, &Point::y}) {
            std::vector<int> wishes;
            for (const int passage : exits_[room]) {
                const Point way =
                    mouth(passage, mission::beyond(mission_.passages[passage], room)) - mouth(passage, room);
                wishes.push_back(way.*axis / grain * grain);
            }
            std::sort(wishes.begin(), wishes.end());
            const int low = wishes[(count(wishes) - 1) / 2];
            const int high = wishes[count(wishes) / 2];
            Point move;
            move.*axis = std::abs(low) <= std::abs(high) ? low : high;
            if (move == Point{}) continue;
            const Box from = plot(room);
            for (int other = 0; other < rooms() && move != Point{}; ++other) {
                const Box to{from.x + move.x, from.y + move.y, from.width, from.height};
                const Box obstacle = plot(other);
                if (other == room || !meet(box_around(from, to), obstacle)) continue;
                const Point ahead{obstacle.x - from.x - from.width, obstacle.y - from.y - from.height};
                const Point behind{obstacle.x + obstacle.width - from.x, obstacle.y + obstacle.height - from.y};
                move.*axis = move.*axis > 0 ? ahead.*axis : behind.*axis;
            }
            corners_[room] = corners_[room] + move;
        }
    }

    const mission::Mission& mission_;
    const rules::Scale& scale_;
    Random& random_;
    Buckets exits_;
    int gap_;  // between two buildings: enough for a corridor along each, and a wall between
    SitePlan plan_;
    std::vector<Point> corners_;  // in grains
    std::vector<int> by_west_edge_;
    std::vector<Box> plots_;
    bool has_exits_ = false;
};

}  // namespace

SitePlan settle(const mission::Mission& mission, std::vector<Building> buildings, const std::vector<Point>& points,
                const rules::Scale& scale, Random& random) {
    return Settler(mission, std::move(buildings), scale, random).settle(points);
}

}  // namespace skulk::grammar
