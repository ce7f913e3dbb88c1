#pragma once

// A level as plain data. The fields are those of the JSON format, which docs/formats.md describes.
//
// Lengths are in cells, times in ticks and angles in degrees, clockwise from east. Texts are UTF-8. Limits are given in
// brackets; a whole number without any lies within 1,000,000,000 of 0, and every cell lies within its level. A function
// that is given a level beyond these limits throws `Error`.

#include <compare>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace skulk {

/// One square of a level's grid.
struct Cell {
    int x = 0;      ///< The column, from 0 in the west.
    int y = 0;      ///< The row, from 0 in the north.
    int floor = 0;  ///< An index of `Level::floors`, from 0 for the lowest.

    friend bool operator==(const Cell&, const Cell&) = default;

    /// Orders cells by floor, then by row, then by column.
    friend constexpr std::strong_ordering operator<=>(const Cell& a, const Cell& b) {
        return a.floor != b.floor ? a.floor <=> b.floor : a.y != b.y ? a.y <=> b.y : a.x <=> b.x;
    }
};

/// A place in continuous space. On a level's cells, whole coordinates are cell centres.
struct Position {
    double x = 0;  ///< Grows toward the east.
    double y = 0;  ///< Grows toward the south.

    friend bool operator==(const Position&, const Position&) = default;
};

/// A rectangle of cells on one floor.
struct Box {
    int x = 0;       ///< Its westernmost column.
    int y = 0;       ///< Its northernmost row.
    int width = 0;   ///< Its number of columns.
    int height = 0;  ///< Its number of rows.
};

/// A field of the user's own, which skulk does not know. It is written back as it was read.
struct Extra {
    /// Not a key that the level's version of the format has for the same object, in any letter case, nor that of
    /// another extra there.
    std::string key;
    /// Its value as JSON, so a text has its quotes. [The whole document nests at most 64 deep]
    std::string json;
};

/// The user's own fields of one object, in their order. [At most 4,096 fields in an object, the format's included]
using Extras = std::vector<Extra>;

/// The game's own data on a thing, as the text of a JSON object, or empty for none. skulk only passes it on.
using Properties = std::string;

/// The terrain of one floor.
struct Floor {
    /// A terrain character for each cell, row after row from the north. docs/formats.md lists the characters.
    /// [Exactly `Level::width` x `Level::height`]
    std::string cells;
    int storey = 0;  ///< How many floors it lies above the ground; negative for a cellar.
    Extras extras;

    /// A '1' for each cell that is lit and a '0' for each that is dark, in the order of `cells`. If it is empty, the
    /// whole floor is lit. [Empty, or as long as `cells`]
    std::string lit;
};

/// A node of the level's room graph.
struct Room {
    int id = 0;                     ///< [Unique among the rooms]
    int floor = 0;                  ///< An index of `Level::floors`.
    Box box;                        ///< The cells that it covers, walls included. [At least 1 x 1]
    std::string layout;             ///< The name of the shape or drawing that it was built from, if any.
    std::string name;               ///< Any text. The grammar method gives the room's id in its graph.
    std::vector<std::string> tags;  ///< Words that describe it, such as "danger".
    Extras extras;

    /// Boxes that together are its inside, without its walls. No cell lies in two, of this room or of another. If there
    /// are none, `box` is its one part; otherwise `box` may overlap those of other rooms. [Each within `box`]
    std::vector<Box> parts;
    std::string type;      ///< What it is for, as in "study". Corridors, gardens and roofs are rooms too.
    std::string zone;      ///< Who is meant to be in it, as in "public", "staff" or "private".
    bool outdoor = false;  ///< Whether it lies under the open sky.
    Properties properties;

    /// For a room with a drawing, by how much that was turned clockwise, after any mirroring. [0, 90, 180 or 270]
    std::optional<int> turn;
    bool mirror = false;  ///< Whether its drawing was first mirrored from east to west. It is only written with `turn`.
};

/// An edge of the room graph: a doorway, a corridor or stairs. It may be walked both ways, unless a lock forbids that.
struct Passage {
    int id = 0;                     ///< [Unique among the passages]
    int from = 0;                   ///< The id of the room that the player is meant to come from. [A room's id]
    int to = 0;                     ///< The id of the other room. [A room's id]
    std::vector<std::string> tags;  ///< Words that describe it, such as "stairs".
    Extras extras;
    std::vector<Cell> doors;  ///< The cells of its doorways, locked or not. Stairs and open ground have none.
};

/// Who gets through a lock.
enum class LockKind {
    door,        ///< A player who has all that it `needs`, from either side. It then stays open.
    asymmetric,  ///< As a door, but it must first be opened from its `from` side.
    valve,       ///< Anyone who comes from its `from` side, and nobody from the other.
    collapsing,  ///< Anyone, in either direction, but only once.
    toggle,      ///< Anyone, while the state of its switch is `open_when`.
    timed,       ///< Anyone who steps in within `ticks` of working its switch, with no other lock on the way.
    secret       ///< Anyone. The game should draw it as wall.
};

/// What bars a doorway.
struct Lock {
    int id = 0;                      ///< [Unique among the locks]
    LockKind kind = LockKind::door;  ///< Who gets through.
    std::string type;                ///< The designer's name for this sort of lock, if any.
    std::optional<int> passage;      ///< The id of the passage that it stands on, if any.
    std::vector<Cell> cells;         ///< A straight row across the doorway. [1 to 256]
    Cell from;                       ///< A cell beside the lock, on the side that the player is meant to come from.

    /// For a door or an asymmetric lock, the names of the keys to hold and the switches to have worked. [At most 256]
    std::vector<std::string> needs;

    /// The name of the switch of a toggle or timed lock. [Not empty for those kinds, and empty for all others]
    std::string switch_name;

    /// Whether a toggle lock is open while its switch is on, or else while it is off. Every switch begins off. Other
    /// kinds ignore this field, and it is not written for them.
    bool open_when = true;

    /// How long a timed lock stays open. Other kinds ignore this field, and it is not written for them.
    /// [0 to 1,000,000]
    int ticks = 0;
    Extras extras;
    Properties properties;
};

/// What an item is for.
enum class ItemKind {
    key,        ///< It is carried, and opens the locks that need its name.
    switch_,    ///< It is worked where it stands, and opens locks or disables observers and hazards.
    objective,  ///< The level's run takes it on the way to the goal.
    tool        ///< It helps the player. No proof relies on it.
};

/// A thing that the player can take or work.
struct Item {
    int id = 0;                     ///< [Unique among the items]
    ItemKind kind = ItemKind::key;  ///< What it is for.
    std::string name;       ///< For a key or a switch, what locks and `disabled_by` call it. Items may share a name.
    std::string type;       ///< What it looks like or does, as in "power_box" or "kit".
    Cell at;                ///< Where it lies.
    bool consumed = false;  ///< For a key, whether a lock uses it up.
    int uses = 0;           ///< For a tool, how often it works; 0 if that is not stated.
    int ticks = 0;          ///< For a tool, how long it works; 0 if that is not stated.
    Extras extras;

    /// For an objective, whether the level is won only by reaching the goal with it. Other kinds ignore this field.
    bool required = false;
    Properties properties;
};

/// A trap on one cell, which the level's run avoids.
struct Hazard {
    std::string type;         ///< What it is in the game, as in "sound_trap" or "death_trap".
    Cell at;                  ///< Where it lies.
    std::string disabled_by;  ///< The name of the switch that disarms it, if any.
    Extras extras;
    Properties properties;
};

/// A piece of furniture or decoration, for which an engine can put its own model. The terrain under it says whether it
/// blocks the way or the sight. None lies in a wall, a doorway or another prop.
struct Prop {
    int id = 0;         ///< [Unique among the props]
    std::string type;   ///< What it is, as in "desk".
    int floor = 0;      ///< An index of `Level::floors`.
    Box box;            ///< The cells that it covers. [At least 1 x 1]
    double facing = 0;  ///< The way that its front looks. [-1,000,000 to 1,000,000]
    Properties properties;
    Extras extras;
};

/// One of the game's own things, such as a coin or a cat. No proof relies on it.
struct Spawn {
    int id = 0;        ///< [Unique among the spawns]
    std::string type;  ///< What it is in the game.
    Cell at;           ///< A walkable cell that holds nothing else.
    Properties properties;
    Extras extras;
};

/// A lamp, which no proof lets the player put out. `Floor::lit` says which cells the lights reach.
struct Light {
    int id = 0;        ///< [Unique among the lights]
    std::string type;  ///< What it looks like, as in "chandelier".
    Cell at;           ///< Where it hangs or stands.
    double range = 0;  ///< How far it shines. [0 to 1,000 cells]
    Extras extras;
};

/// An observer's pose at one moment. Between two keyframes, each value changes evenly.
struct Keyframe {
    double tick = 0;  ///< The moment, which need not be a whole tick. [0 to 1,000,000]
    double x = 0;     ///< Whole values are the centres of cells. [-0.5 to `Level::width` - 0.5]
    double y = 0;     ///< Whole values are the centres of cells. [-0.5 to `Level::height` - 0.5]

    /// Where it looks. The angle is not wrapped, so it also tells which way it turns. [-1,000,000 to 1,000,000]
    double facing = 0;
};

enum class ObserverType { guard, camera };

/// A guard or a camera.
struct Observer {
    int id = 0;                               ///< [Unique among the observers]
    ObserverType type = ObserverType::guard;  ///< Which of the two it is.
    std::string duty;                         ///< What a generated guard was posted to do, as in "patrol".
    int floor = 0;                            ///< An index of `Level::floors`. It never leaves that floor.
    double range = 0;                         ///< How far it sees. [0 to 1,000 cells]
    double fov = 0;                           ///< The full width of its view. [0 to 360 degrees]

    /// Its poses from tick 0 on. The last has the pose of the first, and the route repeats from that tick. With one
    /// keyframe it never moves. [At least 1]
    std::vector<Keyframe> route;
    std::string disabled_by;  ///< The name of the switch that turns it off, if any.
    Extras extras;

    /// How far it sees a cell that is not lit; `range` by default. [0 to 1,000 cells]
    std::optional<double> dark_range;
    Properties properties;
    std::string guard_type;  ///< The designer's name for this sort of guard, as in "dog", if any.
};

/// A way from the start to the goal that no observer sees.
struct Run {
    /// A character for each tick: N, E, S and W walk, U and D take stairs, x takes or works an item, and . waits.
    std::string steps;
    Extras extras;
};

/// The cell that a step of a run leads to, with no regard for walls or locks.
constexpr Cell after_step(Cell from, char step) noexcept {
    const auto along = [step](char more, char less) { return step == more ? 1 : step == less ? -1 : 0; };
    return {from.x + along('E', 'W'), from.y + along('S', 'N'), from.floor + along('U', 'D')};
}

/// The rules that a level or an arena was made from.
struct Origin {
    std::string name;                    ///< The name of the rule set.
    int edition = 1;                     ///< The edition whose defaults it took.
    std::vector<std::string> overrides;  ///< The settings laid over it, in order, each as in "rooms=40".
};

/// A hash of what one stage of generation made. Two levels with equal hashes are the same up to that stage.
struct Fingerprint {
    std::string stage;  ///< As in "mission", "layout", "map" or "stealth". [Unique in its list]
    std::string hash;   ///< Hexadecimal digits, where skulk made it.

    friend bool operator==(const Fingerprint&, const Fingerprint&) = default;
};

/// A measure of a level or an arena. docs/rules.md says what each of a level's means.
struct Metric {
    std::string name;  ///< As in "rooms" or "coverage". [Unique in its list]
    double value = 0;  ///< [-1e15 to 1e15]
};

/// A whole level. Only its size, its floors, its start and its goal are needed; all else may be empty.
struct Level {
    std::string seed;             ///< The seed that it was made from: a word, or the digits of a number.
    std::string generator;        ///< The program that made it, and its version.
    std::optional<Origin> rules;  ///< The rules that it was made from.
    double cell_metres = 1;       ///< The side of a cell. [0.001 to 1,000 metres]
    double tick_seconds = 0.25;  ///< The length of a tick, in which the player moves one cell. [0.001 to 1,000 seconds]
    int width = 0;               ///< The cells of every floor from west to east. [1 to 100,000]
    int height = 0;              ///< The cells of every floor from north to south. [1 to 100,000]
    std::vector<Floor> floors;   ///< The lowest first. [1 to 1,000, with at most 250,000,000 cells in all]
    Cell start;                  ///< Where the player stands at tick 0.
    Cell goal;                   ///< Where the player must get to.
    std::vector<Room> rooms;     ///< The nodes of the room graph. A map of one's own need have none.
    std::vector<Passage> passages;         ///< The edges of the room graph.
    std::vector<Lock> locks;               ///< What bars the doorways.
    std::vector<Item> items;               ///< The keys, switches, objectives and tools.
    std::vector<Hazard> hazards;           ///< The traps.
    std::vector<Observer> observers;       ///< The guards and cameras.
    std::optional<Run> run;                ///< An unseen way through, if one is known.
    std::vector<Fingerprint> fingerprint;  ///< One for each stage that made it, in order. [At most 4,096]
    std::vector<Metric> metrics;  ///< What was measured. Editing the level does not change them. [At most 4,096]
    Extras extras;

    /// The least version of the format that it is written in and judged by. A level that uses a field or a terrain of a
    /// later version has that version, whatever this says. The reader sets it to the document's, since the versions
    /// judge rooms by different rules. [1 or 2]
    int version = 1;
    std::vector<Prop> props;    ///< The furniture and decoration.
    std::vector<Spawn> spawns;  ///< The game's own things.
    std::vector<Light> lights;  ///< The lamps.

    /// Whether a cell lies within the level's size and floors, whatever its terrain.
    [[nodiscard]] bool contains(Cell cell) const noexcept {
        return cell.x >= 0 && cell.x < width && cell.y >= 0 && cell.y < height && cell.floor >= 0 &&
               static_cast<std::size_t>(cell.floor) < floors.size();
    }

    /// The terrain character of a cell. Beyond the edges it is a space, which is the outside.
    [[nodiscard]] char at(Cell cell) const noexcept {
        if (!contains(cell)) return ' ';
        const auto row = static_cast<std::size_t>(cell.y) * static_cast<std::size_t>(width);
        return floors[static_cast<std::size_t>(cell.floor)].cells[row + static_cast<std::size_t>(cell.x)];
    }

    /// The value of a metric, or nothing if the level has none of that name.
    [[nodiscard]] std::optional<double> metric(std::string_view name) const noexcept {
        for (const Metric& metric : metrics) {
            if (metric.name == name) return metric.value;
        }
        return std::nullopt;
    }
};

}  // namespace skulk
