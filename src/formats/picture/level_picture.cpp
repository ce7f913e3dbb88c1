// Lays a level's floor plans and their legend out on a page, or small plans of many levels on a contact sheet.

#include "base/lists.hpp"
#include "base/text.hpp"
#include "formats/picture/architecture.hpp"
#include "formats/picture/page.hpp"
#include "formats/picture/plan.hpp"
#include "formats/picture/png.hpp"
#include "level/validity.hpp"
#include "level/version.hpp"
#include "level/words.hpp"
#include "skulk/formats.hpp"

namespace skulk::formats {
namespace {

constexpr int most_keys_listed = 48;
constexpr int most_hazards_listed = 8;

constexpr Position between_plans{40, 30};
constexpr double landscape = 1.7;  // The best page's width over its height.

// A level's floor plans, laid out.
struct Floors {
    Scene scene;
    bool architectural = false;
    std::set<Fixture> shown;
    Segment last;  // The extent of the last plan.
};

// Lays the floors' plans out in as many rows as bring the whole nearest to the shape of a landscape page.
Floors floors_of(const Level& level, const KeyMarks& keys, bool detailed) {
    Floors floors;
    floors.architectural = version_of(level) >= 2;
    std::vector<Scene> plans;
    for (int floor = 0; floor < count(level.floors); ++floor) {
        Scene plan = plan_of(level, keys, floor, {detailed, floors.architectural}, floors.shown);
        const std::string name = floor_name(level, floor);
        plans.push_back(detailed && count(level.floors) > 1 ? captioned(name, 14, std::move(plan)) : std::move(plan));
    }
    std::vector<Scene> frames;
    std::vector<double> widths;
    for (const Scene& plan : plans) {
        frames.push_back({plan.size});
        widths.push_back((widths.empty() ? 0 : widths.back() + between_plans.x) + plan.size.x);
    }
    const double width = widths[index_of_least(widths, [&](double each) {
        const Position size = flowed(frames, each, between_plans).size;
        return std::max(size.x, landscape * size.y);
    })];
    const Position corner = flowed_corners(plans, width, between_plans).back();
    floors.last = {corner, corner + plans.back().size};
    floors.scene = flowed(std::move(plans), width, between_plans);
    return floors;
}

// Lists only what the level has.
class Legend {
public:
    Legend(const Level& level, const KeyMarks& keys, const Floors& floors)
        : level_(level), keys_(keys), floors_(floors) {}

    // The whole legend: the symbols, and under them the keys and switches.
    [[nodiscard]] Scene draw(double width) const {
        Scene legend = Legend(*this).symbols(width);
        legend.add(Legend(*this).keys(width), {0, legend.size.y + 8});
        return legend;
    }

    Scene symbols(double width) && {
        add_items();
        if (floors_.architectural) add_secrets_and_windows();
        add_locks();
        add_hazards();
        add_spawns_and_lights();
        add_observers();
        add_terrain();
        if (floors_.architectural) {
            add_fixtures_and_zones();
            line_up();
        }
        return flowed(std::move(entries_), width, {18, 0});
    }

    Scene keys(double width) && {
        add_keys();
        return flowed(std::move(entries_), width, {24, 0});
    }

private:
    static constexpr Position icon = legend_icon;

    // Adds an entry and returns it, for its icon to be drawn.
    Scene& add(const std::string& words) { return entries_.emplace_back(legend_entry(words)); }

    void add_items() {
        draw_end(add("start"), icon, false);
        draw_end(add("goal"), icon, true);
        if (any_of(level_.items, is_required)) draw_required_objective(add("required objective"), icon);
        for (const auto& [kind, words] : {std::pair{ItemKind::objective, "objective"}, {ItemKind::tool, "tool"}}) {
            if (any_of(level_.items,
                       [&, kind = kind](const Item& item) { return item.kind == kind && !is_required(item); }))
                draw_item(add(words), icon, kind, none);
        }
    }

    void add_secrets_and_windows() {
        const std::vector<std::string> types = secret_types(level_);
        for (int type = 0; type < count(types); ++type) draw_secret(add(in_words(types[type])), icon, type);
        const auto is_other_secret = [&](const Lock& lock) {
            return lock.kind == LockKind::secret && !is_window(lock) && !holds(types, lock.type);
        };
        if (any_of(level_.locks, is_other_secret)) draw_secret(add("secret door"), icon, none);
        const int window =
            index_where(level_.locks, [&](const Lock& lock) { return is_window(lock) && keys_.of(lock) == none; });
        if (window == none) return;
        Scene& entry = add("window to climb");
        draw_sample(entry, Fixture::window, icon);
        draw_climb(entry, icon, level_.locks[window].kind, {0, 1});
    }

    // Adds the kinds of lock that have no key's letter, but for those that an architect's plan has other symbols for.
    void add_locks() {
        for (const auto& [kind, words] : {std::pair{LockKind::secret, "secret door"},
                                          {LockKind::asymmetric, "opens from one side"},
                                          {LockKind::valve, "one way"},
                                          {LockKind::collapsing, "holds once"},
                                          {LockKind::door, "open door"}}) {
            const auto is_such = [&, kind = kind](const Lock& lock) {
                if (floors_.architectural && (is_window(lock) || kind == LockKind::secret)) return false;
                return lock.kind == kind && keys_.of(lock) == none;
            };
            if (any_of(level_.locks, is_such))
                draw_lock(add(words), icon - Position{is_one_way(kind) ? 5.0 : 0.0, 0}, kind, none, {1, 0});
        }
    }

    void add_hazards() {
        std::vector<std::string> types;
        for (const Hazard& hazard : level_.hazards) {
            if (holds(types, hazard.type) || count(types) == most_hazards_listed) continue;
            types.push_back(hazard.type);
            draw_hazard(add(in_words(hazard.type)), icon, hazard.type);
        }
    }

    void add_spawns_and_lights() {
        const std::vector<std::string> types = spawn_types(level_);
        for (int type = 0; type < count(types); ++type) draw_spawn(add(in_words(types[type])), icon, type);
        if (any_of(level_.spawns, [&](const Spawn& spawn) { return !holds(types, spawn.type); }))
            draw_spawn(add(types.empty() ? "spawn" : "other spawn"), icon, none);
        if (!level_.lights.empty()) draw_light(add("light"), icon);
    }

    void add_observers() {
        for (const ObserverType type : {ObserverType::guard, ObserverType::camera}) {
            if (!any_of(level_.observers, [&](const Observer& observer) { return observer.type == type; })) continue;
            const bool guard = type == ObserverType::guard;
            Scene& entry = add(guard ? "guard at tick 0" : "camera and its sweep");
            entry.fill({(guard ? ink::guard : ink::camera).colour, 0.22},
                       {{icon - Position{5, 0}, icon + Position{12, -9}, icon + Position{12, 9}}});
            draw_observer(entry, icon - Position{5, 0}, type, 0);
            if (guard)
                add("patrol").stroke({ink::guard.colour, 0.6}, 1.3, {{icon - Position{9, 0}, icon + Position{9, 0}}});
        }
        if (!level_.run) return;
        Scene& entry = add(floors_.architectural ? "unseen run and waits" : "unseen run, and where it waits");
        entry.stroke(ink::run, 1.6, {{icon - Position{9, 0}, icon + Position{9, 0}}});
        entry.disc(ink::run, icon, 3);
    }

    // Some terrain comes in a chosen order, and then any other in its table's. Walls and floor need no entry, and
    // in an architect's plan all but the stairs are fixtures.
    void add_terrain() {
        constexpr terrain::CharacterSet order = terrain::CharacterSet("<>:+%*~").with(terrain::all);
        for (const char kind : order.characters()) {
            if (kind == terrain::outside || kind == terrain::wall || kind == terrain::floor) continue;
            if (floors_.architectural && !terrain::is_stairs(kind)) continue;
            if (!any_of(level_.floors, [&](const Floor& floor) { return floor.cells.find(kind) != std::string::npos; }))
                continue;
            Scene& entry = add(in_words(terrain::kind_of(kind).name));
            if (terrain::is_stairs(kind)) {
                draw_stairs(entry, icon, kind, 7);
            } else {
                entry.fill({colour_of(kind)}, {rectangle(icon - Position{6, 6}, {12, 12})});
            }
        }
    }

    void add_fixtures_and_zones() {
        for (const Fixture fixture : floors_.shown)
            draw_sample(add(std::string(fixture_names.at(static_cast<std::size_t>(fixture)))), fixture, icon);
        const std::vector<std::string> zones = zones_of(level_);
        for (int zone = 0; zone < count(zones); ++zone) {
            if (!any_of(level_.rooms, [&](const Room& room) { return !room.outdoor && room.zone == zones[zone]; }))
                continue;
            Scene& entry = add(in_words(zones[zone]) + " zone");
            entry.fill({0xB9BEC7}, {rectangle(icon - Position{7.5, 7.5}, {15, 15})});
            entry.fill(paint_of_zone(zone), {rectangle(icon - Position{6.8, 6.8}, {13.6, 13.6})});
        }
    }

    void add_keys() {
        const std::vector<KeyNote> notes =
            notes_on_keys(level_, keys_, [](const Lock& lock) { return "the " + noun_for(lock); });
        for (int key = 0; key < std::min(count(notes), most_keys_listed); ++key)
            draw_item(add(notes[key].words), icon, notes[key].kind, key);
        if (count(notes) > most_keys_listed)
            add(cat("and ", count(notes) - most_keys_listed, " more keys and switches"));
        line_up();
    }

    // Makes the entries equally wide, so that they line up in columns.
    void line_up() {
        double widest = 0;
        for (const Scene& entry : entries_) widest = std::max(widest, entry.size.x);
        for (Scene& entry : entries_) entry.size.x = widest;
    }

    const Level& level_;
    const KeyMarks& keys_;
    const Floors& floors_;
    std::vector<Scene> entries_;
};

Scene sheet_of(std::span<const Level> levels) {
    for (const Level& level : levels) require_form(level);
    ContactSheet sheet(any_of(levels, [](const Level& level) { return version_of(level) >= 2; }));
    for (const Level& level : levels) {
        sheet.add(level.seed.empty() ? "no seed" : "seed " + level.seed,
                  floors_of(level, KeyMarks(level), false).scene);
    }
    return std::move(sheet).page("level");
}

// Adds the legend to the plans of a building, where it brings the page nearest to the shape of a landscape one: under
// the plans, beside them, or in the gap that the last of them leaves.
void add_fitted_legend(Floors& floors, const Legend& legend, double width) {
    constexpr double column = 400;
    const Position size = floors.scene.size;
    const Segment& last = floors.last;
    const auto stacked = [&](Position corner, double across) {
        Scene sheet{size};
        sheet.add(legend.draw(across), corner);
        return sheet;
    };
    const double beside_last = last.to.x + between_plans.x;
    std::vector<Scene> sheets = {stacked({0, size.y + 20}, width), stacked({size.x + between_plans.x, 0}, column),
                                 stacked({beside_last, last.from.y}, std::max(column, width - beside_last))};
    if (last.from.x > 0) {
        // The symbols go under the last plan, and the keys under the plans to its left.
        Scene& sheet = sheets.emplace_back(Scene{size});
        sheet.add(Legend(legend).symbols(width - last.from.x), {last.from.x, last.to.y + 20});
        const Scene keys = Legend(legend).keys(last.from.x - between_plans.x);
        sheet.add(keys, {0, (keys.size.x < last.from.x ? size.y : sheet.size.y) + 20});
    }
    const int best = index_of_least(sheets, [&](const Scene& sheet) {
        const double across = std::max(width, sheet.size.x);
        return std::pair{std::max(across, landscape * sheet.size.y), across * sheet.size.y};
    });
    floors.scene.add(std::move(sheets[best]), {});
}

Scene picture_of(const Level& level) {
    require_form(level);
    const KeyMarks keys(level);
    const std::string title = headline(level);
    Floors floors = floors_of(level, keys, true);
    const double width = std::max({floors.scene.size.x, width_of(shortened(title, 160), 16), 560.0});
    const Legend legend(level, keys, floors);
    if (floors.architectural) {
        add_fitted_legend(floors, legend, width);
    } else {
        floors.scene.add(legend.draw(width), {0, floors.scene.size.y + 20});
    }
    return page_of(title, std::move(floors.scene));
}

}  // namespace
}  // namespace skulk::formats

namespace skulk {

std::string to_svg(const Level& level) { return formats::svg_of(formats::picture_of(level)); }

std::string to_png(const Level& level) { return formats::png_of(formats::picture_of(level)); }

std::string contact_sheet_svg(std::span<const Level> levels) { return formats::svg_of(formats::sheet_of(levels)); }

std::string contact_sheet_png(std::span<const Level> levels) { return formats::png_of(formats::sheet_of(levels)); }

std::string tileset_png() {
    return formats::encode_png(formats::rasterise(formats::tileset(), formats::tile_pixels / formats::cell_pixels));
}

}  // namespace skulk
