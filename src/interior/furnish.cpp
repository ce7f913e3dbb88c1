// Runs the stages of the inside in order. Each room draws its furniture from a stream of its own, so that a change to
// one room type leaves the other rooms alone.

#include "interior/furnish.hpp"

#include "interior/contents.hpp"
#include "interior/furniture/furnisher.hpp"
#include "interior/light/lamps.hpp"
#include "level/terrain.hpp"
#include "mission/placing.hpp"

namespace skulk::interior {
namespace {

class LevelFurnisher {
public:
    LevelFurnisher(Shell& shell, const mission::Mission& mission, const rules::RuleSet& rules, const Decor& decor)
        : shell_(shell), level_(shell.level), mission_(mission), rules_(rules), decor_(decor) {
        chosen_.items.resize(mission.items.size());
    }

    Map furnish(Random& random) && {
        if (!shell_.has_furniture && any_of(level_.rooms, [](const Room& room) { return !room.type.empty(); }))
            furnish_rooms(random.next());
        place_contents(shell_, mission_, rules_, chosen_, random);
        if (!cages_.empty()) lock_cages();
        if (decor_.has_darkness()) {
            furnished_.resize(level_.rooms.size());
            hang_porch_lamps();
            add_light(level_, decor_, furnished_, random.next());
        }
        add_properties();
        map_.orientations = std::move(shell_.orientations);
        map_.doors = std::move(shell_.doors);
        map_.level = std::move(level_);
        map_.posts = std::move(shell_.posts);
        return std::move(map_);
    }

private:
    struct PlannedCage {
        Cage cage;
        int floor = 0;
        int tool = none;  // what lies in it, unless an objective does
    };

    void hang_porch_lamps() {
        const int lamp =
            index_where(decor_.catalogue.pieces, [](const Piece& piece) { return piece.name == "porch_lamp"; });
        if (lamp == none) return;
        for (const auto& [room, at] : shell_.porches) furnished_[room].pieces.push_back({lamp, box_of(at)});
    }

    // A room's own properties go over its layout's, and those over its type's.
    void add_properties() {
        for (Room& room : level_.rooms) {
            const RoomStyle* style = decor_.find(room.type);
            if (style != nullptr) room.properties = rules::merged(style->properties, room.properties);
            // Sample rooms belong to no mission.
            if (room.id < count(mission_.rooms))
                room.properties = rules::merged(room.properties, mission_.rooms[room.id].properties);
        }
        for (const Piece& piece : decor_.catalogue.pieces) {
            if (piece.properties.empty()) continue;
            for (Prop& prop : level_.props) {
                if (prop.type == piece.name) prop.properties = piece.properties;
            }
        }
    }

    void furnish_rooms(std::uint64_t seed) {
        std::vector<std::pair<int, int>> items;
        for (int item = 0; item < count(mission_.items); ++item) {
            if (mission_.items[item].room != none) items.emplace_back(mission_.items[item].room, item);
        }
        const Buckets items_in(count(level_.rooms), items);
        std::vector<bool> has_hazards(level_.rooms.size());
        for (const mission::Danger& danger : mission_.dangers) {
            if (!rules_.dangers[danger.type].hazard.empty()) has_hazards[danger.room] = true;
        }
        for (const rules::Danger& danger : rules_.dangers)
            trap_weights_.push_back(danger.hazard.empty() ? 0 : danger.weight);
        const std::vector<Prop> laid = level_.props;
        furnished_.resize(level_.rooms.size());
        for (const Room& room : level_.rooms) {
            if (const RoomStyle* style = decor_.find(room.type)) {
                RoomFloor floor(level_, room, room.outdoor ? std::span(laid) : std::span<const Prop>());
                furnish_one(room.id, floor, *style, items_in[room.id], has_hazards[room.id],
                            Random(seed, room.id, "furniture"));
            }
        }
    }

    void furnish_one(int id, RoomFloor& floor, const RoomStyle& style, std::span<const int> items, bool has_hazards,
                     Random random) {
        Contents contents{{},
                          has_hazards,
                          any_of(rules_.tools, [](const rules::Tool& tool) { return tool.weight > 0; }),
                          any_of(trap_weights_, [](int weight) { return weight > 0; })};
        for (const int item : items) contents.items.push_back(&mission_.items[item].item);
        keep_layouts_places(id, floor);
        const FurnishedRoom& room = furnished_[id] = furnish_room(floor, style, decor_.catalogue, contents, random);
        for (int i = 0; i < count(items); ++i) {
            const std::optional<Point>& at = room.item_cells[i];
            if (!at) continue;
            chosen_.items[items[i]] = chosen_.kept.emplace_back(on_floor(*at, floor.floor()));
        }
        for (const int group : room.missing) map_.missing.emplace_back(id, decor_.catalogue.groups[group].name);
        if (room.puzzle) add_puzzle(id, *room.puzzle, room, random);
        if (shell_.free_cells[id].empty()) offer_free_cells(id, floor, room);
    }

    // A layout's own patrol and free cells stay as they are drawn.
    void keep_layouts_places(int id, RoomFloor& floor) const {
        const std::vector<Point>& corners = shell_.posts[id].patrol;
        for (int i = 0; i < count(corners); ++i)
            floor.keep_clear(box_around(box_of(corners[i]), box_of(corners[(i + 1) % count(corners)])));
        for (const Point at : shell_.free_cells[id]) floor.take(box_of(at), false);
    }

    // The start, the goal, switches and any item that found no furniture take these. A cupboard may have to offer the
    // cell inside its door.
    void offer_free_cells(int id, const RoomFloor& floor, const FurnishedRoom& room) {
        std::vector<Point>& free = shell_.free_cells[id];
        free.reserve(floor.area());
        each_in(floor.box(), [&](Point at) {
            if (floor.is_spare(at)) free.push_back(at);
        });
        if (!free.empty()) return;
        each_in(floor.box(), [&](Point at) {
            if (floor.is_open(at) && terrain::is_bare(floor.terrain_at(at)) && !holds(room.item_cells, at))
                free.push_back(at);
        });
    }

    void add_puzzle(int id, const BuiltPuzzle& puzzle, const FurnishedRoom& room, Random& random) {
        const int floor = level_.rooms[id].floor;
        map_.puzzles.push_back(id);
        const int danger = puzzle.traps.empty() ? none : random.weighted(trap_weights_);
        for (const Point at : puzzle.traps)
            level_.hazards.push_back(
                {rules_.dangers[danger].hazard, on_floor(at, floor), "", {}, rules_.dangers[danger].properties});
        if (!puzzle.cage) return;
        const Cage& cage = *puzzle.cage;
        const bool has_objective = holds(room.item_cells, cage.prize);
        cages_.push_back({cage, floor, has_objective ? none : mission::draw_choice(none, rules_.tools, random)});
        each_in(cage.inside, [&](Point at) { chosen_.kept.push_back(on_floor(at, floor)); });
        for (const Point at : {cage.gate, cage.before_gate, cage.lever}) chosen_.kept.push_back(on_floor(at, floor));
        shell_.posts[id].cage = cage.inside;
    }

    // A gate opens from the room, once its lever has been pulled. No passage leads through it.
    void lock_cages() {
        mission::Namer namer(rules_);
        for (const Item& item : level_.items) namer.take(item.name);
        for (const auto& [cage, floor, tool] : cages_) {
            const std::string lever = namer.fresh("cage");
            level_.locks.push_back({count(level_.locks),
                                    LockKind::asymmetric,
                                    "cage",
                                    std::nullopt,
                                    {on_floor(cage.gate, floor)},
                                    on_floor(cage.before_gate, floor),
                                    {lever}});
            level_.items.push_back(
                {count(level_.items), ItemKind::switch_, lever, "lever", on_floor(cage.lever, floor)});
            if (tool == none) continue;
            const rules::Tool& kind = rules_.tools[tool];
            level_.items.push_back({count(level_.items),
                                    ItemKind::tool,
                                    "",
                                    kind.name,
                                    on_floor(cage.prize, floor),
                                    false,
                                    kind.uses,
                                    kind.ticks,
                                    {},
                                    false,
                                    kind.properties});
        }
    }

    Shell& shell_;
    Level& level_;
    const mission::Mission& mission_;
    const rules::RuleSet& rules_;
    const Decor& decor_;
    std::vector<int> trap_weights_;         // for each danger of the rule set
    std::vector<FurnishedRoom> furnished_;  // for each room
    std::vector<PlannedCage> cages_;
    ChosenCells chosen_;
    Map map_;
};

}  // namespace

Map furnish(Shell shell, const mission::Mission& mission, const rules::RuleSet& rules, const Decor& decor,
            Random& random) {
    return LevelFurnisher(shell, mission, rules, decor).furnish(random);
}

void record_placing(Map& map) {
    for (int id = 0; id < count(map.orientations); ++id) {
        const std::optional<Orientation>& lies = map.orientations[id];
        map.level.rooms[id].turn = lies ? std::optional(lies->degrees()) : std::nullopt;
        map.level.rooms[id].mirror = lies && lies->is_mirrored();
    }
    for (int id = 0; id < count(map.doors); ++id) map.level.passages[id].doors = map.doors[id];
}

}  // namespace skulk::interior
