// The Map Builder's last resolution. Stretches each supertile's marks to cells, cuts its doors and places its stairs,
// and notes the patrols, free cells and doorways that later stages need.

#include <cstring>

#include "base/fail.hpp"
#include "cyclic/map/map.hpp"
#include "interior/stretch.hpp"
#include "level/terrain.hpp"

namespace skulk::cyclic {
namespace {

using interior::bit;
using interior::marks_across;

class SubtileBuilder {
public:
    SubtileBuilder(interior::Shell& shell, const rules::Scale& scale)
        : level_(shell.level), shell_(shell), scale_(scale), stretch_(marks_across, scale.tile) {}

    // Writes a supertile's cells into the level.
    void build(const Supertile& supertile, const Tiles& tiles) {
        copy_marks(supertile, tiles);
        const bool is_room = supertile.room != none;
        for (const Side side : {north, east, south, west, up, down}) {
            if ((supertile.exits & bit(side)) == 0) continue;
            if (!is_flat(side)) {
                const Point mark = interior::mark_at(shaft_side(supertile.at.floor, side), interior::stairs_depth);
                terrain::at(level_, origin(supertile) + centre(mark)) =
                    side == up ? terrain::stairs_up : terrain::stairs_down;
            }
            if (is_room || is_flat(side)) open(supertile, side);
        }
        if (is_room) record_patrol_and_free_cells(supertile, tiles);
    }

    // The cells that a lock at one of a room's exits would fill.
    [[nodiscard]] interior::Doorway doorway(const Supertile& supertile, Side exit) const {
        const Opening opening = opening_at(supertile, exit);
        interior::Doorway doorway{{}, step_before(supertile, opening)};
        for (int i = 0; i < opening.width; ++i) doorway.cells.push_back(cell_of(supertile, opening, opening.inner, i));
        return doorway;
    }

    [[nodiscard]] Box box(const Supertile& supertile) const {
        return {origin(supertile).x, origin(supertile).y, stretch_.size(), stretch_.size()};
    }

private:
    // A hole through a wall, centred on a side. It runs from depth `outer` to depth `inner`; all sizes are in cells.
    struct Opening {
        Side side;
        int outer;
        int inner;
        int width;
    };

    [[nodiscard]] Point centre(Point mark) const { return {stretch_.centre(mark.x), stretch_.centre(mark.y)}; }

    [[nodiscard]] Cell origin(const Supertile& supertile) const {
        return on_floor(point_of(supertile.at) * stretch_.size(), supertile.at.floor);
    }

    // The opening for an exit: in the outer wall, or for stairs in the wall of their stairwell.
    [[nodiscard]] Opening opening_at(const Supertile& supertile, Side exit) const {
        if (is_flat(exit)) return {exit, 0, 0, supertile.room == none ? scale_.tile : scale_.door};
        const int wall = interior::stairs_depth + 1;
        return {shaft_side(supertile.at.floor, exit), stretch_.first(wall), stretch_.first(wall + 1) - 1, scale_.door};
    }

    // The cell `depth` in from an opening's side, and `across` from the opening's north or west edge.
    [[nodiscard]] Cell cell_of(const Supertile& supertile, const Opening& opening, int depth, int across) const {
        const int in = opening.side == north || opening.side == west ? depth : stretch_.size() - 1 - depth;
        across += (stretch_.size() - opening.width) / 2;
        return origin(supertile) + (is_east_west(opening.side) ? Point{in, across} : Point{across, in});
    }

    // The cell just inside the middle of an opening.
    [[nodiscard]] Cell step_before(const Supertile& supertile, const Opening& opening) const {
        return cell_of(supertile, opening, opening.inner + 1, (opening.width - 1) / 2);
    }

    // Stretches each row of marks to a row of cells, and repeats that for as many rows as the marks are tall.
    void copy_marks(const Supertile& supertile, const Tiles& tiles) {
        char* row = &terrain::at(level_, origin(supertile));
        const int size = stretch_.size();
        for (int y = 0; y < marks_across; ++y) {
            std::array<char, marks_across> marks = tiles.marks[y];
            for (char& mark : marks) mark = mark == interior::mark::free ? terrain::floor : mark;
            if (size == marks_across) {
                std::memcpy(row, marks.data(), marks_across);
            } else {
                for (int x = 0; x < size; ++x) row[x] = marks[stretch_.mark_of(x)];
            }
            const int rows = stretch_.first(y + 1) - stretch_.first(y);
            for (std::ptrdiff_t copy = 1; copy < rows; ++copy) std::memcpy(row + copy * level_.width, row, size);
            if (y < interior::last_mark) row += static_cast<std::ptrdiff_t>(rows) * level_.width;
        }
    }

    // Cuts an exit's opening. Where the exit is a doorway, its innermost cells block sight.
    void open(const Supertile& supertile, Side exit) {
        const Opening opening = opening_at(supertile, exit);
        for (int depth = opening.outer; depth <= opening.inner; ++depth) {
            const bool hides = depth == opening.inner && (supertile.doorways & bit(exit)) != 0;
            for (int i = 0; i < opening.width; ++i) {
                terrain::at(level_, cell_of(supertile, opening, depth, i)) = hides ? terrain::doorway : terrain::floor;
            }
        }
        if (supertile.room != none)
            shell_.posts[supertile.room].doorsteps.push_back(point_of(step_before(supertile, opening)));
    }

    void record_patrol_and_free_cells(const Supertile& supertile, const Tiles& tiles) {
        const Point corner = point_of(origin(supertile));
        std::vector<Point>& patrol = shell_.posts[supertile.room].patrol;
        patrol.reserve(tiles.patrol.size());
        for (const Point mark : tiles.patrol) patrol.push_back(corner + centre(mark));
        std::vector<Point>& free = shell_.free_cells[supertile.room];
        free.reserve(12);
        for (int y = 1; y < interior::last_mark; ++y) {
            const std::string_view row(tiles.marks[y].data(), marks_across);
            for (auto x = row.find(interior::mark::free); x != std::string_view::npos;
                 x = row.find(interior::mark::free, x + 1)) {
                free.push_back(corner + centre({static_cast<int>(x), y}));
            }
        }
    }

    Level& level_;
    interior::Shell& shell_;
    rules::Scale scale_;
    Stretch stretch_;
};

}  // namespace

interior::Shell build_subtiles(const mission::Mission& mission, const Layout& layout,
                               const std::vector<Supertile>& supertiles, const std::vector<Tiles>& tiles,
                               const CyclicRules& rules) {
    interior::Shell shell;
    Level& level = shell.level;
    level.width = layout.width * rules.scale.supertile();
    level.height = layout.height * rules.scale.supertile();
    const long long area = static_cast<long long>(level.width) * level.height;
    if (area * layout.floors > terrain::most_cells) {
        fail_unmet(cat("the level would pass the limit of ", terrain::most_cells,
                       " cells; lower \"rooms\", \"floors\" or \"tile\""));
    }
    for (int floor = 0; floor < layout.floors; ++floor) {
        level.floors.push_back({std::string(area, terrain::outside), floor - layout.rooms[mission.start].floor});
    }
    shell.posts.resize(mission.rooms.size());
    shell.free_cells.resize(mission.rooms.size());
    SubtileBuilder builder(shell, rules.scale);
    for (int i = 0; i < count(supertiles); ++i) builder.build(supertiles[i], tiles[i]);

    level.rooms.reserve(mission.rooms.size());
    for (int id = 0; id < count(mission.rooms); ++id) {
        const Supertile& supertile = supertiles[id];
        level.rooms.push_back({id, supertile.at.floor, builder.box(supertile), rules.layouts[supertile.layout].name, "",
                               rules.tags.words(mission.rooms[id].tags)});
        const interior::RoomLayout& own = rules.layouts[supertile.layout];
        level.rooms.back().type = own.type;
        level.rooms.back().properties = own.properties;
        shell.orientations.push_back(own.drawings.empty() ? std::nullopt : std::optional(tiles[id].lies));
    }
    level.passages.reserve(mission.passages.size());
    shell.doorways.resize(mission.passages.size());
    for (int id = 0; id < count(mission.passages); ++id) {
        const mission::Passage& passage = mission.passages[id];
        level.passages.push_back({id, passage.from, passage.to, rules.tags.words(passage.tags)});
        shell.doorways[id] = builder.doorway(supertiles[passage.from], layout.passages[id].from);
        std::vector<Cell>& doors = shell.doors.emplace_back(shell.doorways[id].cells);
        for (const Cell cell : builder.doorway(supertiles[passage.to], layout.passages[id].to).cells)
            doors.push_back(cell);
    }
    return shell;
}

}  // namespace skulk::cyclic
