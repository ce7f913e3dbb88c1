#pragma once

// A level as plain data. The fields are those of the JSON format, which docs/formats.md describes.

#include <compare>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace skulk {

/// One subtile. x grows east, y south, and floor 0 is the lowest.
struct Cell {
    int x = 0;
    int y = 0;
    int floor = 0;

    friend bool operator==(const Cell&, const Cell&) = default;

    /// Reading order, floor by floor.
    friend constexpr std::strong_ordering operator<=>(const Cell& a, const Cell& b) {
        return a.floor != b.floor ? a.floor <=> b.floor : a.y != b.y ? a.y <=> b.y : a.x <=> b.x;
    }
};

/// A place in continuous space. On a level's cells, whole coordinates are cell centres.
struct Position {
    double x = 0;
    double y = 0;

    friend bool operator==(const Position&, const Position&) = default;
};

struct Box {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;
};

/// A field that skulk does not know. It is written back as it was read.
struct Extra {
    std::string key;
    std::string json;  ///< Its value, so a text has its quotes.
};
using Extras = std::vector<Extra>;

struct Floor {
    std::string cells;  ///< A terrain character for each cell, row after row.
    int storey = 0;     ///< 0 is the ground.
    Extras extras;
};

struct Room {
    int id = 0;
    int floor = 0;
    Box box;
    std::string layout;
    std::string name;
    std::vector<std::string> tags;
    Extras extras;
};

struct Passage {
    int id = 0;
    int from = 0;  ///< A room's id.
    int to = 0;
    std::vector<std::string> tags;
    Extras extras;
};

enum class LockKind { door, asymmetric, valve, collapsing, toggle, timed, secret };

struct Lock {
    int id = 0;
    LockKind kind = LockKind::door;
    std::string type;  ///< The designer's name for this sort of lock, if any.
    std::optional<int> passage;
    std::vector<Cell> cells;
    Cell from;  ///< Beside the lock, on the side that the player is meant to come from.
    std::vector<std::string> needs;
    std::string switch_name;  ///< Toggle and timed locks.
    bool open_when = true;    ///< Toggle locks.
    int ticks = 0;            ///< Timed locks.
    Extras extras;
};

enum class ItemKind { key, switch_, objective, tool };

struct Item {
    int id = 0;
    ItemKind kind = ItemKind::key;
    std::string name;  ///< Keys and switches.
    std::string type;  ///< What it looks like or does, as in "power_box" or "kit".
    Cell at;
    bool consumed = false;  ///< Keys.
    int uses = 0;           ///< Tools.
    int ticks = 0;          ///< Tools.
    Extras extras;
};

struct Hazard {
    std::string type;
    Cell at;
    std::string disabled_by;  ///< A switch's name, if any.
    Extras extras;
};

/// Whole coordinates are cell centres. Facing is in degrees, clockwise from east, and is not wrapped.
struct Keyframe {
    double tick = 0;
    double x = 0;
    double y = 0;
    double facing = 0;
};

enum class ObserverType { guard, camera };

struct Observer {
    int id = 0;
    ObserverType type = ObserverType::guard;
    std::string duty;  ///< What a generated guard was posted to do, as in "patrol".
    int floor = 0;
    double range = 0;  ///< Cells.
    double fov = 0;    ///< Degrees.
    std::vector<Keyframe> route;
    std::string disabled_by;  ///< A switch's name, if any.
    Extras extras;
};

/// A way through the level that no observer sees: one of "NESWUDx." for each tick.
struct Run {
    std::string steps;
    Extras extras;
};

/// The cell that a step of a run leads to.
constexpr Cell after_step(Cell from, char step) noexcept {
    const auto along = [step](char more, char less) { return step == more ? 1 : step == less ? -1 : 0; };
    return {from.x + along('E', 'W'), from.y + along('S', 'N'), from.floor + along('U', 'D')};
}

/// The rules that a level was made from.
struct Origin {
    std::string name;
    int edition = 1;
    std::vector<std::string> overrides;
};

struct Fingerprint {
    std::string stage;
    std::string hash;

    friend bool operator==(const Fingerprint&, const Fingerprint&) = default;
};

struct Metric {
    std::string name;
    double value = 0;
};

struct Level {
    std::string seed;
    std::string generator;
    std::optional<Origin> rules;
    double cell_metres = 1;
    double tick_seconds = 0.25;
    int width = 0;
    int height = 0;
    std::vector<Floor> floors;
    Cell start;
    Cell goal;
    std::vector<Room> rooms;
    std::vector<Passage> passages;
    std::vector<Lock> locks;
    std::vector<Item> items;
    std::vector<Hazard> hazards;
    std::vector<Observer> observers;
    std::optional<Run> run;
    std::vector<Fingerprint> fingerprint;
    std::vector<Metric> metrics;
    Extras extras;

    [[nodiscard]] bool contains(Cell cell) const noexcept {
        return cell.x >= 0 && cell.x < width && cell.y >= 0 && cell.y < height && cell.floor >= 0 &&
               static_cast<std::size_t>(cell.floor) < floors.size();
    }

    /// The terrain character at a cell; a space beyond the edges.
    [[nodiscard]] char at(Cell cell) const noexcept {
        if (!contains(cell)) return ' ';
        const auto row = static_cast<std::size_t>(cell.y) * static_cast<std::size_t>(width);
        return floors[static_cast<std::size_t>(cell.floor)].cells[row + static_cast<std::size_t>(cell.x)];
    }

    [[nodiscard]] std::optional<double> metric(std::string_view name) const noexcept {
        for (const Metric& metric : metrics) {
            if (metric.name == name) return metric.value;
        }
        return std::nullopt;
    }
};

}  // namespace skulk
