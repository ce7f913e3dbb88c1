// Each puzzle is drawn once, with its back on one side of the free box, and is tried against each side in turn.

#include "interior/furniture/puzzles.hpp"

#include "level/terrain.hpp"

namespace skulk::interior {
namespace {

constexpr int least_side = 6;  // of the free box
constexpr int cells_between_pillars = 3;

class PuzzleBuilder {
public:
    PuzzleBuilder(RoomFloor& floor, const Box& box, Side facing, Random& random)
        : floor_(floor), frame_(Frame::of(box, facing)), size_(frame_.size_of(box)), random_(random) {}

    // A screen across the room, with a wide gap at one end and a narrow, dark one at the other.
    std::optional<BuiltPuzzle> partition() {
        const int x = across_at();
        const Box screen = frame_(Box{x, 1, 1, size_.y - 3});
        if (size_.x < size_.y || !floor_.can_put(terrain::cover, screen, true)) return std::nullopt;
        floor_.put("partition", terrain::cover, screen, frame_(east));
        floor_.keep_clear(frame_(Box{x - 1, size_.y - 2, 3, 2}));
        return BuiltPuzzle{keep_dark({x - 1, 0, 3, 1})};
    }

    // A walk along one wall, behind pillars and a balustrade.
    std::optional<BuiltPuzzle> gallery() {
        const int length = (size_.x - 3) / cells_between_pillars * cells_between_pillars + 1;
        const int first = (size_.x - length) / 2;
        if (size_.x < size_.y || size_.y <= least_side ||
            !floor_.can_put(terrain::cover, frame_(Box{first, 1, length, 1}), true))
            return std::nullopt;
        for (int x = first; x < first + length; x += cells_between_pillars) {
            floor_.put("pillar", terrain::cover, frame_(Box{x, 1, 1, 1}), frame_.facing);
            if (x + 1 < first + length)
                floor_.put("balustrade", terrain::low_furniture, frame_(Box{x + 1, 1, cells_between_pillars - 1, 1}),
                           frame_.facing);
        }
        return BuiltPuzzle{keep_dark({first - 1, 0, length + 2, 1})};
    }

    // Two cells by two in a corner. The lever is at the wall farthest from it, so the room must be crossed twice.
    std::optional<BuiltPuzzle> cage() {
        const Box all = frame_(Box{0, 0, 3, 3});
        const Point before_gate = frame_(Point{1, 3});
        bool is_in_corner = true;
        for (int i = 0; i < 3; ++i)
            is_in_corner =
                is_in_corner && !floor_.contains(frame_(Point{i, -1})) && !floor_.contains(frame_(Point{-1, i}));
        if (!is_in_corner || !floor_.can_put(terrain::low_furniture, all) || !floor_.is_spare(before_gate))
            return std::nullopt;
        const std::vector<Frame>& edges = floor_.edges();
        const auto nearness = [&](const Frame& edge) {
            return floor_.is_spare(edge.origin) && !inside(edge.origin, grown(all, 1))
                       ? -manhattan(edge.origin, before_gate)
                       : 0;
        };
        const int farthest = index_of_least(edges, nearness);
        if (farthest == none || nearness(edges[farthest]) == 0) return std::nullopt;
        floor_.put("bars", terrain::low_furniture, frame_(Box{2, 0, 1, 3}), frame_(east));
        floor_.put("bars", terrain::low_furniture, frame_(Box{0, 2, 1, 1}), frame_.facing);
        floor_.take(all, true);
        floor_.take(box_of(before_gate), false);
        floor_.take(box_of(edges[farthest].origin), false);
        return BuiltPuzzle{
            {},
            {},
            Cage{frame_(Box{0, 0, 2, 2}), frame_.origin, frame_(Point{1, 2}), before_gate, edges[farthest].origin}};
    }

    // A line across the room, but for one dark cell by the wall.
    std::optional<BuiltPuzzle> traps() {
        const int x = across_at();
        const Box line = frame_(Box{x, 1, 1, size_.y - 1});
        const auto is_by_door = [&](const Entry& entry) { return inside(entry.at, grown(line, 1)); };
        if (size_.x < size_.y || any_of(floor_.entries(), is_by_door) || !floor_.can_put(terrain::low_furniture, line))
            return std::nullopt;
        floor_.take(line, true);
        BuiltPuzzle built{keep_dark({x - 1, 0, 3, 1})};
        each_in(line, [&](Point at) { built.traps.push_back(at); });
        return built;
    }

private:
    // A line across the room lies about a third of the way along, which leaves the larger part to its furniture.
    int across_at() { return std::max(2, size_.x / 3 - random_.below(2)); }

    std::vector<Point> keep_dark(const Box& box) {
        floor_.keep_clear(frame_(box));
        std::vector<Point> cells;
        each_in(frame_(box), [&](Point at) { cells.push_back(at); });
        return cells;
    }

    RoomFloor& floor_;
    Frame frame_;
    Point size_;
    Random& random_;
};

}  // namespace

std::optional<BuiltPuzzle> build_puzzle(RoomFloor& floor, Puzzle puzzle, Random& random) {
    const Box box = floor.largest_free_box();
    if (std::min(box.width, box.height) < least_side) return std::nullopt;
    std::array<Side, 4> sides = compass;
    random.shuffle(sides);
    // In the order of `Puzzle`.
    constexpr std::array builders = {&PuzzleBuilder::partition, &PuzzleBuilder::gallery, &PuzzleBuilder::cage,
                                     &PuzzleBuilder::traps};
    for (const Side facing : sides) {
        PuzzleBuilder builder(floor, box, facing, random);
        if (std::optional<BuiltPuzzle> built = (builder.*builders[static_cast<int>(puzzle)])()) return built;
    }
    return std::nullopt;
}

}  // namespace skulk::interior
