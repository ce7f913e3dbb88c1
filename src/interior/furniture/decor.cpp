// Reads "furnishing" as the style that every room type starts from, and then each type's own keys over it.

#include "interior/furniture/decor.hpp"

#include "base/fixed_point.hpp"
#include "level/words.hpp"
#include "rules/catalogue.hpp"
#include "rules/editions.hpp"

namespace skulk::interior {
namespace {

constexpr std::array<std::string_view, 4> brightnesses = {"dark", "dim", "normal", "bright"};
constexpr std::array<std::string_view, 1> fill_count = {"fill"};
constexpr std::array<std::string_view, 7> style_keys = {"full",    "lookout", "cover", "stands",
                                                        "puzzles", "lamp",    "light"};
constexpr std::array<std::string_view, 11> building_keys = {
    "count", "weight", "storey", "zone", "beside", "access", "windows", "see_through", "in_rows", "items", "guards"};
constexpr int most_of_a_group = 10'000;  // in one room

bool is_false(const Json& json) { return json.is(Json::Type::boolean) && !json.flag(); }

class StyleReader {
public:
    StyleReader(const Catalogue& catalogue, rules::RuleSet& rules)
        : catalogue_(catalogue),
          rules_(rules),
          pieces_(rules::names_of(catalogue.pieces)),
          groups_(rules::names_of(catalogue.groups)) {
        for (const std::string_view key : style_keys) type_keys_.push_back(key);
        for (const std::string_view key : building_keys) type_keys_.push_back(key);
    }

    // Reads the keys that "furnishing" and a room type share.
    void read_shared(const Json& json, RoomStyle& style) const {
        if (const Json* full = json.find("full"))
            style.full = static_cast<int>(to_fixed(full->number(0, 1.0 * fullest / certain)));
        if (const Json* lookout = json.find("lookout")) style.lookout = piece_or_none(*lookout);
        if (const Json* cover = json.find("cover")) style.cover = piece_or_none(*cover);
        if (const Json* stands = json.find("stands")) {
            stands->allow({item_kinds.begin(), item_kinds.end()});
            for (const Json& stand : stands->members())
                style.stands[index_of(item_kinds, stand.key)] = piece_or_none(stand);
        }
        if (const Json* puzzles = json.find("puzzles")) read_puzzles(*puzzles, style);
        if (const Json* light = json.find("light"))
            style.brightness = static_cast<Brightness>(light->word(brightnesses, "light"));
        if (const Json* lamp = json.find("lamp")) {
            style.lamp = lamp->word(pieces_, "piece of furniture");
            if (catalogue_.pieces[style.lamp].light == 0)
                lamp->fail(cat("the ", in_quotes(lamp->text()), R"( has no "light", so it cannot be a "lamp")"));
        }
    }

    [[nodiscard]] RoomStyle read_type(const Json& json, RoomStyle style) const {
        json.allow(type_keys_);
        if (json.key.empty()) json.fail("a room type needs a name");
        for (const Json& member : json.members()) {
            if (rules_.method != rules::Method::building && holds(building_keys, member.key) && !is_built_in(member))
                warn(member, cat("only the building method uses a room type's ", in_quotes(member.key)));
        }
        style.name = json.key;
        style.properties = rules::properties_of(json);
        rules::read_spawns_of_rooms(json, &rules::SpawnRule::of_type, rules_);
        if (holds(planned_types, json.key)) style.area.most = largest_room;
        if (const Json* area = json.find("area")) style.area = area->range(1, largest_room);
        read_shared(json, style);
        if (const Json* furniture = json.find("furniture")) {
            for (const Json* entry : furniture->sorted_members()) read_furnishing(*entry, json.find("area"), style);
            put_in_order(style.furniture);
        }
        return style;
    }

private:
    static bool is_built_in(const Json& json) { return rules::is_built_in(json.place()); }

    void warn(const Json& json, const std::string& text) const {
        rules_.warnings.emplace_back(Error(Error::Kind::bad_input, text, json.place()).what());
    }

    [[nodiscard]] int piece_or_none(const Json& json) const {
        return is_false(json) ? none : json.word(pieces_, "piece of furniture");
    }

    static void read_puzzles(const Json& json, RoomStyle& style) {
        if (is_false(json)) {
            style.puzzles = {};
            return;
        }
        if (!json.is(Json::Type::object)) json.fail_as_not(R"(false, or chances such as {"cage": 0.5})");
        json.allow({puzzle_names.begin(), puzzle_names.end()});
        for (const Json& chance : json.members())
            style.puzzles[index_of(puzzle_names, chance.key)] = chance.thousandths(1);
    }

    // The cells of the smallest room that could take a group, with the floor that must stay free beside it.
    [[nodiscard]] int least_area_for(const Group& group) const {
        const int width = catalogue_.widths_of(group).least;
        const int depth = catalogue_.depth_of(group);
        int solid = group.is_drawing() || catalogue_.pieces[group.first].is_decoration() ? 0 : width * depth;
        for (const Stand& stand : group.drawn)
            solid += catalogue_.pieces[stand.piece].is_decoration() ? 0 : stand.box.width * stand.box.height;
        const int with_floor = group.placement == Placement::room     ? width * depth
                               : group.placement >= Placement::middle ? (width + 2) * (depth + 2)
                                                                      : width * (depth + 1);
        return std::max(with_floor, solid * certain / fullest);
    }

    void read_furnishing(const Json& entry, const Json* area, RoomStyle& style) const {
        if (!holds(groups_, entry.key)) entry.fail_unknown("piece or group of furniture", entry.key, groups_);
        Furnishing furnishing{index_of(groups_, entry.key)};
        furnishing.fills = entry.is(Json::Type::text) && entry.word(fill_count, "count") == 0;
        furnishing.count = furnishing.fills ? Range{0, most_of_a_group} : entry.range(0, most_of_a_group);
        if (furnishing.count.most == 0) return;
        style.furniture.push_back(furnishing);

        const int needed = least_area_for(catalogue_.groups[furnishing.group]);
        if (needed <= style.area.most) return;
        const std::string fault =
            cat("the ", in_quotes(entry.key), " can never fit the room type ", in_quotes(style.name), ": it needs ",
                needed, R"( cells, and the "area" is at most )", style.area.most);
        if (!is_built_in(entry) && furnishing.count.least > 0) entry.fail(fault);
        if (!is_built_in(entry)) {
            warn(entry, fault);
        } else if (area != nullptr && !is_built_in(*area) && furnishing.count.least > 0) {
            warn(*area, fault);
        }
    }

    // A drawing of the room comes first. What belongs in the middle has one place only, and rows take what it leaves.
    void put_in_order(std::vector<Furnishing>& furniture) const {
        const auto rank = [&](const Furnishing& each) {
            const Group& group = catalogue_.groups[each.group];
            const bool is_central = group.placement == Placement::middle || group.placement == Placement::across;
            return std::tuple(group.placement != Placement::room, each.count.least == 0, !is_central,
                              -catalogue_.widths_of(group).least * catalogue_.depth_of(group),
                              group.placement != Placement::corner);
        };
        std::stable_sort(furniture.begin(), furniture.end(),
                         [&](const Furnishing& a, const Furnishing& b) { return rank(a) < rank(b); });
    }

    const Catalogue& catalogue_;
    rules::RuleSet& rules_;
    std::vector<std::string> pieces_;
    std::vector<std::string> groups_;
    std::vector<std::string_view> type_keys_ = {"area", "furniture", "spawns", "properties", "description"};
};

}  // namespace

const RoomStyle* Decor::find(std::string_view type) const {
    const auto found =
        std::partition_point(styles.begin(), styles.end(), [&](const RoomStyle& each) { return each.name < type; });
    return found != styles.end() && found->name == type ? &*found : nullptr;
}

Decor read_decor(const Json& document, rules::RuleSet& rules) {
    Decor decor{read_furniture(document)};
    if (const Json* light = document.find("light")) {
        if (!light->is(Json::Type::number)) light->fail_as_not("a share from 0 to 1, where 1 turns darkness off");
        decor.light = light->thousandths(1);
    }
    const StyleReader reader(decor.catalogue, rules);
    if (const Json* usual = document.find("furnishing")) {
        usual->allow({style_keys.begin(), style_keys.end()});
        reader.read_shared(*usual, decor.usual);
    }
    if (const Json* types = document.find("room_types")) {
        for (const Json* type : types->sorted_members()) decor.styles.push_back(reader.read_type(*type, decor.usual));
    }
    return decor;
}

}  // namespace skulk::interior
