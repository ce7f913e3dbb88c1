// A program written against the first release. It is never edited: every release must compile it and pass it.
// Its argument is this folder.

#include <fstream>
#include <iostream>
#include <set>
#include <skulk/check.hpp>
#include <skulk/evolve.hpp>
#include <skulk/formats.hpp>
#include <skulk/generate.hpp>
#include <skulk/pins.hpp>
#include <skulk/read.hpp>
#include <skulk/stealth.hpp>
#include <sstream>

namespace {

void expect(bool holds, const std::string& claim) {
    if (!holds) throw std::runtime_error("no longer true: " + claim);
}

bool has(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

std::string bytes_of(const std::string& path) {
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    return bytes.str();
}

// Every key and value of a stored document is written back. A later release may write more between them.
void expect_whole(const std::string& stored, const std::string& written) {
    std::string words = stored;
    for (char& c : words) c = std::string_view("{}[],:").find(c) == std::string_view::npos ? c : ' ';
    std::istringstream in(words);
    std::size_t at = 0;
    for (std::string word; in >> word; at += word.size()) {
        at = written.find(word, at);
        expect(at != std::string::npos, word + " is written back");
    }
}

void use_level(const std::string& folder) {
    const skulk::Rules rules = skulk::Rules::load(folder + "/rules.json");
    const std::string stored = bytes_of(folder + "/level.json");
    const skulk::Level level = skulk::read_level(stored, "level.json");
    expect_whole(stored, skulk::to_json(level, {.pretty = true}));
    const skulk::Verdict verdict = skulk::check_level(level, {.walkthrough = true, .budget = 1'000'000});
    expect(verdict.kind == skulk::Verdict::Kind::sound && !verdict.walkthrough.empty(), "the stored level is sound");

    int told = 0;
    const skulk::Level fresh =
        skulk::generate(rules, level.seed, {.explain = [&](std::string_view) { ++told; }, .trace = false});
    expect(told > 0 && !skulk::change_between(skulk::pin_of(level), skulk::pin_of(fresh)), "its seed gives it again");
    expect(fresh.floors.at(0).cells == level.floors.at(0).cells && fresh.metric("floors") == 2, "with the same cells");

    std::set<skulk::Cell> trodden;
    skulk::Cell at = level.start;
    for (const char step : level.run.value_or(skulk::Run{}).steps) trodden.insert(at = skulk::after_step(at, step));
    expect(at == level.goal && level.contains(at) && level.at(at) == '.', "its run ends on the goal");
    for (const skulk::Item& item : level.items)
        expect(item.kind != skulk::ItemKind::objective || trodden.contains(item.at), "and takes each objective");

    expect(has(skulk::to_svg(level), "<svg") && has(skulk::contact_sheet_svg(std::span(&level, 1)), "<svg"), "SVG");
    expect(has(skulk::to_png(level), "PNG") && has(skulk::tileset_png(), "PNG"), "PNG");
    expect(has(skulk::to_tmj(level), std::string(skulk::tileset_name)) && has(skulk::to_glb(level), "glTF"), "engines");
    expect(has(skulk::to_dot(level), "digraph") && has(skulk::to_html(level), "<script"), "DOT and HTML");
    expect(has(skulk::to_ascii(level, {.colour = false}), "@") && has(skulk::to_moving_ai(level, 0), "octile"), "text");
}

void use_rules() {
    const skulk::Rules rules =
        skulk::Rules::parse(R"({"extends": "compound@1"})", "mine.json", {.overrides = {"rooms=12"}});
    expect(rules.edition() == 1 && !rules.makes_arenas() && rules.warnings().empty(), "rules say what they are");
    expect(skulk::generate(skulk::Rules::parse(rules.to_json()), "vault").rooms.size() == 12, "printed rules load");
    expect(skulk::built_in_rules().size() >= 6 && !skulk::json_schema("level").empty(), "sets and schemas");
    expect(skulk::canonical_seed("007") == "7" && !skulk::version().empty() && !skulk::level_metrics().empty(),
           "names");
    try {
        skulk::Rules::parse("{\n\"romos\": 5}", "mine.json");
        expect(false, "a slip is refused");
    } catch (const skulk::Error& error) {
        expect(error.kind() == skulk::Error::Kind::bad_input && error.place().line == 2 && has(error.cause(), "romos"),
               "an error has its place");
    }
}

void use_map() {
    std::string rows;
    for (int y = 0; y < 20; ++y) rows += y == 9 ? "@........##........!\n" : "....................\n";
    const skulk::Level map = skulk::read_map(rows, "yard.txt");
    const skulk::Level guarded = skulk::guard(map, skulk::Rules::load("stealth@1"), "7", {.guards = 2, .cameras = 1});
    expect(guarded.observers.size() == 3 && skulk::check_level(guarded).is_sound(), "a map is guarded");
    expect(skulk::solve(guarded, {.rrt = 1, .seed = "7"}).metric("risk").has_value(), "and solved");

    const skulk::Sketch sketch = skulk::read_sketch(".......\n.ooooo.\n.o~~~o.\n.o~#~o.\n.o~~~o.\n.ooooo.\n.......\n");
    const skulk::Paths paths = skulk::draw_paths(map, sketch, "7", {.floor = 0, .clearance = 1, .around = true});
    expect(paths.paths.at(0).closed && has(skulk::to_json(paths), "skulk-paths"), "a sketch gives a loop");
}

void use_arena(const std::string& folder) {
    std::ifstream in(folder + "/arena.json", std::ios::binary);
    const skulk::Document document = skulk::DocumentReader(in, "arena.json").next().value_or(skulk::Document{});
    expect(skulk::format_of(document) == "skulk-arena", "a document has its format");
    skulk::Arena arena = skulk::read_arena(document);
    expect_whole(document.text, skulk::to_json(arena));
    expect(skulk::plan_patrols(arena).empty() && skulk::check_arena(arena).is_sound(), "the stored arena is sound");
    expect(skulk::check_arena(skulk::solve(arena, {.resolution = 1})).is_sound(), "and can be solved again");

    std::vector<skulk::Generation> generations;
    const skulk::Rules rules = skulk::Rules::load(
        "arena@1", {.overrides = {"population=4", "generations=1", "enemies.patrols=0", "require=null"}});
    const std::vector<skulk::Arena> bred = skulk::evolve(
        rules, "7", {.count = 1, .report = [&](const skulk::Generation& each) { generations.push_back(each); }});
    expect(bred.at(0).run && has(skulk::plot_fitness(generations), "<svg") && has(skulk::to_html(bred[0]), "<script"),
           "arenas evolve");
}

void use_pins(const std::string& folder) {
    const std::string stored = bytes_of(folder + "/pins.json");
    const skulk::PinFile file = skulk::read_pins(stored, "pins.json");
    expect_whole(stored, skulk::to_json(file));
    const skulk::Rules rules = skulk::load_pinned_rules(file.rules, folder + "/pins.json");
    for (const skulk::Pin& pin : file.pins)
        expect(!skulk::change_between(pin, skulk::make_pin(rules, pin.seed)), "seed " + pin.seed + " holds");
}

}  // namespace

int main(int argc, char** argv) try {
    const std::string folder = argc > 1 ? argv[1] : ".";
    use_level(folder);
    use_rules();
    use_map();
    use_arena(folder);
    use_pins(folder);
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
