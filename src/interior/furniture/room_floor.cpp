// A piece is allowed if the cells round it stay joined. That test looks only at the ring of cells round the piece, so a
// room costs little more than its area, and it also keeps every way round what stands there already.

#include "interior/furniture/room_floor.hpp"

#include "interior/furniture/decor.hpp"
#include "level/terrain.hpp"

namespace skulk::interior {
namespace {

// Stairs are one cell, but an engine builds their treads on the floor that leads up to it.
constexpr int flight_and_landing = 4;  // cells

// The box round a room's cells. A room without parts has its outer walls in its box.
Box inside_of(const Room& room) {
    if (room.parts.empty()) return grown(room.box, -1);
    Box all = room.parts[0];
    for (const Box& part : room.parts) all = box_around(all, part);
    return all;
}

// Picks the middle cell of each row of touching cells, and puts the longest rows first.
std::vector<Entry> one_for_each_opening(std::vector<Entry> cells) {
    std::stable_sort(cells.begin(), cells.end(), [](const Entry& a, const Entry& b) {
        const auto line = [](const Entry& each) { return is_east_west(each.inward) ? each.at.x : each.at.y; };
        return std::pair(a.inward, line(a)) < std::pair(b.inward, line(b));
    });
    std::vector<std::pair<int, Entry>> rows;
    for (int first = 0, end = 1; first < count(cells); first = end++) {
        while (end < count(cells) && cells[end].inward == cells[first].inward &&
               manhattan(cells[end].at, cells[end - 1].at) == 1)
            ++end;
        rows.emplace_back(end - first, cells[(first + end) / 2]);
    }
    std::stable_sort(rows.begin(), rows.end(), [](const auto& a, const auto& b) { return a.first > b.first; });
    std::vector<Entry> entries;
    entries.reserve(rows.size());
    for (const auto& row : rows) entries.push_back(row.second);
    return entries;
}

}  // namespace

RoomFloor::RoomFloor(Level& level, const Room& room, std::span<const Prop> laid)
    : level_(level), floor_(room.floor), is_outdoor_(room.outdoor), cells_(inside_of(room)) {
    for (const Box& part : room.parts.empty() ? std::span(&box(), 1) : std::span(room.parts)) {
        each_in(part, [&](Point at) {
            const char kind = terrain::at(level, on_floor(at, floor_));
            const bool is_solid = kind == terrain::cover || kind == terrain::low_furniture || kind == terrain::water;
            if (!terrain::is_bare(kind) && kind != terrain::foliage && !is_solid) return;
            cells_[at] = terrain::is_bare(kind) ? in_room | open : is_solid ? in_room | taken : in_room | open | taken;
            ++area_;
            filled_ += is_solid ? 1 : 0;
        });
    }
    for (const Prop& prop : laid) {
        if (prop.floor == floor_) mark(prop.box, taken | paved);
    }
    std::vector<Entry> openings;
    cells_.each([&](Point at) {
        if ((cells_[at] & open) == 0) return;
        for (const Side side : compass) {
            if ((cells_[at + offset(side)] & (in_room | paved)) != in_room) look_beyond(at, side, openings);
        }
    });
    entries_ = one_for_each_opening(std::move(openings));
    std::stable_partition(entries_.begin(), entries_.end(), [&](const Entry& entry) {
        return terrain_at(entry.at - offset(entry.inward)) == terrain::doorway;
    });
}

// Notes what lies beside a cell at the edge of the floor, or beside a path.
void RoomFloor::look_beyond(Point at, Side side, std::vector<Entry>& openings) {
    const Point next = at + offset(side);
    const char kind = terrain_at(next);
    if (contains(next) || !terrain::walkable(kind)) {
        const Backing backing = backing_at(at, side);
        has_fence_ = has_fence_ || backing == Backing::fence;
        if (backing == Backing::window) cells_[at] |= by_window;
        if (backing != Backing::nothing && (cells_[at] & taken) == 0) edges_.push_back({at, opposite(side)});
    } else if (kind == terrain::refuge) {
        cells_[at] |= clear;
    } else {
        mark(terrain::is_stairs(kind) ? grown(box_of(next), 1) : box_of(at), clear | by_door);
        if (terrain::is_stairs(kind))
            keep_clear(box_around(box_of(at), box_of(next - offset(side) * flight_and_landing)));
        const auto is_same_stairs = [&](const Entry& other) { return other.at - offset(other.inward) == next; };
        if (!terrain::is_stairs(kind) || !any_of(openings, is_same_stairs)) openings.push_back({at, opposite(side)});
    }
}

Backing RoomFloor::backing_at(Point at, Side toward) const {
    const Point next = at + offset(toward);
    if (contains(next)) return has(next, paved) ? Backing::path : Backing::nothing;
    const char kind = terrain_at(next);
    if (terrain::walkable(kind)) return Backing::nothing;
    // Outdoors, whatever has no building behind it is the fence.
    const char beyond = terrain_at(next + offset(toward));
    if (is_outdoor_ && (kind == terrain::outside || beyond == terrain::outside || beyond == terrain::ground))
        return Backing::fence;
    return kind == terrain::window ? Backing::window : Backing::wall;
}

void RoomFloor::mark(const Box& box, unsigned set, unsigned cleared) {
    each_in(overlap(box, cells_.box()), [&](Point at) {
        if ((cells_[at] & in_room) != 0) cells_[at] = static_cast<std::uint8_t>((cells_[at] | set) & ~cleared);
    });
}

bool RoomFloor::is_vacant(const Box& box) const {
    bool vacant = true;
    each_in(box, [&](Point at) { vacant = vacant && is_open(at) && !has(at, taken | clear); });
    return vacant;
}

// Whoever crossed the box can go round it if the open cells round it form one unbroken stretch.
bool RoomFloor::can_be_walked_round(const Box& box, bool stands_free) const {
    const Box ring = grown(box, 1);
    Point at{ring.x, ring.y};
    int stretches = 0;
    int cells = 0;
    for (const Side side : {east, south, west, north}) {
        for (int step = 1; step < (is_east_west(side) ? ring.width : ring.height); ++step) {
            const bool was_open = (cells_[at] & open) != 0;
            if (stands_free && !was_open) return false;
            at = at + offset(side);
            stretches += (cells_[at] & open) != 0 && !was_open ? 1 : 0;
            cells += was_open ? 1 : 0;
        }
    }
    return stretches <= 1 && cells > 1;
}

bool RoomFloor::would_block_window(char terrain, const Box& box) const {
    if (terrain != terrain::cover && terrain != terrain::refuge && terrain != terrain::foliage) return false;
    bool blocks = false;
    each_in(box, [&](Point at) { blocks = blocks || (cells_[at] & by_window) != 0; });
    return blocks;
}

bool RoomFloor::can_put(char terrain, const Box& box, bool stands_free) const {
    const Box within = overlap(box, cells_.box());
    if (within.width != box.width || within.height != box.height) return false;
    const unsigned tested = open | taken | by_door | (terrain != 0 ? clear : 0);
    for (int y = box.y; y < box.y + box.height; ++y) {
        for (int x = box.x; x < box.x + box.width; ++x) {
            if ((cells_[{x, y}] & tested) != open) return false;
        }
    }
    if (terrain == 0) return true;
    if ((filled_ + box.width * box.height) * certain > area_ * fullest || would_block_window(terrain, box))
        return false;
    // A plant indoors can be walked through, so it may stand in any gap.
    return (terrain::for_guards(terrain) && !is_outdoor_) || can_be_walked_round(box, stands_free);
}

bool RoomFloor::would_stay_joined(std::span<const Box> blocked) const {
    const auto pieces_of = [](Area left) {
        int pieces = 0;
        left.each([&](Point first) {
            pieces += left[first];
            if (left[first] != 0) fill_from(first, [&](Point at) { return std::exchange(left[at], 0) != 0; });
        });
        return pieces;
    };
    Box near = blocked.empty() ? Box{} : blocked[0];
    for (const Box& each : blocked) near = box_around(near, each);
    Area left(grown(near, 1), [&](Point at) { return is_open(at); });
    const int before = pieces_of(left);
    for (const Box& each : blocked) each_in(each, [&](Point at) { left[at] = 0; });
    return pieces_of(left) <= before;
}

void RoomFloor::put(const std::string& type, char terrain, const Box& box, Side facing) {
    take(box, terrain != 0 && !terrain::for_guards(terrain));
    if (terrain != 0) {
        filled_ += box.width * box.height;
        each_in(box, [&](Point at) { terrain::at(level_, on_floor(at, floor_)) = terrain; });
    }
    // Facing is in degrees, clockwise from east.
    level_.props.push_back({count(level_.props), type, floor_, box, 90.0 * static_cast<int>(turned(facing, 3))});
}

void RoomFloor::take(const Box& box, bool blocks) { mark(box, taken, blocks ? open : 0); }

void RoomFloor::keep_clear(const Box& box) { mark(box, clear); }

// For each row, the free cells above it form a histogram, whose largest rectangle a stack of rising bars finds.
Box RoomFloor::largest_free_box(std::span<const Box> used) const {
    const Box& all = box();
    Box best;
    std::vector<int> bars(all.width + 1);
    std::vector<int> rising;
    for (int y = all.y; y < all.y + all.height; ++y) {
        rising.clear();
        for (int x = 0; x <= all.width; ++x) {
            const Point at{all.x + x, y};
            const bool is_free =
                (cells_[at] & (open | taken)) == open && !any_of(used, [&](const Box& box) { return inside(at, box); });
            bars[x] = is_free ? bars[x] + 1 : 0;
            while (!rising.empty() && bars[rising.back()] >= bars[x]) {
                const int height = bars[rising.back()];
                rising.pop_back();
                const int left = rising.empty() ? 0 : rising.back() + 1;
                // A strip one or two cells wide has no middle, however long it is.
                const auto worth = [](const Box& each) {
                    return std::max(0, each.width - 2) * std::max(0, each.height - 2);
                };
                const Box found{all.x + left, y - height + 1, x - left, height};
                if (worth(found) > worth(best)) best = found;
            }
            rising.push_back(x);
        }
    }
    return best;
}

}  // namespace skulk::interior
