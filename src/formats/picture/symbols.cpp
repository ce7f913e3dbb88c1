#include "formats/picture/symbols.hpp"

#include "base/lists.hpp"
#include "level/terrain.hpp"
#include "level/words.hpp"

namespace skulk::formats {
namespace {

constexpr double badge = 8;
constexpr double letter_size = 12;

Outline regular(Spot centre, int corners, double first, double radius, double inner = 0) {
    Outline outline;
    for (int i = 0; i < corners; ++i)
        outline.push_back(centre + heading(first + 360.0 * i / corners) * (inner > 0 && i % 2 == 1 ? inner : radius));
    return outline;
}

void draw_square(Scene& scene, Paint paint, Spot at, double half) {
    scene.fill(ink::white, {rectangle(at - Spot{half + 1, half + 1}, {2 * half + 2, 2 * half + 2})});
    scene.fill(paint, {rectangle(at - Spot{half, half}, {2 * half, 2 * half})});
}

void draw_disc(Scene& scene, Paint paint, Spot at, double radius) {
    scene.disc(ink::white, at, radius + 1);
    scene.disc(paint, at, radius);
}

}  // namespace

std::uint32_t colour_of(char terrain) {
    constexpr std::array<std::uint32_t, 9> colours = {0x3B424C, 0xB9A487, 0xA9D1EE, 0xF5F2EA, 0x9AA7C7,
                                                      0xE3CF9F, 0xA5CE94, 0xF5F2EA, 0xF5F2EA};
    return colours[index_of(tile_terrain, terrain)];
}

void draw_stairs(Scene& scene, Spot at, char terrain, double radius) {
    const double way = terrain == terrain::stairs_up ? -1 : 1;
    const Spot centre = at - Spot{0, way * radius / 4};
    scene.fill(ink::white, {regular(centre, 3, 90 * way, radius * 1.3)});
    scene.fill({0x0B7285}, {regular(centre, 3, 90 * way, radius)});
}

void draw_end(Scene& scene, Spot at, bool is_goal) {
    draw_disc(scene, is_goal ? ink::text : Paint{ink::run.colour}, at, badge + 1);
    scene.letter(ink::white, at, letter_size + 1, is_goal ? '!' : '@');
}

void draw_item(Scene& scene, Spot at, ItemKind kind, int key) {
    if (kind == ItemKind::objective) {
        scene.fill({0x6B4E00}, {regular(at, 10, -90, badge + 3, 5)});
        scene.fill({0xFFC928}, {regular(at, 10, -90, badge + 0.5, 3.7)});
    } else if (kind == ItemKind::tool || key == none) {
        draw_disc(scene, ink::faint, at, 5.5);
        scene.stroke(ink::white, 1.6, {{at - Spot{3, 0}, at + Spot{3, 0}}, {at - Spot{0, 3}, at + Spot{0, 3}}});
    } else {
        const Paint paint{KeyMarks::colour(key)};
        if (kind == ItemKind::key) draw_disc(scene, paint, at, badge);
        if (kind == ItemKind::switch_) scene.fill(paint, {regular(at, 4, 0, badge + 3)});
        scene.letter(ink::white, at - Spot{0, 0.7}, letter_size, KeyMarks::letter(key));
    }
}

void draw_hazard(Scene& scene, Spot at, std::string_view type) {
    if (type == "sound_trap") {
        scene.disc({0xE08A00}, at, 3.6);
        scene.disc({colour_of(terrain::floor)}, at, 1.9);
    } else {
        scene.stroke({0x7A1212}, 1.5,
                     {{at - Spot{2.6, 2.6}, at + Spot{2.6, 2.6}}, {at - Spot{2.6, -2.6}, at + Spot{2.6, -2.6}}});
    }
}

void draw_observer(Scene& scene, Spot at, ObserverType type, double facing) {
    const Paint paint = type == ObserverType::guard ? ink::guard : ink::camera;
    type == ObserverType::guard ? draw_disc(scene, paint, at, 4.8) : draw_square(scene, paint, at, 3.8);
    scene.stroke(paint, 2.4, {{at, at + heading(facing) * 8}});
}

void draw_lock(Scene& scene, Spot at, LockKind kind, int key, Spot way) {
    const Paint paint{key == none ? 0x6A737D : KeyMarks::colour(key)};
    if (is_one_way(kind)) {
        const Spot base = at + way * (badge + 1);
        scene.fill(paint, {{base + Spot{way.y, -way.x} * 6, base + way * 7, base - Spot{way.y, -way.x} * 6}});
    }
    draw_square(scene, paint, at, badge - 0.5);
    const char plain = kind == LockKind::secret       ? '?'
                       : kind == LockKind::collapsing ? '1'
                       : kind == LockKind::valve      ? '-'
                                                      : '=';
    scene.letter(ink::white, at, letter_size, key == none ? plain : KeyMarks::capital(key));
}

Scene tileset() {
    Scene scene{{cell_pixels * count(tile_terrain), cell_pixels}};
    for (int i = 0; i < count(tile_terrain); ++i) {
        const Spot corner{cell_pixels * i, 0};
        scene.fill({colour_of(tile_terrain[i])}, {rectangle(corner, {cell_pixels, cell_pixels})});
        if (tile_terrain[i] == terrain::stairs_up || tile_terrain[i] == terrain::stairs_down)
            draw_stairs(scene, corner + Spot{5, 5}, tile_terrain[i], 4);
    }
    return scene;
}

}  // namespace skulk::formats
