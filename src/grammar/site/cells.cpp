// Builds a site plan's cells: copies each prefab, opens the doors and corridors, and walls in all that was opened.

#include "grammar/site/site_plan.hpp"
#include "level/terrain.hpp"

namespace skulk::grammar {
namespace {

class SiteBuilder {
public:
    SiteBuilder(const mission::Mission& mission, const SitePlan& plan, const GrammarRules& rules, Random& random)
        : mission_(mission), plan_(plan), rules_(rules), random_(random), level_(shell_.level) {}

    interior::Shell build() && {
        ground_ = -storeys_of(plan_).least;
        for (const Corridor& corridor : plan_.corridors) {
            for (const Cell square : corridor.squares) ground_ = std::max(ground_, -square.floor);
        }
        level_.width = plan_.width;
        level_.height = plan_.height;
        for (int floor = 0; floor <= ground_ + storeys_of(plan_).most; ++floor)
            level_.floors.push_back({std::string(plan_.width * plan_.height, terrain::outside), floor - ground_});
        for (int room = 0; room < count(plan_.rooms); ++room) build_room(room);
        for (int passage = 0; passage < count(plan_.corridors); ++passage) build_passage(passage);
        for (const Cell cell : opened_) {
            for (const Point by : around) {
                if (level_.at(cell + by) == terrain::outside) terrain::at(level_, cell + by) = terrain::wall;
            }
        }
        return std::move(shell_);
    }

private:
    // Copies a room's prefab into the level, and makes each clump of "?" cover or floor.
    void build_room(int room) {
        const PlacedRoom& placed = plan_.rooms[room];
        interior::Prefab prefab = placed.prefab;
        std::vector<Point>& free = shell_.free_cells.emplace_back();
        each_in(prefab.box(), [&](Point at) {
            if (prefab[at] == interior::mark::maybe_cover)
                interior::settle_clump(prefab, at, random_.coin() ? terrain::cover : terrain::floor);
            const bool is_free = prefab[at] == interior::mark::free;
            if (is_free) free.push_back(placed.corner + at);
            terrain::at(level_, on_floor(placed.corner + at, ground_ + placed.storey)) =
                is_free ? terrain::floor : prefab[at];
        });
        Post& post = shell_.posts.emplace_back();
        for (const Point corner : prefab.patrol) post.patrol.push_back(placed.corner + corner);
        level_.rooms.push_back({room, ground_ + placed.storey, placed.box(),
                                placed.layout == none ? "plain" : rules_.layouts[placed.layout].name,
                                mission_.rooms[room].name, rules_.tags.words(mission_.rooms[room].tags)});
        shell_.orientations.emplace_back();
        if (placed.layout == none) return;
        const interior::RoomLayout& layout = rules_.layouts[placed.layout];
        level_.rooms.back().type = layout.type;
        level_.rooms.back().properties = layout.properties;
        if (layout.prefab) shell_.orientations.back() = prefab.lies;
    }

    void open(Cell cell, char c) {
        terrain::at(level_, cell) = c;
        opened_.push_back(cell);
    }

    // Opens the exit at this index of a room's prefab, and returns the cells that a lock there would fill.
    interior::Doorway open_door(int room, int index) {
        const PlacedRoom& placed = plan_.rooms[room];
        const interior::Exit& exit = placed.prefab.exits[index];
        const Side inward = opposite(exit.side);
        interior::Doorway doorway{{}, beside(on_floor(placed.corner + exit.at, ground_ + placed.storey), inward)};
        each_in(door_at(exit, rules_.scale), [&](Point at) {
            doorway.cells.push_back(on_floor(placed.corner + at, ground_ + placed.storey));
            open(doorway.cells.back(), terrain::doorway);
            // A door wider than it was drawn needs floor behind all of it, and nothing may lie in the way.
            open(beside(doorway.cells.back(), inward), terrain::floor);
            std::erase(shell_.free_cells[room], point_of(beside(doorway.cells.back(), inward)));
        });
        shell_.posts[room].doorsteps.push_back(point_of(doorway.step));
        return doorway;
    }

    // Opens a passage's two doors and its corridor, and puts stairs wherever the corridor changes floor.
    void build_passage(int id) {
        const mission::Passage& passage = mission_.passages[id];
        const Corridor& corridor = plan_.corridors[id];
        const int width = rules_.scale.corridor;
        shell_.doorways.push_back(open_door(passage.from, corridor.exits[0]));
        std::vector<Cell>& doors = shell_.doors.emplace_back(shell_.doorways.back().cells);
        for (const Cell cell : open_door(passage.to, corridor.exits[1]).cells) doors.push_back(cell);
        for (const Cell square : corridor.squares) {
            each_in({square.x, square.y, width, width},
                    [&](Point at) { open(on_floor(at, square.floor + ground_), terrain::floor); });
        }
        for (int i = 1; i < count(corridor.squares); ++i) {
            const auto [low, high] = std::minmax(corridor.squares[i - 1].floor, corridor.squares[i].floor);
            if (low == high) continue;
            const Point middle = point_of(corridor.squares[i]) + Point{width / 2, width / 2};
            terrain::at(level_, on_floor(middle, low + ground_)) = terrain::stairs_up;
            terrain::at(level_, on_floor(middle, high + ground_)) = terrain::stairs_down;
        }
        std::vector<std::string> tags = rules_.tags.words(passage.tags);
        if (corridor.is_subway() && !holds(tags, "subway"))
            tags.insert(std::upper_bound(tags.begin(), tags.end(), "subway"), "subway");
        level_.passages.push_back({id, passage.from, passage.to, std::move(tags)});
    }

    const mission::Mission& mission_;
    const SitePlan& plan_;
    const GrammarRules& rules_;
    Random& random_;
    interior::Shell shell_;
    Level& level_;
    int ground_ = 0;            // The index that the ground floor has, or would have.
    std::vector<Cell> opened_;  // The cells of doors and corridors, which need walls around them.
};

}  // namespace

interior::Map build_map(const mission::Mission& mission, const SitePlan& plan, const GrammarRules& rules,
                        Random random) {
    interior::Shell shell = SiteBuilder(mission, plan, rules, random).build();
    return furnish(std::move(shell), mission, rules, rules.decor, random);
}

}  // namespace skulk::grammar
