// Marks each cell with the sort of room that holds it, and judges the other cells by their terrain.

#include "formats/engine/open_air.hpp"

#include "base/lists.hpp"
#include "level/rooms.hpp"
#include "level/terrain.hpp"

namespace skulk::formats {
namespace {

// Whether terrain bounds spaces, and so is neither indoors nor outdoors.
bool is_boundary(char kind) { return kind == terrain::outside || kind == terrain::wall || kind == terrain::window; }

}  // namespace

OpenAir::OpenAir(const Level& level, int floor)
    : level_(level), floor_(floor), owners_(level.floors[floor].cells.size(), Owner::no_room) {
    for (const Room& room : level.rooms) {
        if (room.floor != floor) continue;
        const Owner owner = room.outdoor ? Owner::outdoor_room : Owner::indoor_room;
        for (const Box& part : parts_of(room)) each_in(part, [&](Point at) { owners_[offset_of(at)] = owner; });
    }
}

bool OpenAir::is_outdoors(Point at) const {
    if (is_boundary(terrain_at(at))) return false;
    if (terrain_at(at) == terrain::ground) return true;
    if (owners_[offset_of(at)] != Owner::no_room) return owners_[offset_of(at)] == Owner::outdoor_room;
    return any_of(compass, [&](Side side) { return terrain_at(at + offset(side)) == terrain::ground; });
}

bool OpenAir::is_indoors(Point at) const {
    if (is_boundary(terrain_at(at)) || is_outdoors(at)) return false;
    return owners_[offset_of(at)] == Owner::indoor_room || terrain_at(at) == terrain::floor;
}

bool OpenAir::is_railing(Point at) const {
    return terrain_at(at) == terrain::window && !any_of(around, [&](Point step) { return is_indoors(at + step); });
}

bool OpenAir::is_outer_wall(Point at) const {
    const auto is_open = [&](Point step) {
        return terrain_at(at + step) == terrain::outside || is_outdoors(at + step);
    };
    return terrain_at(at) == terrain::wall && any_of(around, is_open);
}

}  // namespace skulk::formats
