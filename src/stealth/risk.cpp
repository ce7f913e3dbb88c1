// The random tree grows by short branches of waiting and walking, from the node nearest to a random place and time.
// Risk is summed by flooding outward from the player at each tick, until the observers nearby are met.

#include "stealth/risk.hpp"

#include <unordered_map>

#include "level/flood.hpp"
#include "stealth/measure.hpp"

namespace skulk::stealth {
namespace {

constexpr int longest_branch = 10;  // ticks of walking
constexpr int longest_wait = 6;     // ticks of waiting before a branch walks
constexpr int toward_target = 300;  // the chance, in thousandths, that a branch heads for the leg's end
// A leg's tree gives up after `least_samples`, and this many more for each cell of the leg's shortest walk.
constexpr int samples_per_cell = 6;
constexpr int least_samples = 100;
constexpr int farthest_observer = 32;  // cells; an observer farther off adds under 0.00004 a tick

// Packs a cell into one number, for a hash map.
long long key_of(Cell cell) { return (cell.floor * 1'000'000LL + cell.y) * 1'000'000 + cell.x; }

// One search of `search_at_random`. It never goes back to a leg that it has finished.
class RandomTree {
public:
    RandomTree(const Level& level, const Itinerary& plan, const VisionTable& vision, Random& random)
        : level_(level), plan_(plan), vision_(vision), random_(random), flood_(proof::flood_over_free_cells(level)) {}

    std::optional<std::string> search() {
        if (is_seen(level_.start, 0)) return std::nullopt;
        std::string steps;
        for (leg_ = 0; leg_ < count(plan_.legs); ++leg_) {
            const Leg& leg = plan_.legs[leg_];
            const std::optional<std::string> more = grow(leg, count(steps));
            if (!more) return std::nullopt;
            steps += *more;
            if (leg.lock != none && stays_open(level_.locks[leg.lock].kind)) open(level_.locks[leg.lock]);
        }
        return steps;
    }

private:
    struct Node {
        Cell cell;
        int tick;
        int parent;
        std::string steps;  // that lead here from the parent
    };

    void open(const Lock& lock) {
        for (const Cell cell : lock.cells) flood_.unblock(cell);
    }

    [[nodiscard]] bool is_seen(Cell cell, int tick) const {
        return is_seen_on_leg(level_, plan_, vision_, cell, tick, leg_);
    }

    // A player who tries things still does not walk into a cell that an observer never looks away from.
    [[nodiscard]] bool is_always_seen(Cell cell) const {
        return any_of(vision_.near(cell), [&](int observer) {
            const VisionCycle& cycle = vision_[observer];
            if (!cycle.ever_sees(cell) || plan_.off_from(level_.observers[observer]) <= leg_) return false;
            int tick = 0;
            while (tick < cycle.period() && cycle.sees(cell, tick)) ++tick;
            return tick == cycle.period();
        });
    }

    // Finds the cells that the leg's tree may use, and notes for each the next cell on a shortest way to the leg's end.
    // The flood cannot enter locks, so for a leg that ends in or beyond one it starts a cell before the end.
    void survey(const Leg& leg) {
        onward_.clear();
        const bool at_lock = leg.lock != none;
        const Cell last = leg.walk[count(leg.walk) - (at_lock ? 2 : 1)];
        const int reach = leg.end == Leg::End::leave_lock ? 0 : count(leg.walk) * 3 / 2 + 20;
        flood_.spread(last, [&](Cell cell, Cell previous, int distance) {
            const auto holds_cell = [&](const Lock& lock) { return stays_open(lock.kind) && holds(lock.cells, cell); };
            // A door that stands open would shut the timed lock that the leg leads to.
            if (distance > reach || is_always_seen(cell) || (leg.deadline > 0 && any_of(level_.locks, holds_cell)))
                return Flood::Answer::refuse;
            onward_[key_of(cell)] = distance == 0 ? leg.walk.back() : previous;
            return Flood::Answer::enter;
        });
    }

    // Grows a tree until a branch reaches the leg's end, and returns the steps there, or nothing if the samples run
    // out.
    std::optional<std::string> grow(const Leg& leg, int first_tick) {
        survey(leg);
        if (leg.walk[0] != leg.walk.back() && !onward_.contains(key_of(leg.walk[0]))) return std::nullopt;
        const int horizon = leg.deadline > 0 ? leg.deadline : 3 * count(leg.walk) + 60;
        nodes_.assign(1, {leg.walk[0], first_tick, none, ""});
        for (int sample = 0; sample < least_samples + samples_per_cell * count(leg.walk); ++sample) {
            const Cell aim = random_.pick(flood_.reached());
            const int aim_tick = first_tick + random_.below(horizon + 1);
            // In the distance to the sample, four ticks count as one cell, and another floor as 30 cells.
            const int parent = index_of_least(nodes_, [&](const Node& node) {
                return manhattan(point_of(node.cell), point_of(aim)) + std::abs(node.tick - aim_tick) / 4 +
                       (node.cell.floor != aim.floor ? 30 : 0);
            });
            const std::optional<Node> node =
                branch(parent, random_.chance(toward_target) ? std::nullopt : std::optional(aim), leg.walk.back());
            if (!node || node->tick > first_tick + horizon) continue;
            nodes_.push_back(*node);
            const bool uses = leg.end == Leg::End::use_item;
            if (node->cell != leg.walk.back() || (uses && is_seen(node->cell, node->tick + 1))) continue;
            std::string steps = uses ? "x" : "";
            for (int at = count(nodes_) - 1; at != none; at = nodes_[at].parent) steps.insert(0, nodes_[at].steps);
            return steps;
        }
        return std::nullopt;
    }

    // Returns the node reached from `parent` by perhaps waiting, and then walking straight at `aim`, or without an aim
    // along the shortest way to `target`. Returns nothing if the player is seen meanwhile.
    std::optional<Node> branch(int parent, std::optional<Cell> aim, Cell target) {
        Node node{nodes_[parent].cell, nodes_[parent].tick, parent, ""};
        const int wait = random_.coin() ? 0 : random_.below(longest_wait + 1);
        for (int step = 0; step < wait + longest_branch && (step < wait || node.cell != target); ++step) {
            Cell next = node.cell;
            if (step >= wait && aim) {
                const Point left = point_of(*aim) - point_of(next);
                next = next + (std::abs(left.x) > std::abs(left.y) ? Point{sign(left.x), 0} : Point{0, sign(left.y)});
                if (next == node.cell || !onward_.contains(key_of(next))) break;
            } else if (step >= wait) {
                next = onward_.at(key_of(next));
            }
            node.steps += step_between(node.cell, next);
            node.cell = next;
            ++node.tick;
            if (is_seen(node.cell, node.tick)) return std::nullopt;
        }
        return node;
    }

    const Level& level_;
    const Itinerary& plan_;
    const VisionTable& vision_;
    Random& random_;
    Flood flood_;
    std::unordered_map<long long, Cell> onward_;
    std::vector<Node> nodes_;
    int leg_ = 0;  // the leg being searched
};

}  // namespace

std::optional<std::string> search_at_random(const Level& level, const Itinerary& plan, const VisionTable& vision,
                                            Random random) {
    return RandomTree(level, plan, vision, random).search();
}

long long risk_of(const Level& level, const std::string& steps) {
    const std::vector<Cell> trail = trail_of(level, steps);
    const std::vector<Track> tracks(level.observers.begin(), level.observers.end());
    Neighbourhood near(level);
    for (int i = 0; i < count(tracks); ++i) {
        near.add(i, overlap(grown(reach_of(level, level.observers[i]), farthest_observer), box_of(level)),
                 level.observers[i].floor);
    }
    Flood flood(level);
    std::vector<Cell> observers;
    long long sum = 0;  // in billionths
    for (int tick = 0; tick < count(trail); ++tick) {
        observers.clear();
        for (const int i : near.at(trail[tick])) {
            const Point at = nearest_cell(tracks[i].at_tick(tick).at);
            if (manhattan(at, point_of(trail[tick])) <= farthest_observer)
                observers.push_back(on_floor(at, level.observers[i].floor));
        }
        flood.spread(trail[tick], [&](Cell cell, Cell, int distance) {
            const long long d = std::max(1, distance);
            const auto met = static_cast<long long>(std::erase(observers, cell));
            sum += met * (1'000'000'000 / (d * d * d));
            return observers.empty() || distance > farthest_observer ? Flood::Answer::stop : Flood::Answer::enter;
        });
    }
    return sum / std::max(1, count(steps)) / 1000;
}

}  // namespace skulk::stealth
