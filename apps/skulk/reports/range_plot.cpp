// Sorts the levels into a grid of bins, and draws it as a heat map in SVG.

#include "reports/range_plot.hpp"

#include <spdlog/fmt/fmt.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "command.hpp"
#include "options/values.hpp"

namespace skulk::cli {
namespace {

constexpr int bins_along_an_axis = 24;
// The plot's place and size within the picture, in pixels.
constexpr double left = 80;
constexpr double top = 50;
constexpr double plot_width = 480;
constexpr double plot_height = 360;

// Returns the colour of a bin with this many levels, where the fullest has `most`. It darkens by the square root, so
// that rare levels still show beside common ones.
std::string shade(long long levels, long long most) {
    constexpr std::array<double, 3> light = {222, 235, 247};
    constexpr std::array<double, 3> dark = {8, 48, 107};
    const double share = most == 1 ? 1 : std::sqrt(static_cast<double>(levels - 1) / static_cast<double>(most - 1));
    std::string colour = "#";
    for (std::size_t i = 0; i < 3; ++i)
        colour += fmt::format("{:02x}", static_cast<int>(light[i] + (dark[i] - light[i]) * share));
    return colour;
}

std::string text_at(double x, double y, std::string_view anchor, const std::string& text, std::string_view more = "") {
    return fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"{}\"{}>{}</text>\n", x, y, anchor, more, text);
}

// Calls `label` with the place, from 0 to 1, and the text of up to 12 labels along an axis. A bin of one whole value is
// labelled at its middle, and any other at its start.
template <class Label>
void each_label(const Bins& bins, Label label) {
    for (int bin = 0; bin < bins.size; bin += (bins.size + 11) / 12) {
        const double value = bins.least + bin * bins.width;
        label((bin + (bins.width == 1 ? 0.5 : 0)) / bins.size,
              value == std::floor(value) ? fmt::format("{}", value) : fmt::format("{:.3g}", value));
    }
}

}  // namespace

std::string range_plot(const Tally& tally) {
    if (tally.pairs.empty())
        fail("no level has both the metrics " + tally.x + " and " + tally.y + "; choose others with -x and -y");
    const Bins across(tally.counts.at(tally.x), bins_along_an_axis);
    const Bins up(tally.counts.at(tally.y), bins_along_an_axis);
    std::map<std::pair<int, int>, long long> cells;
    long long most = 0;
    long long plotted = 0;
    for (const auto& [values, count] : tally.pairs) {
        long long& cell = cells[{across.of(values.first), up.of(values.second)}];
        cell += count;
        most = std::max(most, cell);
        plotted += count;
    }

    std::string svg =
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="680" height="470" viewBox="0 0 680 470" font-family="sans-serif" font-size="12">)"
        "\n<rect width=\"680\" height=\"470\" fill=\"white\"/>\n";
    svg +=
        text_at(left, 30, "start", fmt::format("{} against {}, over {}", tally.y, tally.x, counted(plotted, "level")),
                " font-size=\"16\"");
    // Draw the bins and the frame.
    const double width = plot_width / across.size;
    const double height = plot_height / up.size;
    for (const auto& [cell, count] : cells) {
        svg += fmt::format(
            "<rect x=\"{:.1f}\" y=\"{:.1f}\" width=\"{:.1f}\" height=\"{:.1f}\" fill=\"{}\" "
            "stroke=\"white\"><title>{}</title></rect>\n",
            left + cell.first * width, top + plot_height - (cell.second + 1) * height, width, height,
            shade(count, most), count);
    }
    svg += fmt::format("<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" fill=\"none\" stroke=\"#777\"/>\n", left,
                       top, plot_width, plot_height);
    // Label the axes.
    each_label(across, [&](double at, const std::string& text) {
        svg += text_at(left + at * plot_width, top + plot_height + 17, "middle", text);
    });
    each_label(up, [&](double at, const std::string& text) {
        svg += text_at(left - 7, top + (1 - at) * plot_height + 4, "end", text);
    });
    svg += text_at(left + plot_width / 2, top + plot_height + 42, "middle", tally.x, " font-size=\"14\"");
    svg += text_at(-top - plot_height / 2, 24, "middle", tally.y, " font-size=\"14\" transform=\"rotate(-90)\"");

    // The legend has up to six shades. Each stands for a third of the levels of the one above, and a sixth for one
    // level.
    svg += text_at(left + plot_width + 24, top + 10, "start", "levels");
    long long levels = most;
    for (int row = 0; levels > 0 && row < 6; ++row) {
        const double y = top + 20 + 22 * row;
        svg += fmt::format("<rect x=\"{}\" y=\"{}\" width=\"18\" height=\"18\" fill=\"{}\"/>\n", left + plot_width + 24,
                           y, shade(levels, most));
        svg += text_at(left + plot_width + 48, y + 13, "start", std::to_string(levels));
        levels = row == 4 && levels > 1 ? 1 : levels / 3;
    }
    return svg + "</svg>\n";
}

}  // namespace skulk::cli
