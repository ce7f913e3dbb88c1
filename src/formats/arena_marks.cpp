// An enemy's view is found by casting a fan of rays, two to a degree, and stopping each at the nearest side that blocks
// sight.

#include "formats/arena_marks.hpp"

#include "base/lists.hpp"
#include "base/text.hpp"

namespace skulk::formats {

std::string headline(const Arena& arena) {
    std::string text = printable(!arena.name.empty() ? arena.name : arena.rules ? arena.rules->name : "arena");
    if (!arena.seed.empty())
        text += cat(", seed ", printable(arena.seed), arena.rank > 1 ? cat(", number ", arena.rank) : "");
    return cat(text, ": ", count(arena.enemies), count(arena.enemies) == 1 ? " enemy, " : " enemies, ",
               counted(count(arena.obstacles), "obstacle"), " and ",
               arena.run ? cat("a run of ", arena.run->path.back().second, " s") : "no run");
}

Polygon view_of(const Arena& arena, const Enemy& enemy) {
    const RoutePoint& pose = enemy.route[0];
    const std::vector<Segment> blockers = sides_blocking(arena, &Obstacle::blocks_sight);
    const int rays = static_cast<int>(enemy.fov * 2) + 1;
    Polygon view{pose.at};
    for (int ray = 0; ray <= rays; ++ray) {
        const Position way = heading(pose.facing + enemy.fov * (1.0 * ray / rays - 0.5));
        double reach = enemy.range;
        for (const Segment& blocker : blockers) {
            const Position along = blocker.to - blocker.from;
            if (cross(way, along) != 0 && cross_each_other(blocker, {pose.at, pose.at + way * reach}))
                reach = cross(blocker.from - pose.at, along) / cross(way, along);
        }
        view.push_back(pose.at + way * reach);
    }
    return view;
}

std::vector<Position> takedown_places(const ArenaRun& run) {
    std::vector<Position> places;
    for (const Takedown& action : run.actions) places.push_back(place_at(run.path, action.second));
    return places;
}

}  // namespace skulk::formats
