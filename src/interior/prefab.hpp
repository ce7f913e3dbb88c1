#pragma once

// A designer's drawing of a room, of any size. The cyclic method takes those that fill a supertile; see drawing.hpp.

#include <string>
#include <vector>

#include "json/json.hpp"
#include "level/flood.hpp"
#include "rules/scale.hpp"

namespace skulk::interior {

/// The marks that are not terrain.
namespace mark {
constexpr char exit = 'E';
constexpr char free = 'o';
constexpr char maybe_cover = '?';
}  // namespace mark

/// A place on a room's outer wall where a passage may leave.
struct Exit {
    Point at;
    Side side = north;
};

struct Prefab {
    int width = 0;
    int height = 0;
    std::string marks;          // row after row; exits are wall
    std::vector<Exit> exits;    // clockwise
    std::vector<Point> patrol;  // corners; the route returns from the last to the first

    char& operator[](Point at) { return marks[at.y * width + at.x]; }
    char operator[](Point at) const { return marks[at.y * width + at.x]; }

    [[nodiscard]] Box box() const { return {0, 0, width, height}; }

    /// The border's marks but for its corners, clockwise.
    [[nodiscard]] std::vector<Exit> border() const;
};

/// Reads rows of marks, and names the row and column of what is wrong with them.
class PrefabReader {
public:
    /// Rows shorter than `width` are filled up with outside.
    PrefabReader(const Json& rows, std::string name, int width);

    /// Finds the exits, and checks the walls and that all floor is joined.
    void check();
    void check_connected(std::string_view when) const;
    [[nodiscard]] bool is_floor(Point at) const;

    /// The route through the numbered stops.
    [[nodiscard]] std::vector<Point> patrol() const;

    /// The marks, with plain floor for the stops.
    [[nodiscard]] Prefab without_stops() const;

    [[noreturn]] void fail(const std::string& cause) const;
    [[noreturn]] void fail(Point at, const std::string& cause) const;

    Prefab prefab;

private:
    void read_exits();
    void check_walls() const;
    [[nodiscard]] Level as_level(char maybe_cover) const;

    const Json& rows_;
    std::string name_;
};

Prefab read_prefab(const Json& rows, const std::string& name);

/// Turns a mark that is "?", and all of them that touch it along an edge, into another.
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
