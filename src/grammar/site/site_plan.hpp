#pragma once

// The grammar method's layout, called a site plan: prefab rooms placed freely on their storeys, and corridors between
// them that go down into subways where they would meet (Martín Parra 2025, 5.2). Sizes and places are in cells.

#include <string>
#include <vector>

#include "grammar/rules/grammar.hpp"
#include "interior/furnish.hpp"

namespace skulk::grammar {

/// A room's prefab, stretched to cells, and its place. The exits are far enough apart for all to have a corridor at
/// once. Each exit is the middle cell of its door, or the first of the two middle cells in reading order.
struct PlacedRoom {
    int layout = none;  // An index into the rule set's layouts, or `none` for a plain room.
    interior::Prefab prefab;
    Point corner;  // Its north-west corner.
    int storey = 0;
    bool turns = true;  // Whether it may be turned and mirrored.

    [[nodiscard]] Box box() const { return {corner.x, corner.y, prefab.width, prefab.height}; }
};

/// The way that a passage takes: the track of a square, as wide as the corridor, that moves one cell at a time.
struct Corridor {
    std::array<int, 2> exits{};  // Indices into the prefab exits of the passage's `from` and `to` rooms.

    /// The square's north-west corner at each step, from the passage's `from` end. The floor is its storey: 0 on the
    /// ground, and negative below it.
    std::vector<Cell> squares;

    /// Whether it goes below both of its rooms.
    [[nodiscard]] bool is_subway() const {
        return any_of(
            squares, [&](Cell square) { return square.floor < std::min(squares.front().floor, squares.back().floor); });
    }
};

struct SitePlan {
    int width = 0;
    int height = 0;
    std::vector<PlacedRoom> rooms;    // One for each room of the mission.
    std::vector<Corridor> corridors;  // One for each passage.
};

/// The lowest and the highest storey that a room lies on.
Range storeys_of(const SitePlan& plan);

/// Places a mission's rooms and digs its corridors. Throws if the level would be too large, or too tangled for the
/// subways that it may have.
SitePlan plan_site(const mission::Mission& mission, const GrammarRules& rules, Random random);

/// A hash of the rooms' places and the corridors' squares, which pins record for the layout stage.
std::string layout_fingerprint(const SitePlan& plan);

/// The cells of an exit's door, measured from the prefab's corner.
Box door_at(const interior::Exit& exit, const rules::Scale& scale);

/// The square of corridor just outside an exit's door, measured from the prefab's corner.
Box square_outside(const interior::Exit& exit, const rules::Scale& scale);

/// Turns and mirrors a prefab in one of eight ways, numbered as for a point; 0 leaves it alone. Its exits stay
/// clockwise. Its marks may be empty, where only its size and exits matter.
interior::Prefab turned(const interior::Prefab& prefab, int way, const rules::Scale& scale);

// The stages, in order. `plan_site` runs all but the last.

/// Chooses a prefab for each room by its type and tags, unlike its neighbours' if there is a choice. A room that no
/// prefab suits gets a plain one. The rooms have no places yet.
std::vector<PlacedRoom> choose_prefabs(const mission::Mission& mission, const GrammarRules& rules, Random& random);

/// The length that `untangle` aims to give each passage. It is large, so that whole numbers are precise enough.
constexpr int spring_length = 1024;

/// Returns a point for each room, such that passages are about `spring_length` long and few of them cross.
std::vector<Point> untangle(const mission::Mission& mission, Random& random);

/// Starts each room at its point, turns it to face its neighbours, and moves the rooms close together with space for
/// corridors between them. Gives each passage its two exits, but no squares yet.
SitePlan pack_rooms(const mission::Mission& mission, std::vector<PlacedRoom> rooms, const std::vector<Point>& points,
                    const rules::Scale& scale, Random& random);

/// Finds each corridor's squares, and may change its exits for others that are free. Throws if some corridor finds no
/// way.
void dig_corridors(SitePlan& plan, const mission::Mission& mission, const rules::Scale& scale);

/// Builds the plan's cells, and furnishes them. Throws if a room has no space for what it must hold.
interior::Map build_map(const mission::Mission& mission, const SitePlan& plan, const GrammarRules& rules,
                        Random random);

}  // namespace skulk::grammar
