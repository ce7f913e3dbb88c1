// Grows a breadth-first tree over the roadmap from a cell near the target. Where two of its branches meet, they close a
// tour through that cell, which is the case a = b of Xu, Tremblay and Verbrugge (2014). A line joins two branches'
// ends.

#include "stealth/defence/beats.hpp"

namespace skulk::stealth {
namespace {

constexpr int farthest_root = 12;  // steps from the target to the roadmap
constexpr int shortest_line = 4;   // cells
constexpr int least_tour = 12;     // cells; a guard on a smaller loop would only turn on the spot
constexpr int ends_compared = 8;
constexpr int worth_of_quiet = 30;  // at an end, where the guard lingers
constexpr int steps_between_halts = 7;
constexpr int most_halts = 3;

// Returns a free cell of the roadmap that is among the nearest to the target.
std::optional<Point> root_for(const Site& site, const Roadmap& roadmap, const BeatWish& wish, Random& random) {
    Area reached(grown(box_of(point_of(wish.near)), farthest_root + wish.spread));
    std::vector<std::pair<Point, int>> queue{{point_of(wish.near), 0}};
    std::vector<Point> roots;
    int most_steps = farthest_root + wish.spread;
    for (int next = 0; next < count(queue) && queue[next].second <= most_steps; ++next) {
        const auto [at, steps] = queue[next];
        if (site.is_open(on_floor(at, wish.near.floor)) && roadmap.holds(at) && wish.may_enter(at)) {
            if (roots.empty()) most_steps = std::min(most_steps, steps + wish.spread);
            roots.push_back(at);
        }
        for (const Side side : compass) {
            const Point to = at + offset(side);
            if (terrain::walkable(site.level().at(on_floor(to, wish.near.floor))) && std::exchange(reached[to], 1) == 0)
                queue.emplace_back(to, steps + 1);
        }
    }
    return roots.empty() ? std::nullopt : std::optional(random.pick(roots));
}

class BeatTree {
public:
    BeatTree(const Site& site, const Roadmap& roadmap, const BeatWish& wish, Point root) : site_(site), wish_(wish) {
        Grid<int> node_at(overlap(grown(box_of(root), wish.length), box_of(site.level())), none);
        nodes_.push_back({root});
        node_at[root] = 0;
        for (int index = 0; index < count(nodes_) && nodes_[index].depth < wish.length; ++index) {
            const Node node = nodes_[index];
            for (const Side side : compass) {
                const Point to = node.at + offset(side);
                if (const int met = node_at[to]; met > index && index > 0 && nodes_[met].branch != node.branch)
                    meetings_.emplace_back(index, met);
                const Cell cell = on_floor(to, wish.near.floor);
                if (node_at[to] != none || !roadmap.holds(to) || !site.is_open(cell) || !wish.may_enter(to)) continue;
                node_at[to] = count(nodes_);
                nodes_.push_back({to, index, node.depth + 1, index == 0 ? side : node.branch,
                                  node.worth + wish.worth(to), node.doors + (is_doorway(to) ? 1 : 0)});
            }
        }
    }

    // Returns the cells of a tour with its first one again at the end, or none if there is no tour.
    [[nodiscard]] std::vector<Point> tour() const {
        const int best = index_of_least(meetings_, [&](std::pair<int, int> ends) {
            const int length = nodes_[ends.first].depth + nodes_[ends.second].depth + 1;
            const int doors = nodes_[ends.first].doors + nodes_[ends.second].doors;
            return std::pair(length < least_tour, wish_.shape == BeatShape::tight_tour ? length : -length - 10 * doors);
        });
        if (best == none) return {};
        std::vector<Point> cells = way_up_from(meetings_[best].first);
        std::reverse(cells.begin(), cells.end());
        for (const Point at : way_up_from(meetings_[best].second)) cells.push_back(at);
        return count(cells) > least_tour ? cells : std::vector<Point>{};
    }

    // Returns the cells of a line through the root, or none if it would be too short.
    std::vector<Point> line(Random& random) const {
        const int first = end_within(wish_.length * 2 / 3, up, random);
        const int last = end_within(wish_.length - nodes_[first].depth - 1, nodes_[first].branch, random);
        std::vector<Point> cells = way_up_from(first);
        const std::vector<Point> rest = way_up_from(last);
        cells.insert(cells.end(), rest.rbegin() + 1, rest.rend());
        return count(cells) >= shortest_line ? cells : std::vector<Point>{};
    }

private:
    struct Node {
        Point at;
        int parent = none;
        int depth = 0;
        Side branch = up;  // by which it leaves the root
        int worth = 0;     // of all cells from the root to it
        int doors = 0;     // the doorways among them
    };

    [[nodiscard]] bool is_doorway(Point at) const {
        return site_.level().at(on_floor(at, wish_.near.floor)) == terrain::doorway;
    }

    [[nodiscard]] std::vector<Point> way_up_from(int index) const {
        std::vector<Point> cells;
        for (; index != none; index = nodes_[index].parent) cells.push_back(nodes_[index].at);
        return cells;
    }

    // Returns the worthiest of a few nodes where a guard can turn round without blocking a door, or else the root.
    int end_within(int depth, Side taken, Random& random) const {
        std::vector<int> ends;
        for (int index = 1; index < count(nodes_) && nodes_[index].depth <= depth; ++index) {
            const Node& node = nodes_[index];
            const auto leads_to_door = [&](Side side) { return is_doorway(node.at + offset(side)); };
            if (node.branch != taken && !is_doorway(node.at) && !any_of(compass, leads_to_door)) ends.push_back(index);
        }
        int best = 0;
        int best_worth = 0;
        for (int i = 0; i < ends_compared && !ends.empty(); ++i) {
            const int end = random.pick(ends);
            const int worth =
                nodes_[end].worth + nodes_[end].depth + (wish_.is_quiet(nodes_[end].at) ? worth_of_quiet : 0);
            if (worth <= best_worth) continue;
            best = end;
            best_worth = worth;
        }
        return best;
    }

    const Site& site_;
    const BeatWish& wish_;
    std::vector<Node> nodes_;                    // by rising depth
    std::vector<std::pair<int, int>> meetings_;  // neighbours on different branches
};

}  // namespace

std::optional<Walk> find_beat(Site& site, const BeatWish& wish, Random& random) {
    const Roadmap& roadmap = site.roadmap(wish.near.floor);
    const std::optional<Point> root = root_for(site, roadmap, wish, random);
    if (!root) return std::nullopt;
    const BeatTree tree(site, roadmap, wish, *root);
    Walk walk{wish.shape == BeatShape::line ? std::vector<Point>{} : tree.tour(), true};
    if (walk.cells.empty()) walk = {tree.line(random), false};
    if (walk.cells.empty()) return std::nullopt;
    if (random.coin()) std::reverse(walk.cells.begin(), walk.cells.end());
    Walk smooth{roadmap.smoothed(walk.cells), walk.is_tour};
    const bool fits =
        all_of(cells_taken_by(smooth), [&](Point at) { return site.is_open(on_floor(at, wish.near.floor)); });
    if (fits && count(smooth.cells) >= shortest_line) walk = std::move(smooth);
    if (walk.is_tour) walk.cells.pop_back();
    return walk;
}

std::vector<Point> cells_taken_by(const Walk& walk) {
    std::vector<Point> cells = walk.cells;
    for (int i = walk.is_tour ? 0 : 1; i < count(walk.cells); ++i) {
        const Point from = walk.cells[(i + count(walk.cells) - 1) % count(walk.cells)];
        const Point to = walk.cells[i];
        if (from.x != to.x && from.y != to.y) cells.insert(cells.end(), {{from.x, to.y}, {to.x, from.y}});
    }
    return cells;
}

std::vector<Halt> halts_along(const Site& site, const Walk& walk, int floor, Random& random) {
    const Level& level = site.level();
    std::vector<Halt> halts;
    for (int i = 1; i < count(walk.cells); ++i) {
        const Cell here = on_floor(walk.cells[i], floor);
        // Out of doors, the terrain of windows is that of fences too.
        if (level.at(here) != terrain::floor) continue;
        const int side = index_where(compass, [&](Side each) {
            const Cell next = beside(here, each);
            return site.draws_a_look(next) ||
                   (level.at(next) == terrain::floor && site.draws_a_look(beside(next, each)));
        });
        if (side == none) continue;
        halts.push_back({walk.cells[i], facing_toward(offset(compass[side])), random.between(4, 8)});
        i += steps_between_halts;
    }
    random.shuffle(halts);
    halts.resize(std::min(count(halts), most_halts));
    return halts;
}

}  // namespace skulk::stealth
