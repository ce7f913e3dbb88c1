// Joins each hole to the outer ring by a channel of no width, triangulates the one ring that results by ear clipping,
// and colours the triangles in the reverse order of their clipping.

#include "stealth/posting/gallery.hpp"

#include "base/fail.hpp"
#include "base/lists.hpp"
#include "stealth/posting/patrol.hpp"

namespace skulk::stealth {
namespace {

// Returns 1 if the path a, b, c turns right, toward the floor, -1 if it turns left, and 0 if it does not turn.
int turn_of(Vector a, Vector b, Vector c) { return sign(cross(b - a, c - b)); }

// Whether a point lies on the segment from a to b, its ends included.
bool lies_on(Vector point, Vector a, Vector b) {
    return turn_of(a, b, point) == 0 && std::min(a.x, b.x) <= point.x && point.x <= std::max(a.x, b.x) &&
           std::min(a.y, b.y) <= point.y && point.y <= std::max(a.y, b.y);
}

// The polygon as rings of linked corners. A channel doubles the corners at its two ends.
class Mesh {
public:
    explicit Mesh(const Outline& polygon) {
        add_ring(polygon.outer);
        joined_.assign(nodes_.size(), true);
        std::vector<int> rightmost;
        for (const Ring& hole : polygon.holes) {
            rightmost.push_back(count(nodes_) + index_of_least(hole, [](Vector at) { return -at.x; }));
            add_ring(hole);
        }
        joined_.resize(nodes_.size());
        // Going from east to west, each hole's easternmost corner sees some corner that is joined already.
        std::stable_sort(rightmost.begin(), rightmost.end(), [&](int a, int b) { return at(a).x > at(b).x; });
        for (const int corner : rightmost) dig_channel(corner);
    }

    std::array<std::vector<Corner>, 3> colour() && {
        const std::vector<std::array<int, 3>> triangles = clip_ears();
        // The last triangle's base gets colours 0 and 1. Going back, each tip gets the colour that its base lacks, and
        // the three colours add up to 3.
        std::vector<int> colours(nodes_.size());
        colours[triangles.back()[1]] = 1;
        for (auto each = triangles.rbegin(); each != triangles.rend(); ++each)
            colours[(*each)[2]] = 3 - colours[(*each)[0]] - colours[(*each)[1]];
        std::array<std::vector<Corner>, 3> corners;
        for (int node = 0; node < count(nodes_); ++node) corners[colours[node]].push_back(nodes_[node].corner);
        std::stable_sort(corners.begin(), corners.end(),
                         [](const auto& a, const auto& b) { return a.size() < b.size(); });
        return corners;
    }

private:
    struct Node {
        Corner corner;
        int before;
        int after;
    };

    [[nodiscard]] Vector at(int node) const { return nodes_[node].corner.at; }

    void link(int from, int to) {
        nodes_[from].after = to;
        nodes_[to].before = from;
    }

    void add_ring(const Ring& ring) {
        const int first = count(nodes_);
        for (int i = 0, size = count(ring); i < size; ++i) {
            const Vector back = ring[(i + size - 1) % size] - ring[i];
            const Vector on = ring[(i + 1) % size] - ring[i];
            const bool is_reflex = cross(on, back) < 0;
            const Point middle = Point{sign(back.x + on.x), sign(back.y + on.y)} * (is_reflex ? -1 : 1);
            nodes_.push_back(
                {{ring[i], facing_toward(middle), is_reflex}, first + (i + size - 1) % size, first + (i + 1) % size});
        }
    }

    // Whether the line from a corner to a point starts into the floor.
    [[nodiscard]] bool opens_toward(int node, Vector point) const {
        const bool past_first = turn_of(at(nodes_[node].before), at(node), point) > 0;
        const bool before_second = turn_of(at(node), at(nodes_[node].after), point) > 0;
        const bool is_convex = turn_of(at(nodes_[node].before), at(node), at(nodes_[node].after)) >= 0;
        return is_convex ? past_first && before_second : past_first || before_second;
    }

    // Whether a segment crosses no edge, and touches no corner between its ends.
    [[nodiscard]] bool is_clear(Vector from, Vector to) const {
        return !any_of(nodes_, [&](const Node& node) {
            const Vector a = node.corner.at;
            const Vector b = at(node.after);
            if (std::max(a.y, b.y) < std::min(from.y, to.y) || std::min(a.y, b.y) > std::max(from.y, to.y))
                return false;
            return (a != from && a != to && lies_on(a, from, to)) ||
                   (turn_of(from, to, a) * turn_of(from, to, b) < 0 && turn_of(a, b, from) * turn_of(a, b, to) < 0);
        });
    }

    // Joins a hole to the outer ring, from its corner `inner` to the nearest joined corner that it sees and that lies
    // no farther west.
    void dig_channel(int inner) {
        std::vector<std::pair<Fixed, int>> nearest;
        for (int node = 0; node < count(nodes_); ++node) {
            const Vector way = at(node) - at(inner);
            if (joined_[node] && way.x >= 0) nearest.emplace_back(-(way.x * way.x + way.y * way.y), node);
        }
        // No two entries are equal, so every platform's heap gives the same order.
        std::make_heap(nearest.begin(), nearest.end());
        while (!nearest.empty()) {
            const int outer = nearest.front().second;
            std::pop_heap(nearest.begin(), nearest.end());
            nearest.pop_back();
            if (!opens_toward(outer, at(inner)) || !opens_toward(inner, at(outer)) || !is_clear(at(inner), at(outer)))
                continue;
            for (int node = inner; !joined_[node]; node = nodes_[node].after) joined_[node] = true;
            // The ring goes from `outer` to `inner`, round the hole, and back out through copies of the two.
            const int twins = count(nodes_);
            nodes_.insert(nodes_.end(), {nodes_[inner], nodes_[outer]});
            joined_.resize(nodes_.size(), true);
            link(nodes_[twins].before, twins);
            link(twins, twins + 1);
            link(twins + 1, nodes_[twins + 1].after);
            link(outer, inner);
            return;
        }
        ensure(false, "a hole sees no wall");
    }

    // Whether the triangle of a corner and its two neighbours lies in the floor and holds no other corner of the ring.
    // `by_x` lists all nodes from west to east.
    [[nodiscard]] bool is_ear(int tip, const std::vector<int>& by_x) const {
        const Vector a = at(nodes_[tip].before);
        const Vector b = at(tip);
        const Vector c = at(nodes_[tip].after);
        if (turn_of(a, b, c) <= 0 || !opens_toward(nodes_[tip].before, c) || !opens_toward(nodes_[tip].after, a))
            return false;
        auto node = std::partition_point(by_x.begin(), by_x.end(), [&](int each) {
            return at(each).x < std::min({a.x, b.x, c.x});
        });
        for (; node != by_x.end() && at(*node).x <= std::max({a.x, b.x, c.x}); ++node) {
            const Vector p = at(*node);
            if (joined_[*node] && turn_of(a, b, p) >= 0 && turn_of(b, c, p) >= 0 && turn_of(c, a, p) >= 0 && p != a &&
                p != b && p != c)
                return false;
        }
        return true;
    }

    // Returns the triangles in the order of their clipping, each as the tip's two neighbours and then the tip.
    std::vector<std::array<int, 3>> clip_ears() {
        std::vector<int> by_x = numbers_below(count(nodes_));
        std::stable_sort(by_x.begin(), by_x.end(), [&](int a, int b) { return at(a).x < at(b).x; });
        std::vector<std::array<int, 3>> triangles;
        int tip = 0;
        for (int left = count(nodes_), tries = 0; left > 3; tip = nodes_[tip].after) {
            ensure(tries <= left, "a polygon has no ear");
            ++tries;
            if (!is_ear(tip, by_x)) continue;
            triangles.push_back({nodes_[tip].before, nodes_[tip].after, tip});
            link(nodes_[tip].before, nodes_[tip].after);
            joined_[tip] = false;
            // Skipping a corner gives small triangles all round, in place of one fan whose centre takes every camera.
            tip = nodes_[tip].after;
            tries = 0;
            --left;
        }
        triangles.push_back({nodes_[tip].before, nodes_[tip].after, tip});
        return triangles;
    }

    std::vector<Node> nodes_;
    std::vector<bool> joined_;  // whether a node is on the outer ring: joined to it, and not yet clipped
};

}  // namespace

std::array<std::vector<Corner>, 3> colour_corners(const Outline& polygon) { return Mesh(polygon).colour(); }

}  // namespace skulk::stealth
