// Draws the symbols from discs, polygons and letters. Most have a white rim, so that they stand out on any terrain.

#include "formats/picture/symbols.hpp"

#include "base/lists.hpp"
#include "level/terrain.hpp"
#include "level/words.hpp"

namespace skulk::formats {
namespace {

constexpr double badge_radius = 8;
constexpr double letter_size = 12;

// The first corner lies at the angle `first`. With an `inner` radius for every other corner, the polygon is a star.
Outline regular_polygon(Position centre, int corners, double first, double radius, double inner = 0) {
    Outline outline;
    for (int i = 0; i < corners; ++i)
        outline.push_back(centre + heading(first + 360.0 * i / corners) * (inner > 0 && i % 2 == 1 ? inner : radius));
    return outline;
}

void draw_square(Scene& scene, Paint paint, Position at, double half) {
    scene.fill(ink::white, {rectangle(at - Position{half + 1, half + 1}, {2 * half + 2, 2 * half + 2})});
    scene.fill(paint, {rectangle(at - Position{half, half}, {2 * half, 2 * half})});
}

void draw_disc(Scene& scene, Paint paint, Position at, double radius) {
    scene.disc(ink::white, at, radius + 1);
    scene.disc(paint, at, radius);
}

// The colour that tells one type of spawn or of secret lock from another.
Paint paint_of_type(int type) {
    constexpr std::array<std::uint32_t, 8> colours = {0x00838F, 0x7B3FB5, 0xB45309, 0x2456B3,
                                                      0xB8336A, 0x4D7C0F, 0x22272E, 0x8C6D1F};
    return type == none ? ink::faint : Paint{colours[type % colours.size()]};
}

}  // namespace

void draw_stairs(Scene& scene, Position at, char kind, double radius) {
    const double way = kind == terrain::stairs_up ? -1 : 1;
    const Position centre = at - Position{0, way * radius / 4};
    scene.fill(ink::white, {regular_polygon(centre, 3, 90 * way, radius * 1.3)});
    scene.fill({0x0B7285}, {regular_polygon(centre, 3, 90 * way, radius)});
}

void draw_end(Scene& scene, Position at, bool is_goal) {
    draw_disc(scene, is_goal ? ink::text : Paint{ink::run.colour}, at, badge_radius + 1);
    scene.letter(ink::white, at, letter_size + 1, is_goal ? '!' : '@');
}

void draw_item(Scene& scene, Position at, ItemKind kind, int key) {
    if (kind == ItemKind::objective) {
        scene.fill({0x6B4E00}, {regular_polygon(at, 10, -90, badge_radius + 3, 5)});
        scene.fill({0xFFC928}, {regular_polygon(at, 10, -90, badge_radius + 0.5, 3.7)});
    } else if (kind == ItemKind::tool || key == none) {
        draw_disc(scene, ink::faint, at, 5.5);
        scene.stroke(ink::white, 1.6,
                     {{at - Position{3, 0}, at + Position{3, 0}}, {at - Position{0, 3}, at + Position{0, 3}}});
    } else {
        const Paint paint{KeyMarks::colour(key)};
        if (kind == ItemKind::key) draw_disc(scene, paint, at, badge_radius);
        if (kind == ItemKind::switch_) scene.fill(paint, {regular_polygon(at, 4, 0, badge_radius + 3)});
        scene.letter(ink::white, at - Position{0, 0.7}, letter_size, KeyMarks::letter(key));
    }
}

void draw_hazard(Scene& scene, Position at, std::string_view type) {
    if (type == "sound_trap") {
        scene.disc({0xE08A00}, at, 3.6);
        scene.disc({colour_of(terrain::floor)}, at, 1.9);
    } else {
        scene.stroke(
            {0x7A1212}, 1.5,
            {{at - Position{2.6, 2.6}, at + Position{2.6, 2.6}}, {at - Position{2.6, -2.6}, at + Position{2.6, -2.6}}});
    }
}

void draw_observer(Scene& scene, Position at, ObserverType type, double facing) {
    const Paint paint = type == ObserverType::guard ? ink::guard : ink::camera;
    if (type == ObserverType::guard) {
        draw_disc(scene, paint, at, 4.8);
    } else {
        draw_square(scene, paint, at, 3.8);
    }
    scene.stroke(paint, 2.4, {{at, at + heading(facing) * 8}});
}

void draw_required_objective(Scene& scene, Position at) {
    draw_disc(scene, {0xB3261E}, at, badge_radius + 2);
    scene.fill({0xFFD84D}, {regular_polygon(at, 10, -90, badge_radius + 1, 3.9)});
}

void draw_light(Scene& scene, Position at) {
    scene.fill({0xD99A00}, {regular_polygon(at, 16, 0, 4.2, 2)});
    scene.disc({0xFFF3B0}, at, 1.7);
}

void draw_spawn(Scene& scene, Position at, int type) {
    scene.fill(ink::white, {regular_polygon(at, 6, 0, 6)});
    scene.fill(paint_of_type(type), {regular_polygon(at, 6, 0, 4.8)});
}

void draw_secret(Scene& scene, Position at, int type) {
    scene.disc(paint_of_type(type), at, 7);
    scene.disc(ink::white, at, 5.4);
    scene.letter(paint_of_type(type), at, 9.5, '?');
}

void draw_climb(Scene& scene, Position at, LockKind kind, Position way) {
    for (const double sense : {1.0, -1.0}) {
        if (sense < 0 && is_one_way(kind)) continue;
        const Position base = at + way * (3.5 * sense);
        const Position aside = Position{way.y, -way.x} * 5;
        scene.fill({0x1273B5}, {{base + aside, base + way * (6 * sense), base - aside}});
    }
}

void draw_lock(Scene& scene, Position at, LockKind kind, int key, Position way) {
    const Paint paint{key == none ? 0x6A737D : KeyMarks::colour(key)};
    if (is_one_way(kind)) {
        const Position base = at + way * (badge_radius + 1);
        scene.fill(paint, {{base + Position{way.y, -way.x} * 6, base + way * 7, base - Position{way.y, -way.x} * 6}});
    }
    draw_square(scene, paint, at, badge_radius - 0.5);
    const char plain = kind == LockKind::secret       ? '?'
                       : kind == LockKind::collapsing ? '1'
                       : kind == LockKind::valve      ? '-'
                                                      : '=';
    scene.letter(ink::white, at, letter_size, key == none ? plain : KeyMarks::capital(key));
}

Scene tileset() {
    Scene scene{{cell_pixels * count(tile_kinds), cell_pixels}};
    for (int i = 0; i < count(tile_kinds); ++i) {
        const Position corner{cell_pixels * i, 0};
        const terrain::Kind& kind = tile_kinds[i];
        scene.fill({kind.colour}, {rectangle(corner, {cell_pixels, cell_pixels})});
        if (terrain::is_stairs(kind.character)) draw_stairs(scene, corner + Position{5, 5}, kind.character, 4);
    }
    return scene;
}

}  // namespace skulk::formats
