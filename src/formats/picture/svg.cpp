// Each shape but a label becomes one element. Coordinates are rounded to a tenth of a pixel, which keeps the file
// small.

#include "formats/picture/svg.hpp"

#include <cmath>

#include "formats/marks.hpp"
#include "formats/markup.hpp"

namespace skulk::formats {
namespace {

double in_tenths(double value) { return std::round(value * 10) / 10; }

// The data of a path element. Level and upright lines take the shorter commands H and V.
std::string path_of(const std::vector<Outline>& outlines, bool closed) {
    std::string path;
    for (const Outline& outline : outlines) {
        for (std::size_t i = 0; i < outline.size(); ++i) {
            const Position at = outline[i];
            if (i > 0 && at.y == outline[i - 1].y) {
                path += cat('H', in_tenths(at.x));
            } else if (i > 0 && at.x == outline[i - 1].x) {
                path += cat('V', in_tenths(at.y));
            } else {
                path += cat(i == 0 ? 'M' : 'L', in_tenths(at.x), ' ', in_tenths(at.y));
            }
        }
        if (closed) path += 'Z';
    }
    return path;
}

// A label is written twice, since not every program can paint a text's stroke under its fill.
std::string label_of(const Shape& shape) {
    const Position at = shape.outlines[0][0];
    const std::string start =
        cat(R"(<text transform="translate()", in_tenths(at.x), ' ', in_tenths(at.y), ')',
            shape.kind == Shape::Kind::turned_label ? " rotate(-90)" : "", R"(" y=")", in_tenths(0.3 * shape.size),
            R"(" font-size=")", in_tenths(shape.size), R"(" text-anchor="middle")");
    const std::string end = cat('>', markup_text(shape.text), "</text>\n");
    return cat(start, R"( aria-hidden="true" fill="none" stroke=")", hex_colour(label_rim.colour), R"(" opacity=")",
               label_rim.opacity, R"(" stroke-width=")", in_tenths(label_rim_width * shape.size), '"', end, start,
               R"( fill=")", hex_colour(shape.paint.colour), '"', end);
}

std::string element_of(const Shape& shape) {
    if (shape.kind == Shape::Kind::label || shape.kind == Shape::Kind::turned_label) return label_of(shape);
    const bool stroked = shape.kind == Shape::Kind::stroke;
    std::string paint = cat(stroked ? R"( fill="none" stroke=")" : R"( fill=")", hex_colour(shape.paint.colour), '"');
    if (shape.paint.opacity < 1) paint += cat(" opacity=\"", shape.paint.opacity, '"');
    if (stroked) paint += cat(" stroke-width=\"", in_tenths(shape.size), '"');
    if (stroked || shape.kind == Shape::Kind::fill)
        return cat("<path", paint, " d=\"", path_of(shape.outlines, !stroked), "\"/>\n");
    const Position at = shape.outlines[0][0];
    if (shape.kind == Shape::Kind::disc)
        return cat("<circle cx=\"", in_tenths(at.x), "\" cy=\"", in_tenths(at.y), "\" r=\"", in_tenths(shape.size), '"',
                   paint, "/>\n");
    return cat("<text x=\"", in_tenths(at.x), "\" y=\"", in_tenths(at.y + 0.35 * shape.size), "\" font-size=\"",
               in_tenths(shape.size), '"', paint,
               shape.kind == Shape::Kind::centred_text ? R"( text-anchor="middle" font-weight="bold">)" : ">",
               markup_text(shape.text), "</text>\n");
}

}  // namespace

std::string svg_of(const Scene& scene) {
    const Position size{std::ceil(scene.size.x), std::ceil(scene.size.y)};
    std::string svg = cat(
        R"(<svg xmlns="http://www.w3.org/2000/svg" width=")", size.x, "\" height=\"", size.y, "\" viewBox=\"0 0 ",
        size.x, ' ', size.y,
        R"(" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" stroke-linecap="round" stroke-linejoin="round">)",
        "\n<title>", markup_text(scene.title), "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    for (const Shape& shape : scene.shapes) {
        if (!shape.outlines.empty()) svg += element_of(shape);
    }
    return svg + "</svg>\n";
}

}  // namespace skulk::formats
