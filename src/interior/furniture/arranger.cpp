// Groups that stand against something try the edges of the floor. Those in the open go into the largest free box, as in
// ProcTHOR (Deitke et al. 2022). A group's first piece must fit, and its companions join it where they can.

#include "interior/furniture/arranger.hpp"

#include "level/terrain.hpp"

namespace skulk::interior {
namespace {

// A piece by a door stands this many steps from it: near enough to slip into, and not so near as to be brushed past.
constexpr Range steps_from_door{2, 4};

constexpr int chance_of_short_row = 200;

Stand moved(const Stand& stand, const Frame& frame) { return {stand.piece, frame(stand.box), frame(stand.facing)}; }

Frame shifted(const Frame& frame, Point by) { return {frame(by), frame.facing}; }

}  // namespace

Arranger::Arranger(RoomFloor& floor, const Catalogue& catalogue, Random& random)
    : floor_(floor), catalogue_(catalogue), random_(random), edges_(floor.edges()), tried_(catalogue.groups.size()) {
    random.shuffle(edges_);
}

int Arranger::place(int group, int wanted) {
    if (wanted <= 0) return 0;
    const Group& each = catalogue_.groups[group];
    switch (each.placement) {
        case Placement::wall:
        case Placement::corner:
        case Placement::window: return along_walls(group, wanted);
        case Placement::door: {
            int placed = 0;
            for (const Entry& entry : floor_.entries())
                placed += placed < wanted && place_by_door(group, entry) ? 1 : 0;
            return placed;
        }
        case Placement::fence:
        case Placement::path: return at_even_distances(each, wanted);
        case Placement::middle:
        case Placement::across: return in_middle(each, wanted);
        case Placement::rows: return in_rows(each, wanted);
        case Placement::anywhere: return scatter(each, wanted);
        case Placement::room: break;
    }
    return over_whole_room(each);
}

void Arranger::put(const Stand& stand) {
    const Piece& piece = catalogue_.pieces[stand.piece];
    floor_.put(piece.name, piece.terrain, stand.box, stand.facing);
    placed_.push_back(stand);
}

// A hiding place or a desk is of no use with something else right in front of it.
void Arranger::keep_front_clear(const Stand& stand) {
    if (!catalogue_.pieces[stand.piece].is_decoration()) floor_.keep_clear(stand.front());
}

bool Arranger::has_open_front(const Stand& stand) const {
    bool is_open = true;
    each_in(stand.front(), [&](Point at) { is_open = is_open && floor_.is_open(at); });
    return is_open;
}

bool Arranger::try_stand(const Stand& stand, bool stands_free) {
    const char kind = catalogue_.pieces[stand.piece].terrain;
    // What the player can step into must be reached from somewhere.
    if (!floor_.can_put(kind, stand.box, stands_free) || (terrain::walkable(kind) && !has_open_front(stand)))
        return false;
    put(stand);
    if (terrain::walkable(kind)) keep_front_clear(stand);
    return true;
}

bool Arranger::try_group(const Group& group, const Frame& frame, int width, Terms terms) {
    if (group.is_drawing()) return try_drawing(group, frame, terms.stands_free);
    const Stand first{group.first, frame(Box{0, 0, width, catalogue_.depth_of(group)}), frame.facing};
    if (!floor_.can_put(catalogue_.pieces[group.first].terrain, first.box, terms.stands_free) || !has_open_front(first))
        return false;
    std::vector<Stand> others;
    if (!group.companions.empty()) others = catalogue_.lay_out(group, width, random_);
    if (!others.empty()) others.erase(others.begin());
    for (Stand& other : others) other = moved(other, frame);
    if (terms.is_whole && !all_of(others, [&](const Stand& other) { return floor_.is_vacant(other.box); }))
        return false;
    put(first);
    if (terrain::walkable(catalogue_.pieces[group.first].terrain)) keep_front_clear(first);
    for (const Stand& other : others) try_stand(other, false);
    keep_front_clear(first);
    return true;
}

// A drawing is placed whole or not at all, and the floor in it stays floor.
bool Arranger::try_drawing(const Group& group, const Frame& frame, bool stands_free) {
    const Box all = frame(Box{0, 0, group.size.x, group.size.y});
    if (!floor_.is_vacant(all) || (stands_free && !floor_.can_be_walked_round(all, true))) return false;
    std::vector<Box> solid;
    std::vector<Stand> stands;
    for (const Stand& drawn : group.drawn) {
        stands.push_back(moved(drawn, frame));
        const char kind = catalogue_.pieces[drawn.piece].terrain;
        if (floor_.would_block_window(kind, stands.back().box)) return false;
        if (!terrain::for_guards(kind) && kind != 0) solid.push_back(stands.back().box);
    }
    const auto is_shut_in = [&](const Stand& stand) {
        return terrain::hiding(catalogue_.pieces[stand.piece].terrain) &&
               (!has_open_front(stand) || any_of(solid, [&](const Box& box) { return meet(box, stand.front()); }));
    };
    if (any_of(stands, is_shut_in) || !floor_.would_stay_joined(solid)) return false;
    for (const Stand& stand : stands) put(stand);
    floor_.keep_clear(all);
    for (const Stand& stand : stands) keep_front_clear(stand);
    return true;
}

// Whether a group's back, from this edge on, has behind it what its placement asks for.
bool Arranger::is_backed(Placement placement, const Frame& edge, int width) const {
    bool has_window = false;
    for (int x = 0; x < width; ++x) {
        const Backing backing = floor_.backing_at(edge(Point{x, 0}), opposite(edge.facing));
        const bool is_wall = backing == Backing::wall || backing == Backing::window;
        const bool suits =
            placement == Placement::path    ? backing == Backing::path
            : placement == Placement::fence ? backing == Backing::fence || (is_wall && !floor_.has_fence())
            : placement == Placement::wall || placement == Placement::window ? is_wall
                                                                             : is_wall || backing == Backing::fence;
        if (!suits) return false;
        has_window = has_window || backing == Backing::window;
    }
    if (placement == Placement::corner)
        return !floor_.contains(edge(Point{-1, 0})) || !floor_.contains(edge(Point{width, 0}));
    return placement != Placement::window || has_window;
}

bool Arranger::try_edge(const Group& group, Placement placement, const Frame& edge, int width) {
    if (!floor_.is_spare(edge.origin) || !is_backed(placement, edge, width)) return false;
    if (placement != Placement::path) return try_group(group, edge, width, {});
    // What stands by a path faces it.
    return try_group(group, {edge(Point{width - 1, catalogue_.depth_of(group) - 1}), opposite(edge.facing)}, width, {});
}

bool Arranger::try_edge_at_any_width(const Group& group, Placement placement, const Frame& edge) {
    if (!floor_.is_spare(edge.origin)) return false;
    const Range widths = catalogue_.widths_of(group);
    const int one = random_.in(widths);
    for (int width = std::max(one, random_.in(widths)); width >= widths.least; --width) {
        if (try_edge(group, placement, edge, width) ||
            (width > 1 && try_edge(group, placement, shifted(edge, {1 - width, 0}), width)))
            return true;
    }
    return false;
}

// A bed or a fireplace is the first thing that one sees, so it takes the middle of a wall if it can.
bool Arranger::place_centred_on_wall(const Group& group) {
    const int width = random_.in(catalogue_.widths_of(group));
    std::vector<std::pair<int, Frame>> ranked;
    for (const Frame& edge : edges_) {
        if (!floor_.is_spare(edge.origin) || !is_backed(group.placement, edge, width)) continue;
        const auto wall_from = [&](int x, int step) {
            int cells = 0;
            while (floor_.contains(edge(Point{x + step * cells, 0}))) ++cells;
            return cells;
        };
        ranked.emplace_back(std::abs(wall_from(-1, -1) - wall_from(width, 1)) / 2, edge);
    }
    std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    return any_of(ranked, [&](const auto& each) { return try_group(group, each.second, width, {false, true}); });
}

int Arranger::along_walls(int group, int wanted) {
    const Group& each = catalogue_.groups[group];
    int placed = 0;
    if (tried_[group] == 0 && !each.companions.empty() && each.placement != Placement::corner &&
        place_centred_on_wall(each))
        ++placed;
    // The outermost corners of a garden count before those that the house makes.
    if (each.placement == Placement::corner && floor_.is_outdoor()) {
        for (const Frame& edge : edges_) {
            const auto is_on_rim = [&](Point at) { return !inside(edge(at), floor_.box()); };
            if (placed < wanted && is_on_rim({0, -1}) && is_on_rim({-1, 0}))
                placed += try_edge_at_any_width(each, each.placement, edge) ? 1 : 0;
        }
    }
    // An edge that was too tight once stays so, and is not tried again.
    for (int& next = tried_[group]; placed < wanted && next < count(edges_); ++next)
        placed += try_edge_at_any_width(each, each.placement, edges_[next]) ? 1 : 0;
    return placed;
}

bool Arranger::place_near(int group, Point near, int least, int reach) {
    for (int steps = least; steps <= reach; ++steps) {
        for (const Frame& edge : edges_) {
            if (manhattan(edge.origin, near) == steps &&
                try_edge_at_any_width(catalogue_.groups[group], Placement::door, edge))
                return true;
        }
    }
    return false;
}

bool Arranger::place_by_any_wall(int group) {
    const Group& each = catalogue_.groups[group];
    return each.placement != Placement::room &&
           any_of(edges_, [&](const Frame& edge) { return try_edge_at_any_width(each, Placement::door, edge); });
}

bool Arranger::place_by_door(int group, const Entry& entry) {
    const int steps = random_.between(steps_from_door.least, steps_from_door.least + 1);
    return place_near(group, entry.at, steps, steps_from_door.most) ||
           place_near(group, entry.at, steps_from_door.least, steps - 1);
}

bool Arranger::place_free(int group, Point at) {
    const Group& each = catalogue_.groups[group];
    return try_group(each, {at, random_.pick(compass)}, catalogue_.widths_of(each).least, {true});
}

// Follows the fence or the paths, and leaves the group's aisle between two of it, so that they stand in even lines.
int Arranger::at_even_distances(const Group& group, int wanted) {
    const std::vector<Frame>& edges = floor_.edges();
    if (edges.empty()) return 0;
    const Range widths = catalogue_.widths_of(group);
    std::vector<Frame> done;
    std::vector<Box> spaced;
    // A few are spread over the whole length, and many simply follow it.
    const bool are_few = wanted * (widths.most + group.aisle) * 4 < count(edges) && group.aisle > 1;
    for (const Frame& edge : are_few ? edges_ : edges) {
        for (int width = widths.most; width >= widths.least && count(done) < wanted; --width) {
            const bool runs_back = edge.along() == west || edge.along() == north;
            const Frame start = runs_back ? shifted(edge, {1 - width, 0}) : edge;
            if (!floor_.is_spare(start.origin) || !is_backed(group.placement, start, width)) continue;
            const Box back = start(Box{0, 0, width, 1});
            const auto is_too_near = [&](int i) {
                return done[i].facing != opposite(edge.facing) && meet(spaced[i], back);
            };
            if (any_of(numbers_below(count(done)), is_too_near) || !try_edge(group, group.placement, start, width))
                continue;
            done.push_back(start);
            spaced.push_back(grown(back, group.aisle));
            break;
        }
    }
    return count(done);
}

// A group lies along a box and looks toward the main way in, unless it is to stand across that way.
Frame Arranger::frame_for(const Box& box, const Group& group) const {
    const Entry door = floor_.entries().empty() ? Entry{} : floor_.entries()[0];
    if (group.placement == Placement::across) return Frame::of(box, opposite(door.inward));
    if (box.width >= box.height) return Frame::of(box, 2 * (door.at.y - box.y) < box.height ? north : south);
    return Frame::of(box, 2 * (door.at.x - box.x) < box.width ? west : east);
}

// The box round a group with its companions, in its own frame.
Box Arranger::extent_of(const Group& group, int width) {
    Box extent{0, 0, width, catalogue_.depth_of(group)};
    if (group.is_drawing()) return extent;
    for (const Stand& stand : catalogue_.lay_out(group, width, random_)) extent = box_around(extent, stand.box);
    return extent;
}

// Spreads the groups evenly along the largest free box, each as near to its place as can be.
int Arranger::in_middle(const Group& group, int wanted) {
    const Range widths = catalogue_.widths_of(group);
    const int margin = extent_of(group, widths.least).width - widths.least;
    int placed = 0;
    std::vector<Box> used;
    for (int before = none; placed < wanted && placed > before;) {
        before = placed;
        const Box box = floor_.largest_free_box(used);
        if (box.width == 0) break;
        used.push_back(box);
        const Frame frame = frame_for(box, group);
        const Point size = frame.size_of(box);
        // In a garden each lawn gets one, since a row of fountains would look odd.
        const int fitting = floor_.is_outdoor() ? 1 : std::max(1, (size.x - 1) / (widths.least + margin + 2));
        const int number = std::min(wanted - placed, fitting);
        const int widest =
            std::clamp((size.x - 2) / number - margin - random_.between(1, 2), widths.least, widths.most);
        for (int i = 0; i < number; ++i) {
            bool is_placed = false;
            for (int width = widest; width >= widths.least && !is_placed; --width) {
                const Box extent = extent_of(group, width);
                const int spare = size.x - number * extent.width;
                const int spare_depth = size.y - extent.height + random_.below(2);
                const Point ideal{(spare * (i + 1) + random_.below(2)) / (number + 1) + i * extent.width - extent.x,
                                  spare_depth / 2 - extent.y};
                for (int nudge = none; nudge < count(around) && !is_placed; ++nudge) {
                    const Point at = nudge == none ? ideal : ideal + around[nudge];
                    is_placed = try_group(group, shifted(frame, at), width, {true});
                }
            }
            placed += is_placed ? 1 : 0;
        }
        if (!floor_.is_outdoor()) break;
    }
    return placed;
}

// A lattice of equal groups, centred in the largest free box, and then in the next, which a room with a bend may have.
int Arranger::in_rows(const Group& group, int wanted) {
    const Range widths = catalogue_.widths_of(group);
    int placed = 0;
    std::vector<Box> used;
    for (int before = none; placed < wanted && placed > before;) {
        before = placed;
        const Box box = floor_.largest_free_box(used);
        if (box.width == 0) break;
        used.push_back(box);
        Frame frame = frame_for(box, group);
        const Box least = extent_of(group, widths.least);
        if (std::min(box.width, box.height) >= least.width + 4 && random_.chance(300))
            frame = Frame::of(box, turned(frame.facing, 1));
        const Point size = frame.size_of(box);
        // A deep room leaves space along its walls for what stands there.
        const Point rim{size.x >= 12 ? random_.between(1, 2) : 1, size.y >= 10 ? random_.between(1, 2) : 1};
        const int margin = least.width - widths.least;
        const int across = std::max(1, group.aisle);
        const int length = size.x - 2 * rim.x + across;
        const int columns = std::max(1, (length + widths.most + margin + across - 2) / (widths.most + margin + across));
        const int width = std::clamp(length / columns - across - margin, widths.least, widths.most);
        const Box extent = extent_of(group, width);
        const Point pitch{extent.width + across, extent.height + group.aisle};
        // Chairs and the like may stand in the walk along the wall.
        const int depth =
            std::max(pitch.y, size.y - 2 * rim.y + group.aisle + (extent.height - catalogue_.depth_of(group)) / 2);
        const Point number{std::max(1, length / pitch.x), depth / pitch.y};
        Point first{size.x - number.x * pitch.x + across, size.y - number.y * pitch.y + group.aisle};
        first.x = (first.x + random_.below(2)) / 2 - extent.x;
        first.y = (first.y + random_.below(2)) / 2 - extent.y;
        each_in({0, 0, number.x, number.y}, [&](Point at) {
            const Frame own = shifted(frame, first + Point{at.x * pitch.x, at.y * pitch.y});
            // Now and then one is shorter, so that no two rooms of a size come out alike.
            const int less = width > widths.least && random_.chance(chance_of_short_row) ? 1 : 0;
            const Frame start = shifted(own, {less * random_.below(2), 0});
            placed += placed < wanted && try_group(group, start, width - less, {true}) ? 1 : 0;
        });
    }
    return placed;
}

int Arranger::scatter(const Group& group, int wanted) {
    const Box& all = floor_.box();
    int placed = 0;
    for (int tries = std::min(40 * wanted, all.width * all.height); tries > 0 && placed < wanted; --tries) {
        const int x = all.x + random_.below(all.width);
        const Point at{x, all.y + random_.below(all.height)};
        if (!floor_.is_spare(at)) continue;
        const int width = random_.in(catalogue_.widths_of(group));
        placed += try_group(group, {at, random_.pick(compass)}, width, {true}) ? 1 : 0;
    }
    return placed;
}

// A drawing of the whole room turns its bottom row to the main way in, if it fits so. In a larger room, each piece
// keeps its distance from the nearer wall, or stays in the middle. A piece that would be in the way is left out.
int Arranger::over_whole_room(const Group& group) {
    const Side toward_door = floor_.entries().empty() ? south : opposite(floor_.entries()[0].inward);
    const std::array<Frame, 2> frames = {Frame::of(floor_.box(), toward_door),
                                         Frame::of(floor_.box(), turned(toward_door, 1))};
    const Frame frame = frames[index_of_least(frames, [&](const Frame& each) {
        const Point lacking = group.size - each.size_of(floor_.box());
        return std::max(0, lacking.x) + std::max(0, lacking.y);
    })];
    const Point spare = frame.size_of(floor_.box()) - group.size;
    const auto shift = [](int low, int length, int drawn, int more) {
        const int off_middle = 2 * low + length - drawn;
        return 3 * std::abs(off_middle) < drawn ? more / 2 : off_middle < 0 ? 0 : more;
    };
    bool has_any = false;
    for (Stand stand : group.drawn) {
        stand.box.x += shift(stand.box.x, stand.box.width, group.size.x, spare.x);
        stand.box.y += shift(stand.box.y, stand.box.height, group.size.y, spare.y);
        has_any = try_stand(moved(stand, frame), false) || has_any;
    }
    return has_any ? 1 : 0;
}

}  // namespace skulk::interior
