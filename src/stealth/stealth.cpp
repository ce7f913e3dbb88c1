#include "stealth/stealth.hpp"

namespace skulk::stealth {
namespace {

int facing_of(Point way) { return way.x > 0 ? 0 : way.y > 0 ? 90 : way.x < 0 ? 180 : 270; }

std::vector<Keyframe> walk_round(const std::vector<Point>& corners) {
    int tick = 0;
    int facing = facing_of(corners[1 % corners.size()] - corners[0]);
    std::vector<Keyframe> route;
    const auto add = [&](Point at) { route.push_back({1.0 * tick, 1.0 * at.x, 1.0 * at.y, 1.0 * facing}); };
    add(corners[0]);
    for (int i = 1; i <= count(corners) && count(corners) > 1; ++i) {
        const Point at = corners[i % corners.size()];
        tick += manhattan(corners[i - 1], at);
        add(at);
        const int turn = ((facing_of(corners[(i + 1) % corners.size()] - at) - facing) % 360 + 450) % 360 - 90;
        facing += turn;
        tick += std::abs(turn) / 45;
        if (turn != 0) add(at);
    }
    return route;
}

}  // namespace

void post_observers(Level& level, const Posts& posts, const rules::Security& security, Random random) {
    for (int id = 0; id < count(posts); ++id) {
        const Post& post = posts[id];
        const Room& room = level.rooms[id];
        const auto add = [&](ObserverType type, rules::Senses senses, std::vector<Keyframe> route,
                             const std::string& off) {
            level.observers.push_back({count(level.observers), type, "", room.floor, 1.0 * senses.range,
                                       1.0 * senses.fov, std::move(route), off});
        };
        for (int i = 0; i < count(post.guards); ++i) {
            std::vector<Point> corners = post.patrol.empty() ? std::vector{post.doorsteps[0]} : post.patrol;
            std::rotate(corners.begin(), corners.begin() + random.below(count(corners)), corners.end());
            add(ObserverType::guard, security.guard, walk_round(corners), "");
        }
        for (int i = 0; post.cameras && i < count(post.doorsteps); ++i) {
            const double x = post.doorsteps[i].x;
            const double y = post.doorsteps[i].y;
            const Point in =
                Point{room.box.x + room.box.width / 2, room.box.y + room.box.height / 2} - post.doorsteps[i];
            const double facing = facing_of(std::abs(in.x) > std::abs(in.y) ? Point{in.x, 0} : Point{0, in.y});
            add(ObserverType::camera, security.camera,
                {{0, x, y, facing - 60}, {12, x, y, facing + 60}, {24, x, y, facing - 60}}, post.cameras_disabled_by);
        }
    }
}

}  // namespace skulk::stealth
