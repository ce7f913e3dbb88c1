// Chooses the prefabs once, and then places them and digs their corridors several times, keeping the best plan.

#include "grammar/site/site_plan.hpp"

#include "base/fail.hpp"
#include "level/terrain.hpp"

namespace skulk::grammar {
namespace {

// A large mission gets fewer trials, so that all together dig about `passages_in_all_trials` corridors at most. Every
// mission gets at least one.
constexpr int most_trials = 5;
constexpr int passages_in_all_trials = 2000;

// A subway counts as badly as this many cells of excess corridor.
constexpr int subway_penalty = 100;

// Shifts and sizes the plan to just hold its rooms, its corridors with their walls, and a margin. Throws if that is too
// large.
void fit_bounds(SitePlan& plan, const rules::Scale& scale, int margin) {
    Box all = plan.rooms[0].box();
    for (const PlacedRoom& placed : plan.rooms) all = box_around(all, placed.box());
    for (const Corridor& corridor : plan.corridors) {
        for (const Cell square : corridor.squares)
            all = box_around(all, grown({square.x, square.y, scale.corridor, scale.corridor}, 1));
    }
    all = grown(all, margin);
    if (static_cast<long long>(all.width) * all.height > terrain::most_cells / 10) {
        fail_unmet(cat("a floor would pass the limit of ", terrain::most_cells / 10,
                       R"( cells; lower "rooms", "tile" or "corridor")"));
    }
    const Point shift{-all.x, -all.y};
    for (PlacedRoom& placed : plan.rooms) placed.corner = placed.corner + shift;
    for (Corridor& corridor : plan.corridors) {
        for (Cell& square : corridor.squares) square = square + shift;
    }
    plan.width = all.width;
    plan.height = all.height;
}

// Scores a plan; lower is better. It is 0 if there is no subway and no corridor much longer than two supertiles.
long long penalty_of(const SitePlan& plan, const rules::Scale& scale) {
    long long penalty = 0;
    for (const Corridor& corridor : plan.corridors) {
        penalty += std::max(0, count(corridor.squares) - 2 * (scale.supertile() + scale.corridor));
        penalty += corridor.is_subway() ? subway_penalty : 0;
    }
    return penalty;
}

}  // namespace

Range storeys_of(const SitePlan& plan) {
    Range storeys{plan.rooms[0].storey, plan.rooms[0].storey};
    for (const PlacedRoom& room : plan.rooms)
        storeys = {std::min(storeys.least, room.storey), std::max(storeys.most, room.storey)};
    return storeys;
}

SitePlan plan_site(const mission::Mission& mission, const GrammarRules& rules, Random random) {
    const std::vector<PlacedRoom> rooms = choose_prefabs(mission, rules, random);
    const int trials = std::clamp(passages_in_all_trials / count(mission.passages), 1, most_trials);
    std::optional<SitePlan> best;
    for (int trial = 0; trial < trials && !(best && penalty_of(*best, rules.scale) == 0); ++trial) {
        std::vector<Point> points = untangle(mission, random);
        // Rooms that start farther apart push one another about less, but end up less close.
        for (Point& point : points) point = point + Point{point.x / 5, point.y / 5} * (trial % 3);
        SitePlan plan = pack_rooms(mission, rooms, points, rules.scale, random);
        try {
            // The margin lets corridors run round the outermost rooms.
            fit_bounds(plan, rules.scale, 3 * (rules.scale.corridor + 1));
            dig_corridors(plan, mission, rules.scale);
        } catch (const Error&) {
            if (best) break;
            throw;
        }
        fit_bounds(plan, rules.scale, 0);
        if (!best || penalty_of(plan, rules.scale) < penalty_of(*best, rules.scale)) best = std::move(plan);
    }
    return std::move(best).value_or(SitePlan{});
}

std::string layout_fingerprint(const SitePlan& plan) {
    Hash hash;
    for (const PlacedRoom& placed : plan.rooms) hash.numbers(placed.corner.x, placed.corner.y);
    for (const Corridor& corridor : plan.corridors) {
        hash.numbers(corridor.squares.size());
        for (const Cell square : corridor.squares) hash.numbers(square.x, square.y, square.floor);
    }
    return hash.hex();
}

}  // namespace skulk::grammar
