// Draws the fixtures from rounded rectangles, discs and lines.

#include "formats/picture/fixtures.hpp"

#include "base/lists.hpp"

namespace skulk::formats {
namespace {

constexpr Paint furniture_edge{0x7D6A4F};
constexpr Paint leaf_edge{0x5C8F52};
constexpr Paint glass_edge{0x2F86BD};
constexpr Paint thin_line{0x59626E};
constexpr double hairline = 0.7;

// A wider doorway is drawn as an arch, since its leaves would sweep half a room.
constexpr double widest_door = 3 * plan_cell_pixels;

Position middle_of(const Segment& segment) { return (segment.from + segment.to) * 0.5; }

Segment shrunk(const Segment& extent, double by) {
    return {extent.from + Position{by, by}, extent.to - Position{by, by}};
}

// Draws a round crown with a scalloped edge.
void draw_crown(Scene& scene, Paint paint, Position centre, double radius, int lobes) {
    Outline outline;
    for (int i = 0; i < 3 * lobes; ++i)
        outline.push_back(centre + heading(120.0 * i / lobes) * (i % 3 == 0 ? 0.84 * radius : radius));
    draw_outlined(scene, paint, leaf_edge, std::move(outline));
}

// Draws a plant if the box is about one cell, and otherwise a clipped hedge.
void draw_foliage(Scene& scene, const Segment& extent) {
    const Position size = extent.to - extent.from;
    if (std::max(size.x, size.y) < 1.8 * plan_cell_pixels) {
        draw_crown(scene, paint_of(Fixture::foliage), middle_of(extent), std::min(size.x, size.y) * 0.44, 6);
    } else {
        draw_outlined(scene, paint_of(Fixture::foliage), leaf_edge, rounded_box(shrunk(extent, 1.2), 4.5));
    }
}

void draw_flight(Scene& scene, const Segment& extent) {
    constexpr double tread = 4.2;
    const Position size = extent.to - extent.from;
    draw_outlined(scene, paint_of(Fixture::flight), thin_line, rectangle(extent.from, size));
    const Position along = size.x > size.y ? Position{size.x, 0} : Position{0, size.y};
    const int treads = static_cast<int>(length_of(along) / tread);
    std::vector<Outline> lines;
    for (int i = 1; i < treads; ++i) {
        const Position start = extent.from + along * (1.0 * i / treads);
        lines.push_back({start, start + size - along});
    }
    scene.stroke(thin_line, hairline, std::move(lines));
}

// Draws a door's leaf standing open, and the arc that it sweeps. `shut` leads from the hinge along the closed leaf.
void draw_leaf(Scene& scene, Position hinge, Position shut, Position swing) {
    const Position open = swing * length_of(shut);
    Outline arc;
    for (int step = 0; step <= 6; ++step) {
        const Position share = heading(15.0 * step);
        arc.push_back(hinge + shut * share.x + open * share.y);
    }
    scene.stroke({thin_line.colour, 0.6}, hairline, {std::move(arc)});
    scene.stroke(thin_line, 1.3, {{hinge, hinge + open}});
}

void draw_door(Scene& scene, const Segment& line, Position left) {
    const Position way = line.to - line.from;
    if (length_of(way) > widest_door + 1) {
        scene.stroke({thin_line.colour, 0.6}, hairline, {{line.from, line.to}});
    } else if (length_of(way) > plan_cell_pixels + 1) {
        draw_leaf(scene, line.from, way * 0.5, left);
        draw_leaf(scene, line.to, way * -0.5, left);
    } else {
        draw_leaf(scene, line.from, way, left);
    }
}

// Draws a dot about every `spacing` pixels along a line, as the posts of a fence or the bars of a cell.
void draw_posts(Scene& scene, const Segment& line, double spacing, double width) {
    const int posts = std::max(1, static_cast<int>(std::lround(distance(line.from, line.to) / spacing)));
    std::vector<Outline> squares;
    for (int i = 0; i <= posts; ++i) {
        const Position at = line.from + (line.to - line.from) * (1.0 * i / posts);
        squares.push_back(rectangle(at - Position{width / 2, width / 2}, {width, width}));
    }
    scene.fill(thin_line, std::move(squares));
}

}  // namespace

Outline rounded_box(const Segment& extent, double radius) {
    const auto [low, high] = shrunk(extent, radius);
    const std::array<Position, 4> centres = {high, {low.x, high.y}, low, {high.x, low.y}};
    Outline outline;
    for (int corner = 0; corner < 4; ++corner) {
        for (int step = 0; step <= 3; ++step)
            outline.push_back(centres[corner] + heading(90.0 * corner + 30.0 * step) * radius);
    }
    return outline;
}

void draw_outlined(Scene& scene, Paint inside, Paint edge, Outline outline) {
    scene.fill(inside, {outline});
    outline.push_back(outline[0]);
    scene.stroke(edge, hairline, {std::move(outline)});
}

Paint paint_of(Fixture fixture) {
    switch (fixture) {
        case Fixture::window:
        case Fixture::partition: return {0xCDEBFB};
        case Fixture::low_furniture: return {0xEADBC0};
        case Fixture::tall_furniture: return {0xB39B78};
        case Fixture::hiding_place: return {0x9AA7D6};
        case Fixture::decoration: return {0xC9B79A, 0.25};
        case Fixture::foliage: return {0x9CC78A};
        case Fixture::tree: return {0x74AC68};
        case Fixture::water: return {0xA9D5F0};
        case Fixture::grounds: return {0xDCEBC8};
        case Fixture::paving: return {0xDDD5C4};
        case Fixture::terrace: return {0xDDE1E0};
        case Fixture::floor_below: return {0xF1F2F4};
        case Fixture::darkness: return {0x1B2550, 0.23};
        case Fixture::flight: return {0xFFFFFF};
        case Fixture::secret_door: return {0xB9BEC7};
        case Fixture::door:
        case Fixture::railing: break;
    }
    return thin_line;
}

Paint paint_of_zone(int zone) {
    constexpr std::array<std::uint32_t, 6> colours = {0xFDF6E0, 0xE6EFF7, 0xEAF4EC, 0xFBE9D9, 0xF4ECF5, 0xECEAE4};
    return {colours[zone % colours.size()]};
}

void draw_piece(Scene& scene, Fixture fixture, const Segment& extent) {
    const Paint paint = paint_of(fixture);
    const Position size = extent.to - extent.from;
    const Position middle = middle_of(extent);
    const Segment body = shrunk(extent, 1.2);
    switch (fixture) {
        case Fixture::low_furniture:
        case Fixture::decoration: draw_outlined(scene, paint, furniture_edge, rounded_box(body, 2)); break;
        case Fixture::tall_furniture:
            draw_outlined(scene, paint, furniture_edge, rectangle(body.from, body.to - body.from));
            scene.stroke(furniture_edge, hairline, {{body.from, body.to}});
            break;
        case Fixture::hiding_place:
            draw_outlined(scene, paint, {0x4F5D94}, rectangle(body.from, body.to - body.from));
            scene.disc({0xFFFFFF}, middle, 1.7);
            break;
        case Fixture::foliage: draw_foliage(scene, extent); break;
        case Fixture::tree:
            draw_crown(scene, paint, middle, std::min(size.x, size.y) / 2 + 3.5, 9);
            scene.disc({0x4D6B3C}, middle, 1.6);
            break;
        case Fixture::water:
            draw_outlined(scene, paint, {0x5B9FCB}, rounded_box(body, std::min(size.x, size.y) * 0.35));
            scene.stroke({0xFFFFFF}, 1,
                         {{middle + Position{-4, -1.5}, middle + Position{1, -1.5}},
                          {middle + Position{-1, 1.5}, middle + Position{4, 1.5}}});
            break;
        case Fixture::flight: draw_flight(scene, extent); break;
        default: scene.fill(paint, {rectangle(extent.from, size)});
    }
}

void draw_opening(Scene& scene, Fixture fixture, const Segment& line) {
    const Position along = (line.to - line.from) * (1 / distance(line.from, line.to));
    const Position left{along.y, -along.x};
    const auto band = [&](double thickness) {
        const Position aside = left * (thickness / 2);
        return Outline{line.from + aside, line.to + aside, line.to - aside, line.from - aside};
    };
    switch (fixture) {
        case Fixture::door: draw_door(scene, line, left); break;
        case Fixture::window:
            draw_outlined(scene, paint_of(fixture), glass_edge, band(wall_pixels - 1.5));
            scene.stroke(glass_edge, hairline, {{line.from, line.to}});
            break;
        case Fixture::partition:
            draw_outlined(scene, paint_of(fixture), glass_edge, band(3));
            draw_posts(scene, line, plan_cell_pixels / 3, 1.6);
            break;
        case Fixture::railing:
            scene.stroke(thin_line, 1, {{line.from, line.to}});
            draw_posts(scene, line, plan_cell_pixels, 2.6);
            break;
        default: scene.fill(paint_of(fixture), {band(wall_pixels)});
    }
}

void draw_sample(Scene& scene, Fixture fixture, Position at) {
    if (fixture <= Fixture::railing) {
        const Position middle = at + Position{0, fixture == Fixture::door ? 6.0 : 0.0};
        draw_opening(scene, fixture, {middle - Position{7, 0}, middle + Position{7, 0}});
    } else {
        const double half = fixture == Fixture::tree ? 4.5 : 7.5;
        draw_piece(scene, fixture, {at - Position{half, half}, at + Position{half, half}});
    }
}

}  // namespace skulk::formats
