#include "rules/drawing.hpp"

#include "base/flood.hpp"
#include "base/terrain.hpp"

namespace skulk::rules {
namespace {

constexpr std::string_view all_marks = " #%~.:+*Eo?123456789";
constexpr int least_floor = 8;

bool is_stop(char c) { return c >= '1' && c <= '9'; }
bool is_floor(char c) { return c == terrain::floor || c == mark::free || is_stop(c); }
bool may_be_walked(char c) { return terrain::walkable(c) || is_floor(c) || c == mark::maybe_cover; }

template <class Visit>
void each_mark(Visit visit) {
    for (int y = 0; y < marks_across; ++y) {
        for (int x = 0; x < marks_across; ++x) visit(Point{x, y});
    }
}

class Reader {
public:
    Reader(const Json& rows, const std::string& name) : rows_(rows), name_(name) {}

    Drawing read(bool for_stairs) {
        read_marks();
        read_exits();
        check_walls();
        check_connected("");
        Drawing drawn = drawing_;
        if (for_stairs) check_shafts();
        drawn.patrol = read_patrol();
        each_mark([&](Point at) { drawn[at] = is_stop(drawn[at]) ? terrain::floor : drawn[at]; });
        return drawn;
    }

private:
    [[noreturn]] void fail(const std::string& cause) const {
        rows_.fail(cat("layout ", in_quotes(name_), ": ", cause));
    }

    [[noreturn]] void fail(Point at, const std::string& cause) const {
        rows_.children[at.y].fail(
            cat("layout ", in_quotes(name_), ", row ", at.y + 1, ", column ", at.x + 1, ": ", cause));
    }

    void read_marks() {
        if (count(rows_.list()) != marks_across) {
            fail(cat("a drawing has ", marks_across, " rows of ", marks_across, " marks, three to a tile; this has ",
                     counted(count(rows_.list()), "row")));
        }
        each_mark([&](Point at) {
            const std::string& row = rows_.children[at.y].text();
            drawing_[at] = at.x < count(row) ? row[at.x] : terrain::outside;
            if (!holds(all_marks, drawing_[at])) fail(at, cat("unknown mark; the marks are \"", all_marks, '"'));
            if (at.x == last_mark && count(row) > marks_across) {
                fail(at, cat("the row has ", count(row), " marks, not ", marks_across));
            }
        });
    }

    void read_exits() {
        each_mark([&](Point at) {
            const bool middle = any_of(compass, [&](Side side) { return mark_at(side, 0) == at; });
            if (drawing_[at] == mark::exit && !middle) fail(at, "an exit (E) must be in the middle of a side");
        });
        for (const Side side : compass) {
            if (drawing_[mark_at(side, 0)] != mark::exit) continue;
            if (!is_floor(drawing_[mark_at(side, 1)])) fail(mark_at(side, 1), "an exit needs plain floor behind it");
            drawing_.exits |= bit(side);
            drawing_[mark_at(side, 0)] = terrain::wall;
            entrance_ = mark_at(side, 1);
        }
        if (drawing_.exits == 0) fail("it has no exit; put an E in the middle of each side that may have one");
    }

    void check_walls() const {
        int floor = 0;
        each_mark([&](Point at) {
            if (!may_be_walked(drawing_[at])) return;
            floor += is_floor(drawing_[at]) ? 1 : 0;
            if (at.x == 0 || at.y == 0 || at.x == last_mark || at.y == last_mark) {
                fail(at, "a gap in the outer wall; only an exit (E) may open it");
            }
            for (const Point by : around) {
                if (drawing_[at + by] == terrain::outside)
                    fail(at + by, "a gap in the wall: the outside touches floor");
            }
        });
        if (floor < least_floor)
            fail(cat("it needs at least ", least_floor, " marks of plain floor for what a room holds"));
    }

    [[nodiscard]] Level as_level(char maybe_cover) const {
        Level level;
        level.width = level.height = marks_across;
        std::string& cells = level.floors.emplace_back().cells;
        each_mark([&](Point at) {
            const char c = drawing_[at];
            cells += c == mark::maybe_cover ? maybe_cover : is_floor(c) ? terrain::floor : c;
        });
        return level;
    }

    // Leaves both shafts walled in, so that the patrol goes round them.
    void check_shafts() {
        const Drawing bare = drawing_;
        for (const Exits shafts : {bit(east), bit(west), bit(east) | bit(west)}) {
            drawing_ = bare;
            for (const Side side : {east, west}) {
                if ((shafts & bit(side)) != 0) wall_in_shaft(drawing_, side);
                for (int along = -1; along <= 1; ++along) {
                    const Point landing = mark_at(side, stairs_depth + 2, along);
                    if (!is_floor(drawing_[landing])) fail(landing, "the door to the stairs needs plain floor here");
                }
            }
            check_connected(" once the stairs are walled in");
        }
    }

    void check_connected(std::string_view when) const {
        check_connected(terrain::floor, when);
        check_connected(terrain::cover, cat(when, " when each ? is cover"));
    }

    void check_connected(char maybe_cover, std::string_view when) const {
        Flood flood(as_level(maybe_cover));
        flood.fill(on_floor(entrance_, 0));
        each_mark([&](Point at) {
            if (flood.is_open(on_floor(at, 0)) && !flood.has_reached(on_floor(at, 0))) {
                fail(at, cat("this is unreachable from the exit at row ", entrance_.y + 1, ", column ", entrance_.x + 1,
                             when));
            }
        });
    }

    [[nodiscard]] std::vector<Point> read_patrol() const {
        std::array<std::optional<Point>, 9> numbered;
        each_mark([&](Point at) {
            if (!is_stop(drawing_[at])) return;
            if (std::exchange(numbered[drawing_[at] - '1'], at))
                fail(at, cat("patrol stop ", drawing_[at], " is used twice"));
        });
        std::vector<Point> stops;
        for (const auto& stop : numbered) {
            if (stop) stops.push_back(*stop);
        }
        Flood flood(as_level(terrain::cover));
        std::vector<Point> patrol;
        for (int i = 0; i < count(stops); ++i) {
            const auto leg = corners_of(flood.walk(on_floor(stops[i], 0), on_floor(stops[(i + 1) % count(stops)], 0)));
            patrol.insert(patrol.end(), leg.begin(), leg.end() - (count(leg) > 1 ? 1 : 0));
        }
        return patrol;
    }

    const Json& rows_;
    const std::string& name_;
    Drawing drawing_;
    Point entrance_;
};

template <class Move>
Drawing moved(const Drawing& drawing, Move move) {
    Drawing result;
    each_mark([&](Point at) { result[move(at)] = drawing[at]; });
    for (const Point corner : drawing.patrol) result.patrol.push_back(move(corner));
    for (const Side from : compass) {
        for (const Side to : compass) {
            if ((drawing.exits & bit(from)) != 0 && move(mark_at(from, 0)) == mark_at(to, 0)) result.exits |= bit(to);
        }
    }
    return result;
}

}  // namespace

void wall_in_shaft(Drawing& drawing, Side side) {
    for (int depth = stairs_depth - 1; depth <= stairs_depth + 1; ++depth) {
        for (int along = -2; along <= 2; ++along) drawing[mark_at(side, depth, along)] = terrain::wall;
    }
}

std::vector<Drawing> read_drawing(const Json& rows, const std::string& name, bool for_stairs) {
    std::vector<Drawing> all{Reader(rows, name).read(for_stairs)};
    all.push_back(moved(all[0], [](Point at) { return Point{last_mark - at.x, at.y}; }));
    for (int i = 0; i < 2; ++i) all.push_back(moved(all[i], [](Point at) { return Point{at.x, last_mark - at.y}; }));
    // A quarter turn would move the stairs.
    for (int i = 0; i < 4 && !for_stairs; ++i) all.push_back(moved(all[i], [](Point at) { return Point{at.y, at.x}; }));
    return all;
}

}  // namespace skulk::rules
