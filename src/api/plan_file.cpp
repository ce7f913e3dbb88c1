// A plan from a file is written out as lines and read again, so that printed rules surely give the same levels.

#include "api/plan_file.hpp"

#include "base/fail.hpp"
#include "base/files.hpp"
#include "building/given/survey.hpp"
#include "formats/maps/forms.hpp"
#include "formats/maps/read_map.hpp"
#include "level/terrain.hpp"

namespace skulk {
namespace {

constexpr int most_plan_megabytes = 32;

// The prize lies on a required objective, or else on the goal, or else on any objective.
Level with_only_ends(const Level& map) {
    Level plan;
    plan.width = map.width;
    plan.height = map.height;
    for (const Floor& floor : map.floors) plan.floors.push_back({floor.cells, floor.storey});
    plan.start = map.start;
    // In a level that has been a heist, the goal is the way out, next to the start.
    const bool is_way_out =
        map.goal.floor == map.start.floor && manhattan(point_of(map.goal), point_of(map.start)) == 1;
    plan.goal = is_way_out ? Cell{-1, -1, 0} : map.goal;
    int item =
        index_where(map.items, [](const Item& each) { return each.kind == ItemKind::objective && each.required; });
    if (item == none && !plan.contains(plan.goal))
        item = index_where(map.items, [](const Item& each) { return each.kind == ItemKind::objective; });
    if (item != none) plan.goal = map.items[item].at;
    return plan;
}

std::vector<std::string> lines_of_plan(Level plan) {
    if (plan.contains(plan.goal)) terrain::at(plan, plan.goal) = '!';
    if (plan.contains(plan.start)) terrain::at(plan, plan.start) = '@';
    std::vector<std::string> lines;
    for (int z = 0; z < count(plan.floors); ++z) {
        const int storey = plan.floors[z].storey;
        lines.push_back(
            cat("Floor ", z, storey == 0 ? " (ground)" : cat(" (", std::abs(storey), storey > 0 ? " up)" : " down)")));
        for (int y = 0; y < plan.height; ++y) lines.emplace_back(terrain::row(plan, z, y));
    }
    return lines;
}

Level read_plan_file(const Json& json, rules::Source& source, std::vector<std::string>& warnings) {
    MapOptions options;
    if (json.is(Json::Type::object)) json.allow({"file", "legend"});
    const Json& file = json.is(Json::Type::object) ? json.at("file") : json;
    if (const Json* legend = json.is(Json::Type::object) ? json.find("legend") : nullptr) {
        for (const Json& entry : legend->list()) {
            try {
                options.legend.push_back(read_legend_entry(entry.text()));
            } catch (const Error& error) {
                entry.fail(error.cause());
            }
        }
    }
    if (!file.is(Json::Type::text) || printable(file.text()) != file.text())
        file.fail_as_not("a file's name, or a list of lines");
    // An override has no line, and no folder but the current one.
    const std::filesystem::path path = path_beside(path_from_utf8(file.line > 0 ? *file.file : ""), file.text());
    const std::string name = utf8_of(path);
    if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored))
        file.fail(cat("there is no plan file \"", printable(name), '"'));
    source.files.push_back(name);
    options.opened = [&](std::string_view tileset) { source.files.emplace_back(tileset); };
    options.note = [&](std::string_view text) { warnings.push_back(cat(printable(name), ": ", text)); };
    try {
        Level map = formats::read_any_map(read_file(name, most_plan_megabytes), name, options).level;
        building::require_plan_size(map, {name});
        return map;
    } catch (const Error& error) {
        const bool needs_legend = error.cause().find("--legend") != std::string::npos;
        fail_input(error.cause() +
                       (needs_legend ? R"(; in a rule file that is "plan": {"file": ..., "legend": ["x=#"]})" : ""),
                   error.place());
    }
}

}  // namespace

std::optional<Level> load_plan(rules::Source& source, std::vector<std::string>& warnings) {
    Json* json = source.document.find("plan");
    if (json == nullptr) return std::nullopt;
    if (rules::read_method(source.document) != rules::Method::building)
        json->fail(R"("plan" needs "method": "building", as in the set mansion)");
    const auto plan_in = [&](const Level& map) {
        if (!map.locks.empty() || !map.observers.empty() || count(map.items) > 1)
            warnings.emplace_back(
                Error(Error::Kind::bad_input,
                      "the plan's own locks, items and guards are replaced; 'skulk guard' keeps a map's locks",
                      json->place())
                    .what());
        return with_only_ends(map);
    };
    if (!json->is(Json::Type::list)) {
        Json lines{Json::Type::list, json->line, 0, "", json->key, {}, json->file};
        for (std::string& line : lines_of_plan(plan_in(read_plan_file(*json, source, warnings))))
            lines.children.push_back({Json::Type::text, json->line, 0, std::move(line), json->key, {}, json->file});
        *json = std::move(lines);
    }
    std::string text;
    for (const Json& line : json->list()) text += line.text() + '\n';
    try {
        return plan_in(formats::read_text_map(text, "", formats::Legend({})));
    } catch (const Error& error) {
        const int line = std::clamp(error.place().line, 0, count(json->list()));
        (line > 0 ? json->list()[line - 1] : *json).fail("in the plan: " + error.cause());
    }
}

}  // namespace skulk
