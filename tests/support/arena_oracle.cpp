#include "support/arena_oracle.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <map>
#include <numbers>
#include <numeric>

namespace skulk::test {
namespace {

using Place = std::complex<double>;
using Edge = std::pair<Place, Place>;

constexpr double time_step = 0.1;
constexpr double margin = 0.06;

Place place_of(Position at) { return {at.x, at.y}; }

double gap(Place at, const Edge& side) {
    const Place along = side.second - side.first;
    return std::abs(at - side.first - along * std::clamp(((at - side.first) / along).real(), 0.0, 1.0));
}

bool crosses(const Edge& a, const Edge& b) {
    const auto splits = [](const Edge& line, const Edge& other) {
        const Place along = std::conj(line.second - line.first);
        return ((other.first - line.first) * along).imag() * ((other.second - line.first) * along).imag() <= 0;
    };
    return splits(a, b) && splits(b, a);
}

std::vector<Edge> sides_of(const Arena& arena, bool Obstacle::*blocks) {
    std::vector<Edge> sides;
    const auto add = [&](const Polygon& corners) {
        for (std::size_t i = 0; i < corners.size(); ++i)
            sides.emplace_back(place_of(corners[i]), place_of(corners[(i + 1) % corners.size()]));
    };
    add(arena.bounds);
    for (const Obstacle& obstacle : arena.obstacles) {
        if (obstacle.*blocks) add(obstacle.polygon);
    }
    return sides;
}

std::pair<Place, double> pose_of(const Enemy& enemy, double second) {
    if (enemy.loop) second = std::fmod(second, enemy.route.back().second);
    for (std::size_t i = 1; i < enemy.route.size(); ++i) {
        const RoutePoint& a = enemy.route[i - 1];
        const RoutePoint& b = enemy.route[i];
        const double share = (second - a.second) / (b.second - a.second);
        if (share < 1)
            return {place_of(a.at) + (place_of(b.at) - place_of(a.at)) * share,
                    a.facing + (b.facing - a.facing) * share};
    }
    return {place_of(enemy.route.back().at), enemy.route.back().facing};
}

class Oracle {
public:
    Oracle(const Arena& arena, double step)
        : arena_(arena),
          step_(step),
          walls_(sides_of(arena, &Obstacle::blocks_player)),
          screens_(sides_of(arena, &Obstacle::blocks_sight)) {}

    std::optional<ArenaRun> search() {
        const auto first = static_cast<int>(std::ceil(arena_.first_wait / time_step - 1e-9));
        const auto reach = static_cast<int>(arena_.player.speed * time_step / step_ + 1e-9);
        nodes_.push_back({0, 0, 0, 0, std::vector<double>(arena_.enemies.size()), -1});
        layers_[0][{}] = 0;
        for (int now = 0; (now + 1) * time_step <= arena_.time_limit.value_or(30); ++now) {
            for (const auto& [key, index] : layers_[now]) {
                const Node node = nodes_[index];
                if (std::abs(at(node) - place_of(arena_.goal.at)) <= arena_.goal.radius) return run_to(index);
                for (int y = -reach; y <= reach; ++y) {
                    for (int x = -reach; x <= reach; ++x) {
                        if (x * x + y * y <= (now < first ? 0 : reach * reach))
                            offer({node.x + x, node.y + y, now + 1, node.gone, node.meters, index});
                    }
                }
                for (int enemy = 0;
                     enemy < static_cast<int>(arena_.enemies.size()) && !arena_.skills.empty() && now >= first;
                     ++enemy) {
                    if ((node.gone >> enemy & 1U) != 0 ||
                        std::abs(pose_of(arena_.enemies[enemy], now * time_step).first - at(node)) >
                            arena_.skills[0].range)
                        continue;
                    const auto ticks = static_cast<int>(std::ceil(arena_.skills[0].time / time_step - 1e-9));
                    offer({node.x, node.y, now + ticks, node.gone | 1U << enemy, node.meters, index, enemy});
                }
            }
            layers_.erase(now);
        }
        return std::nullopt;
    }

private:
    struct Node {
        int x;
        int y;
        int now;
        unsigned gone;
        std::vector<double> meters;
        int parent;
        int victim = -1;
    };

    [[nodiscard]] Place at(const Node& node) const {
        return place_of(arena_.start) + Place(node.x * step_, node.y * step_);
    }

    // Returns false if the player is caught.
    bool watch(const Node& from, Node& to) const {
        for (std::size_t i = 0; i < arena_.enemies.size(); ++i) {
            const Enemy& enemy = arena_.enemies[i];
            const bool is_near = std::abs(pose_of(enemy, from.now * time_step).first - at(from)) < 6;
            const int samples = (is_near ? 12 : 2) * (to.now - from.now);
            const double seconds = (to.now - from.now) * time_step / samples;
            for (int sample = 1; sample <= samples && (from.gone >> i & 1U) == 0; ++sample) {
                const Place here = at(from) + (at(to) - at(from)) * (1.0 * sample / samples);
                const auto [eye, facing] = pose_of(enemy, from.now * time_step + sample * seconds);
                const double away = std::sqrt(std::norm(here - eye));
                const bool is_seen = away <= enemy.range &&
                                     ((here - eye) * std::polar(1.0, -facing * std::numbers::pi / 180)).real() >=
                                         away * std::cos(enemy.fov * std::numbers::pi / 360) &&
                                     std::none_of(screens_.begin(), screens_.end(), [&, eye = eye](const Edge& side) {
                                         return crosses({eye, here}, side);
                                     });
                to.meters[i] =
                    std::max(0.0, to.meters[i] + seconds / (is_seen ? arena_.alert.fill : -arena_.alert.drain));
                if (away < 0.3 || (is_seen && (to.meters[i] + margin) * enemy.range >= away)) return false;
            }
        }
        return true;
    }

    void offer(Node node) {
        const auto heat = [](const Node& each) { return std::accumulate(each.meters.begin(), each.meters.end(), 0.0); };
        std::map<std::tuple<int, int, unsigned>, int>& layer = layers_[node.now];
        const auto known = layer.find({node.x, node.y, node.gone});
        if (known != layer.end() && heat(nodes_[known->second]) <= heat(node)) return;
        const Edge walk{at(nodes_[node.parent]), at(node)};
        for (const Edge& wall : walls_) {
            if (gap(walk.second, wall) < arena_.player.clearance) return;
            if (walk.first != walk.second && (crosses(walk, wall) || gap(wall.first, walk) < arena_.player.clearance))
                return;
        }
        if (!watch(nodes_[node.parent], node) || (known != layer.end() && heat(nodes_[known->second]) <= heat(node)))
            return;
        layer[{node.x, node.y, node.gone}] = static_cast<int>(nodes_.size());
        nodes_.push_back(std::move(node));
    }

    [[nodiscard]] ArenaRun run_to(int index) const {
        ArenaRun run;
        for (; index >= 0; index = nodes_[index].parent) {
            const Node& node = nodes_[index];
            run.path.insert(run.path.begin(), {node.now * time_step, {at(node).real(), at(node).imag()}});
            if (node.victim >= 0) run.actions.push_back({nodes_[node.parent].now * time_step, "takedown", node.victim});
        }
        return run;
    }

    const Arena& arena_;
    double step_;
    std::vector<Edge> walls_;
    std::vector<Edge> screens_;
    std::vector<Node> nodes_;
    std::map<int, std::map<std::tuple<int, int, unsigned>, int>> layers_;
};

}  // namespace

std::optional<ArenaRun> search_plainly(const Arena& arena, double step) { return Oracle(arena, step).search(); }

}  // namespace skulk::test
