#include "grammar/site/site_plan.hpp"

#include "base/fail.hpp"
#include "level/terrain.hpp"

namespace skulk::grammar {
namespace {

constexpr int most_trials = 5;
constexpr int passages_in_all_trials = 2000;
constexpr int subway_penalty = 100;

// Makes the plan just large enough for its buildings and corridors, and a margin.
void frame(SitePlan& plan, const rules::Scale& scale, int margin) {
    Box all = plan.buildings[0].box();
    for (const Building& building : plan.buildings) all = box_around(all, building.box());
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
    for (Building& building : plan.buildings) building.corner = building.corner + shift;
    for (Corridor& corridor : plan.corridors) {
        for (Cell& square : corridor.squares) square = square + shift;
    }
    plan.width = all.width;
    plan.height = all.height;
}

// 0 if there is no subway and no corridor longer than two supertiles.
long long faults_of(const SitePlan& plan, const rules::Scale& scale) {
    long long faults = 0;
    for (const Corridor& corridor : plan.corridors) {
        faults += std::max(0, count(corridor.squares) - 2 * (scale.supertile() + scale.corridor));
        faults += corridor.is_subway() ? subway_penalty : 0;
    }
    return faults;
}

}  // namespace

SitePlan plan_site(const mission::Mission& mission, const GrammarRules& rules, Random random) {
    const std::vector<Building> buildings = choose_buildings(mission, rules, random);
    const int trials = std::clamp(passages_in_all_trials / count(mission.passages), 1, most_trials);
    std::optional<SitePlan> best;
    for (int trial = 0; trial < trials && !(best && faults_of(*best, rules.scale) == 0); ++trial) {
        std::vector<Point> points = untangle(mission, random);
        // Rooms that start farther apart push one another about less, but end up less close.
        for (Point& point : points) point = point + Point{point.x / 5, point.y / 5} * (trial % 3);
        SitePlan plan = settle(mission, buildings, points, rules.scale, random);
        try {
            frame(plan, rules.scale, 3 * (rules.scale.corridor + 1));
            dig(plan, mission, rules.scale);
        } catch (const Error&) {
            if (best) break;
            throw;
        }
        frame(plan, rules.scale, 0);
        if (!best || faults_of(plan, rules.scale) < faults_of(*best, rules.scale)) best = std::move(plan);
    }
    return std::move(best).value_or(SitePlan{});
}

std::string fingerprint(const SitePlan& plan) {
    Hash hash;
    for (const Building& building : plan.buildings) hash.numbers(building.corner.x, building.corner.y);
    for (const Corridor& corridor : plan.corridors) {
        hash.numbers(corridor.squares.size());
        for (const Cell square : corridor.squares) hash.numbers(square.x, square.y, square.floor);
    }
    return hash.hex();
}

}  // namespace skulk::grammar
