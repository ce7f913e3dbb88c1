// Reads a drawing as a prefab, and adds the checks that a supertile needs: its size, exits in the middle of their
// sides, and space for stairs.

#include "interior/drawing.hpp"

#include "level/terrain.hpp"

namespace skulk::interior {
namespace {

constexpr Box supertile{0, 0, marks_across, marks_across};

template <class Marks>
void wall_in(Marks& marks, Side side) {
    for (int depth = stairs_depth - 1; depth <= stairs_depth + 1; ++depth) {
        for (int along = -2; along <= 2; ++along) marks[mark_at(side, depth, along)] = terrain::wall;
    }
}

// Throws unless the drawing has floor at both stairwells' doors, and stays connected with either or both built. It
// leaves both walled in, so that the patrol goes round them.
void check_shafts(PrefabReader& reader) {
    const Prefab bare = reader.prefab;
    for (const Exits shafts : {bit(east), bit(west), bit(east) | bit(west)}) {
        reader.prefab = bare;
        for (const Side side : {east, west}) {
            if ((shafts & bit(side)) != 0) wall_in(reader.prefab, side);
            for (int along = -1; along <= 1; ++along) {
                const Point landing = mark_at(side, stairs_depth + 2, along);
                if (!reader.is_floor(landing)) reader.fail(landing, "the door to the stairs needs plain floor here");
            }
        }
        reader.check_connected(" once the stairs are walled in");
    }
}

// Reads and checks a drawing, without turning it.
Drawing as_drawn(const Json& rows, const std::string& name, bool for_stairs) {
    if (count(rows.list()) != marks_across) {
        rows.fail(cat("layout ", in_quotes(name), ": a drawing has ", marks_across, " rows of ", marks_across,
                      " marks, three to a tile; this has ", counted(count(rows.list()), "row"),
                      ", which only the grammar method allows"));
    }
    PrefabReader reader(rows, name, marks_across);
    each_in(supertile, [&](Point at) {
        if (reader.prefab[at] == mark::exit && !any_of(compass, [&](Side side) { return mark_at(side, 0) == at; }))
            reader.fail(at, "an exit (E) must be in the middle of a side");
    });
    reader.check();
    const Prefab prefab = reader.without_stops();
    Drawing drawing;
    each_in(supertile, [&](Point at) { drawing[at] = prefab[at]; });
    for (const Exit& exit : prefab.exits) drawing.exits |= bit(exit.side);
    if (for_stairs) check_shafts(reader);
    drawing.patrol = reader.patrol();
    return drawing;
}

// Turns or mirrors a drawing, with its patrol and exits. `move` maps each mark's position to its new one.
template <class Move>
Drawing moved(const Drawing& drawing, Move move) {
    Drawing result;
    each_in(supertile, [&](Point at) { result[move(at)] = drawing[at]; });
    for (const Point corner : drawing.patrol) result.patrol.push_back(move(corner));
    for (const Side from : compass) {
        for (const Side to : compass) {
            if ((drawing.exits & bit(from)) != 0 && move(mark_at(from, 0)) == mark_at(to, 0)) result.exits |= bit(to);
        }
    }
    return result;
}

}  // namespace

void wall_in_shaft(Drawing& drawing, Side side) { wall_in(drawing, side); }

std::vector<Drawing> read_drawing(const Json& rows, const std::string& name, bool for_stairs) {
    std::vector<Drawing> all{as_drawn(rows, name, for_stairs)};
    // The first four ways only mirror. The others swap x and y, which would move the stairs.
    for (int way = 1; way < (for_stairs ? 4 : 8); ++way) {
        all.push_back(moved(all[0], [&](Point at) { return turned(at, {last_mark + 1, last_mark + 1}, way); }));
        all.back().lies = all[0].lies.then(way);
    }
    return all;
}

}  // namespace skulk::interior
