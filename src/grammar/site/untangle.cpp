// Placement by forces. A spring joins every two rooms, as long as the way between them, and the springs are relaxed
// one at a time and ever more gently (Zheng, Pawar and Goodman 2018). Rooms whose passages still cross are then moved.

#include "base/fixed_point.hpp"
#include "grammar/site/site_plan.hpp"

namespace skulk::grammar {
namespace {

using Long = std::int64_t;
using mission::Mission;

constexpr int sweeps = 14;
constexpr int near_enough = 8;    // passages; all rooms so near have a spring
constexpr int far_springs = 40;   // for each room, to others at random
constexpr int straight_for = 12;  // passages, in a graph that winds
constexpr Long firm = 1 << 12;    // a spring that is relaxed fully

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

void relax(std::vector<Point>& points, const std::vector<Spring>& springs, Random& random) {
    Long longest = 1;
    for (const Spring& spring : springs) longest = std::max<Long>(longest, spring.passages);
    // It falls by the same share in each sweep, from where even the longest spring is firm to a tenth for the shortest.
    Long strength = longest * longest * firm;
    Long share = 90;
    const auto last_strength = [&] {
        Long last = strength;
        for (int sweep = 1; sweep < sweeps; ++sweep) last = last * share / 100;
        return last;
    };
    while (last_strength() > firm / 10) --share;

    std::vector<Long> pull(longest + 1);
    for (int sweep = 0; sweep < sweeps; ++sweep, strength = strength * share / 100) {
        for (Long passages = 1; passages <= longest; ++passages)
            pull[passages] = std::min(firm, strength / (passages * passages));
        const int first = random.below(count(springs));
        for (int i = 0; i < count(springs); ++i) {
            const auto [a, b, passages] = springs[i < first ? first - 1 - i : i];
            const Point way = points[a] == points[b] ? Point{1, 0} : points[b] - points[a];
            const Long length = length_of(way);
            const Long part = (length - Long{passages} * unit) * pull[passages] / length;
            const Point move{static_cast<int>(way.x * part / (2 * firm)), static_cast<int>(way.y * part / (2 * firm))};
            points[a] = points[a] + move;
            points[b] = points[b] - move;
        }
    }
}

int side_of(Point from, Point to, Point at) {
    return sign(Long{to.x - from.x} * (at.y - from.y) - Long{to.y - from.y} * (at.x - from.x));
}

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
    static constexpr int tries = 24;
    static constexpr int crossing_cost = 8 * unit;
    static constexpr int farthest = 2 * unit;  // from a neighbour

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

    [[nodiscard]] Long cost_of(int room) {
        Long cost = Long{crossings_at(room)} * crossing_cost;
        for (const int own : exits_[room]) {
            const Point far = points_[mission::beyond(mission_.passages[own], room)];
            cost += std::abs(length_of(far - points_[room]) - unit);
        }
        return cost;
    }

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
    std::vector<int> nearby_;  // the passages that the room being moved could cross
    Long budget_ = 20'000'000;
};

}  // namespace

std::vector<Point> untangle(const Mission& mission, Random& random) {
    const Buckets exits = mission::exits_of(mission);
    std::vector<Point> points(mission.rooms.size());
    for (Point& point : points) {
        point.x = random.below(unit);
        point.y = random.below(unit);
    }
    relax(points, springs_of(mission, exits, random), random);
    Uncrosser(mission, exits, points, random).uncross();
    return points;
}

}  // namespace skulk::grammar
