// Turns the untangled points into places for whole rooms (Martín Parra 2025, 5.2.2). Springs pull each passage's two
// exits face to face, while rooms that overlap push each other apart. Then the rooms snap to whole cells, and each
// slides as far toward straight corridors as there is space.

#include "base/fixed_point.hpp"
#include "grammar/site/exits.hpp"
#include "grammar/site/site_plan.hpp"

namespace skulk::grammar {
namespace {

// Rooms move in fractions of a cell, this many to the cell.
constexpr int subcells = 32;
constexpr int pulls_a_round = 30;  // The iterations of pulling and pushing in each phase.
constexpr int slides = 4;          // How often each room slides at the end.

class RoomPacker {
public:
    RoomPacker(const mission::Mission& mission, std::vector<PlacedRoom> chosen, const rules::Scale& scale,
               Random& random)
        : mission_(mission),
          scale_(scale),
          random_(random),
          exits_(mission::exits_of(mission)),
          gap_(2 * scale.corridor + 2),
          plan_{0, 0, std::move(chosen), std::vector<Corridor>(mission.passages.size())},
          by_west_edge_(numbers_below(rooms())) {}

    SitePlan pack(const std::vector<Point>& points) && {
        // Scale the points so that a passage is a quarter longer than the side of an average room with its gap.
        long long area = 0;
        for (int room = 0; room < rooms(); ++room)
            area += static_cast<long long>(size(room).x + gap_) * (size(room).y + gap_);
        const long long pitch = whole_root(area / rooms()) * subcells * 5 / 4;
        for (int room = 0; room < rooms(); ++room) {
            const Point centre{static_cast<int>(points[room].x * pitch / spring_length),
                               static_cast<int>(points[room].y * pitch / spring_length)};
            corners_.push_back(centre - size(room) * (subcells / 2));
        }
        for (int i = 0; i < pulls_a_round; ++i) push_apart();
        const Range storeys = storeys_of(plan_);
        // Each round turns the rooms and chooses their exits afresh, and then pulls with a strength in eighths.
        for (const int eighths : {1, 2, 2, 1}) {
            for (int room = 0; room < rooms(); ++room) face_neighbours(room);
            has_exits_ = true;
            for (int i = 0; i < pulls_a_round; ++i) {
                pull_together(eighths);
                if (storeys.least != storeys.most) stack(storeys);
                push_apart();
            }
        }
        remove_overlaps();
        for (int i = 0; i < slides; ++i) {
            for (int room = 0; room < rooms(); ++room) slide(room);
            for (int room = 0; room < rooms() && i == 1; ++room) assign(room, best_for(room, placed(room).prefab));
        }
        for (int room = 0; room < rooms(); ++room) placed(room).corner = in_cells(corners_[room]);
        return std::move(plan_);
    }

private:
    [[nodiscard]] int rooms() const { return count(plan_.rooms); }
    PlacedRoom& placed(int room) { return plan_.rooms[room]; }
    [[nodiscard]] Point size(int room) const {
        return {plan_.rooms[room].prefab.width, plan_.rooms[room].prefab.height};
    }
    [[nodiscard]] bool share_storey(int a, int b) const { return plan_.rooms[a].storey == plan_.rooms[b].storey; }
    static Point in_cells(Point at) { return {at.x / subcells, at.y / subcells}; }

    // A room's box in subcells, with the gap added to its east and south. Two rooms are far enough apart if these boxes
    // do not overlap.
    [[nodiscard]] Box padded_box(int room) const {
        return {corners_[room].x, corners_[room].y, (size(room).x + gap_) * subcells, (size(room).y + gap_) * subcells};
    }

    // The index in `Corridor::exits` of a passage's end at a room.
    [[nodiscard]] int end_of(int passage, int room) const { return mission_.passages[passage].from == room ? 0 : 1; }

    // The point half a gap out from a passage's door at a room, in subcells. The passage's two such points coincide
    // when its doors are face to face.
    [[nodiscard]] Point meeting_point(int passage, int room) const {
        const auto& [at, side] = plan_.rooms[room].prefab.exits[plan_.corridors[passage].exits[end_of(passage, room)]];
        return corners_[room] + at * subcells + offset(side) * ((gap_ + 1) * subcells / 2);
    }

    // The best exits for a room's passages, if the room had this prefab about the same centre.
    [[nodiscard]] ExitAssignment best_for(int room, const interior::Prefab& prefab) const {
        const Point own{prefab.width, prefab.height};
        const Point corner = corners_[room] + (size(room) - own) * (subcells / 2);
        std::vector<Point> targets;
        for (const int passage : exits_[room]) {
            const int far = mission::beyond(mission_.passages[passage], room);
            const Point centre = corners_[far] + size(far) * (subcells / 2);
            // Aim between the neighbour's exit and its centre, so that a badly chosen exit there does not decide this
            // one.
            const Point twice = centre + (has_exits_ ? meeting_point(passage, far) : centre);
            targets.push_back(in_cells(Point{twice.x / 2, twice.y / 2} - corner));
        }
        return assign_exits(prefab.exits, own, targets);
    }

    void assign(int room, const ExitAssignment& assignment) {
        for (int i = 0; i < count(exits_[room]); ++i)
            plan_.corridors[exits_[room][i]].exits[end_of(exits_[room][i], room)] = assignment.exits[i];
    }

    // Turns and mirrors a room in the way whose exits best face its neighbours, and assigns those exits.
    void face_neighbours(int room) {
        interior::Prefab& prefab = placed(room).prefab;
        const interior::Prefab bare{prefab.width, prefab.height, "", prefab.exits};
        std::array<int, 8> ways = {0, 1, 2, 3, 4, 5, 6, 7};
        random_.shuffle(ways);
        const int way =
            !placed(room).turns
                ? 0
                : ways[index_of_least(ways, [&](int each) { return best_for(room, turned(bare, each, scale_)).cost; })];
        const Point before = size(room);
        prefab = turned(prefab, way, scale_);
        corners_[room] = corners_[room] + (before - size(room)) * (subcells / 2);
        assign(room, best_for(room, prefab));
    }

    // Moves the two rooms of each passage toward each other, by so many eighths of the way between their meeting
    // points.
    void pull_together(int eighths) {
        constexpr int farthest = 2 * subcells;
        for (int id = 0; id < count(mission_.passages); ++id) {
            const mission::Passage& passage = mission_.passages[id];
            const Point way = meeting_point(id, passage.to) - meeting_point(id, passage.from);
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

    // Moves each storey a little toward the middle of them all, so that they come to lie on each other.
    void stack(Range storeys) {
        const auto middle_of = [&](Range within) {
            std::array<long long, 3> sum{};
            for (int room = 0; room < rooms(); ++room) {
                if (placed(room).storey < within.least || placed(room).storey > within.most) continue;
                const Point centre = corners_[room] + size(room) * (subcells / 2);
                sum = {sum[0] + centre.x, sum[1] + centre.y, sum[2] + 1};
            }
            return Point{static_cast<int>(sum[0] / std::max(1LL, sum[2])),
                         static_cast<int>(sum[1] / std::max(1LL, sum[2]))};
        };
        const Point middle = middle_of(storeys);
        for (int storey = storeys.least; storey <= storeys.most; ++storey) {
            const Point way = middle - middle_of({storey, storey});
            for (int room = 0; room < rooms(); ++room) {
                if (placed(room).storey == storey) corners_[room] = corners_[room] + Point{way.x / 6, way.y / 6};
            }
        }
    }

    // Pushes apart each two rooms that overlap, by multiples of `step` subcells, and returns whether there were any. It
    // finds them by sweep and prune along x.
    bool push_apart(int step = 1) {
        std::sort(by_west_edge_.begin(), by_west_edge_.end(),
                  [&](int a, int b) { return std::pair(corners_[a].x, a) < std::pair(corners_[b].x, b); });
        padded_boxes_.clear();
        for (const int room : by_west_edge_) padded_boxes_.push_back(padded_box(room));
        bool pushed = false;
        for (int i = 0; i < rooms(); ++i) {
            for (int j = i + 1; j < rooms() && padded_boxes_[j].x < padded_boxes_[i].x + padded_boxes_[i].width; ++j) {
                if (!meet(padded_boxes_[i], padded_boxes_[j]) || !share_storey(by_west_edge_[i], by_west_edge_[j]))
                    continue;
                push(by_west_edge_[i], by_west_edge_[j], step);
                pushed = true;
            }
        }
        return pushed;
    }

    // Separates two rooms in the direction in which they overlap least. Each moves half of the way.
    void push(int first, int second, int step) {
        const Box a = padded_box(first);
        const Box b = padded_box(second);
        if (!meet(a, b)) return;
        const std::array<int, 4> depths = {b.y + b.height - a.y, a.x + a.width - b.x, a.y + a.height - b.y,
                                           b.x + b.width - a.x};
        const int side = index_of_least(depths, [](int depth) { return depth; });
        const int steps = (depths[side] + step - 1) / step;
        const int own = (steps + random_.below(2)) / 2;
        corners_[first] = corners_[first] - offset(compass[side]) * (own * step);
        corners_[second] = corners_[second] + offset(compass[side]) * ((steps - own) * step);
    }

    // Snaps the rooms to whole cells, and pushes until none overlap. Where pushing alone is slow to free a crowd, all
    // rooms move out from the origin a little more each time.
    void remove_overlaps() {
        for (int i = 0; i < pulls_a_round && push_apart(); ++i) {
        }
        for (int swell = 0;; ++swell) {
            for (Point& corner : corners_) {
                corner = corner + Point{corner.x * swell / 128, corner.y * swell / 128};
                corner = {static_cast<int>(floor_div(corner.x + subcells / 2, subcells)) * subcells,
                          static_cast<int>(floor_div(corner.y + subcells / 2, subcells)) * subcells};
            }
            for (int i = 0; i < pulls_a_round; ++i) {
                if (!push_apart(subcells)) return;
            }
        }
    }

    // Moves a room along each axis by the median of the offsets between its passages' meeting points, which lines up
    // one of those passages. It stops short at any room in the way.
    void slide(int room) {
        for (const auto axis : {&Point::x, &Point::y}) {
            std::vector<int> offsets;
            for (const int passage : exits_[room]) {
                const Point way = meeting_point(passage, mission::beyond(mission_.passages[passage], room)) -
                                  meeting_point(passage, room);
                offsets.push_back(way.*axis / subcells * subcells);
            }
            std::sort(offsets.begin(), offsets.end());
            const int low = offsets[(count(offsets) - 1) / 2];
            const int high = offsets[count(offsets) / 2];
            Point move;
            move.*axis = std::abs(low) <= std::abs(high) ? low : high;
            if (move == Point{}) continue;
            const Box from = padded_box(room);
            for (int other = 0; other < rooms() && move != Point{}; ++other) {
                const Box to{from.x + move.x, from.y + move.y, from.width, from.height};
                const Box obstacle = padded_box(other);
                if (other == room || !share_storey(room, other) || !meet(box_around(from, to), obstacle)) continue;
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
    int gap_;  // The cells between two rooms: enough for a corridor along each, and a wall between.
    SitePlan plan_;
    std::vector<Point> corners_;     // Each room's north-west corner, in subcells.
    std::vector<int> by_west_edge_;  // The rooms in the order of the sweep.
    std::vector<Box> padded_boxes_;  // In that order, as they were when the sweep began.
    bool has_exits_ = false;         // Whether every passage has been assigned its exits.
};

}  // namespace

SitePlan pack_rooms(const mission::Mission& mission, std::vector<PlacedRoom> rooms, const std::vector<Point>& points,
                    const rules::Scale& scale, Random& random) {
    return RoomPacker(mission, std::move(rooms), scale, random).pack(points);
}

}  // namespace skulk::grammar
