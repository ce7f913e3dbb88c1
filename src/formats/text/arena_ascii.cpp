// Shows an arena in characters. Each character shows what lies at its centre.

#include "base/lists.hpp"
#include "base/text.hpp"
#include "formats/arena_marks.hpp"
#include "formats/text/text_map.hpp"
#include "skulk/formats.hpp"

namespace skulk {
namespace {

// The arena is scaled to fit this many characters. A character is about twice as tall as it is wide.
constexpr double most_columns = 96;
constexpr double most_rows = 40;

constexpr std::array<formats::Symbol, 13> arena_symbols = {{{'@', 46, "start"},
                                                            {'!', 46, "goal"},
                                                            {'o', 46, "run"},
                                                            {'x', 226, "takedown"},
                                                            {'(', 117, "pickup"},
                                                            {'E', 196, "enemy"},
                                                            {',', 131, "patrol"},
                                                            {':', 174, "seen at first"},
                                                            {'#', 245, "blocks the player and sight"},
                                                            {'~', 33, "blocks the player"},
                                                            {'*', 34, "blocks sight"},
                                                            {'-', 137, "blocks only enemies"},
                                                            {'.', 239, "open"}}};

class Canvas {
public:
    explicit Canvas(const Arena& arena) : arena_(arena), extent_(extent_of(arena.bounds)) {
        const Position size = extent_.to - extent_.from;
        unit_ = std::max(size.x / most_columns, size.y / most_rows / 2);
        rows_.assign(static_cast<std::size_t>(size.y / unit_ / 2) + 1,
                     std::string(static_cast<std::size_t>(size.x / unit_) + 1, ' '));
    }

    std::vector<std::string> draw() && {
        fill(arena_.bounds, '.');
        for (const Enemy& enemy : arena_.enemies) fill(formats::view_of(arena_, enemy), ':');
        for (const Obstacle& each : arena_.obstacles) {
            if (each.blocks_player || each.blocks_sight || each.blocks_enemy)
                fill(each.polygon, each.blocks_player  ? (each.blocks_sight ? '#' : '~')
                                   : each.blocks_sight ? '*'
                                                       : '-');
        }
        for (const Enemy& enemy : arena_.enemies) follow(enemy.route, ',');
        if (arena_.run) {
            follow(arena_.run->path, 'o');
            for (const Position at : formats::takedown_places(*arena_.run)) line(at, at, 'x');
        }
        for (const Pickup& pickup : arena_.pickups) line(pickup.at, pickup.at, '(');
        for (const Enemy& enemy : arena_.enemies) line(enemy.route[0].at, enemy.route[0].at, 'E');
        line(arena_.start, arena_.start, '@');
        line(arena_.goal.at, arena_.goal.at, '!');
        return std::move(rows_);
    }

private:
    [[nodiscard]] Box all() const { return {0, 0, count(rows_[0]), count(rows_)}; }

    // Marks each character whose centre lies in the polygon.
    void fill(const Polygon& polygon, char mark) {
        each_in(all(), [&](Point at) {
            if (encloses(polygon, extent_.from + Position{at.x + 0.5, 2 * at.y + 1.0} * unit_))
                rows_[at.y][at.x] = mark;
        });
    }

    // Marks the characters along a line. An end beyond the picture is moved onto its edge.
    void line(Position from, Position to, char mark) {
        const auto in_characters = [&](Position at) {
            return Position{std::clamp((at.x - extent_.from.x) / unit_ - 0.5, 0.0, all().width - 1.0),
                            std::clamp((at.y - extent_.from.y) / unit_ / 2 - 0.5, 0.0, all().height - 1.0)};
        };
        formats::each_cell_between(in_characters(from), in_characters(to), [&](Point at) { rows_[at.y][at.x] = mark; });
    }

    template <class Points>
    void follow(const Points& points, char mark) {
        for (int i = 1; i < count(points); ++i) line(points[i - 1].at, points[i].at, mark);
    }

    const Arena& arena_;
    Segment extent_;  // Opposite corners of the box around the bounds.
    double unit_;     // The width of a character, in the arena's units.
    std::vector<std::string> rows_;
};

}  // namespace

std::string to_ascii(const Arena& arena, const AsciiOptions& options) {
    require_form(arena);
    formats::TextMap text(formats::headline(arena) + "\n\n", options.colour, arena_symbols);
    for (const std::string& row : Canvas(arena).draw()) text.write_row(row);
    text.write_legend();
    return std::move(text.out);
}

}  // namespace skulk
