// Force-directed placement of the rooms as points (Martín Parra 2025, 5.2.1). Springs join pairs of rooms, each as long
// as the shortest way between its two, and are relaxed one at a time and ever more gently (Zheng, Pawar and Goodman
// 2018). Rooms whose passages still cross are then moved by a random search.

#include "base/fixed_point.hpp"
#include "grammar/site/site_plan.hpp"

namespace skulk::grammar {
namespace {

using Long = std::int64_t;
using mission::Mission;

constexpr int sweeps = 14;               // How often each spring is relaxed.
constexpr int near_enough = 8;           // Rooms within this many passages of each other always have a spring.
constexpr int far_springs = 40;          // About how many springs a room adds to farther rooms, drawn at random.
constexpr int straight_for = 12;         // In a long thin graph, springs of more passages than this are shortened.
constexpr Long full_strength = 1 << 12;  // The fixed-point 1: a pull that brings a spring to its length.

// A spring between two rooms, whose length at rest is `passages` times `spring_length`.
struct Spring {
    int a;
    int b;
    int passages;
};

std::vector<Spring> springs_of(const Mission& mission, const Buckets& exits, Random& random) {
    std::vector<Spring> springs;
    const int rooms = count(mission.rooms);
    for (int a = 0; a < rooms; ++a) {
        const std::vector<int> distance = mission::distances_from(a, mission, exits);
        for (int b = 0; b < a; ++b) {
            if (distance[b] <= near_enough || random.below(rooms) < 2 * far_springs)
                springs.push_back({a, b, distance[b]});
        }
    }
    // A long thin graph would lie straight, on a floor that is nearly all empty. Shorter far springs make it wind.
    const auto is_long = [&](const Spring& spring) { return spring.passages > 30 + 2 * whole_root(rooms); };
    if (any_of(springs, is_long)) {
        for (Spring& spring : springs)
            spring.passages = std::min(spring.passages, static_cast<int>(whole_root(spring.passages * straight_for)));
    }
    random.shuffle(springs);
    return springs;
}

Long length_of(Point way) { return length_of(Vector{way.x, way.y}); }

// Moves the points by stochastic gradient descent: each spring in turn moves its two ends toward its length at rest. A
// spring's pull is the sweep's strength over the square of its passages, up to `full_strength`.
void relax(std::vector<Point>& points, const std::vector<Spring>& springs, Random& random) {
    Long longest = 1;
    for (const Spring& spring : springs) longest = std::max<Long>(longest, spring.passages);
    // At first even the longest spring pulls fully, and at last the shortest pulls a tenth at most. `share` is the
    // percentage of the strength that each sweep passes on to the next.
    Long strength = longest * longest * full_strength;
    Long share = 90;
    const auto last_strength = [&] {
        Long last = strength;
        for (int sweep = 1; sweep < sweeps; ++sweep) last = last * share / 100;
        return last;
    };
    while (last_strength() > full_strength / 10) --share;

    std::vector<Long> pull(longest + 1);
    for (int sweep = 0; sweep < sweeps; ++sweep, strength = strength * share / 100) {
        for (Long passages = 1; passages <= longest; ++passages)
            pull[passages] = std::min(full_strength, strength / (passages * passages));
        // Vary the order cheaply: go backward from a random spring, and then forward from it.
        const int first = random.below(count(springs));
        for (int i = 0; i < count(springs); ++i) {
            const auto [a, b, passages] = springs[i < first ? first - 1 - i : i];
            const Point way = points[a] == points[b] ? Point{1, 0} : points[b] - points[a];
            const Long length = length_of(way);
            const Long part = (length - Long{passages} * spring_length) * pull[passages] / length;
            const Point move{static_cast<int>(way.x * part / (2 * full_strength)),
                             static_cast<int>(way.y * part / (2 * full_strength))};
            points[a] = points[a] + move;
            points[b] = points[b] - move;
        }
    }
}

// The side of the line through `from` and `to` on which a point lies: 1 or -1, or 0 if it is on the line.
int side_of(Point from, Point to, Point at) {
    return sign(Long{to.x - from.x} * (at.y - from.y) - Long{to.y - from.y} * (at.x - from.x));
}

// Removes crossings by local search. A room whose passages cross others tries random points near its neighbours.
class Uncrosser {
public:
    Uncrosser(const Mission& mission, const Buckets& exits, std::vector<Point>& points, Random& random)
        : mission_(mission), exits_(exits), points_(points), random_(random) {}

    void uncross() {
        constexpr int rounds = 6;
        for (int round = 0, moved = 1; round < rounds && moved > 0; ++round) {
            moved = 0;
            for (int room = 0; room < count(points_) && budget_ > 0; ++room) moved += move(room) ? 1 : 0;
        }
    }

private:
    static constexpr int tries = 24;                         // The points tried in each move.
    static constexpr int crossing_cost = 8 * spring_length;  // As an error in length.
    static constexpr int farthest = 2 * spring_length;       // From a neighbour, along each axis.

    // Counts the crossings between a room's passages and those in `nearby_`.
    [[nodiscard]] int crossings_at(int room) {
        int crossings = 0;
        for (const int own : exits_[room]) {
            const int far = mission::beyond(mission_.passages[own], room);
            const Point a = points_[room];
            const Point b = points_[far];
            budget_ -= count(nearby_);
            for (const int other : nearby_) {
                const mission::Passage& passage = mission_.passages[other];
                if (passage.from == far || passage.to == far) continue;
                const Point c = points_[passage.from];
                const Point d = points_[passage.to];
                crossings += side_of(a, b, c) != side_of(a, b, d) && side_of(c, d, a) != side_of(c, d, b) ? 1 : 0;
            }
        }
        return crossings;
    }

    // Scores a room's point by its crossings, and by how far its passages are from their ideal length.
    [[nodiscard]] Long cost_of(int room) {
        Long cost = Long{crossings_at(room)} * crossing_cost;
        for (const int own : exits_[room]) {
            const Point far = points_[mission::beyond(mission_.passages[own], room)];
            cost += std::abs(length_of(far - points_[room]) - spring_length);
        }
        return cost;
    }

    // Moves a room that has crossings to the best point tried. Returns whether it moved.
    bool move(int room) {
        Box reach = box_of(points_[room]);
        for (const int own : exits_[room])
            reach = box_around(reach, box_of(points_[mission::beyond(mission_.passages[own], room)]));
        reach = grown(reach, farthest);
        nearby_.clear();
        for (int id = 0; id < count(mission_.passages); ++id) {
            const mission::Passage& passage = mission_.passages[id];
            if (passage.from != room && passage.to != room &&
                meet(reach, box_around(box_of(points_[passage.from]), box_of(points_[passage.to]))))
                nearby_.push_back(id);
        }
        if (crossings_at(room) == 0) return false;
        const Point before = points_[room];
        Point best = before;
        Long least = cost_of(room);
        for (int i = 0; i < tries; ++i) {
            const Point far = points_[mission::beyond(mission_.passages[random_.pick(exits_[room])], room)];
            const int x = random_.between(-farthest, farthest);
            const int y = random_.between(-farthest, farthest);
            points_[room] = far + Point{x, y};
            if (const Long cost = cost_of(room); cost < least) {
                least = cost;
                best = points_[room];
            }
        }
        points_[room] = best;
        return best != before;
    }

    const Mission& mission_;
    const Buckets& exits_;
    std::vector<Point>& points_;
    Random& random_;
    std::vector<int> nearby_;   // The passages that those of the room being moved could cross.
    Long budget_ = 20'000'000;  // The tests for a crossing that are left, which bounds the time on a dense graph.
};

}  // namespace

std::vector<Point> untangle(const Mission& mission, Random& random) {
    const Buckets exits = mission::exits_of(mission);
    std::vector<Point> points(mission.rooms.size());
    for (Point& point : points) {
        point.x = random.below(spring_length);
        point.y = random.below(spring_length);
    }
    relax(points, springs_of(mission, exits, random), random);
    Uncrosser(mission, exits, points, random).uncross();
    return points;
}

}  // namespace skulk::grammar
