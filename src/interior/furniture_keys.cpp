// Reads the pieces of "furniture", and the lists of them that room types have.

#include "interior/furniture.hpp"
#include "level/terrain.hpp"
#include "rules/rule_set.hpp"

namespace skulk::interior {
namespace {

constexpr std::array<std::string_view, 5> placements = {"wall", "corner", "middle", "rows", "anywhere"};
constexpr std::array<std::string_view, 6> heights = {"low", "tall", "hiding", "foliage", "water", "decoration"};
constexpr std::array<char, 6> terrain_of_height = {terrain::low_furniture, terrain::cover, terrain::refuge,
                                                   terrain::foliage,       terrain::water, 0};
constexpr std::array<std::string_view, 1> fill_count = {"fill"};
constexpr int largest_piece = 30;
constexpr int most_pieces = 10'000;  // of one kind in a room

Piece read_piece(const Json& json) {
    json.allow({"width", "depth", "height", "place", "aisle", "description"});
    Piece piece{json.key};
    if (const Json* width = json.find("width")) piece.width = width->range(1, largest_piece);
    if (const Json* depth = json.find("depth")) piece.depth = depth->whole(1, largest_piece);
    const Json* height = json.find("height");
    piece.terrain = terrain_of_height[height != nullptr ? height->word(heights, "height") : 0];
    if (const Json* place = json.find("place"))
        piece.placement = static_cast<Placement>(place->word(placements, "place"));
    if (const Json* aisle = json.find("aisle")) piece.aisle = aisle->whole(1, largest_piece);
    return piece;
}

}  // namespace

std::vector<Piece> read_pieces(const Json& furniture) {
    std::vector<Piece> pieces;
    for (const Json* json : furniture.sorted_members()) pieces.push_back(read_piece(*json));
    return pieces;
}

std::vector<Furnishing> read_furnishings(const Json& json, const std::vector<Piece>& pieces) {
    const std::vector<std::string> names = rules::names_of(pieces);
    std::vector<Furnishing> furnishings;
    for (const Json* entry : json.sorted_members()) {
        if (!holds(names, entry->key)) entry->fail_unknown("piece of furniture", entry->key, names);
        const bool fills = entry->is(Json::Type::text) && entry->word(fill_count, "count") == 0;
        furnishings.push_back(
            {index_of(names, entry->key), fills ? Range{most_pieces, most_pieces} : entry->range(0, most_pieces)});
    }
    // What belongs in the middle has one place only, and what fills the room must come after all else.
    const auto rank = [&](const Furnishing& each) {
        const Piece& piece = pieces[each.piece];
        return std::tuple(each.count.least == most_pieces, piece.placement != Placement::middle, each.count.least == 0,
                          -piece.width.most * piece.depth);
    };
    std::stable_sort(furnishings.begin(), furnishings.end(),
                     [&](const Furnishing& a, const Furnishing& b) { return rank(a) < rank(b); });
    return furnishings;
}

}  // namespace skulk::interior
