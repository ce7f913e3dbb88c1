// Reads each layout as a shape, a drawing or a prefab, and checks that the cyclic method will always find one that
// fits.

#include "interior/layouts.hpp"

#include "rules/catalogue.hpp"

namespace skulk::interior {
namespace {

// The words for `Use`, in its order.
constexpr std::array<std::string_view, 3> layout_uses = {"rooms", "passages", "stairs"};

RoomLayout read_layout(const Json& json, const Json& all, rules::RuleSet& rules) {
    json.allow({"weight", "for", "tags", "rows", "shape", "description"});
    RoomLayout layout;
    layout.name = json.key;
    layout.weight = rules::weight_of(json);
    if (const Json* use = json.find("for")) layout.use = static_cast<Use>(use->word(layout_uses, "use"));
    if (const Json* tags = json.find("tags")) layout.tags = rules.tags.read(*tags, false);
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
    if (layout.use == Use::stairs && layout.shape != Shape::drawn && layout.shape != Shape::stairway) {
        json.fail("of the shapes, only \"stairway\" has space for stairs");
    }
    return layout;
}

// Throws unless each use has a layout that fits anywhere, whatever the exits and tags.
void check_layouts_cover_all(const Json& json, const std::vector<RoomLayout>& layouts) {
    for (int use = 0; use < count(layout_uses); ++use) {
        const auto fits_all = [&](const RoomLayout& layout) {
            return layout.use == static_cast<Use>(use) && layout.weight > 0 && layout.tags.none() &&
                   (layout.drawings.empty() || layout.drawings[0].exits == all_sides);
        };
        if (any_of(layouts, fits_all)) continue;
        json.fail(cat("some ", layout_uses[use],
                      " would have no layout: one that is \"for\" them needs a weight above 0, "
                      "no tags, and an exit on all four sides"));
    }
}

}  // namespace

std::vector<RoomLayout> read_layouts(const Json& document, rules::RuleSet& rules) {
    const Json& all = document.at("layouts");
    std::vector<RoomLayout> layouts;
    for (const Json* json : all.sorted_members()) layouts.push_back(read_layout(*json, all, rules));
    if (rules.method == rules::Method::cyclic) check_layouts_cover_all(all, layouts);
    return layouts;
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
