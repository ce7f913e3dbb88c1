// Lays a level's floor plans and their legend out on a page, or small plans of many levels on a contact sheet.

#include "base/lists.hpp"
#include "base/text.hpp"
#include "formats/picture/page.hpp"
#include "formats/picture/plan.hpp"
#include "formats/picture/png.hpp"
#include "level/validity.hpp"
#include "level/words.hpp"
#include "skulk/formats.hpp"

namespace skulk::formats {
namespace {

constexpr int most_keys_listed = 48;
constexpr int most_hazards_listed = 8;

// Lays the floors' plans out in as many rows as bring the whole nearest to the shape of a landscape page.
Scene floors_of(const Level& level, const KeyMarks& keys, bool detailed) {
    std::vector<Scene> plans;
    for (int floor = 0; floor < count(level.floors); ++floor) {
        Scene plan = plan_of(level, keys, floor, detailed);
        const std::string name = floor_name(level, floor);
        plans.push_back(detailed && count(level.floors) > 1 ? captioned(name, 14, std::move(plan)) : std::move(plan));
    }
    std::vector<Scene> frames;
    std::vector<double> widths;
    for (const Scene& plan : plans) {
        frames.push_back({plan.size});
        widths.push_back((widths.empty() ? 0 : widths.back() + 40) + plan.size.x);
    }
    const double width = widths[index_of_least(widths, [&](double each) {
        const Position size = flowed(frames, each, {40, 30}).size;
        return std::max(size.x, 1.7 * size.y);
    })];
    return flowed(std::move(plans), width, {40, 30});
}

// Lists only what the level has.
class Legend {
public:
    Legend(const Level& level, const KeyMarks& keys) : level_(level), keys_(keys) {}

    Scene draw(double width) && {
        add_things();
        add_observers();
        add_terrain();
        Scene legend = flowed(std::exchange(entries_, {}), width, {18, 0});
        add_keys();
        legend.add(flowed(std::move(entries_), width, {24, 0}), {0, legend.size.y + 8});
        return legend;
    }

private:
    static constexpr Position icon = legend_icon;

    // Adds an entry and returns it, for its icon to be drawn.
    Scene& add(const std::string& words) { return entries_.emplace_back(legend_entry(words)); }

    void add_things() {
        draw_end(add("start"), icon, false);
        draw_end(add("goal"), icon, true);
        for (const auto& [kind, words] : {std::pair{ItemKind::objective, "objective"}, {ItemKind::tool, "tool"}}) {
            if (any_of(level_.items, [&, kind = kind](const Item& item) { return item.kind == kind; }))
                draw_item(add(words), icon, kind, none);
        }
        for (const auto& [kind, words] : {std::pair{LockKind::secret, "secret door"},
                                          {LockKind::asymmetric, "opens from one side"},
                                          {LockKind::valve, "one way"},
                                          {LockKind::collapsing, "holds once"},
                                          {LockKind::door, "open door"}}) {
            const auto is_such = [&, kind = kind](const Lock& lock) {
                return lock.kind == kind && keys_.of(lock) == none;
            };
            if (any_of(level_.locks, is_such))
                draw_lock(add(words), icon - Position{is_one_way(kind) ? 5.0 : 0.0, 0}, kind, none, {1, 0});
        }
        std::vector<std::string> types;
        for (const Hazard& hazard : level_.hazards) {
            if (holds(types, hazard.type) || count(types) == most_hazards_listed) continue;
            types.push_back(hazard.type);
            draw_hazard(add(in_words(hazard.type)), icon, hazard.type);
        }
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
        Scene& entry = add("unseen run, and where it waits");
        entry.stroke(ink::run, 1.6, {{icon - Position{9, 0}, icon + Position{9, 0}}});
        entry.disc(ink::run, icon, 3);
    }

    // Some terrain comes in a chosen order, and then any other in its table's. Walls and floor need no entry.
    void add_terrain() {
        constexpr terrain::CharacterSet order = terrain::CharacterSet("<>:+%*~").with(terrain::all);
        for (const char kind : order.characters()) {
            if (kind == terrain::outside || kind == terrain::wall || kind == terrain::floor) continue;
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

    void add_keys() {
        const std::vector<KeyNote> notes = notes_on_keys(level_, keys_, false);
        for (int key = 0; key < std::min(count(notes), most_keys_listed); ++key)
            draw_item(add(notes[key].words), icon, notes[key].kind, key);
        if (count(notes) > most_keys_listed)
            add(cat("and ", count(notes) - most_keys_listed, " more keys and switches"));
        // The entries are made equally wide, so that they line up in columns.
        double widest = 0;
        for (const Scene& entry : entries_) widest = std::max(widest, entry.size.x);
        for (Scene& entry : entries_) entry.size.x = widest;
    }

    const Level& level_;
    const KeyMarks& keys_;
    std::vector<Scene> entries_;
};

Scene sheet_of(std::span<const Level> levels) {
    ContactSheet sheet;
    for (const Level& level : levels) {
        require_form(level);
        sheet.add(level.seed.empty() ? "no seed" : "seed " + level.seed, floors_of(level, KeyMarks(level), false));
    }
    return std::move(sheet).page("level");
}

Scene picture_of(const Level& level) {
    require_form(level);
    const KeyMarks keys(level);
    const std::string title = headline(level);
    Scene body = floors_of(level, keys, true);
    const double width = std::max({body.size.x, width_of(shortened(title, 160), 16), 560.0});
    body.add(Legend(level, keys).draw(width), {0, body.size.y + 20});
    return page_of(title, std::move(body));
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
