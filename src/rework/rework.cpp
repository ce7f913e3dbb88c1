// The steps run in the order in which each depends on the last: rooms, passages, props, light and metrics.

#include "rework/rework.hpp"

#include "base/text.hpp"
#include "interior/furniture/catalogue.hpp"
#include "interior/light/shine.hpp"
#include "level/sight.hpp"
#include "level/terrain.hpp"
#include "level/version.hpp"
#include "level/words.hpp"
#include "proof/format_rules.hpp"

namespace skulk::rework {
namespace {

void drop_covered_props(Level& level, const Note& note) {
    const auto dropped = std::erase_if(level.props, [&](const Prop& prop) {
        bool is_covered = false;
        each_in(prop.box, [&](Point at) {
            const char kind = level.at(on_floor(at, prop.floor));
            is_covered = is_covered || terrain::is_solid(kind) || kind == terrain::doorway || terrain::is_stairs(kind);
        });
        return is_covered;
    });
    if (dropped > 0)
        note(cat("walls, doors or stairs now lie on ", counted(static_cast<long long>(dropped), "prop"),
                 dropped == 1 ? ", which is" : ", which are", " left out"));
}

// The proof does not mind such a lock if there is a way round it, but it is most likely a slip.
void tell_of_missing_keys(const Level& level, const Note& note) {
    std::set<std::string> names{""};
    for (const Item& item : level.items) {
        if (is_named(item.kind)) names.insert(item.name);
    }
    for (const Lock& lock : level.locks) {
        std::vector<std::string> wanted = lock.needs;
        wanted.push_back(lock.switch_name);
        const int missing = index_where(wanted, [&](const std::string& name) { return !names.contains(name); });
        if (missing != none)
            note(cat(describe(lock), " needs ", in_quotes(wanted[missing]), ", and no key or switch has that name"));
    }
}

// A level that is lit all over stays so. In any other, a new floor is dark but for its lamps.
void light_again(Level& level, const Edits& edits) {
    if (all_of(level.floors, [](const Floor& floor) { return floor.lit.empty(); })) return;
    const auto is_due = [&](int floor) { return edits.floors.contains(floor); };
    for (int floor = 0; floor < count(level.floors); ++floor) {
        if (is_due(floor)) level.floors[floor].lit.assign(level.floors[floor].cells.size(), dark_mark);
    }
    const interior::Shine shine(level);
    for (const Light& light : level.lights) {
        if (!is_due(light.at.floor)) continue;
        const auto tenths =
            static_cast<int>(std::min<Fixed>(to_fixed(light.range) / 100, 10 * interior::longest_lamp_range));
        for (const interior::Reached& each : shine.from(light.at, tenths))
            level.floors[light.at.floor].lit[static_cast<std::size_t>(each.at.y) * level.width + each.at.x] = lit_mark;
    }
}

}  // namespace

void bring_up_to_date(Level& level, const Edits& edits, const Note& note) {
    if (!level.rooms.empty()) {
        find_passages_again(level, find_rooms_again(level, edits));
        // Version 1 allows no corridor that ends blind or forks.
        if (version_of(level) == 1 && proof::find_wrong_passage(level)) level.version = 2;
    } else {
        for (Lock& lock : level.locks) lock.passage.reset();
    }
    drop_covered_props(level, note);
    tell_of_missing_keys(level, note);
    light_again(level, edits);
    measure_again(level, edits, note);
    // They would say that this is the level which its seed gives.
    level.fingerprint.clear();
}

}  // namespace skulk::rework
