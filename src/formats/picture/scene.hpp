#pragma once

// A picture as a list of shapes, which the SVG and the PNG writer both draw. Units are pixels, and y runs down.

#include <cmath>
#include <cstdint>
#include <string>
#include <vector>

#include "base/geometry.hpp"
#include "base/plane.hpp"

namespace skulk::formats {

/// The corners of a polygon, or the points of a line.
using Outline = std::vector<Position>;

struct Paint {
    std::uint32_t colour = 0;  ///< 0xRRGGBB.
    double opacity = 1;        ///< From 0 to 1.
};

struct Shape {
    enum class Kind { fill, stroke, disc, text, centred_text, label, turned_label };
    Kind kind = Kind::fill;
    Paint paint;
    std::vector<Outline> outlines;  ///< A disc or a text has one point: its centre, or the middle of its left end.
    double size = 0;                ///< A stroke's width, a disc's radius or a text's height.
    std::string text;
};

/// Shapes are drawn in their order, each over those before it.
struct Scene {
    Position size;
    std::string title;
    std::vector<Shape> shapes;

    void fill(Paint paint, std::vector<Outline> outlines) {
        shapes.push_back({Shape::Kind::fill, paint, std::move(outlines)});
    }
    void stroke(Paint paint, double width, std::vector<Outline> lines) {
        shapes.push_back({Shape::Kind::stroke, paint, std::move(lines), width});
    }
    void disc(Paint paint, Position centre, double radius) {
        shapes.push_back({Shape::Kind::disc, paint, {{centre}}, radius});
    }
    void text(Paint paint, Position left, double height, std::string words) {
        shapes.push_back({Shape::Kind::text, paint, {{left}}, height, std::move(words)});
    }
    void letter(Paint paint, Position centre, double height, char mark) {
        shapes.push_back({Shape::Kind::centred_text, paint, {{centre}}, height, {mark}});
    }

    /// Centred words with a pale rim, which can be read over lines. Turned words read from the bottom up.
    void label(Paint paint, Position centre, double height, std::string words, bool is_turned) {
        shapes.push_back(
            {is_turned ? Shape::Kind::turned_label : Shape::Kind::label, paint, {{centre}}, height, std::move(words)});
    }

    /// Draws another scene into this one, scaled and with its top left at `corner`, and grows to hold it.
    void add(Scene other, Position corner, double scale = 1);
};

Outline rectangle(Position corner, Position size);

/// A letter's width over its height. Text is monospaced, so that both writers agree on its length.
constexpr double letter_width = 0.6;

/// The colour of a label's rim, and the rim's width over the label's height.
constexpr Paint label_rim{0xFFFFFF, 0.75};
constexpr double label_rim_width = 0.3;

/// A width that holds a text in either writer.
double width_of(std::string_view text, double height);

/// A picture as a red, a green and a blue byte for each pixel, row after row.
struct Pixels {
    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> bytes;
};

/// Draws a scene on white, with `scale` pixels to each of its units.
Pixels rasterise(const Scene& scene, double scale);

/// The lines that draw a text in skulk's own font. A character beyond ASCII is spelled as in "\u00e9".
std::vector<Outline> strokes_of(std::string_view text, Position left, double height);

}  // namespace skulk::formats
