// Reads each layout as a shape, a drawing or a prefab, and checks that the cyclic method will always find one that
// fits.

#include "interior/layouts.hpp"

#include <set>

#include "base/fail.hpp"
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

// The keys by which a designer binds a layout's number and adds the game's own things to its rooms.
void read_control(const Json& json, rules::RuleSet& rules, RoomLayout& layout) {
    // A built-in layout becomes the designer's own when they give it tags.
    const Json* tags = json.find("tags");
    layout.place = tags != nullptr && rules::is_built_in(json.place()) ? tags->place() : json.place();
    for (const std::string_view key : {"count", "spawns", "properties"}) {
        if (layout.use == Use::passages && json.find(key) != nullptr)
            json.at(key).fail(cat("a hallway is no room, so it takes no ", in_quotes(key)));
    }
    layout.properties = rules::properties_of(json);
    rules::read_spawns_of_rooms(json, &rules::SpawnRule::of_layout, rules);
    if (const Json* turn = json.find("turn")) {
        if (json.find("rows") == nullptr) turn->fail(R"(only a layout with "rows" has a "turn")");
        layout.turns = turn->flag();
    }
    const Json* number = json.find("count");
    if (number == nullptr) return;
    const Range range = layout.count.emplace(number->range(0, rules::most_rooms));
    if (rules.rooms && range.least > rules.rooms->most) {
        fail_unmet(cat("the layout ", in_quotes(json.key), R"( has a "count" of )", range.least,
                       R"(, but "rooms" allows )", rules.rooms->most),
                   number->place());
    }
    rules.bounds.push_back({"layout:" + json.key, Stage::map, range.least, range.most, number->place(), "count"});
}

RoomLayout read_layout(const Json& json, const Json& all, const Decor& decor, rules::RuleSet& rules) {
    json.allow({"weight", "for", "tags", "rows", "shape", "type", "themes", "beside", "count", "turn", "spawns",
                "properties", "description"});
    RoomLayout layout;
    layout.name = json.key;
    layout.weight = rules::weight_of(json);
    if (const Json* use = json.find("for")) layout.use = static_cast<Use>(use->word(layout_uses, "use"));
    if (const Json* tags = json.find("tags")) layout.tags = rules.tags.read(*tags, false);
    read_character(json, all, decor, layout);
    read_control(json, rules, layout);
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
    if (layout.turns == false && !layout.drawings.empty()) layout.drawings.resize(1);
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
            return layout.use == static_cast<Use>(use) && layout.weight > 0 && layout.tags.none() && !layout.count &&
                   has_theme(layout, theme) && (layout.drawings.empty() || layout.drawings[0].exits == all_sides);
        };
        if (any_of(layouts, fits_all)) continue;
        json.fail(cat("some ", layout_uses[use], " would have no layout",
                      theme.empty() ? "" : " in the theme " + in_quotes(theme),
                      ": one that is \"for\" them needs a weight above 0, "
                      "no tags, no count, and an exit on all four sides"));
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
            theme.layout_weights.push_back(has_theme(layout, name) && !layout.count ? layout.weight : 0);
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

std::vector<int> place_counted_layouts(const std::vector<RoomLayout>& layouts, const mission::Mission& mission,
                                       const std::function<bool(int, int)>& fits, Random& random) {
    std::vector<int> chosen(mission.rooms.size(), none);
    std::vector<std::pair<int, std::vector<int>>> candidates;  // a layout, and the rooms that could have it
    rules::Tags wanted;                                        // by the layouts that are made for certain rooms
    for (int index = 0; index < count(layouts); ++index) {
        const RoomLayout& layout = layouts[index];
        if (layout.use != Use::passages) wanted |= layout.tags;
        if (!layout.count) continue;
        std::vector<int>& rooms = candidates.emplace_back(index, numbers_below(count(chosen))).second;
        std::erase_if(rooms, [&](int room) {
            return !fits(index, room) || (layout.tags.any() && (layout.tags & mission.rooms[room].tags).none());
        });
    }
    std::stable_sort(candidates.begin(), candidates.end(),
                     [](const auto& a, const auto& b) { return a.second.size() < b.second.size(); });
    // A layout without tags goes to plain rooms first, since the others have a part to play.
    std::vector<bool> is_busy(chosen.size());
    for (const mission::Guard& guard : mission.guards) is_busy[guard.room] = true;
    for (int room = 0; room < count(chosen); ++room) {
        if (room == mission.start || room == mission.goal || (mission.rooms[room].tags & wanted).any())
            is_busy[room] = true;
    }
    // Each layout first gets its least, so that none takes more at the cost of another's.
    std::vector<int> more;
    for (auto& [index, rooms] : candidates) {
        const Range range = layouts[index].count.value_or(Range{});
        more.push_back(random.in(range)-range.least);
        random.shuffle(rooms);
        std::stable_partition(rooms.begin(), rooms.end(), [&](int room) { return !is_busy[room]; });
    }
    for (const bool is_first : {true, false}) {
        for (int i = 0; i < count(candidates); ++i) {
            const auto& [index, rooms] = candidates[i];
            int left = is_first ? layouts[index].count.value_or(Range{}).least : more[i];
            for (const int room : rooms) {
                if (left == 0 || chosen[room] != none) continue;
                chosen[room] = index;
                --left;
            }
        }
    }
    return chosen;
}

bool avoids_twins(const rules::RuleSet& rules) {
    return rules.steers_layouts && any_of(rules.bounds, [](const rules::Bound& bound) {
               return bound.name == "twins" && bound.most && bound.least.value_or(0) == 0;
           });
}

void warn_of_idle_tags(const std::vector<RoomLayout>& layouts, rules::RuleSet& rules) {
    for (const RoomLayout& layout : layouts) {
        if (rules::is_built_in(layout.place)) continue;
        const bool is_hallway = layout.use == Use::passages;
        const rules::Tags& there = is_hallway ? rules.tags.on_passages() : rules.tags.on_rooms();
        for (const std::string& tag : rules.tags.words(layout.tags & ~there)) {
            const std::string fault =
                cat("the layout ", in_quotes(layout.name), " is for the tag ", in_quotes(tag), ", which no ",
                    is_hallway ? "passage" : "room", " can have", suggestion(tag, rules.tags.words(there)));
            if ((layout.tags & there).none() && layout.count.value_or(Range{}).least > 0)
                fail_unmet(fault, layout.place);
            rules.warnings.emplace_back(Error(Error::Kind::bad_input, fault, layout.place).what());
        }
    }
}

std::vector<LayoutNote> explain_layouts(const Level& level, const mission::Mission& mission,
                                        const std::vector<RoomLayout>& layouts) {
    std::vector<LayoutNote> notes;
    for (const Room& room : level.rooms) {
        if (mission.rooms[room.id].tags.none()) continue;
        std::vector<std::string> meant;
        bool is_designers_own = false;
        for (const RoomLayout& layout : layouts) {
            if (layout.count && layout.name == room.layout) meant.push_back(layout.name);
            if (layout.use == Use::passages || layout.weight == 0 || layout.count ||
                (layout.tags & mission.rooms[room.id].tags).none())
                continue;
            meant.push_back(layout.name);
            is_designers_own = is_designers_own || !rules::is_built_in(layout.place);
        }
        if (meant.empty() || holds(meant, room.layout)) continue;
        notes.push_back(
            {printable(cat("room ", room.name.empty() ? cat(room.id) : room.name, " has the layout ", room.layout,
                           ", since ", listed(meant, "or"), " lacks the exits, stairs or floor that it needs")),
             is_designers_own});
    }
    return notes;
}

}  // namespace skulk::interior
