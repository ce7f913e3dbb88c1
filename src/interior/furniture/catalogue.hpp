#pragma once

// Furniture as data: the rule keys "furniture" and "groups". docs/rooms.md explains each.
//
// A piece or a group is described as if it faced south: x runs along its front, and y from its back to its front.

#include <string>
#include <vector>

#include "base/geometry.hpp"
#include "json/json.hpp"

namespace skulk::interior {

/// Where in a room a piece or a group stands.
enum class Placement {
    wall,
    corner,
    window,
    door,    // against a wall, a few steps from a way in
    fence,   // against the outer edge of the grounds
    path,    // beside a path, at even distances
    middle,  // along the room
    across,  // in the middle, facing the main way in
    rows,
    anywhere,
    room,  // a drawing of the whole room
};

/// The farthest that a lamp may shine, in cells.
constexpr int longest_lamp_range = 12;

/// One entry of "furniture".
struct Piece {
    std::string name;
    Range width{1, 1};   // cells along its front
    int depth = 1;       // cells from its back to its front
    char terrain = 0;    // what its cells become, or 0 for decoration, which leaves them as they are
    int light = 0;       // how far it shines, in tenths of a cell
    unsigned holds = 0;  // a bit for each `ItemKind` that belongs beside it
    Properties properties;

    [[nodiscard]] bool is_decoration() const { return terrain == 0; }
    [[nodiscard]] bool may_hold(ItemKind kind) const { return (holds >> static_cast<unsigned>(kind) & 1U) != 0; }
};

/// Where a further piece of a group stands, in relation to the first.
enum class Relation { beside, facing, behind, round };

struct Companion {
    int piece = 0;
    Relation relation = Relation::beside;
    Range count{1, 1};
    int gap = 0;  // free cells between it and the first piece
};

/// A piece at its place in a group.
struct Stand {
    int piece = 0;
    Box box;
    Side facing = south;

    /// The cells right before it.
    [[nodiscard]] Box front() const {
        const Box row = edge_of(box, facing);
        return {row.x + offset(facing).x, row.y + offset(facing).y, row.width, row.height};
    }
};

/// One entry of "groups", or a piece that stands alone. It is either a first piece with companions, or a drawing.
struct Group {
    std::string name;
    Placement placement = Placement::wall;
    int aisle = 1;  // free cells between two of it, in rows or along a path or a fence

    int first = none;
    std::vector<Companion> companions;

    std::vector<Stand> drawn;
    Point size;  // of the drawing

    [[nodiscard]] bool is_drawing() const { return first == none; }
};

struct Catalogue {
    std::vector<Piece> pieces;  // sorted by name
    std::vector<Group> groups;  // one for each piece, at the same index, and then those of "groups"

    /// The widths that a group can have without its companions, and its depth.
    [[nodiscard]] Range widths_of(const Group& group) const {
        return group.is_drawing() ? Range{group.size.x, group.size.x} : pieces[group.first].width;
    }
    [[nodiscard]] int depth_of(const Group& group) const {
        return group.is_drawing() ? group.size.y : pieces[group.first].depth;
    }

    /// The pieces of a group whose first piece is so wide. That piece comes first, with its back corner at 0, 0.
    [[nodiscard]] std::vector<Stand> lay_out(const Group& group, int width, Random& random) const;
};

/// Reads "furniture" and "groups" of a merged rule document, either of which may be missing.
Catalogue read_furniture(const Json& document);

}  // namespace skulk::interior
