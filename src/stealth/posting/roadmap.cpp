// Finds the skeleton by a distance transform, and then by thinning the floor in the order of that distance.

#include "stealth/posting/roadmap.hpp"

#include <bit>

namespace skulk::stealth {
namespace {

constexpr int shortest_tour = 16;    // cells; a search does not close a smaller loop
constexpr int longest_shortcut = 8;  // the most steps that smoothing replaces at once
constexpr int most_clearance = 250;  // so that a clearance fits in a byte

// Whether a cell can be removed without changing what is joined to what. The index has a bit for each of its
// neighbours, in the order of `around`.
constexpr std::array<bool, 256> can_go = [] {
    std::array<bool, 256> table{};
    for (unsigned set = 0; set < table.size(); ++set) {
        table[set] = groups_around([&](Point by) {
                         return (set >> (std::find(around.begin(), around.end(), by) - around.begin()) & 1U) != 0;
                     }) == 1;
    }
    return table;
}();

// Returns each open cell's distance to the nearest obstacle. One pass carries distances from the north-west, and a
// second from the south-east.
Area clearance_in(const Area& open) {
    Area clearance = open;
    const Box& box = open.box();
    for (const int way : {1, -1}) {
        for (int row = 0; row < box.height; ++row) {
            for (int column = 0; column < box.width; ++column) {
                const Point at = way > 0 ? Point{box.x + column, box.y + row}
                                         : Point{box.x + box.width - 1 - column, box.y + box.height - 1 - row};
                if (clearance[at] == 0) continue;
                int nearest = way > 0 ? most_clearance : clearance[at] - 1;
                for (const Point by : {Point{-1, 0}, Point{-1, -1}, Point{0, -1}, Point{1, -1}})
                    nearest = std::min<int>(nearest, clearance[at + by * way]);
                clearance[at] = static_cast<std::uint8_t>(nearest + 1);
            }
        }
    }
    return clearance;
}

// Marks the middles of open spaces, which are the local maxima of the clearance. Thinning keeps them, so that the
// skeleton reaches into each space. Of middles that lie close together, only the first is marked.
Area middles_of(const Area& clearance) {
    Area middles(clearance.box());
    Area covered(clearance.box());
    clearance.each([&](Point at) {
        if (clearance[at] < 2 || covered[at] != 0 ||
            any_of(around, [&](Point by) { return clearance[at + by] > clearance[at]; }))
            return;
        middles[at] = 1;
        const Box near = overlap(grown(box_of(at), clearance[at] + 2), clearance.box());
        for (int y = at.y; y < near.y + near.height; ++y) std::fill_n(&covered[{near.x, y}], near.width, 1);
    });
    return middles;
}

}  // namespace

Roadmap::Roadmap(const Area& open, const std::vector<Point>& ends) : clearance_(clearance_in(open)), skeleton_(open) {
    Area kept = middles_of(clearance_);
    for (const Point end : ends) {
        if (inside(end, kept.box())) kept[end] = 1;
    }
    thin(kept);
    skeleton_.each([&](Point at) {
        if (skeleton_[at] != 0) cells_.push_back(at);
    });
}

// Removes cells from the skeleton, those nearest to an obstacle first. A cell stays if it is in `kept`, or if removing
// it would cut a way or join two obstacles.
void Roadmap::thin(const Area& kept) {
    std::vector<std::vector<Point>> fronts;
    clearance_.each([&](Point at) {
        if (clearance_[at] >= count(fronts)) fronts.resize(clearance_[at] + 1);
        if (clearance_[at] != 0) fronts[clearance_[at]].push_back(at);
    });
    for (int front = 1; front < count(fronts); ++front) {
        std::vector<Point>& queue = fronts[front];
        const int first_tries = count(queue);
        for (int next = 0; next < count(queue); ++next) {
            const Point at = queue[next];
            if (skeleton_[at] == 0 || kept[at] != 0 || !can_go[skeleton_.neighbours(at)]) continue;
            skeleton_[at] = 0;
            // Neighbours that were tried earlier and had to stay may have become removable, so they are queued again.
            for (unsigned left = skeleton_.neighbours(at); left != 0; left &= left - 1) {
                const Point by = around[std::countr_zero(left)];
                const bool earlier = next >= first_tries || by.y < 0 || (by.y == 0 && by.x < 0);
                if (clearance_[at + by] < front + (earlier ? 1 : 0)) queue.push_back(at + by);
            }
        }
    }
}

Walk Roadmap::wander(Point from, int length, Random& random) const {
    Area visited(overlap(grown(box_of(from), length), skeleton_.box()));
    std::vector<Point> path{from};
    std::vector<Point> longest = path;
    visited[from] = 1;
    while (!path.empty() && count(longest) < length) {
        if (count(path) >= shortest_tour && manhattan(path.back(), from) == 1) {
            path.push_back(from);
            path = smoothed(path);
            path.pop_back();
            return {path, true};
        }
        std::array<Side, 4> sides = compass;
        random.shuffle(sides);
        const auto side = std::find_if(sides.begin(), sides.end(), [&](Side each) {
            return skeleton_[path.back() + offset(each)] != 0 && visited[path.back() + offset(each)] == 0;
        });
        if (side == sides.end()) {
            path.pop_back();
            continue;
        }
        path.push_back(path.back() + offset(*side));
        visited[path.back()] = 1;
        if (path.size() > longest.size()) longest = path;
    }
    return {smoothed(longest), false};
}

// Replaces each stair-stepped stretch by a diagonal and a straight line, if those keep as clear of the walls as the
// stretch does, or at least a cell clear.
std::vector<Point> Roadmap::smoothed(const std::vector<Point>& cells) const {
    std::vector<Point> smooth{cells[0]};
    for (int from = 0, to = 0; from + 1 < count(cells); from = to) {
        for (to = std::min(from + longest_shortcut, count(cells) - 1); to > from + 1; --to) {
            int least = 2;
            for (int at = from; at <= to; ++at) least = std::min<int>(least, clearance_[cells[at]]);
            if (manhattan(cells[from], cells[to]) + 2 >= to - from && add_shortcut(smooth, cells[to], least)) break;
        }
        if (to == from + 1) smooth.push_back(cells[to]);
    }
    return smooth;
}

// Extends `cells` to `to` by a diagonal and a straight line, in either order, over cells with at least this clearance
// and without cutting a corner. Returns false, and leaves `cells` as it was, if neither order fits.
bool Roadmap::add_shortcut(std::vector<Point>& cells, Point to, int clearance) const {
    const std::size_t before = cells.size();
    for (const bool diagonal_first : {true, false}) {
        while (cells.back() != to) {
            const Point at = cells.back();
            const Point left = to - at;
            Point step{sign(left.x), sign(left.y)};
            if (!diagonal_first && std::abs(left.x) > std::abs(left.y)) step.y = 0;
            if (!diagonal_first && std::abs(left.x) < std::abs(left.y)) step.x = 0;
            if (clearance_[at + step] < clearance || clearance_[at + Point{step.x, 0}] == 0 ||
                clearance_[at + Point{0, step.y}] == 0)
                break;
            cells.push_back(at + step);
        }
        if (cells.back() == to) return true;
        cells.resize(before);
    }
    return false;
}

}  // namespace skulk::stealth
