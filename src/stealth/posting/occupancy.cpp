// The cells of items, hazards, the start and the goal count as taken from the outset.

#include "stealth/posting/occupancy.hpp"

namespace skulk::stealth {

Occupancy::Occupancy(const Level& level)
    : level_(level), for_guards_(BitGrid::of(level, terrain::for_guards)), taken_(level) {
    for (const Lock& lock : level.locks) {
        for (const Cell cell : lock.cells) for_guards_.reset(cell);
    }
    for (const Item& item : level.items) take(item.at);
    for (const Hazard& hazard : level.hazards) take(hazard.at);
    take(level.start);
    take(level.goal);
}

}  // namespace skulk::stealth
