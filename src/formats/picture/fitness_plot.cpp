// Plots the best, mean and worst fitness of each generation of an evolution, as SVG.

#include "base/lists.hpp"
#include "base/text.hpp"
#include "formats/picture/page.hpp"
#include "formats/picture/symbols.hpp"
#include "skulk/evolve.hpp"

namespace skulk {
namespace {

using namespace formats;

constexpr Position plot_corner{44, 8};
constexpr Position plot_size{640, 340};

// The distance between an axis's marks: the least of 1, 2 or 5 times a power of ten that reaches `most` in 8 steps.
double step_up_to(double most) {
    for (double power = 0.001;; power *= 10) {
        for (const double factor : {1, 2, 5}) {
            if (power * factor * 8 >= most) return power * factor;
        }
    }
}

}  // namespace

// If the evolution started again, its attempts follow one another along the axis, each with lines of its own.
std::string plot_fitness(std::span<const Generation> generations) {
    double top = 0.001;
    for (const Generation& each : generations) top = std::max(top, std::min(each.best, 1e12));
    const double last = std::max(1, count(generations) - 1);
    const auto pixel_of = [&](double x, double y) {
        return plot_corner + Position{x / last * plot_size.x, (1 - y / top) * plot_size.y};
    };
    Scene plot{plot_corner + plot_size + Position{20, 44}};
    for (int mark = 0; mark * step_up_to(top) <= top; ++mark) {
        const double y = mark * step_up_to(top);
        plot.stroke({0xD8DEE4}, 1, {{pixel_of(0, y), pixel_of(last, y)}});
        plot.text(ink::faint, pixel_of(0, y) - Position{plot_corner.x, 0}, 11, cat(rounded(y)));
    }
    for (int x = 0; x < count(generations); x += std::max(1, static_cast<int>(std::lround(step_up_to(last)))))
        plot.text(ink::faint, pixel_of(x, 0) + Position{-4, 14}, 11, cat(generations[x].number));
    plot.text(ink::text, plot_corner + Position{plot_size.x / 2 - 36, plot_size.y + 34}, 12, "generation");

    std::vector<Scene> legend;
    for (const auto& [name, value] :
         {std::pair{"best", &Generation::best}, {"mean", &Generation::mean}, {"worst", &Generation::worst}}) {
        std::vector<Outline> lines;
        for (int x = 0; x < count(generations); ++x) {
            if (x == 0 || generations[x].number == 0) lines.emplace_back();
            lines.back().push_back(pixel_of(x, generations[x].*value));
        }
        const Paint paint{KeyMarks::colour(count(legend))};
        plot.stroke(paint, 2, std::move(lines));
        legend.emplace_back(legend_entry(name))
            .stroke(paint, 2, {{legend_icon - Position{9, 0}, legend_icon + Position{9, 0}}});
    }
    plot.add(flowed(std::move(legend), plot_size.x, {18, 0}), {plot_corner.x, plot.size.y});
    return svg_of(page_of("Fitness by generation", std::move(plot)));
}

}  // namespace skulk
