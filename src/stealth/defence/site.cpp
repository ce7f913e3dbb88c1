// Works out the site's sets of cells once, and each floor's roadmap when a guard first needs it.

#include "stealth/defence/site.hpp"

#include "proof/regions.hpp"

namespace skulk::stealth {
namespace {

constexpr int clearing = 3;        // cells round the start on which no guard walks
constexpr int longest_detour = 6;  // cells to the side by which a player may go round an observer

constexpr std::array<char, 2> stairs = {terrain::stairs_up, terrain::stairs_down};
constexpr terrain::CharacterSet stair_cells(std::string_view(stairs.data(), stairs.size()));

}  // namespace

Site::Site(const Level& level, const Posts& posts, const rules::Defence& defence)
    : level_(level),
      rooms_(level),
      occupancy_(level),
      open_(level),
      claimed_(level),
      private_(level),
      sights_(level),
      passable_(BitGrid::walkable(level)),
      vital_(BitGrid::of(level, stair_cells)),
      ends_(level.floors.size()),
      roadmaps_(level.floors.size()) {
    // Floor that the player can never reach is scenery, and nobody is posted there.
    const proof::Regions regions(passable_, level);
    const int played = regions.at(level.start);
    regions.each_run([&](Cell first, int length, int region) {
        for (Cell cell = first; region == played && cell.x < first.x + length; ++cell.x) {
            if (occupancy_.is_for_guards(cell)) open_.set(cell);
        }
    });
    private_.set(level.start);
    // The clearing stays on the roadmap, or that would have a tour round it.
    each_in(overlap(grown(box_of(point_of(level.start)), clearing), box_of(level)),
            [&](Point at) { claim(on_floor(at, level.start.floor)); });
    for (int index = 0; index < count(level.rooms); ++index) {
        const Room& room = level.rooms[index];
        if (!posts.empty()) close(posts[index].cage, room.floor);
        for (const Box& part : parts_of(room)) {
            ends_[room.floor].push_back({part.x + part.width / 2, part.y + part.height / 2});
            if (!any_of(defence.keep_out, [&](const std::string& name) { return goes_by(room, name); })) continue;
            close(part, room.floor);
            each_in(overlap(part, box_of(level)), [&](Point at) { private_.set(on_floor(at, room.floor)); });
        }
    }
    vital_.set(level.goal);
    for (const Item& item : level.items) vital_.set(item.at);
    for (const Hazard& hazard : level.hazards) passable_.reset(hazard.at);
    for (const Lock& lock : level.locks) {
        for (const Cell cell : lock.cells) vital_.set(cell);
        ends_[lock.from.floor].push_back(point_of(lock.from));
    }
    for (const Item& item : level.items) {
        if (item.kind != ItemKind::tool) ends_[item.at.floor].push_back(point_of(item.at));
    }
    if (holds(defence.stops, "window")) sights_ = BitGrid::of(level, terrain::CharacterSet({&terrain::window, 1}));
    for (const Prop& prop : level.props) {
        if (holds(defence.stops, prop.type))
            each_in(prop.box, [&](Point at) { sights_.set(on_floor(at, prop.floor)); });
    }
}

void Site::close(const Box& box, int floor) {
    each_in(overlap(box, box_of(level_)), [&](Point at) { open_.reset(on_floor(at, floor)); });
}

const Roadmap& Site::roadmap(int floor) {
    std::optional<Roadmap>& known = roadmaps_[floor];
    if (!known)
        known.emplace(Area(box_of(level_), [&](Point at) { return open_.test(on_floor(at, floor)); }), ends_[floor]);
    return *known;
}

bool Site::admits(const VisionCycle& view) const {
    if (view.ever_sees_any(private_)) return false;
    const std::vector<Point> shut = view.always_seen();
    return !any_of(shut, [&](Point at) { return vital_.test(on_floor(at, view.floor())); }) &&
           !parts_the_floor(shut, view.floor());
}

// Whether the floor beside these cells falls into several parts without them. A nook that leads nowhere is no part.
bool Site::parts_the_floor(const std::vector<Point>& shut, int floor) const {
    if (shut.empty()) return false;
    Box box = box_of(shut[0]);
    for (const Point at : shut) box = box_around(box, box_of(at));
    box = grown(box, longest_detour);
    Area left(box, [&](Point at) { return passable_.test(on_floor(at, floor)); });
    for (const Point at : shut) left[at] = 0;
    int parts = 0;
    for (const Point cell : shut) {
        for (const Side side : compass) {
            bool leads_on = false;
            if (left[cell + offset(side)] == 0) continue;
            fill_from(cell + offset(side), [&](Point at) {
                if (std::exchange(left[at], 0) == 0) return false;
                const Cell here = on_floor(at, floor);
                leads_on =
                    leads_on || !inside(at, grown(box, -1)) || vital_.test(here) || level_.at(here) == terrain::doorway;
                return true;
            });
            parts += leads_on ? 1 : 0;
        }
    }
    return parts > 1;
}

}  // namespace skulk::stealth
