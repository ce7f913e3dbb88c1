// What matters most goes first, while there is space: a puzzle, the furniture that makes the room what it is, and what
// play needs. Then the room is filled up, and last it gets cover wherever it still has none.

#include "interior/furniture/furnisher.hpp"

#include "level/terrain.hpp"

namespace skulk::interior {
namespace {

class RoomFurnisher {
public:
    RoomFurnisher(RoomFloor& floor, const RoomStyle& style, const Catalogue& catalogue, const Contents& contents,
                  Random& random)
        : floor_(floor),
          style_(style),
          catalogue_(catalogue),
          contents_(contents),
          random_(random),
          arranger_(floor, catalogue, random) {}

    FurnishedRoom furnish() && {
        const bool is_large = floor_.area() >= large_room && !floor_.is_outdoor();
        if (is_large && !contents_.has_hazards) add_puzzle();
        std::vector<Furnishing> rest = add_main_furniture();
        place_items();
        add_lookouts(floor_, arranger_, style_.lookout);
        if (is_large) room_.crossing = keep_two_ways(floor_);
        // Low furniture would take all the walls, and leave no place for cover.
        const auto is_tall = [&](const Furnishing& each) {
            const Group& group = catalogue_.groups[each.group];
            return each.fills && !group.is_drawing() && terrain::opaque(catalogue_.pieces[group.first].terrain);
        };
        if (!floor_.is_outdoor() && !any_of(rest, is_tall)) add_cover(floor_, arranger_, style_.cover);
        fill_up(std::move(rest));
        add_cover(floor_, arranger_, style_.cover);
        room_.pieces = arranger_.placed();
        return std::move(room_);
    }

private:
    [[nodiscard]] int first_objective() const {
        return index_where(contents_.items, [](const Item* item) { return item->kind == ItemKind::objective; });
    }

    void add_puzzle() {
        std::array<int, puzzle_names.size() + 1> weights{};
        std::copy(style_.puzzles.begin(), style_.puzzles.end(), weights.begin());
        weights.back() = std::max(0, certain - std::accumulate(weights.begin(), weights.end(), 0));
        if (!contents_.has_tools && first_objective() == none) weights[static_cast<int>(Puzzle::cage)] = 0;
        if (!contents_.has_traps) weights[static_cast<int>(Puzzle::traps)] = 0;
        const int drawn = random_.weighted(weights);
        if (drawn != none && drawn < count(puzzle_names))
            room_.puzzle = build_puzzle(floor_, static_cast<Puzzle>(drawn), random_);
    }

    // Places the least of each group, and all of those that need open floor or an even line. One that the room must
    // have goes against a wall if it finds no place of its own. Returns what is left to fill the room up with.
    std::vector<Furnishing> add_main_furniture() {
        std::vector<Furnishing> rest;
        for (Furnishing each : style_.furniture) {
            const Placement placement = catalogue_.groups[each.group].placement;
            const bool goes_at_once = placement >= Placement::fence && placement != Placement::anywhere;
            const bool takes_all = each.fills || placement == Placement::middle || placement == Placement::across;
            const int number = takes_all ? each.count.most : random_.in(each.count);
            int placed = arranger_.place(each.group, goes_at_once ? number : each.count.least);
            while (placed < each.count.least && arranger_.place_by_any_wall(each.group)) ++placed;
            if (placed < each.count.least) room_.missing.push_back(each.group);
            each.count.most = number - placed;
            if (!goes_at_once && each.count.most > 0) rest.push_back(each);
        }
        return rest;
    }

    // The groups take turns, those with a count before those that fill.
    void fill_up(std::vector<Furnishing> rest) {
        const int full = style_.full * random_.between(850, 1150) / certain;
        const auto is_full = [&] { return floor_.filled() * certain >= floor_.area() * full; };
        random_.shuffle(rest);
        std::stable_partition(rest.begin(), rest.end(), [](const Furnishing& each) { return !each.fills; });
        while (!rest.empty() && !is_full()) {
            for (Furnishing& each : rest)
                each.count.most = !is_full() && arranger_.place(each.group, 1) > 0 ? each.count.most - 1 : 0;
            std::erase_if(rest, [](const Furnishing& each) { return each.count.most == 0; });
        }
    }

    // A spare cell before a piece, or else at another of its sides.
    [[nodiscard]] std::optional<Point> cell_beside(const Stand& stand) const {
        for (const int quarters : {0, 1, 3, 2}) {
            std::optional<Point> found;
            each_in(Stand{stand.piece, stand.box, turned(stand.facing, quarters)}.front(), [&](Point at) {
                if (!found && floor_.is_spare(at)) found = at;
            });
            if (found) return found;
        }
        return std::nullopt;
    }

    template <class Test>
    [[nodiscard]] std::optional<Point> cell_beside_any(Test test) const {
        for (const Stand& stand : arranger_.placed()) {
            const std::optional<Point> cell = test(stand.piece) ? cell_beside(stand) : std::nullopt;
            if (cell) return cell;
        }
        return std::nullopt;
    }

    // Finds a cell beside a piece of this kind, and first puts one in the room if it has none.
    std::optional<Point> cell_beside_own(int piece) {
        if (piece == none) return std::nullopt;
        const auto is_it = [&](int other) { return other == piece; };
        if (const std::optional<Point> cell = cell_beside_any(is_it)) return cell;
        if (arranger_.place(piece, 1) == 0) arranger_.place_by_any_wall(piece);
        return cell_beside_any(is_it);
    }

    // An item lies by the piece that its type names, such as a safe; or else by one that holds its kind.
    std::optional<Point> cell_for(const Item& item) {
        const int namesake =
            index_where(catalogue_.pieces, [&](const Piece& piece) { return piece.name == item.type; });
        std::optional<Point> cell = cell_beside_own(namesake);
        if (!cell) cell = cell_beside_any([&](int piece) { return catalogue_.pieces[piece].may_hold(item.kind); });
        if (!cell) cell = cell_beside_own(style_.stands[static_cast<int>(item.kind)]);
        if (!cell) cell = cell_beside_any([&](int piece) { return !catalogue_.pieces[piece].is_decoration(); });
        if (cell) floor_.take(box_of(*cell), false);
        return cell;
    }

    void place_items() {
        for (int i = 0; i < count(contents_.items); ++i) {
            const bool is_caged = i == first_objective() && room_.puzzle && room_.puzzle->cage;
            room_.item_cells.push_back(is_caged ? room_.puzzle->cage->prize : cell_for(*contents_.items[i]));
        }
    }

    RoomFloor& floor_;
    const RoomStyle& style_;
    const Catalogue& catalogue_;
    const Contents& contents_;
    Random& random_;
    Arranger arranger_;
    FurnishedRoom room_;
};

}  // namespace

FurnishedRoom furnish_room(RoomFloor& floor, const RoomStyle& style, const Catalogue& catalogue,
                           const Contents& contents, Random& random) {
    return RoomFurnisher(floor, style, catalogue, contents, random).furnish();
}

}  // namespace skulk::interior
