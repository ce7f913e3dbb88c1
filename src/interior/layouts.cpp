// Reads each layout as a shape, a drawing or a prefab, and checks that the cyclic method will always find one that
// fits.

#include "interior/layouts.hpp"

#include <set>

#include "base/fixed_point.hpp"
#include "mission/placing.hpp"
#include "rules/catalogue.hpp"
#include "rules/editions.hpp"
#include "rules/steps.hpp"

namespace skulk::interior {
namespace {

// The words for `Use`, in its order.
constexpr std::array<std::string_view, 3> layout_uses = {"rooms", "passages", "stairs"};

// The keys that say how a layout is furnished, and among which others it belongs.
void read_character(const Json& json, const Json& all, const Decor& decor, RoomLayout& layout) {
    layout.area = usual_area;
    if (const Json* type = json.find("type")) {
        const RoomStyle& style = decor.styles[type->word(rules::names_of(decor.styles), "room type")];
        if (layout.use == Use::passages) type->fail(R"(a hallway is no room, so it takes no "type")");
        layout.type = style.name;
        layout.area = style.area;
    }
    if (const Json* themes = json.find("themes")) {
        for (const Json& theme : themes->one_or_many()) layout.themes.push_back(theme.text());
    }
    if (const Json* beside = json.find("beside")) {
        std::vector<std::string> names;
        for (const Json* other : all.sorted_members()) names.push_back(other->key);
        for (const Json& name : beside->one_or_many()) {
            // A file may have removed the layout that a built-in one likes.
            if (holds(names, name.text()) || !rules::is_built_in(name.place()))
                layout.beside.push_back(name.word(names, "layout"));
        }
    }
}

RoomLayout read_layout(const Json& json, const Json& all, const Decor& decor, rules::RuleSet& rules) {
    json.allow({"weight", "for", "tags", "rows", "shape", "type", "themes", "beside", "description"});
    RoomLayout layout;
    layout.name = json.key;
    layout.weight = rules::weight_of(json);
    if (const Json* use = json.find("for")) layout.use = static_cast<Use>(use->word(layout_uses, "use"));
    if (const Json* tags = json.find("tags")) layout.tags = rules.tags.read(*tags, false);
    read_character(json, all, decor, layout);
    if (!layout.type.empty() && json.find("rows") == nullptr && json.find("shape") == nullptr) {
        layout.shape = Shape::bare;
        return layout;
    }
    if ((json.find("rows") == nullptr) == (json.find("shape") == nullptr)) {
        std::vector<std::string> others;
        for (const Json& other : all.members()) others.push_back(other.key);
        std::erase(others, json.key);
        json.fail(cat("the layout ", in_quotes(json.key), R"( needs either "rows" or a "shape")",
                      json.find("rows") != nullptr ? "; set the other to null" : suggestion(json.key, others)));
    }
    if (json.find("shape") != nullptr) {
        layout.shape = static_cast<Shape>(json.at("shape").word(shapes, "shape"));
    } else if (rules.method == rules::Method::grammar) {
        layout.prefab = read_prefab(json.at("rows"), json.key);
    } else {
        layout.drawings = read_drawing(json.at("rows"), json.key, layout.use == Use::stairs);
    }
    if (layout.use == Use::stairs && layout.shape != Shape::drawn && layout.shape != Shape::stairway &&
        layout.shape != Shape::bare) {
        json.fail(R"(of the shapes, only "stairway" and "bare" have space for stairs)");
    }
    return layout;
}

// An empty theme stands for all of them.
bool has_theme(const RoomLayout& layout, const std::string& theme) {
    return theme.empty() || layout.themes.empty() || holds(layout.themes, theme);
}

// Throws unless each use has a layout that fits anywhere, whatever the exits and tags.
void check_layouts_cover_all(const Json& json, const std::vector<RoomLayout>& layouts, const std::string& theme) {
    for (int use = 0; use < count(layout_uses); ++use) {
        const auto fits_all = [&](const RoomLayout& layout) {
            return layout.use == static_cast<Use>(use) && layout.weight > 0 && layout.tags.none() &&
                   has_theme(layout, theme) && (layout.drawings.empty() || layout.drawings[0].exits == all_sides);
        };
        if (any_of(layouts, fits_all)) continue;
        json.fail(cat("some ", layout_uses[use], " would have no layout",
                      theme.empty() ? "" : " in the theme " + in_quotes(theme),
                      ": one that is \"for\" them needs a weight above 0, "
                      "no tags, and an exit on all four sides"));
    }
}

}  // namespace

std::vector<RoomLayout> read_layouts(const Json& document, const Decor& decor, rules::RuleSet& rules) {
    const Json& all = document.at("layouts");
    std::vector<RoomLayout> layouts;
    for (const Json* json : all.sorted_members()) layouts.push_back(read_layout(*json, all, decor, rules));
    return layouts;
}

std::vector<Theme> read_themes(const Json& document, const std::vector<RoomLayout>& layouts, rules::Method method) {
    std::vector<Theme> themes;
    const auto add = [&](const std::string& name, int weight) {
        if (method == rules::Method::cyclic) check_layouts_cover_all(document.at("layouts"), layouts, name);
        Theme& theme = themes.emplace_back(Theme{weight});
        for (const RoomLayout& layout : layouts)
            theme.layout_weights.push_back(has_theme(layout, name) ? layout.weight : 0);
    };
    const Json* json = document.find("theme");
    if (json == nullptr) {
        add("", certain);
        return themes;
    }
    std::set<std::string> known;
    for (const RoomLayout& layout : layouts) known.insert(layout.themes.begin(), layout.themes.end());
    const std::vector<std::string> names(known.begin(), known.end());
    if (names.empty()) json->fail(R"(no layout has any "themes" to choose from)");
    for (const rules::Choice& choice : rules::read_choices(*json, names, "theme"))
        add(names[choice.index], choice.weight);
    return themes;
}

const Theme& draw_theme(const std::vector<Theme>& themes, Random& random) {
    return themes[count(themes) == 1 ? 0 : mission::draw_choice(none, themes, random)];
}

Point draw_bare_size(const RoomLayout& layout, Range sides, Random& random) {
    // These rooms take a patrol or a line of traps, so they are larger than the same rooms in a building.
    const int area = std::min(random.between(layout.area.most, 2 * layout.area.most), sides.most * sides.most);
    const int root = static_cast<int>(whole_root(area));
    const int width = std::clamp(root + random.between(-root / 3, root / 3), sides.least, sides.most);
    return {width, std::clamp(area / width, sides.least, sides.most)};
}

std::vector<std::string> explain_layouts(const Level& level, const mission::Mission& mission,
                                         const std::vector<RoomLayout>& layouts) {
    std::vector<std::string> notes;
    for (const Room& room : level.rooms) {
        std::vector<std::string> meant;
        for (const RoomLayout& layout : layouts) {
            if (layout.use != Use::passages && layout.weight > 0 && (layout.tags & mission.rooms[room.id].tags).any())
                meant.push_back(layout.name);
        }
        if (meant.empty() || holds(meant, room.layout)) continue;
        notes.push_back(
            printable(cat("room ", room.name.empty() ? cat(room.id) : room.name, " has the layout ", room.layout,
                          ", since ", listed(meant, "or"), " lacks the exits, stairs or floor that it needs")));
    }
    return notes;
}

}  // namespace skulk::interior
