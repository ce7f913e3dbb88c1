// Draws paths on the plan of their floor, each in a colour of its own and with a dot on an open end.

#include "base/lists.hpp"
#include "formats/path_marks.hpp"
#include "formats/picture/page.hpp"
#include "formats/picture/plan.hpp"
#include "skulk/formats.hpp"

namespace skulk {
namespace {

using namespace formats;

Scene plan_with(const Paths& paths) {
    const Level map = map_of(paths);
    std::set<Fixture> fixtures;
    Scene scene = plan_of(map, KeyMarks(map), 0, PlanStyle{}, fixtures);
    const Box box = used_box(map, 0);
    for (int i = 0; i < count(paths.paths); ++i) {
        Outline line;
        for (const Position point : polyline_of(paths.paths[i]))
            line.push_back(Position{point.x - box.x + 0.5, point.y - box.y + 0.5} * cell_pixels);
        if (line.empty()) continue;
        const Paint paint{KeyMarks::colour(i)};
        scene.stroke(paint, 4, {line});
        for (const Position end : {line.front(), line.back()}) {
            if (!paths.paths[i].closed) scene.disc(paint, end, 5);
        }
    }
    return scene;
}

Scene picture_of(const Paths& paths) { return page_of(headline(paths), plan_with(paths)); }

Scene sheet_of(std::span<const Paths> all) {
    ContactSheet sheet;
    for (const Paths& paths : all) sheet.add("seed " + paths.seed, plan_with(paths));
    return std::move(sheet).page("map");
}

}  // namespace

std::string to_svg(const Paths& paths) { return svg_of(picture_of(paths)); }

std::string to_png(const Paths& paths) { return png_of(picture_of(paths)); }

std::string contact_sheet_svg(std::span<const Paths> paths) { return svg_of(sheet_of(paths)); }

std::string contact_sheet_png(std::span<const Paths> paths) { return png_of(sheet_of(paths)); }

}  // namespace skulk
