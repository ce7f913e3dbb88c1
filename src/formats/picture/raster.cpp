// Fills shapes with anti-aliased edges, by accumulating signed area. Each edge adds to the pixels that it crosses the
// change in coverage that it causes there, and a running sum along the row then gives each pixel's coverage.

#include <algorithm>
#include <cmath>

#include "base/lists.hpp"
#include "formats/picture/scene.hpp"

namespace skulk::formats {
namespace {

class Canvas {
public:
    Canvas(int width, int height)
        : pixels_{width, height, std::vector<std::uint8_t>(std::size_t{3} * width * height, 255)},
          swept_(static_cast<std::size_t>(width + 2) * height),
          spans_(height, {width + 2, 0}) {}

    void add_outline(const Outline& outline, double scale) {
        for (int i = 0; i < count(outline); ++i)
            add_edge(outline[i] * scale, outline[(i + 1) % count(outline)] * scale);
    }

    // Paints what the outlines added so far enclose, and forgets them.
    void paint(Paint paint) {
        for (int y = first_row_; y < end_row_; ++y) {
            float coverage = 0;
            for (int x = spans_[y].first; x < spans_[y].second; ++x) {
                float& change = swept_[static_cast<std::size_t>(y) * (pixels_.width + 2) + x];
                coverage += change;
                change = 0;
                const auto alpha =
                    static_cast<unsigned>(std::lround(std::min(1.0F, std::abs(coverage)) * paint.opacity * 255));
                if (alpha == 0 || x >= pixels_.width) continue;
                std::uint8_t* pixel = &pixels_.bytes[3 * (static_cast<std::size_t>(y) * pixels_.width + x)];
                for (unsigned i = 0; i < 3; ++i) {
                    pixel[i] = static_cast<std::uint8_t>(
                        (pixel[i] * (255 - alpha) + (paint.colour >> (16 - 8 * i) & 255U) * alpha + 127) / 255);
                }
            }
            spans_[y] = {pixels_.width + 2, 0};
        }
        first_row_ = pixels_.height;
        end_row_ = 0;
    }

    Pixels take() && { return std::move(pixels_); }

private:
    // Cuts an edge into a piece for each row of pixels. One that runs down adds coverage, and one that runs up takes it
    // away.
    void add_edge(Position a, Position b) {
        const double way = a.y < b.y ? 1 : -1;
        if (way < 0) std::swap(a, b);
        const double bottom = std::min<double>(b.y, pixels_.height);
        const auto x_at = [&](double y) {
            return std::clamp<double>(a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y), 0, pixels_.width);
        };
        for (double y = std::max(0.0, a.y); y < bottom;) {
            const double next = std::min(bottom, std::floor(y) + 1);
            const auto [left, right] = std::minmax({x_at(y), x_at(next)});
            add_in_row(static_cast<int>(y), left, right, way * (next - y));
            y = next;
        }
    }

    // Adds a piece of an edge that spans `rise` of a row's height. Each pixel that it crosses is covered to the right
    // of it, and the rest of that pixel's share goes to the next.
    void add_in_row(int row, double left, double right, double rise) {
        float* swept = &swept_[static_cast<std::size_t>(row) * (pixels_.width + 2)];
        for (int x = static_cast<int>(left); x <= static_cast<int>(right); ++x) {
            const double from = std::max<double>(left, x);
            const double to = std::min<double>(right, x + 1);
            const double share = right > left ? rise * (to - from) / (right - left) : rise;
            const double middle = (from + to) / 2 - x;
            swept[x] += static_cast<float>(share * (1 - middle));
            swept[x + 1] += static_cast<float>(share * middle);
        }
        spans_[row] = {std::min(spans_[row].first, static_cast<int>(left)),
                       std::max(spans_[row].second, static_cast<int>(right) + 2)};
        first_row_ = std::min(first_row_, row);
        end_row_ = std::max(end_row_, row + 1);
    }

    Pixels pixels_;
    std::vector<float> swept_;                // For each pixel, its coverage less that of the pixel to its left.
    std::vector<std::pair<int, int>> spans_;  // The first column touched in each row, and the one after the last.
    int first_row_ = 0;                       // With `end_row_`, the same for the rows.
    int end_row_ = 0;
};

Outline circle(Position centre, double radius, int corners) {
    Outline outline;
    for (int i = 0; i < corners; ++i) outline.push_back(centre + heading(360.0 * i / corners) * radius);
    return outline;
}

// Adds lines as a rectangle for each segment and an octagon on each point. Every piece winds the same way, so that
// pieces which overlap do not cancel.
void add_strokes(Canvas& canvas, const std::vector<Outline>& lines, double width, double scale) {
    const Outline joint = circle({}, width / 2, 8);
    for (const Outline& line : lines) {
        for (int i = 0; i < count(line); ++i) {
            Outline round = joint;
            for (Position& point : round) point = point + line[i];
            canvas.add_outline(round, scale);
            const Position along = line[i] - line[std::max(0, i - 1)];
            const double length = std::sqrt(along.x * along.x + along.y * along.y);
            if (length == 0) continue;
            const Position aside = Position{along.y, -along.x} * (width / 2 / length);
            canvas.add_outline({line[i - 1] + aside, line[i] + aside, line[i] - aside, line[i - 1] - aside}, scale);
        }
    }
}

// Paints a label's rim, and adds its letters for the caller to paint.
void add_label(Canvas& canvas, const Shape& shape, double scale) {
    std::vector<Outline> strokes = strokes_of(shape.text, {-width_of(shape.text, shape.size) / 2, 0}, shape.size);
    for (Outline& stroke : strokes) {
        for (Position& point : stroke) {
            if (shape.kind == Shape::Kind::turned_label) point = {point.y, -point.x};
            point = point + shape.outlines[0][0];
        }
    }
    add_strokes(canvas, strokes, shape.size * (0.08 + label_rim_width), scale);
    canvas.paint(label_rim);
    add_strokes(canvas, strokes, shape.size * 0.09, scale);
}

}  // namespace

Pixels rasterise(const Scene& scene, double scale) {
    Canvas canvas(static_cast<int>(std::ceil(scene.size.x * scale)), static_cast<int>(std::ceil(scene.size.y * scale)));
    for (const Shape& shape : scene.shapes) {
        if (shape.kind == Shape::Kind::fill) {
            for (const Outline& outline : shape.outlines) canvas.add_outline(outline, scale);
        } else if (shape.kind == Shape::Kind::stroke) {
            add_strokes(canvas, shape.outlines, shape.size, scale);
        } else if (shape.kind == Shape::Kind::disc) {
            canvas.add_outline(circle(shape.outlines[0][0], shape.size, 24), scale);
        } else if (shape.kind == Shape::Kind::label || shape.kind == Shape::Kind::turned_label) {
            add_label(canvas, shape, scale);
        } else {
            const bool centred = shape.kind == Shape::Kind::centred_text;
            const Position left =
                shape.outlines[0][0] - Position{centred ? width_of(shape.text, shape.size) / 2 : 0, 0};
            add_strokes(canvas, strokes_of(shape.text, left, shape.size), shape.size * (centred ? 0.13 : 0.08), scale);
        }
        canvas.paint(shape.paint);
    }
    return std::move(canvas).take();
}

}  // namespace skulk::formats
