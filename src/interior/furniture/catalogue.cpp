// Reads pieces and groups, and works out where a group's companions stand.

#include "interior/furniture/catalogue.hpp"

#include <map>

#include "base/blocks.hpp"
#include "level/terrain.hpp"
#include "level/words.hpp"
#include "rules/rule_set.hpp"

namespace skulk::interior {
namespace {

constexpr std::array<std::string_view, 11> placements = {"wall",   "corner", "window", "door",     "fence", "path",
                                                         "middle", "across", "rows",   "anywhere", "room"};
constexpr std::array<std::string_view, 4> relations = {"beside", "facing", "behind", "round"};
constexpr std::array<std::string_view, 4> side_names = {"north", "east", "south", "west"};
constexpr std::array<std::string_view, 6> heights = {"low", "tall", "hiding", "foliage", "water", "decoration"};
constexpr std::array<char, 6> terrain_of_height = {terrain::low_furniture, terrain::cover, terrain::refuge,
                                                   terrain::foliage,       terrain::water, 0};
constexpr int largest_piece = 30;
constexpr int largest_drawing = 100;
constexpr int most_companions = 100;
constexpr char drawn_floor = '.';

void read_place(const Json& json, Group& group) {
    if (const Json* aisle = json.find("aisle")) group.aisle = aisle->whole(0, largest_piece);
    const Json* place = json.find("place");
    if (place == nullptr) return;
    if (holds(relations, place->text()))
        place->fail(cat("a piece stands ", in_quotes(place->text()), R"( another only in the "with" of a group)"));
    group.placement = static_cast<Placement>(place->word(placements, "place"));
    if (group.placement == Placement::room && !group.is_drawing())
        place->fail(R"(only a group with "rows" can be the whole "room")");
}

void read_piece(const Json& json, Catalogue& catalogue) {
    json.allow({"width", "depth", "height", "place", "aisle", "light", "holds", "properties", "description"});
    if (json.key.empty()) json.fail("a piece of furniture needs a name");
    Piece piece{json.key};
    piece.properties = rules::properties_of(json);
    if (const Json* width = json.find("width")) piece.width = width->range(1, largest_piece);
    if (const Json* depth = json.find("depth")) piece.depth = depth->whole(1, largest_piece);
    const Json* height = json.find("height");
    piece.terrain = terrain_of_height[height != nullptr ? height->word(heights, "height") : 0];
    if (const Json* light = json.find("light")) piece.light = light->thousandths(longest_lamp_range) / 100;
    if (const Json* kinds = json.find("holds")) {
        for (const Json& kind : kinds->one_or_many()) piece.holds |= 1U << kind.word(item_kinds, "kind of item");
    }
    Group& alone = catalogue.groups.emplace_back(Group{json.key});
    alone.first = count(catalogue.pieces);
    read_place(json, alone);
    if (alone.placement == Placement::window && (piece.terrain == terrain::cover || piece.terrain == terrain::refuge))
        json.at("place").fail("a tall piece or a hiding place would block the window");
    catalogue.pieces.push_back(std::move(piece));
}

Companion read_companion(const Json& json, const std::vector<std::string>& pieces) {
    json.allow({"piece", "place", "count", "gap"});
    Companion companion{json.at("piece").word(pieces, "piece of furniture"),
                        static_cast<Relation>(json.at("place").word(relations, "place"))};
    if (companion.relation == Relation::round) companion.count = {most_companions, most_companions};
    if (const Json* number = json.find("count")) companion.count = number->range(0, most_companions);
    if (const Json* gap = json.find("gap")) companion.gap = gap->whole(0, largest_piece);
    return companion;
}

// What each letter of a drawing stands for. The boxes are not set.
std::map<char, Stand> read_key(const Json& json, const std::vector<std::string>& pieces) {
    std::map<char, Stand> key;
    for (const Json& entry : json.members()) {
        if (entry.key.size() != 1 || entry.key[0] == drawn_floor)
            entry.fail(cat(in_quotes(entry.key), R"( cannot be a mark; use one ASCII character, other than ".")"));
        const bool is_named = entry.is(Json::Type::text);
        if (!is_named) entry.allow({"piece", "facing"});
        Stand& stand = key[entry.key[0]];
        stand.piece = (is_named ? entry : entry.at("piece")).word(pieces, "piece of furniture");
        if (const Json* facing = is_named ? nullptr : entry.find("facing"))
            stand.facing = static_cast<Side>(facing->word(side_names, "side"));
    }
    return key;
}

// Cuts a block of equal marks into as few pieces as their size allows.
void add_stands(Group& group, Stand stand, const Box& block, const Piece& piece) {
    const Point most =
        is_east_west(stand.facing) ? Point{piece.depth, piece.width.most} : Point{piece.width.most, piece.depth};
    for (int y = 0; y < block.height; y += most.y) {
        for (int x = 0; x < block.width; x += most.x) {
            stand.box = overlap(block, {block.x + x, block.y + y, most.x, most.y});
            group.drawn.push_back(stand);
        }
    }
}

void read_rows(const Json& json, const Catalogue& catalogue, Group& group) {
    const std::map<char, Stand> key = read_key(json.at("key"), rules::names_of(catalogue.pieces));
    const std::vector<Json>& rows = json.at("rows").list();
    group.size = {rows.empty() ? 0 : count(rows[0].text()), count(rows)};
    if (group.size.x == 0 || std::max(group.size.x, group.size.y) > largest_drawing)
        json.at("rows").fail(cat("a drawing of furniture has 1 to ", largest_drawing, " rows and columns"));
    for (const Json& row : rows) {
        const int unknown =
            index_where(row.text(), [&](char mark) { return mark != drawn_floor && !key.contains(mark); });
        if (unknown != none)
            row.fail(cat("column ", unknown + 1, " of this row of ", in_quotes(group.name),
                         R"( has a mark that is neither "." nor in its "key")"));
        if (count(row.text()) != group.size.x)
            row.fail(cat("this row of ", in_quotes(group.name), " has ", counted(count(row.text()), "mark"),
                         ", and the first has ", group.size.x));
    }
    for (const auto& entry : key) {
        const auto has_mark = [&](Point at) { return rows[at.y].text()[at.x] == entry.first; };
        for (const Box& block : blocks_of({0, 0, group.size.x, group.size.y}, has_mark))
            add_stands(group, entry.second, block, catalogue.pieces[entry.second.piece]);
    }
    if (group.drawn.empty()) json.at("rows").fail(cat("the drawing ", in_quotes(group.name), " has no furniture"));
}

Group read_group(const Json& json, const Catalogue& catalogue) {
    json.allow({"piece", "with", "rows", "key", "place", "aisle", "description"});
    const std::vector<std::string> pieces = rules::names_of(catalogue.pieces);
    if (holds(pieces, json.key))
        json.fail(
            cat(in_quotes(json.key), R"( is both in "groups" and in "furniture"; rename one, or set it to null)"));
    const bool is_drawn = json.find("rows") != nullptr;
    if (is_drawn == (json.find("piece") != nullptr) || json.find(is_drawn ? "with" : "key") != nullptr)
        json.fail(cat("the group ", in_quotes(json.key), R"( needs either "piece" and "with", or "rows" and "key")"));
    Group group;
    if (!is_drawn) group = catalogue.groups[json.at("piece").word(pieces, "piece of furniture")];
    group.name = json.key;
    if (is_drawn) read_rows(json, catalogue, group);
    if (const Json* others = json.find("with")) {
        for (const Json& other : others->one_or_many()) group.companions.push_back(read_companion(other, pieces));
    }
    read_place(json, group);
    return group;
}

// Where `number` things of one width begin when they are centred along a side of this length.
std::vector<int> spread_along(int length, int width, int number) {
    number = std::min(number, std::max(1, length / width));
    const int pitch = length / std::max(1, number);
    std::vector<int> starts;
    starts.reserve(number);
    for (int i = 0; i < number; ++i) starts.push_back((length - (number - 1) * pitch - width) / 2 + i * pitch);
    return starts;
}

// The long sides are filled first, in pairs, and then the two ends.
void add_round(std::vector<Stand>& stands, const Companion& companion, const Piece& piece, int number) {
    const Box first = stands[0].box;
    const int width = piece.width.least;
    const int away = companion.gap + piece.depth;
    const auto add = [&](const Box& box, Side facing) {
        if (number > 0) stands.push_back({companion.piece, box, facing});
        --number;
    };
    for (const int x : spread_along(first.width, width, (number + 1) / 2)) {
        add({x, -away, width, piece.depth}, south);
        add({x, first.height + companion.gap, width, piece.depth}, north);
    }
    // One chair could not stand in the middle of an end of two cells.
    if ((first.height - width) % 2 != 0) return;
    add({-away, (first.height - width) / 2, piece.depth, width}, east);
    add({first.width + companion.gap, (first.height - width) / 2, piece.depth, width}, west);
}

}  // namespace

std::vector<Stand> Catalogue::lay_out(const Group& group, int width, Random& random) const {
    if (group.is_drawing()) return group.drawn;
    const int depth = depth_of(group);
    std::vector<Stand> stands = {{group.first, {0, 0, width, depth}}};
    std::array<int, 2> ends = {0, width};  // of what stands in the first piece's line so far
    int end = group.companions.empty() ? 0 : random.below(2);
    for (const Companion& companion : group.companions) {
        const Piece& piece = pieces[companion.piece];
        const int number = random.in(companion.count);
        if (companion.relation == Relation::round) {
            add_round(stands, companion, piece, number);
        } else if (companion.relation == Relation::beside) {
            for (int i = 0; i < number; ++i, end = 1 - end) {
                ends[end] += (end == 0 ? -1 : 1) * (companion.gap + piece.width.least);
                stands.push_back(
                    {companion.piece, {ends[end] - end * piece.width.least, 0, piece.width.least, piece.depth}});
            }
        } else {
            const bool faces_it = companion.relation == Relation::facing;
            const int own = std::clamp(width, piece.width.least, piece.width.most);
            const int y = faces_it ? depth + companion.gap : -companion.gap - piece.depth;
            for (const int x : spread_along(width, own, number))
                stands.push_back({companion.piece, {x, y, own, piece.depth}, faces_it ? north : south});
        }
    }
    return stands;
}

Catalogue read_furniture(const Json& document) {
    Catalogue catalogue;
    if (const Json* pieces = document.find("furniture")) {
        for (const Json* json : pieces->sorted_members()) read_piece(*json, catalogue);
    }
    if (const Json* groups = document.find("groups")) {
        for (const Json* json : groups->sorted_members()) catalogue.groups.push_back(read_group(*json, catalogue));
    }
    return catalogue;
}

}  // namespace skulk::interior
