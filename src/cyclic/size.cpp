// Adds up what the start graph and the required steps need, taking each step's smallest pattern.

#include "cyclic/size.hpp"

#include "base/fail.hpp"
#include "level/terrain.hpp"

namespace skulk::cyclic {
namespace {

// Whether a step must be applied at least once.
bool is_required(const rules::Step& step) { return !step.fill && !step.optional && step.times.least > 0; }

}  // namespace

Size least_added(const CyclicRules& rules, const rules::Step& step) {
    Size least{rules::most_rooms, rules::most_floors};
    for (const int pattern : step.patterns) {
        for (const rules::Form& form : rules.patterns[pattern].forms) {
            least = {std::min(least.rooms, form.new_rooms), std::min(least.floors, form.new_floors)};
        }
    }
    return least;
}

Size least_added_from(const CyclicRules& rules, int first, int floors) {
    long long rooms = 0;
    long long more_floors = 0;
    for (int i = first; i < count(rules.steps); ++i) {
        const rules::Step& step = rules.steps[i];
        if (!is_required(step)) continue;
        const long long times = static_cast<long long>(step.times.least) * (step.per_floor ? floors : 1);
        rooms += times * least_added(rules, step).rooms;
        more_floors += times * least_added(rules, step).floors;
    }
    // This cap is above every limit, and leaves callers space to add to the result without overflow.
    constexpr long long plenty = 100'000'000;
    return {static_cast<int>(std::min(rooms, plenty)), static_cast<int>(std::min(more_floors, plenty))};
}

int rooms_of_plain_floor(const CyclicRules& rules) {
    // A pattern on every floor needs a passage on every floor.
    return any_of(rules.steps, [](const rules::Step& step) { return is_required(step) && step.per_floor; }) ? 2 : 1;
}

int least_floors(const CyclicRules& rules) {
    if (any_of(rules.steps, [](const rules::Step& step) { return is_required(step) && step.on_stairs; })) {
        return 2 + least_added_from(rules, 0, 1).floors;
    }
    return !rules.floors && rules.start == Start::two_floors ? 2 : 1;
}

int least_rooms(const CyclicRules& rules, int floors) {
    const Size steps = least_added_from(rules, 0, floors);
    int start = rules.start == Start::loop ? 4 : 2;
    if (floors == 1) return start + steps.rooms;
    // With no pattern to make space for, the start and the goal may lie in the rooms with the stairs.
    start += steps.rooms > 0 ? 2 : rules.start == Start::two_floors ? 0 : 1;
    return start + steps.rooms + std::max(0, floors - 2 - steps.floors) * rooms_of_plain_floor(rules);
}

void check_size(const CyclicRules& rules, const Json& document) {
    int floors = least_floors(rules);
    if (rules.floors && rules.floors->most < floors) {
        fail_unmet(cat("the steps of these rules need at least ", floors, " floors, but \"floors\" allows ",
                       rules.floors->most, "; raise it, or mark a step \"optional\""),
                   document.at("floors").place());
    }
    if (rules.floors) floors = std::max(floors, rules.floors->least);
    if (floors > rules::most_floors)
        document.at("steps").fail(cat("the steps pass the limit of ", rules::most_floors, " floors"));
    const int rooms = least_rooms(rules, floors);
    if (rules.rooms && rules.rooms->most < rooms) {
        fail_unmet(cat("these rules need at least ", rooms, " rooms on ", counted(floors, "floor"),
                       ", but \"rooms\" allows ", rules.rooms->most),
                   document.at("rooms").place());
    }
    if (rooms > rules::most_rooms)
        document.at("steps").fail(cat("the steps pass the limit of ", rules::most_rooms, " rooms"));
    // Hallways and the gaps between them take about three supertiles for each room's one.
    const long long cells =
        4LL * (rules.rooms ? rules.rooms->most : rooms) * rules.scale.supertile() * rules.scale.supertile();
    if (cells > terrain::most_cells) {
        document.at("map").at("tile").fail(
            cat("so many rooms at this \"tile\" would pass the limit of ", terrain::most_cells, " cells"));
    }
}

}  // namespace skulk::cyclic
