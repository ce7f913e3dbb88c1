// Sorts the targets clockwise, as the exits are. Once the first target has an exit, the only choice left is which exits
// to skip, and dynamic programming finds the cheapest.

#include "grammar/site/exits.hpp"

#include <limits>

#include "base/fixed_point.hpp"

namespace skulk::grammar {
namespace {

// How many of its cheapest exits the first target tries.
constexpr int most_beginnings = 6;

// Returns the targets' indices in clockwise order round the centre of a prefab, starting from the east. It compares by
// half plane and then by cross product, which needs no angles.
std::vector<int> clockwise(const std::vector<Point>& targets, Point size) {
    std::vector<int> order = numbers_below(count(targets));
    const auto from_centre = [&](int target) {
        const Point way = targets[target] * 2 - size;
        return way == Point{} ? Point{1, 0} : way;
    };
    const auto is_south = [](Point way) { return way.y > 0 || (way.y == 0 && way.x > 0); };
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) {
        const Point p = from_centre(a);
        const Point q = from_centre(b);
        if (is_south(p) != is_south(q)) return is_south(p);
        return static_cast<long long>(p.x) * q.y > static_cast<long long>(p.y) * q.x;
    });
    return order;
}

// The distance from an exit to a target, in quarters of a cell. A target behind the exit's wall also costs the distance
// by which it lies behind.
long long cost_of(const interior::Exit& exit, Point target) {
    const Point way = target - exit.at;
    const int ahead = way.x * offset(exit.side).x + way.y * offset(exit.side).y;
    return whole_root(16LL * way.x * way.x + 16LL * way.y * way.y) + 4LL * std::max(0, -ahead);
}

}  // namespace

ExitAssignment assign_exits(const std::vector<interior::Exit>& exits, Point size, const std::vector<Point>& targets) {
    const std::vector<int> order = clockwise(targets, size);
    const int places = count(exits);
    const int slack = places - count(targets);
    const auto cost = [&](int i, int place) { return cost_of(exits[place % places], targets[order[i]]); };
    std::vector<int> beginnings = numbers_below(places);
    std::stable_sort(beginnings.begin(), beginnings.end(), [&](int a, int b) { return cost(0, a) < cost(0, b); });
    beginnings.resize(std::min(places, count(targets) == 1 ? 1 : most_beginnings));

    ExitAssignment best{std::vector<int>(targets.size()), std::numeric_limits<long long>::max()};
    // `at(i, skipped)` is the least cost of the targets up to the ith, with at most `skipped` exits left out.
    std::vector<long long> least(targets.size() * (slack + 1));
    const auto at = [&](int i, int skipped) -> long long& { return least[i * (slack + 1) + skipped]; };
    for (const int first : beginnings) {
        std::fill_n(least.begin(), slack + 1, cost(0, first));
        for (int i = 1; i < count(targets); ++i) {
            for (int skipped = 0; skipped <= slack; ++skipped) {
                at(i, skipped) = at(i - 1, skipped) + cost(i, first + i + skipped);
                if (skipped > 0) at(i, skipped) = std::min(at(i, skipped), at(i, skipped - 1));
            }
        }
        if (least.back() >= best.cost) continue;
        best.cost = least.back();
        // Walk back through the table to recover each target's exit.
        for (int i = count(targets) - 1, skipped = slack; i >= 0; --i) {
            while (skipped > 0 && at(i, skipped) == at(i, skipped - 1)) --skipped;
            best.exits[order[i]] = (first + i + skipped) % places;
        }
    }
    return best;
}

}  // namespace skulk::grammar
