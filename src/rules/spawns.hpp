#pragma once

// The rule keys "tables", "spawns" and "properties": the game's own things and its own data.

#include <string>
#include <vector>

#include "json/json.hpp"

namespace skulk::rules {

/// Returns `over` laid on `under`, as a merge patch.
Properties merged(const Properties& under, const Properties& over);

/// Returns an object's "properties", laid on those that it has from elsewhere.
Properties properties_of(const Json& owner, const Properties& under = "");

struct TableEntry {
    std::string type;
    int weight = certain;  // in thousandths
    int most = none;       // in a level, if there is a limit
    Properties properties;
};

/// One entry of "tables".
struct Table {
    std::string name;  // empty for the one entry of a spawn that names its type
    std::vector<TableEntry> entries;
};

/// Some things to draw from a table.
struct SpawnRule {
    Table table;
    Range count{1, 1};
    std::vector<std::string> has;  // a room that they go to goes by all of these names
    std::vector<std::string> lacks;
    // If one of these is given, each room that has it gets the count. Otherwise the rooms share it.
    std::string of_layout;
    std::string of_type;
    Place place;

    [[nodiscard]] bool is_per_room() const { return !of_layout.empty() || !of_type.empty(); }
};

std::vector<Table> read_tables(const Json& document);

/// Reads the keys "table" or "type", "count" and "properties" of an object, and fails on any key that is neither one of
/// those nor of `more_keys`.
SpawnRule read_spawn(const Json& json, const std::vector<Table>& tables, std::vector<std::string_view> more_keys = {});

/// Reads the list "spawns" of a room, or with `takes_where` that of the whole level. There need be none.
std::vector<SpawnRule> read_spawns(const Json& owner, const std::vector<Table>& tables, bool takes_where = false);

}  // namespace skulk::rules
