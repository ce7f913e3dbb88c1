#include "base/lists.hpp"
#include "base/text.hpp"
#include "formats/arena_marks.hpp"
#include "formats/picture/page.hpp"
#include "formats/picture/symbols.hpp"
#include "skulk/formats.hpp"

namespace skulk {
namespace {

using namespace formats;

constexpr double plan_pixels = 880;  // along its longer side

// By what an obstacle does to the player and to sight. One that enemies cannot enter gets a dark outline.
struct Look {
    Paint paint;
    const char* meaning;
};

Look look_of(const Obstacle& obstacle) {
    if (obstacle.blocks_player) {
        return obstacle.blocks_sight ? Look{{0x6E7781}, "blocks the player and sight"}
                                     : Look{{colour_of('~')}, "blocks the player"};
    }
    return obstacle.blocks_sight ? Look{{colour_of('*'), 0.8}, "blocks sight"}
                                 : Look{{0xD9CBA8, 0.8}, "open to the player"};
}

Outline closed(Outline outline) {
    outline.push_back(outline[0]);
    return outline;
}

void draw_takedown(Scene& scene, Spot at) {
    scene.stroke(ink::text, 2.4, {{at - Spot{5, 5}, at + Spot{5, 5}}, {at + Spot{5, -5}, at + Spot{-5, 5}}});
}

class ArenaPlan {
public:
    explicit ArenaPlan(const Arena& arena) : arena_(arena), extent_(extent_of(arena.bounds)) {
        const Spot size = extent_.to - extent_.from;
        scale_ = plan_pixels / std::max(size.x, size.y);
        scene_.size = size * scale_;
    }

    Scene draw() && {
        scene_.fill({colour_of('.')}, {outline(arena_.bounds)});
        for (const Obstacle& obstacle : arena_.obstacles) {
            scene_.fill(look_of(obstacle).paint, {outline(obstacle.polygon)});
            if (obstacle.blocks_enemy) scene_.stroke(ink::text, 1.5, {closed(outline(obstacle.polygon))});
        }
        for (const Enemy& enemy : arena_.enemies)
            scene_.fill({ink::guard.colour, 0.16}, {outline(view_of(arena_, enemy))});
        scene_.stroke({colour_of('#')}, 4, {closed(outline(arena_.bounds))});
        scene_.disc({ink::run.colour, 0.2}, spot(arena_.goal.at), std::min(arena_.goal.radius * scale_, plan_pixels));
        for (const Pickup& pickup : arena_.pickups) draw_item(scene_, spot(pickup.at), ItemKind::tool, none);
        for (int i = 0; i < count(arena_.enemies); ++i) draw_enemy(i);
        if (arena_.run) draw_run(*arena_.run);
        draw_end(scene_, spot(arena_.start), false);
        draw_end(scene_, spot(arena_.goal.at), true);
        return std::move(scene_);
    }

private:
    // What lies beyond the bounds' box is drawn on its edge.
    [[nodiscard]] Spot spot(Position at) const {
        const Spot free = (at - extent_.from) * scale_;
        return {std::clamp(free.x, 0.0, scene_.size.x), std::clamp(free.y, 0.0, scene_.size.y)};
    }

    [[nodiscard]] Outline outline(const Polygon& polygon) const {
        Outline spots;
        for (const Position corner : clipped(polygon, extent_)) spots.push_back(spot(corner));
        return spots.empty() ? Outline{spot(polygon[0])} : spots;
    }

    void draw_enemy(int number) {
        const Enemy& enemy = arena_.enemies[number];
        Outline route;
        for (const RoutePoint& point : enemy.route) route.push_back(spot(point.at));
        scene_.stroke({ink::guard.colour, 0.6}, 1.3, {route});
        draw_observer(scene_, route[0], ObserverType::guard, enemy.route[0].facing);
        scene_.text(ink::guard, route[0] + Spot{8, -10}, 11, cat(number));
    }

    void draw_run(const ArenaRun& run) {
        Outline line;
        for (int i = 0; i < count(run.path); ++i) {
            line.push_back(spot(run.path[i].at));
            if (i == 0 || run.path[i].at != run.path[i - 1].at) continue;
            scene_.disc(ink::run, line.back(), 4.5);
        }
        scene_.stroke(ink::run, 2.2, {line});
        for (const Position at : takedown_places(run)) draw_takedown(scene_, spot(at));
    }

    const Arena& arena_;
    Segment extent_;
    double scale_;
    Scene scene_;
};

Scene legend_of(const Arena& arena, double width) {
    std::vector<Scene> entries;
    const auto add = [&](const std::string& words) -> Scene& { return entries.emplace_back(legend_entry(words)); };
    const Outline square = rectangle(legend_icon - Spot{6, 6}, {12, 12});
    draw_end(add("start"), legend_icon, false);
    draw_end(add("goal"), legend_icon, true);
    if (!arena.enemies.empty())
        draw_observer(add("enemy, and what it sees at first"), legend_icon, ObserverType::guard, 0);
    if (!arena.pickups.empty()) draw_item(add("pickup"), legend_icon, ItemKind::tool, none);
    if (arena.run) {
        Scene& entry = add("run, and where it waits");
        entry.stroke(ink::run, 2.2, {{legend_icon - Spot{9, 0}, legend_icon + Spot{9, 0}}});
        entry.disc(ink::run, legend_icon, 4.5);
        if (!arena.run->actions.empty()) draw_takedown(add("takedown"), legend_icon);
    }
    std::vector<std::string_view> shown;
    for (const Obstacle& obstacle : arena.obstacles) {
        const Look look = look_of(obstacle);
        if (!holds(shown, look.meaning)) add(std::string(shown.emplace_back(look.meaning))).fill(look.paint, {square});
    }
    if (any_of(arena.obstacles, [](const Obstacle& obstacle) { return obstacle.blocks_enemy; }))
        add("blocks enemies").stroke(ink::text, 1.5, {closed(square)});
    return flowed(std::move(entries), width, {18, 0});
}

Scene sheet_of(std::span<const Arena> arenas) {
    ContactSheet sheet;
    for (const Arena& arena : arenas) {
        require_form(arena);
        sheet.add(arena.seed.empty() ? arena.name
                                     : cat("seed ", arena.seed, arena.rank > 1 ? cat(", number ", arena.rank) : ""),
                  ArenaPlan(arena).draw());
    }
    return std::move(sheet).page("arena");
}

Scene picture_of(const Arena& arena) {
    require_form(arena);
    Scene body = ArenaPlan(arena).draw();
    body.add(legend_of(arena, std::max(body.size.x, 560.0)), {0, body.size.y + 20});
    return page_of(headline(arena), std::move(body));
}

}  // namespace

std::string to_svg(const Arena& arena) { return svg_of(picture_of(arena)); }

std::string to_png(const Arena& arena) { return png_of(picture_of(arena)); }

std::string contact_sheet_svg(std::span<const Arena> arenas) { return svg_of(sheet_of(arenas)); }

std::string contact_sheet_png(std::span<const Arena> arenas) { return png_of(sheet_of(arenas)); }

}  // namespace skulk
