#pragma once

// The grammar method's layout: prefab rooms placed freely on one floor, and corridors between them that go down into
// subways where they would meet (Martín Parra 2025, 5.2).

#include <string>
#include <vector>

#include "grammar/rules/grammar.hpp"
#include "interior/furnish.hpp"

namespace skulk::grammar {

/// A room's prefab, in cells. Its exits are far enough apart for all to have a corridor at once, and each is the
/// middle of its door, or the first of the two middle cells in reading order.
struct Building {
    int layout = none;  // among the rule set's; `none` for a plain room
    interior::Prefab prefab;
    Point corner;

    [[nodiscard]] Box box() const { return {corner.x, corner.y, prefab.width, prefab.height}; }
};

struct Corridor {
    std::array<int, 2> exits{};  // of the passage's `from` and `to` rooms

    /// The north-west corners of the squares that make it, from the passage's `from` end. Their floor is 0 on the
    /// ground and negative below.
    std::vector<Cell> squares;

    [[nodiscard]] bool is_subway() const {
        return any_of(squares, [](Cell square) { return square.floor < 0; });
    }
};

struct SitePlan {
    int width = 0;
    int height = 0;
    std::vector<Building> buildings;  // one for each room
    std::vector<Corridor> corridors;  // one for each passage
};

/// Throws if the level would be too large, or too tangled for the subways that it may have.
SitePlan plan_site(const mission::Mission& mission, const GrammarRules& rules, Random random);

std::string fingerprint(const SitePlan& plan);

/// The cells of an exit's door, or the square of corridor outside it, from the prefab's corner.
Box door_at(const interior::Exit& exit, const rules::Scale& scale);
Box square_outside(const interior::Exit& exit, const rules::Scale& scale);

// The stages, in order.

/// Picks a prefab by each room's type and tags, other than its neighbours' if there is a choice.
std::vector<Building> choose_buildings(const mission::Mission& mission, const GrammarRules& rules, Random& random);

/// One of the eight ways to turn and mirror a prefab; 0 leaves it alone. Its marks may be left out.
interior::Prefab turned(const interior::Prefab& prefab, int way, const rules::Scale& scale);

constexpr int unit = 1024;

/// Points for the rooms, about `unit` apart along each passage, with few passages crossing.
std::vector<Point> untangle(const mission::Mission& mission, Random& random);

/// Turns the buildings, moves them close together with space for corridors between, and gives each passage its
/// exits.
SitePlan settle(const mission::Mission& mission, std::vector<Building> buildings, const std::vector<Point>& points,
                const rules::Scale& scale, Random& random);

/// Finds each corridor's squares, and may change its exits for others that are free.
void dig(SitePlan& plan, const mission::Mission& mission, const rules::Scale& scale);

/// Builds the plan's cells, and furnishes them.
interior::Map build_map(const mission::Mission& mission, const SitePlan& plan, const GrammarRules& rules,
                        Random random);

}  // namespace skulk::grammar
