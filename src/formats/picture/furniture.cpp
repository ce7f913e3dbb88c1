// Each symbol is drawn once, facing down the page, with a pen that turns it. Most are the plain body of their height
// with a few telling details on it. Lengths are in pixels, of which a cell has `plan_cell_pixels`.

#include "formats/picture/furniture.hpp"

#include "base/lists.hpp"
#include "base/text.hpp"

namespace skulk::formats {
namespace {

namespace paint {
constexpr Paint line{0x6B5A42};
constexpr Paint white{0xFFFFFF};
constexpr Paint black{0x2B2F36};
constexpr Paint steel{0xA9B1BB};
constexpr Paint stone{0xD9D7D0};
constexpr Paint cloth{0xC98B86};
constexpr Paint blue{0x7FA6CF};
constexpr Paint glass{0xD5F0FA};
constexpr Paint green{0x4E9A63};
constexpr Paint gold{0xE3B23C};
constexpr Paint fire{0xEE6B2D};
constexpr Paint wine{0x7B2B45};
constexpr std::array<Paint, 4> assorted = {{{0xB5483F}, {0x3F6FA8}, {0xE0C15C}, {0x4E8A5B}}};
}  // namespace paint

// x runs along a piece's front from 0 to `width`, and y from its back to `depth`.
class Pen {
public:
    Pen(Scene& scene, Paint body, const Segment& extent, Side front) : scene_(scene), body_(body) {
        const Position size = extent.to - extent.from;
        width = (is_east_west(front) ? size.y : size.x) - 2;
        depth = (is_east_west(front) ? size.x : size.y) - 2;
        down_ = {1.0 * offset(front).x, 1.0 * offset(front).y};
        along_ = {down_.y, -down_.x};
        origin_ = (extent.from + extent.to) * 0.5 - along_ * (width / 2) - down_ * (depth / 2);
    }

    double width = 0;
    double depth = 0;

    void body() { body(body_); }
    void body(Paint fill) { box(fill, 0, 0, width, depth, 1.2); }

    void box(Paint fill, double left, double back, double right, double front, double radius = 0) {
        const Position a = at(left, back);
        const Position b = at(right, front);
        const Segment extent{{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
        draw_outlined(scene_, fill, paint::line,
                      radius > 0 ? rounded_box(extent, radius) : rectangle(extent.from, extent.to - extent.from));
    }

    void round(Paint fill, double x, double y, double radius) {
        scene_.disc(paint::line, at(x, y), radius + 0.35);
        dot(fill, x, y, radius - 0.35);
    }
    void round(Paint fill, double radius) { round(fill, width / 2, depth / 2, radius); }
    void round_body() { round(body_, shorter() / 2); }
    void dot(Paint fill, double x, double y, double radius) { scene_.disc(fill, at(x, y), radius); }

    void line(Paint ink, double thickness, const Outline& points) {
        Outline turned_points;
        for (const Position point : points) turned_points.push_back(at(point.x, point.y));
        scene_.stroke(ink, thickness, {std::move(turned_points)});
    }
    void line(const Outline& points) { line(paint::line, 0.7, points); }

    [[nodiscard]] double shorter() const { return std::min(width, depth); }

    // Calls `draw(x, index)` for the middles of equal stretches of the width, each about `pitch` long.
    template <class Draw>
    void repeat(double pitch, Draw draw) const {
        const int number = std::max(1, static_cast<int>(std::lround(width / pitch)));
        for (int i = 0; i < number; ++i) draw((i + 0.5) * width / number, i);
    }

private:
    [[nodiscard]] Position at(double x, double y) const { return origin_ + along_ * x + down_ * y; }

    Scene& scene_;
    Paint body_;
    Position origin_;
    Position along_;
    Position down_;
};

constexpr double one_cell = plan_cell_pixels;

namespace look {

// Houses.

void bed(Pen& pen) {
    pen.body(paint::white);
    pen.box(paint::blue, 0, pen.depth * 0.32, pen.width, pen.depth, 1.2);
    pen.repeat(one_cell,
               [&](double x, int) { pen.box(paint::white, x - 4.2, 1.6, x + 4.2, pen.depth * 0.32 - 1.8, 1.2); });
}

void sofa(Pen& pen) {
    pen.box(paint::cloth, 0, 0, pen.width, pen.depth, 3);
    pen.box({0xE6B9B3}, 2.6, 3.6, pen.width - 2.6, pen.depth, 1);
    pen.repeat(one_cell, [&](double x, int i) {
        if (i > 0) pen.line({{x - one_cell / 2, 3.6}, {x - one_cell / 2, pen.depth}});
    });
}

void chair(Pen& pen) {
    pen.repeat(one_cell, [&](double x, int) {
        pen.box({0xF3E9D6}, x - 3.6, pen.depth - 7.5, x + 3.6, pen.depth, 1.6);
        pen.line(paint::line, 1.6, {{x - 3.4, pen.depth - 7.5}, {x + 3.4, pen.depth - 7.5}});
    });
}

void seats(Pen& pen) {
    pen.repeat(one_cell * 0.7, [&](double x, int) {
        pen.box(paint::cloth, x - 4, 2, x + 4, pen.depth - 1, 1.6);
        pen.line(paint::wine, 1.8, {{x - 3.6, 2}, {x + 3.6, 2}});
    });
}

void bench(Pen& pen) {
    pen.body();
    for (const double share : {0.25, 0.5, 0.75}) pen.line({{0, pen.depth * share}, {pen.width, pen.depth * share}});
}

void laid_table(Pen& pen) {
    pen.body();
    pen.repeat(one_cell, [&](double x, int) {
        for (const double y : {3.6, pen.depth - 3.6}) pen.round(paint::white, x, y, pen.depth > one_cell ? 2.6 : 2);
    });
}

void small_table(Pen& pen) {
    pen.round_body();
    pen.round(paint::white, 1.8);
}

void desk(Pen& pen) {
    pen.body();
    pen.box(paint::white, pen.width / 2 - 3, 2.5, pen.width / 2 + 3, pen.depth - 2);
    pen.line({{pen.width / 2 - 1.6, 5}, {pen.width / 2 + 1.6, 5}});
    pen.dot(paint::green, pen.width - 4, 4, 2);
}

void drawers(Pen& pen) {
    pen.body();
    pen.line({{0, pen.depth - 3}, {pen.width, pen.depth - 3}});
    pen.repeat(one_cell, [&](double x, int) { pen.dot(paint::line, x, pen.depth - 1.4, 0.9); });
}

void wardrobe(Pen& pen) {
    pen.body();
    pen.line(paint::white, 0.9, {{1.5, pen.depth / 2}, {pen.width - 1.5, pen.depth / 2}});
    pen.repeat(3.6, [&](double x, int) { pen.line(paint::white, 0.9, {{x - 0.6, 2.5}, {x + 0.6, pen.depth - 2.5}}); });
}

void curtain(Pen& pen) {
    pen.body({paint_of(Fixture::hiding_place).colour, 0.55});
    Outline folds;
    pen.repeat(2, [&](double x, int i) { folds.push_back({x, pen.depth - (i % 2 == 0 ? 1 : 4)}); });
    pen.line({0x4F5D94}, 1.1, folds);
}

void books(Pen& pen) {
    pen.body();
    pen.repeat(2.6, [&](double x, int i) {
        pen.line(paint::assorted[(i * i + i / 3) % 4], 1.8, {{x, 3.0 + i * 7 % 3}, {x, pen.depth - 2.5}});
    });
}

void fireplace(Pen& pen) {
    pen.body({0x9B9288});
    pen.box(paint::black, pen.width * 0.22, 3, pen.width * 0.78, pen.depth);
    pen.dot(paint::fire, pen.width / 2, pen.depth - 4.4, 3.6);
    pen.dot(paint::gold, pen.width / 2, pen.depth - 3.8, 1.8);
}

void piano(Pen& pen) {
    pen.box(paint::black, 0, 0, pen.width * 0.62, pen.depth, std::min(7.0, pen.shorter() * 0.3));
    pen.box(paint::black, 0, pen.depth * 0.4, pen.width, pen.depth, 2);
    pen.box(paint::white, 1, pen.depth - 5, pen.width - 1, pen.depth);
    pen.repeat(2.8, [&](double x, int) { pen.line(paint::black, 1, {{x, pen.depth - 5}, {x, pen.depth - 2.4}}); });
}

void billiards(Pen& pen) {
    pen.body({0x8A5A33});
    pen.box(paint::green, 2.5, 2.5, pen.width - 2.5, pen.depth - 2.5);
    for (const double x : {2.8, pen.width / 2, pen.width - 2.8}) {
        for (const double y : {2.8, pen.depth - 2.8}) pen.dot(paint::black, x, y, 1.5);
    }
    pen.dot(paint::white, pen.width * 0.3, pen.depth * 0.45, 1.5);
    pen.dot(paint::assorted[0], pen.width * 0.68, pen.depth * 0.58, 1.5);
}

void rug(Pen& pen) {
    pen.body({0xC98B86, 0.3});
    pen.box({0xFFFFFF, 0.3}, 2.5, 2.5, pen.width - 2.5, pen.depth - 2.5);
}

void toys(Pen& pen) {
    pen.body();
    pen.box(paint::assorted[0], 1.5, 1.5, 6, 6);
    pen.round(paint::assorted[1], pen.width - 3.8, pen.depth - 3.8, 2.6);
    pen.box(paint::assorted[2], 1.5, pen.depth - 4.8, 4.8, pen.depth - 1.5);
}

void standing_lamp(Pen& pen) { pen.round(paint::black, 3.4); }

// Water and food.

void bath(Pen& pen) {
    pen.body(paint::white);
    pen.box(paint::glass, 1.8, 1.8, pen.width - 1.8, pen.depth - 1.8, (pen.shorter() - 3.6) * 0.45);
    pen.dot(paint::line, 5.5, pen.depth / 2, 1);
}

void toilet(Pen& pen) {
    pen.box(paint::white, pen.width / 2 - 3.6, 2, pen.width / 2 + 3.6, 12, 3.5);
    pen.box(paint::white, pen.width / 2 - 4.8, 0, pen.width / 2 + 4.8, 3.8, 1);
    pen.dot(paint::glass, pen.width / 2, 8, 2.2);
}

void sink(Pen& pen) {
    pen.body(paint::white);
    pen.repeat(one_cell, [&](double x, int) {
        pen.box(paint::glass, x - 4, 3, x + 4, pen.depth - 1.8, 3);
        pen.line(paint::black, 1.2, {{x, 1}, {x, 5}});
    });
}

void shower(Pen& pen) {
    pen.body(paint::glass);
    pen.line({{0, 0}, {pen.width, pen.depth}});
    pen.line({{pen.width, 0}, {0, pen.depth}});
    pen.round(paint::white, 2);
}

void washer(Pen& pen) {
    pen.body(paint::white);
    pen.round(paint::steel, 4.6);
    pen.round(paint::blue, 3);
}

void stove(Pen& pen) {
    pen.body(paint::steel);
    pen.repeat(one_cell / 2, [&](double x, int) {
        for (const double share : {0.28, 0.72}) pen.dot(paint::black, x, pen.depth * share, 2.2);
    });
}

void jars(Pen& pen) {
    pen.body();
    pen.repeat(5.5, [&](double x, int i) {
        pen.round(i % 2 == 0 ? paint::white : paint::gold, x, pen.depth * (i % 3 == 0 ? 0.4 : 0.6), 2);
    });
}

void bottles(Pen& pen) {
    pen.body();
    pen.repeat(4.4, [&](double x, int i) {
        const Paint glass = i % 3 == 0 ? paint::green : paint::wine;
        pen.line(glass, 2.8, {{x, 3}, {x, pen.depth - 6}});
        pen.line(glass, 1.1, {{x, 3}, {x, pen.depth - 1.5}});
    });
}

void barrel(Pen& pen) {
    pen.round({0xB98A55}, pen.shorter() / 2);
    pen.round({0xD2A873}, pen.shorter() / 2 - 1.8);
}

// Work and stores.

void computers(Pen& pen) {
    pen.body();
    pen.repeat(2 * one_cell, [&](double x, int) {
        pen.box(paint::black, x - 5, 1.8, x + 5, 4.6);
        pen.box(paint::white, x - 3.6, 7, x + 3.6, 9.8);
    });
}

void monitors(Pen& pen) {
    pen.body(paint::steel);
    pen.repeat(9, [&](double x, int) {
        pen.box(paint::black, x - 3.8, 1.5, x + 3.8, 8);
        pen.box({0x7FE0E8}, x - 2.8, 2.5, x + 2.8, 7);
    });
}

void server(Pen& pen) {
    pen.body({0x454C57});
    pen.repeat(one_cell / 2, [&](double x, int i) {
        pen.line(paint::steel, 0.7, {{x - 2, 3}, {x + 2, 3}});
        pen.dot(i % 3 == 0 ? Paint{0x6FB7FF} : Paint{0x6FE38A}, x, pen.depth - 3.5, 1.2);
    });
}

void boxes(Pen& pen) {
    pen.body();
    pen.repeat(7, [&](double x, int) {
        pen.box({0xF3E9D6}, x - 2.6, 2, x + 2.6, pen.depth - 2);
        pen.dot(paint::line, x, pen.depth - 4, 0.8);
    });
}

void crates(Pen& pen) {
    pen.repeat(one_cell, [&](double x, int) {
        pen.box(paint_of(Fixture::tall_furniture), x - 6, 0, x + 6, pen.depth);
        pen.line({{x - 6, 0}, {x + 6, pen.depth}, {x - 6, pen.depth}, {x + 6, 0}});
    });
}

void workbench(Pen& pen) {
    pen.body();
    pen.repeat(one_cell * 1.4, [&](double x, int) {
        pen.line(paint::line, 1.4, {{x - 5, pen.depth - 3}, {x + 1, 4}});
        pen.line(paint::black, 2.4, {{x - 0.8, 2.6}, {x + 3, 6}});
    });
}

void boiler(Pen& pen) {
    pen.body(paint::steel);
    pen.round({0x7C858F}, pen.shorter() / 2 - 1.5);
    pen.round(paint::fire, pen.shorter() / 6);
}

void counter(Pen& pen) {
    pen.body();
    pen.line(paint::blue, 1.6, {{1, pen.depth - 2}, {pen.width - 1, pen.depth - 2}});
    pen.repeat(2 * one_cell, [&](double x, int) {
        pen.box(paint::black, x - 5, 2, x, 7);
        pen.box({0x9CCB9A}, x + 2, 3, x + 7, 6);
    });
}

void safe(Pen& pen) {
    pen.repeat(one_cell, [&](double x, int) {
        pen.box({0x6E7782}, x - 6, 0, x + 6, pen.depth, 1);
        pen.round(paint::stone, x, pen.depth / 2, 3);
        pen.line({{x - 3, pen.depth / 2}, {x + 3, pen.depth / 2}});
    });
}

void gold(Pen& pen) {
    pen.body();
    pen.repeat(5, [&](double x, int) { pen.box(paint::gold, x - 1.7, 2.2, x + 1.7, pen.depth - 2.2); });
}

void weapons(Pen& pen) {
    pen.body();
    pen.repeat(5, [&](double x, int) {
        pen.line(paint::white, 1.2, {{x, 1.5}, {x, pen.depth - 1.5}});
        pen.line(paint::black, 1, {{x - 1.6, 4}, {x + 1.6, 4}});
    });
}

void medicine(Pen& pen) {
    pen.body(paint::white);
    pen.line(paint::assorted[0], 2.2, {{pen.width / 2 - 3, pen.depth / 2}, {pen.width / 2 + 3, pen.depth / 2}});
    pen.line(paint::assorted[0], 2.2, {{pen.width / 2, pen.depth / 2 - 3}, {pen.width / 2, pen.depth / 2 + 3}});
}

// Museums and chapels.

void pillar(Pen& pen) {
    pen.body(paint::stone);
    pen.round({0x8E8B84}, pen.shorter() / 2 - 1.2);
}

void statue(Pen& pen) {
    pen.round({0xA8A59D}, pen.shorter() / 2);
    pen.box(paint::white, pen.width / 2 - 4.4, pen.depth / 2 - 2, pen.width / 2 + 4.4, pen.depth / 2 + 2, 1.9);
    pen.round(paint::white, 2.2);
}

void display_case(Pen& pen) {
    pen.body(paint::glass);
    pen.repeat(one_cell, [&](double x, int i) {
        const double y = pen.depth / 2;
        pen.line(paint::assorted[(i + 2) % 4], 2.6, {{x, y - 2}, {x + 2, y}, {x, y + 2}, {x - 2, y}, {x, y - 2}});
    });
}

void painting(Pen& pen) {
    pen.box(paint::gold, 1.5, 0, pen.width - 1.5, 6);
    pen.box(paint::blue, 3, 1.3, pen.width - 3, 4.7);
}

void skeleton(Pen& pen) {
    pen.box({0x8E8B84}, 0, 0, pen.width, pen.depth, 4);
    const double y = pen.depth / 2;
    pen.line(paint::white, 1.8, {{3, y + 3}, {pen.width * 0.25, y}, {pen.width - 8, y}});
    pen.repeat(4, [&](double x, int) {
        const double rib = y - 3 - std::abs(x / pen.width - 0.52) * pen.depth;
        if (rib > 1.5) pen.line(paint::white, 1.1, {{x - 1.5, y - rib}, {x, y}, {x - 1.5, y + rib}});
    });
    pen.box(paint::white, pen.width - 11, y - 3.2, pen.width - 2, y + 3.2, 2.5);
}

void tomb(Pen& pen) {
    pen.body(paint::stone);
    const Position middle{pen.width / 2, pen.depth / 2};
    pen.line(paint::line, 1.4, {middle - Position{0, pen.depth * 0.36}, middle + Position{0, pen.depth * 0.36}});
    pen.line(paint::line, 1.4, {middle + Position{-3, -pen.depth * 0.14}, middle + Position{3, -pen.depth * 0.14}});
}

void bars(Pen& pen) {
    pen.line(paint::black, 0.8, {{-1, pen.depth / 2}, {pen.width + 1, pen.depth / 2}});
    pen.repeat(3.6, [&](double x, int) { pen.dot(paint::black, x, pen.depth / 2, 1.3); });
}

void balustrade(Pen& pen) {
    pen.box(paint::stone, -1, pen.depth / 2 - 2.5, pen.width + 1, pen.depth / 2 + 2.5);
    pen.repeat(4.5, [&](double x, int) { pen.dot(paint::line, x, pen.depth / 2, 1); });
}

// Outdoors.

void fountain(Pen& pen) {
    pen.round(paint::stone, pen.shorter() / 2 + 0.8);
    pen.round(paint_of(Fixture::water), pen.shorter() / 2 - 1.8);
    pen.round(paint::white, pen.shorter() / 8);
}

void flowers(Pen& pen) {
    pen.box({0xB7D3A0}, 0, 1, pen.width, pen.depth - 1, 3);
    constexpr std::array<Paint, 3> petals = {{{0xE2607A}, {0xF4D65A}, {0xFFFFFF}}};
    pen.repeat(4, [&](double x, int i) { pen.dot(petals[i % 3], x, pen.depth * (i % 2 == 0 ? 0.36 : 0.64), 1.5); });
}

void car(Pen& pen) {
    const double side = std::min(3.5, pen.width / 8);
    pen.box(paint::blue, side, 1, pen.width - side, pen.depth - 1, pen.shorter() * 0.2);
    pen.box(paint::black, side + 2, pen.depth * 0.2, pen.width - side - 2, pen.depth * 0.72, pen.shorter() * 0.1);
    pen.box(paint::blue, side + 2, pen.depth * 0.3, pen.width - side - 2, pen.depth * 0.58);
}

void tower(Pen& pen) {
    pen.body({0x8E8B84});
    pen.line({{0, 0}, {pen.width, pen.depth}, {0, pen.depth}, {pen.width, 0}});
}

struct Symbol {
    std::string_view types;  // each between two spaces
    void (*draw)(Pen&);
};

constexpr std::array<Symbol, 51> symbols = {{
    {" bed bunk cot lounger ", bed},
    {" sofa armchair throne ", sofa},
    {" chair stool ", chair},
    {" seats ", seats},
    {" bench pew ", bench},
    {" dining_table mess_table ", laid_table},
    {" side_table nightstand ", small_table},
    {" desk lectern ", desk},
    {" dresser sideboard chest cabinet fridge ", drawers},
    {" wardrobe closet locker ", wardrobe},
    {" curtain ", curtain},
    {" bookcase ", books},
    {" fireplace forge ", fireplace},
    {" piano ", piano},
    {" billiard_table ", billiards},
    {" rug carpet ", rug},
    {" toy_box ", toys},
    {" lamp lamp_post brazier ", standing_lamp},
    {" bath ", bath},
    {" toilet ", toilet},
    {" basin sink ", sink},
    {" shower ", shower},
    {" washer ", washer},
    {" stove ", stove},
    {" shelf worktop kitchen_table ", jars},
    {" wine_rack ", bottles},
    {" barrel ", barrel},
    {" work_desk computer ", computers},
    {" monitors console ", monitors},
    {" server ", server},
    {" rack filing_cabinet ", boxes},
    {" crate crates ", crates},
    {" workbench ", workbench},
    {" boiler reactor ", boiler},
    {" counter ", counter},
    {" safe deposit_boxes ", safe},
    {" gold money_table ", gold},
    {" weapon_rack ", weapons},
    {" medicine_cabinet ", medicine},
    {" pillar column monument ", pillar},
    {" statue bust ", statue},
    {" case jewel ", display_case},
    {" painting ", painting},
    {" skeleton ", skeleton},
    {" tomb altar ", tomb},
    {" bars ", bars},
    {" balustrade ", balustrade},
    {" fountain well ", fountain},
    {" flower_bed flowers ", flowers},
    {" car ", car},
    {" watchtower ", tower},
}};

}  // namespace look
}  // namespace

bool draw_furniture_symbol(Scene& scene, std::string_view type, Fixture fixture, const Segment& extent, Side front) {
    for (const std::string_view name : {type, type.substr(type.rfind('_') + 1)}) {
        const std::string word = cat(' ', name, ' ');
        const int found = index_where(
            look::symbols, [&](const look::Symbol& each) { return each.types.find(word) != std::string_view::npos; });
        if (found == none) continue;
        Pen pen(scene, paint_of(fixture), extent, front);
        look::symbols[found].draw(pen);
        return true;
    }
    return false;
}

}  // namespace skulk::formats
