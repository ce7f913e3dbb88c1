#pragma once

// How the rooms of a rule set are furnished and lit: the rule keys "light" and "furnishing", and the part of
// "room_types" that every method has. docs/rooms.md explains each.

#include <array>
#include <string>
#include <vector>

#include "interior/furniture/catalogue.hpp"
#include "rules/rule_set.hpp"

namespace skulk::interior {

constexpr int largest_room = 10'000;  // cells
constexpr Range usual_area{12, 48};   // of a room type that gives none

/// The types of the rooms that a building's outline makes, at whatever size it needs. The first four lie indoors.
constexpr std::array<std::string_view, 11> planned_types = {"hall",      "landing", "corridor", "stairwell",
                                                            "courtyard", "terrace", "balcony",  "roof",
                                                            "forecourt", "garden",  "street"};

/// Furniture never takes more of a room than this, in thousandths, so that there is floor to play on.
constexpr int fullest = 500;

/// How many of a group a type of room has. It gets the least wherever they fit, and more until it is full.
struct Furnishing {
    int group = 0;
    Range count;
    bool fills = false;  // there are as many as it takes, and `count` means nothing
};

enum class Brightness { dark, dim, normal, bright };

enum class Puzzle { partition, gallery, cage, traps };
constexpr std::array<std::string_view, 4> puzzle_names = {"partition", "gallery", "cage", "traps"};

/// How one type of room is furnished and lit. Pieces and groups are indices into the catalogue, or `none`.
struct RoomStyle {
    std::string name;
    Range area = usual_area;                            // cells inside its walls
    std::vector<Furnishing> furniture;                  // the largest and most particular first
    int full = 300;                                     // the thousandths of its floor at which it gets no more
    int lookout = none;                                 // the hiding place near a way in
    int cover = none;                                   // what is put where there is nothing to hide behind
    std::array<int, 4> stands{none, none, none, none};  // for each `ItemKind`, what holds one if nothing else does
    std::array<int, puzzle_names.size()> puzzles{};     // the chance of each in a large room
    int lamp = none;
    Brightness brightness = Brightness::normal;
    Properties properties;
};

struct Decor {
    Catalogue catalogue;
    std::vector<RoomStyle> styles;  // sorted by name
    RoomStyle usual;                // what "furnishing" says, which also lights the rooms that have no type
    int light = certain;            // the thousandths of an ordinary room's floor that are lit

    [[nodiscard]] bool has_darkness() const { return light < certain; }

    /// The style of a room type, or null if there is none of that name.
    [[nodiscard]] const RoomStyle* find(std::string_view type) const;
};

/// Reads a merged rule document, which may lack any of these keys. A room type's keys that only place it in a building
/// are allowed, and left alone. A group that can never fit its room type is an error if the file demands it, and else a
/// warning.
Decor read_decor(const Json& document, rules::RuleSet& rules);

}  // namespace skulk::interior
