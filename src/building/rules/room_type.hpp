#pragma once

// The rule key "room_types": what rooms a building has, how many, how large, and where.

#include <optional>
#include <string>
#include <vector>

#include "interior/furniture/decor.hpp"
#include "rules/rule_set.hpp"

namespace skulk::building {

/// The rooms that a plan makes by itself have these types. Rooms of all other types are `ordinary`, and fill the blocks
/// of the outline.
enum class Role {
    hall,
    landing,
    corridor,
    stairwell,
    courtyard,
    terrace,
    balcony,
    roof,
    forecourt,
    garden,
    street,
    ordinary
};
constexpr auto role_names = interior::planned_types;

/// Whether rooms of a role are there to be walked through.
constexpr bool is_circulation(Role role) { return role <= Role::stairwell; }
constexpr bool is_outdoor(Role role) { return role >= Role::courtyard && role != Role::ordinary; }

/// Whether a player can get to it from the street without entering the building.
constexpr bool is_grounds(Role role) { return role >= Role::roof && role != Role::ordinary; }

/// Who is meant to be in a room. Public rooms lie near the front door, the staff's behind them, and private ones
/// upstairs.
enum class Zone { public_, staff, private_ };
constexpr std::array<std::string_view, 3> zone_names = {"public", "staff", "private"};

/// Which doors a room may have besides the one that it is entered by.
enum class Access {
    through,     // any, and it may be the only way to another room
    connecting,  // to its neighbours, but only its own closet or bathroom is reached through it alone
    dead_end,    // none but secret ones
};

constexpr int lowest_storey = -10;
using interior::largest_room;

struct RoomType {
    std::string name;
    Place place;
    Role role = Role::ordinary;
    std::optional<Range> count;           // in the whole building
    int weight = 0;                       // for filling up, if there is no `count`
    Range storey{0, rules::most_floors};  // 0 is the ground, and cellars are below it
    Range area{1, largest_room};          // cells inside its walls
    std::optional<Zone> zone;
    std::vector<int> beside;  // a door joins each such room to one of these types
    Access access = Access::through;
    bool has_windows = true;
    bool is_see_through = false;  // its wall to the corridor is bars or glass
    bool stands_in_rows = false;  // rooms of the type lie side by side, and are equally wide
    std::vector<Item> items;
    std::vector<AskedGuard> guards;
    rules::Tags tag;  // its name, if some pattern tags rooms so

    [[nodiscard]] bool may_be_on(int level) const { return level >= storey.least && level <= storey.most; }
    [[nodiscard]] bool admits_area(int cells) const { return cells >= area.least && cells <= area.most; }

    /// Whether rooms of the type are drawn by weight to fill what the counted ones leave.
    [[nodiscard]] bool fills_up() const { return role == Role::ordinary && !count && weight > 0; }
};

/// Reads the keys of "room_types" that place rooms, once `read_decor` has allowed them. The types of the roles come
/// first, in the order of `Role`, and the others follow by name.
std::vector<RoomType> read_room_types(const Json& json, const rules::RuleSet& rules);

constexpr int type_of(Role role) { return static_cast<int>(role); }

}  // namespace skulk::building
