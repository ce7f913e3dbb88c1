// Checks a drawing mark by mark, and by flood fills over it as if it were a small level.

#include "interior/prefab.hpp"

#include "base/walk.hpp"
#include "level/flood.hpp"
#include "level/terrain.hpp"

namespace skulk::interior {
namespace {

constexpr terrain::CharacterSet is_mark_of_drawing = terrain::in_drawings.with("Eo?123456789");
constexpr std::string_view all_marks = is_mark_of_drawing.characters();

// A drawing needs this many marks of plain floor, so that a room's contents have somewhere to go.
constexpr int least_floor = 8;
constexpr int longest_side = 99;

bool is_stop(char c) { return c >= '1' && c <= '9'; }
bool is_plain(char c) { return c == terrain::floor || c == mark::free || is_stop(c); }
bool may_be_walked(char c) { return terrain::walkable(c) || is_plain(c) || c == mark::maybe_cover; }

}  // namespace

std::vector<Exit> Prefab::border() const {
    std::vector<Exit> places;
    Point at;
    for (const Side side : compass) {
        const Point along = offset(turned(side, 1));
        for (int left = (is_east_west(side) ? height : width) - 2; left > 0; --left)
            places.push_back({at = at + along, side});
        at = at + along;
    }
    return places;
}

PrefabReader::PrefabReader(const Json& rows, std::string name, int width) : rows_(rows), name_(std::move(name)) {
    prefab.width = width;
    prefab.height = count(rows.list());
    each_in(prefab.box(), [&](Point at) {
        const std::string& row = rows_.children[at.y].text();
        prefab.marks += at.x < count(row) ? row[at.x] : terrain::outside;
        if (!holds(all_marks, prefab[at])) fail(at, cat("unknown mark; the marks are \"", all_marks, '"'));
        if (at.x == width - 1 && count(row) > width) fail(at, cat("the row has ", count(row), " marks, not ", width));
    });
}

void PrefabReader::fail(const std::string& cause) const { rows_.fail(cat("layout ", in_quotes(name_), ": ", cause)); }

void PrefabReader::fail(Point at, const std::string& cause) const {
    rows_.children[at.y].fail(cat("layout ", in_quotes(name_), ", row ", at.y + 1, ", column ", at.x + 1, ": ", cause));
}

bool PrefabReader::is_floor(Point at) const { return is_plain(prefab[at]); }

void PrefabReader::check() {
    read_exits();
    check_walls();
    check_connected("");
}

void PrefabReader::read_exits() {
    for (const Exit& exit : prefab.border()) {
        if (prefab[exit.at] != mark::exit) continue;
        const Point behind = exit.at - offset(exit.side);
        if (!is_floor(behind)) fail(behind, "an exit needs plain floor behind it");
        prefab[exit.at] = terrain::wall;
        prefab.exits.push_back(exit);
    }
    each_in(prefab.box(), [&](Point at) {
        if (prefab[at] == mark::exit) fail(at, "an exit (E) must be on the border of the drawing, and not in a corner");
    });
    if (prefab.exits.empty()) fail("it has no exit; put an E on each side that may have one");
}

void PrefabReader::check_walls() const {
    each_in(prefab.box(), [&](Point at) {
        if (!may_be_walked(prefab[at])) return;
        if (!inside(at, grown(prefab.box(), -1))) fail(at, "a gap in the outer wall; only an exit (E) may open it");
        for (const Point by : around) {
            if (prefab[at + by] == terrain::outside) fail(at + by, "a gap in the wall: the outside touches floor");
        }
    });
    if (count_if(prefab.marks, is_plain) < least_floor)
        fail(cat("it needs at least ", least_floor, " marks of plain floor for what a room holds"));
}

Level PrefabReader::as_level(char maybe_cover) const {
    std::string cells;
    for (const char c : prefab.marks) cells += c == mark::maybe_cover ? maybe_cover : is_plain(c) ? terrain::floor : c;
    return terrain::one_floor(prefab.width, prefab.height, std::move(cells));
}

void PrefabReader::check_connected(std::string_view when) const {
    const auto [way_in, side] = prefab.exits.back();
    const std::string from = cat("the exit at row ", way_in.y + 1, ", column ", way_in.x + 1);
    for (const char maybe_cover : {terrain::floor, terrain::cover}) {
        Flood flood(as_level(maybe_cover));
        flood.fill(on_floor(way_in - offset(side), 0));
        each_in(prefab.box(), [&](Point at) {
            if (!flood.is_open(on_floor(at, 0)) || flood.has_reached(on_floor(at, 0))) return;
            fail(at, cat("this is unreachable from ", from, when,
                         maybe_cover == terrain::cover ? " when each ? is cover" : ""));
        });
    }
}

std::vector<Point> PrefabReader::patrol() const {
    std::array<std::optional<Point>, 9> numbered;
    each_in(prefab.box(), [&](Point at) {
        if (is_stop(prefab[at]) && std::exchange(numbered[prefab[at] - '1'], at))
            fail(at, cat("patrol stop ", prefab[at], " is used twice"));
    });
    std::vector<Point> stops;
    for (const auto& stop : numbered) {
        if (stop) stops.push_back(*stop);
    }
    Flood flood(as_level(terrain::cover));
    std::vector<Point> corners;
    for (int i = 0; i < count(stops); ++i) {
        Walk walk;
        for (const Cell cell : flood.walk(on_floor(stops[i], 0), on_floor(stops[(i + 1) % count(stops)], 0)))
            walk.cells.push_back(point_of(cell));
        const std::vector<Point> leg = corners_of(walk);
        // Each leg ends where the next begins, so its last corner is left out.
        corners.insert(corners.end(), leg.begin(), leg.end() - (count(leg) > 1 ? 1 : 0));
    }
    return corners;
}

Prefab PrefabReader::without_stops() const {
    Prefab plain = prefab;
    std::replace_if(plain.marks.begin(), plain.marks.end(), is_stop, terrain::floor);
    return plain;
}

Prefab read_prefab(const Json& rows, const std::string& name) {
    int width = 0;
    for (const Json& row : rows.list()) width = std::max(width, count(row.text()));
    if (std::min(width, count(rows.list())) < 3 || std::max(width, count(rows.list())) > longest_side) {
        rows.fail(cat("layout ", in_quotes(name), ": a drawing is from 3 to ", longest_side,
                      " marks along each side; this is ", width, " x ", count(rows.list())));
    }
    PrefabReader reader(rows, name, width);
    reader.check();
    Prefab prefab = reader.without_stops();
    prefab.patrol = reader.patrol();
    return prefab;
}

}  // namespace skulk::interior
