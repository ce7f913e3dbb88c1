#pragma once

// A picture as shapes, which the SVG and the PNG writer both draw. Units are pixels.

#include <cmath>
#include <cstdint>
#include <string>
#include <vector>

#include "base/geometry.hpp"
#include "base/plane.hpp"

namespace skulk::formats {

using Spot = Position;
using Outline = std::vector<Spot>;

struct Paint {
    std::uint32_t colour = 0;  // 0xRRGGBB
    double opacity = 1;
};

struct Shape {
    enum class Kind { fill, stroke, disc, text, centred_text };
    Kind kind = Kind::fill;
    Paint paint;
    std::vector<Outline> outlines;  // a disc or a text has one spot: its centre, or its left end at half its height
    double size = 0;                // a stroke's width, a disc's radius or a text's height
    std::string text;
};

struct Scene {
    Spot size;
    std::string title;
    std::vector<Shape> shapes;

    void fill(Paint paint, std::vector<Outline> outlines) {
        shapes.push_back({Shape::Kind::fill, paint, std::move(outlines)});
    }
    void stroke(Paint paint, double width, std::vector<Outline> lines) {
        shapes.push_back({Shape::Kind::stroke, paint, std::move(lines), width});
    }
    void disc(Paint paint, Spot centre, double radius) {
        shapes.push_back({Shape::Kind::disc, paint, {{centre}}, radius});
    }
    void text(Paint paint, Spot left, double height, std::string words) {
        shapes.push_back({Shape::Kind::text, paint, {{left}}, height, std::move(words)});
    }
    void letter(Paint paint, Spot centre, double height, char mark) {
        shapes.push_back({Shape::Kind::centred_text, paint, {{centre}}, height, {mark}});
    }

    /// Draws another scene into this one, and grows to hold it.
    void add(Scene other, Spot corner, double scale = 1);
};

Outline rectangle(Spot corner, Spot size);

/// Text is monospaced, so that both writers agree on its length.
constexpr double letter_width = 0.6;
double width_of(std::string_view text, double height);

/// Rows of red, green and blue bytes, on white.
struct Pixels {
    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> bytes;
};

Pixels rasterise(const Scene& scene, double scale);

/// The strokes of a text in our own font. What lies beyond ASCII is spelled as an escape.
std::vector<Outline> strokes_of(std::string_view text, Spot left, double height);

}  // namespace skulk::formats
