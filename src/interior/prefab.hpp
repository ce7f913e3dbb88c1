#pragma once

// A prefab is a designer's drawing of a room, of any size, with one character for each mark. The cyclic method takes
// only those that fill a supertile; see drawing.hpp.

#include <string>
#include <vector>

#include "interior/orientation.hpp"
#include "json/json.hpp"
#include "level/flood.hpp"
#include "rules/scale.hpp"

namespace skulk::interior {

/// The marks that are not terrain.
namespace mark {
constexpr char exit = 'E';         // A place in the outer wall where a passage may leave.
constexpr char free = 'o';         // Floor where the start, the goal and items go first.
constexpr char maybe_cover = '?';  // Cover or floor, by the seed.
}  // namespace mark

/// A place on a room's outer wall where a passage may leave.
struct Exit {
    Point at;
    Side side = north;
};

struct Prefab {
    int width = 0;
    int height = 0;
    std::string marks;          // Row after row. Exits are written as wall.
    std::vector<Exit> exits;    // In clockwise order.
    std::vector<Point> patrol;  // The corners of a guard's route, which returns from the last to the first.
    Orientation lies;           // Compared with how it was drawn.

    char& operator[](Point at) { return marks[at.y * width + at.x]; }
    char operator[](Point at) const { return marks[at.y * width + at.x]; }

    [[nodiscard]] Box box() const { return {0, 0, width, height}; }

    /// Every place on the border but the corners, clockwise from the north-west, each with the side that it faces.
    [[nodiscard]] std::vector<Exit> border() const;
};

/// Reads and checks rows of marks. Its errors name the layout, and the row and column where there is one.
class PrefabReader {
public:
    /// Reads the marks, filling rows shorter than `width` with outside. Throws on an unknown mark or a longer row.
    PrefabReader(const Json& rows, std::string name, int width);

    /// Moves the exits from the marks to `prefab.exits`. Throws if an exit is misplaced, the outer wall has a gap, or
    /// the floor is too small or not connected.
    void check();

    /// Throws unless every walkable mark can be reached, both with each "?" as floor and with each as cover. `when` is
    /// added to the message. The exits must have been read by `check`.
    void check_connected(std::string_view when) const;

    /// Whether a mark is plain floor, which a free cell and a patrol stop are too.
    [[nodiscard]] bool is_floor(Point at) const;

    /// Returns the corners of the shortest round through the numbered stops, in their order. Throws if a number is used
    /// twice.
    [[nodiscard]] std::vector<Point> patrol() const;

    /// Returns the prefab with floor in place of the numbered stops.
    [[nodiscard]] Prefab without_stops() const;

    /// Throws an error about the whole drawing, or about one mark of it.
    [[noreturn]] void fail(const std::string& cause) const;
    [[noreturn]] void fail(Point at, const std::string& cause) const;

    Prefab prefab;

private:
    void read_exits();
    void check_walls() const;

    /// The drawing as a level of one floor, for flood fills, with each "?" as the given terrain.
    [[nodiscard]] Level as_level(char maybe_cover) const;

    const Json& rows_;
    std::string name_;
};

/// Reads a drawing of any size, with its exits and its patrol. Throws if it is invalid.
Prefab read_prefab(const Json& rows, const std::string& name);

/// Replaces the clump of "?" at a point with `settled`. A clump is all the "?" that are joined along their edges.
template <class Marks>
void settle_clump(Marks& marks, Point at, char settled) {
    if (marks[at] != mark::maybe_cover) return;
    fill_from(at, [&](Point each) {
        if (marks[each] != mark::maybe_cover) return false;
        marks[each] = settled;
        return true;
    });
}

}  // namespace skulk::interior
