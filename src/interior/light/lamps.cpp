// Each room aims at a share of lit floor. Its lamps hang over its quick way and in a lattice, and are turned down
// together until they light that share. If even the dimmest light more, as in a small room, some stay off by chance.

#include "interior/light/lamps.hpp"

#include "interior/light/shine.hpp"
#include "level/rooms.hpp"
#include "level/sight.hpp"

namespace skulk::interior {
namespace {

// Ranges are in tenths of a cell.
constexpr int least_range = 15;  // which lights the eight cells round a lamp
constexpr int unlit = 255;
constexpr int most_variety = 350;  // the thousandths by which a room's share may differ from its type's
constexpr int nearly_all = 900;    // thousandths of the floor
constexpr int corridor_block = 7;  // cells: the floor between rooms gets a lamp for each such square
constexpr int least_cells_in_block = 7;

struct Lamp {
    const Piece* kind = nullptr;
    Point at;
    int range = 0;
    std::vector<Reached> reached;
};

// The thousandths of a room's floor that are lit. All kinds of room are dark at 0, and lit at 1.
int share_for(Brightness brightness, int light) {
    const auto times = [](int a, int b) { return a * b / certain; };
    const int squared = times(light, light);
    switch (brightness) {
        case Brightness::dark: return times(times(squared, squared), squared);
        case Brightness::dim: return squared;
        case Brightness::normal: return light;
        case Brightness::bright: break;
    }
    return certain - times(certain - light, certain - light);
}

class Lighter {
public:
    Lighter(Level& level, const Decor& decor) : level_(level), decor_(decor), shine_(level) {}

    void light_room(const Room& room, const FurnishedRoom& furnished, Random random) {
        const RoomStyle* own = decor_.find(room.type);
        const RoomStyle& style = own != nullptr ? *own : decor_.usual;
        const int share = share_for(style.brightness, decor_.light);
        floor_ = room.floor;
        shadow_ = furnished.crossing.shadow;
        if (furnished.puzzle)
            shadow_.insert(shadow_.end(), furnished.puzzle->shadow.begin(), furnished.puzzle->shadow.end());
        if (decor_.light >= nearly_all) shadow_.clear();
        std::vector<Lamp> standing;
        for (const Stand& stand : furnished.pieces) {
            const Piece& piece = decor_.catalogue.pieces[stand.piece];
            const Box front = edge_of(stand.box, stand.facing);
            if (piece.light > 0 && random.chance(room.outdoor ? 2 * decor_.light : 3 * share / 2))
                add_lamp(standing, piece, {front.x + front.width / 2, front.y + front.height / 2});
        }
        for (const Lamp& lamp : standing) switch_on(lamp, lamp.range);
        if (room.outdoor) return;
        const int variety = std::min({most_variety, share, certain - share});
        // A large room always has its contrast of light and shadow.
        const int target = share + (shadow_.empty() ? random.between(-variety, variety) : 0);
        hang_lamps(room, furnished.crossing.quick, lamp_of(style), standing, target, random);
    }

    // A prize in the dark would be hard to find, and could not be watched from across its room.
    void light_prizes() {
        shadow_.clear();
        for (const Item& item : level_.items) {
            if (!item.required || decor_.light == 0 || !is_dark(level_, item.at)) continue;
            floor_ = item.at.floor;
            std::vector<Lamp> lamps;
            add_lamp(lamps, spotlight_, point_of(item.at));
            switch_on(lamps[0], spotlight_.light);
        }
    }

    // The floor that lies in no room is lit a square at a time.
    void light_corridors(Random random) {
        BitGrid left = BitGrid::of(level_, terrain::for_guards);
        for (const Room& room : level_.rooms) {
            for (const Box& part : parts_of(room))
                each_in(part, [&](Point at) { left.reset(on_floor(at, room.floor)); });
        }
        shadow_.clear();
        const Box blocks{0, 0, (level_.width - 1) / corridor_block + 1, (level_.height - 1) / corridor_block + 1};
        for (floor_ = 0; floor_ < count(level_.floors); ++floor_) {
            each_in(blocks, [&](Point block) {
                const Point corner = block * corridor_block;
                light_block(left, {corner.x, corner.y, corridor_block, corridor_block}, random);
            });
        }
    }

private:
    [[nodiscard]] const Piece& lamp_of(const RoomStyle& style) const {
        return style.lamp != none ? decor_.catalogue.pieces[style.lamp] : plain_lamp_;
    }

    // A lamp shines no farther than up to the cells that are to stay dark, and is left out if those are too near.
    bool add_lamp(std::vector<Lamp>& lamps, const Piece& kind, Point at) const {
        int range = kind.light;
        if (!shadow_.empty()) {
            const auto square_to = [&](Point dark) {
                return (dark.x - at.x) * (dark.x - at.x) + (dark.y - at.y) * (dark.y - at.y);
            };
            range = std::min(range, range_to_reach(shadow_[index_of_least(shadow_, square_to)] - at) - 1);
        }
        if (range < std::min(least_range, kind.light)) return false;
        lamps.push_back({&kind, at, range, shine_.from(on_floor(at, floor_), range)});
        return true;
    }

    void switch_on(const Lamp& lamp, int range) {
        range = std::min(range, lamp.range);
        level_.lights.push_back({count(level_.lights), lamp.kind->name, on_floor(lamp.at, floor_), range / 10.0});
        std::string& lit = level_.floors[floor_].lit;
        for (const auto& [at, needed] : lamp.reached) {
            if (needed <= range) lit[static_cast<std::size_t>(at.y) * level_.width + at.x] = lit_mark;
        }
    }

    // A lamp hangs over floor or low furniture.
    [[nodiscard]] bool can_hang(Point at, const Room& room) const {
        const char kind = level_.at(on_floor(at, floor_));
        return (terrain::is_bare(kind) || kind == terrain::low_furniture || kind == terrain::water) &&
               is_in_room(at, room);
    }

    [[nodiscard]] std::vector<Lamp> lamps_for(const Room& room, const std::vector<Point>& quick, const Piece& kind,
                                              Random& random) const {
        std::vector<Lamp> lamps;
        const int pitch = std::max(2, kind.light * 17 / 100);
        const auto hang = [&](Point at) {
            const auto is_close = [&](const Lamp& other) { return 10 * manhattan(other.at, at) <= other.range + 10; };
            return can_hang(at, room) && !any_of(lamps, is_close) && add_lamp(lamps, kind, at);
        };
        for (int i = 2; i + 1 < count(quick) && !shadow_.empty(); ++i) hang(quick[i]);
        for (const Box& part : parts_of(room)) {
            const Box box = room.parts.empty() ? grown(part, -1) : part;
            const Point number{(box.width + pitch - 1) / pitch, (box.height + pitch - 1) / pitch};
            const int lean = random.below(2);  // where the middle falls between two cells
            each_in({0, 0, number.x, number.y}, [&](Point each) {
                const Point at{box.x + ((2 * each.x + 1) * box.width - lean) / (2 * number.x),
                               box.y + ((2 * each.y + 1) * box.height - lean) / (2 * number.y)};
                if (can_hang(at, room)) {
                    hang(at);
                } else {
                    any_of(around, [&](Point by) { return hang(at + by); });
                }
            });
        }
        return lamps;
    }

    void hang_lamps(const Room& room, const std::vector<Point>& quick, const Piece& kind,
                    const std::vector<Lamp>& standing, int target, Random& random) {
        std::vector<Point> cells;
        for (const Box& part : parts_of(room)) {
            each_in(part, [&](Point at) {
                if (terrain::walkable(level_.at(on_floor(at, floor_)))) cells.push_back(at);
            });
        }
        Area needed(room.box, unlit);  // for each cell, the least range at which some lamp lights it
        const auto note = [&](const Lamp& lamp, bool is_on) {
            for (const auto& [at, range] : lamp.reached) {
                if (inside(at, room.box))
                    needed[at] = static_cast<std::uint8_t>(std::min<int>(needed[at], is_on ? 0 : range));
            }
        };
        const auto lit_at = [&](int range) { return count_if(cells, [&](Point at) { return needed[at] <= range; }); };
        for (const Lamp& lamp : standing) note(lamp, true);
        const int wanted = count(cells) * target / certain;
        const int already = lit_at(0);
        if (already >= wanted) return;

        std::vector<Lamp> lamps = lamps_for(room, quick, kind, random);
        for (const Lamp& lamp : lamps) note(lamp, false);
        // Inner walls and tall rows may keep the lattice from much of the floor.
        if (lit_at(kind.light) < wanted) random.shuffle(cells);
        for (int next = 0, lit = lit_at(kind.light); next < count(cells) && 20 * lit < 19 * wanted; ++next) {
            if (needed[cells[next]] != unlit || !can_hang(cells[next], room) || !add_lamp(lamps, kind, cells[next]))
                continue;
            note(lamps.back(), false);
            lit = lit_at(kind.light);
        }
        // A room that is to be nearly all lit has its lamps at full, and their light spills out of it.
        int range =
            target >= nearly_all ? kind.light : std::min(kind.light, std::max(least_range, kind.light * 6 / 10));
        while (range < kind.light && lit_at(range) < wanted) range = std::min(kind.light, range + 2);
        // The lamps share one draw, so that as many are on as comes nearest.
        const int gained = std::max(1, lit_at(range) - already);
        const bool are_all_on = target >= nearly_all || 4 * (wanted - already) >= 3 * gained;
        const int on = are_all_on ? count(lamps) : ((wanted - already) * count(lamps) + random.below(gained)) / gained;
        if (shadow_.empty()) random.shuffle(lamps);
        for (int i = 0; i < on; ++i) switch_on(lamps[i], range);
    }

    void light_block(const BitGrid& left, const Box& block, Random& random) {
        std::vector<Point> cells;
        Point sum;
        for (int y = block.y; y < block.y + block.height; ++y) {
            for (Word bits = left.word_from({block.x, y, floor_}) & low_bits(block.width); bits != 0;
                 bits &= bits - 1) {
                const Point at{block.x + std::countr_zero(bits), y};
                if (level_.at(on_floor(at, floor_)) != terrain::floor) continue;
                cells.push_back(at);
                sum = sum + at;
            }
        }
        if (count(cells) < least_cells_in_block || !random.chance(share_for(decor_.usual.brightness, decor_.light)))
            return;
        std::vector<Lamp> lamps;
        add_lamp(lamps, lamp_of(decor_.usual),
                 cells[index_of_least(cells, [&](Point at) { return manhattan(at * count(cells), sum); })]);
        switch_on(lamps[0], lamps[0].range);
    }

    Level& level_;
    const Decor& decor_;
    Shine shine_;
    Piece plain_lamp_{"lamp", {1, 1}, 1, 0, 35};  // for rules that name none
    Piece spotlight_{"spotlight", {1, 1}, 1, 0, 10};
    int floor_ = 0;
    std::vector<Point> shadow_;  // the cells of the room in hand that are to stay dark
};

}  // namespace

void add_light(Level& level, const Decor& decor, const std::vector<FurnishedRoom>& furnished, std::uint64_t seed) {
    for (Floor& floor : level.floors) floor.lit.assign(floor.cells.size(), dark_mark);
    Lighter lighter(level, decor);
    for (const Room& room : level.rooms) lighter.light_room(room, furnished[room.id], Random(seed, room.id, "light"));
    // A building's rooms have parts, and only doorways lie between them.
    if (level.rooms[0].parts.empty()) lighter.light_corridors(Random(seed, none, "light"));
    lighter.light_prizes();
}

}  // namespace skulk::interior
