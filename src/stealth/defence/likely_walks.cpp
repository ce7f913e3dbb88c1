// Each walk goes down the distances to a leg's end, with its own liking for steps east and west. Observers are taken to
// be independent, so the chances of passing them multiply.

#include "stealth/defence/likely_walks.hpp"

#include <map>

#include "level/flood.hpp"

namespace skulk::stealth {
namespace {

// For each walk, the chance that it steps east or west where it could also step north or south.
constexpr std::array<int, 9> likings = {1000, 0, 500, 250, 750, 500, 100, 900, 500};

// Appends to each walk a shortest way from the leg's first cell to its last, through no other locks than the leg's own.
void extend(std::vector<std::vector<Cell>>& walks, const Leg& leg, Flood& flood, Random& random) {
    for (const Cell cell : leg.walk) flood.unblock(cell);
    std::map<Cell, int> distances;
    flood.spread(leg.walk.back(), [&](Cell cell, Cell, int distance) {
        // A cell is left out if even a straight line from it to the leg's beginning would be too long.
        if (distance + manhattan(point_of(cell), point_of(leg.walk[0])) >= count(leg.walk))
            return Flood::Answer::refuse;
        distances[cell] = distance;
        return Flood::Answer::enter;
    });
    for (int i = 0; i < count(walks); ++i) {
        for (Cell here = leg.walk[0]; here != leg.walk.back(); walks[i].push_back(here)) {
            const bool is_across_first = random.chance(likings.at(i));
            const std::array<Side, 4> sides =
                is_across_first ? std::array{east, west, north, south} : std::array{north, south, east, west};
            const int side = index_where(sides, [&](Side each) {
                const auto found = distances.find(beside(here, each));
                return found != distances.end() && found->second < distances.at(here);
            });
            here = side != none ? beside(here, sides.at(side)) : flood.way_to(here).rbegin()[1];
        }
    }
}

// Returns what a walk's chances are worth to the defence, in millionths.
long long worth_of(const std::array<int, 3>& chances) {
    const auto [a, b, c] = chances;
    const long long unseen = 1LL * a * b * c / certain;
    const long long seen_once = 1LL * a * b + 1LL * a * c + 1LL * b * c - 3 * unseen;
    return -2 * unseen - seen_once - 2 * unseen * unseen / certain / certain;
}

std::array<int, 3> both(std::array<int, 3> first, const std::array<int, 3>& second) {
    for (int third = 0; third < 3; ++third) first.at(third) = first.at(third) * second.at(third) / certain;
    return first;
}

}  // namespace

LikelyWalks::LikelyWalks(const Level& level, const Itinerary& plan, Random& random)
    : walks_(likings.size(), {level.start}), past_all_(likings.size(), {certain, certain, certain}) {
    Flood flood = proof::flood_over_free_cells(level);
    for (const Leg& leg : plan.legs) extend(walks_, leg, flood, random);
}

LikelyWalks::Chances LikelyWalks::chances_past(const VisionCycle& view, const std::vector<Cell>& walk) {
    Chances chances{};
    std::vector<bool> is_seen;
    for (int third = 0; third < 3; ++third) {
        is_seen.assign(view.period(), false);
        for (int step = count(walk) * third / 3; step < count(walk) * (third + 1) / 3; ++step) {
            for (int start = 0; view.ever_sees(walk[step]) && start < view.period(); ++start)
                is_seen[start] = is_seen[start] || view.sees(walk[step], start + step);
        }
        chances.at(third) = count_if(is_seen, [](bool seen) { return !seen; }) * certain / view.period();
    }
    return chances;
}

long long LikelyWalks::gain(const VisionCycle& view) const {
    long long gain = 0;
    for (int i = 0; i < count(walks_); ++i)
        gain += worth_of(both(past_all_[i], chances_past(view, walks_[i]))) - worth_of(past_all_[i]);
    return gain;
}

void LikelyWalks::set(int observer, const VisionCycle& view) {
    past_each_.resize(std::max(count(past_each_), observer + 1));
    past_each_[observer].clear();
    for (int i = 0; i < count(walks_); ++i) {
        past_each_[observer].push_back(chances_past(view, walks_[i]));
        past_all_[i] = {certain, certain, certain};
        for (const std::vector<Chances>& each : past_each_) past_all_[i] = both(past_all_[i], each[i]);
    }
}

Cell LikelyWalks::draw_cell(Random& random) const {
    std::vector<int> weights;
    for (const Chances& chances : past_all_) weights.push_back(1 + chances[0] * chances[1] * chances[2] / certain);
    return random.pick(walks_[random.weighted(weights)]);
}

}  // namespace skulk::stealth
