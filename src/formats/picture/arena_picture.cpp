// Draws an arena with its enemies' first views and its run, on a page with a legend or on a contact sheet.

#include "base/lists.hpp"
#include "base/text.hpp"
#include "formats/arena_marks.hpp"
#include "formats/picture/page.hpp"
#include "formats/picture/symbols.hpp"
#include "skulk/formats.hpp"

namespace skulk {
namespace {

using namespace formats;

constexpr double plan_pixels = 880;  // The length of the plan's longer side.

// An obstacle's paint and its entry in the legend, which depend on whether it blocks the player and sight.
struct Look {
    Paint paint;
    const char* meaning;
};

Look look_of(const Obstacle& obstacle) {
    if (obstacle.blocks_player) {
        return obstacle.blocks_sight ? Look{{0x6E7781}, "blocks the player and sight"}
                                     : Look{{colour_of(terrain::water)}, "blocks the player"};
    }
    return obstacle.blocks_sight ? Look{{colour_of(terrain::foliage), 0.8}, "blocks sight"}
                                 : Look{{0xD9CBA8, 0.8}, "open to the player"};
}

Outline closed(Outline outline) {
    outline.push_back(outline[0]);
    return outline;
}

void draw_takedown(Scene& scene, Position at) {
    scene.stroke(ink::text, 2.4,
                 {{at - Position{5, 5}, at + Position{5, 5}}, {at + Position{5, -5}, at + Position{-5, 5}}});
}

class ArenaPlan {
public:
    explicit ArenaPlan(const Arena& arena) : arena_(arena), extent_(extent_of(arena.bounds)) {
        const Position size = extent_.to - extent_.from;
        scale_ = plan_pixels / std::max(size.x, size.y);
        scene_.size = size * scale_;
    }

    Scene draw() && {
        scene_.fill({colour_of(terrain::floor)}, {outline(arena_.bounds)});
        for (const Obstacle& obstacle : arena_.obstacles) {
            scene_.fill(look_of(obstacle).paint, {outline(obstacle.polygon)});
            if (obstacle.blocks_enemy) scene_.stroke(ink::text, 1.5, {closed(outline(obstacle.polygon))});
        }
        for (const Enemy& enemy : arena_.enemies)
            scene_.fill({ink::guard.colour, 0.16}, {outline(view_of(arena_, enemy))});
        scene_.stroke({colour_of(terrain::wall)}, 4, {closed(outline(arena_.bounds))});
        scene_.disc({ink::run.colour, 0.2}, pixel_of(arena_.goal.at),
                    std::min(arena_.goal.radius * scale_, plan_pixels));
        for (const Pickup& pickup : arena_.pickups) draw_item(scene_, pixel_of(pickup.at), ItemKind::tool, none);
        for (int i = 0; i < count(arena_.enemies); ++i) draw_enemy(i);
        if (arena_.run) draw_run(*arena_.run);
        draw_end(scene_, pixel_of(arena_.start), false);
        draw_end(scene_, pixel_of(arena_.goal.at), true);
        return std::move(scene_);
    }

private:
    // Where a place lies in the picture. One beyond the box around the bounds is moved onto its edge.
    [[nodiscard]] Position pixel_of(Position at) const {
        const Position unclamped = (at - extent_.from) * scale_;
        return {std::clamp(unclamped.x, 0.0, scene_.size.x), std::clamp(unclamped.y, 0.0, scene_.size.y)};
    }

    // A polygon in the picture, clipped to it. It always has a corner.
    [[nodiscard]] Outline outline(const Polygon& polygon) const {
        Outline corners;
        for (const Position corner : clipped(polygon, extent_)) corners.push_back(pixel_of(corner));
        return corners.empty() ? Outline{pixel_of(polygon[0])} : corners;
    }

    void draw_enemy(int number) {
        const Enemy& enemy = arena_.enemies[number];
        Outline route;
        for (const RoutePoint& point : enemy.route) route.push_back(pixel_of(point.at));
        scene_.stroke({ink::guard.colour, 0.6}, 1.3, {route});
        draw_observer(scene_, route[0], ObserverType::guard, enemy.route[0].facing);
        scene_.text(ink::guard, route[0] + Position{8, -10}, 11, cat(number));
    }

    void draw_run(const ArenaRun& run) {
        Outline line;
        for (int i = 0; i < count(run.path); ++i) {
            line.push_back(pixel_of(run.path[i].at));
            if (i == 0 || run.path[i].at != run.path[i - 1].at) continue;
            scene_.disc(ink::run, line.back(), 4.5);
        }
        scene_.stroke(ink::run, 2.2, {line});
        for (const Position at : takedown_places(run)) draw_takedown(scene_, pixel_of(at));
    }

    const Arena& arena_;
    Segment extent_;  // Opposite corners of the box around the bounds.
    double scale_;    // Pixels to a unit.
    Scene scene_;
};

Scene legend_of(const Arena& arena, double width) {
    std::vector<Scene> entries;
    const auto add = [&](const std::string& words) -> Scene& { return entries.emplace_back(legend_entry(words)); };
    const Outline square = rectangle(legend_icon - Position{6, 6}, {12, 12});
    draw_end(add("start"), legend_icon, false);
    draw_end(add("goal"), legend_icon, true);
    if (!arena.enemies.empty())
        draw_observer(add("enemy, and what it sees at first"), legend_icon, ObserverType::guard, 0);
    if (!arena.pickups.empty()) draw_item(add("pickup"), legend_icon, ItemKind::tool, none);
    if (arena.run) {
        Scene& entry = add("run, and where it waits");
        entry.stroke(ink::run, 2.2, {{legend_icon - Position{9, 0}, legend_icon + Position{9, 0}}});
        entry.disc(ink::run, legend_icon, 4.5);
        if (!arena.run->actions.empty()) draw_takedown(add("takedown"), legend_icon);
    }
    std::vector<std::string_view> shown;
    for (const Obstacle& obstacle : arena.obstacles) {
        const Look look = look_of(obstacle);
        if (holds(shown, look.meaning)) continue;
        shown.emplace_back(look.meaning);
        add(look.meaning).fill(look.paint, {square});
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
