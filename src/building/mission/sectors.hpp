#pragma once

// A sector is a set of areas with no lock between them. A door may be added wherever it opens no way round a lock, and
// the sectors say where that is.

#include <optional>
#include <string>
#include <vector>

#include "base/dominators.hpp"
#include "building/mission/areas.hpp"

namespace skulk::building {

class Sectors {
public:
    explicit Sectors(const mission::Mission& mission);

    /// Whether two areas are in the same sector.
    [[nodiscard]] bool are_open(int a, int b) const { return sector_of_[a] == sector_of_[b]; }

    /// Whether every player who gets into the area `later` has been able to get into `earlier`. Then a door that opens
    /// from the later side only is a mere shortcut.
    [[nodiscard]] bool comes_before(int earlier, int later) const {
        return dominators_.dominates(sector_of_[earlier], sector_of_[later]);
    }

    /// The keys and switches with which a player can walk from the start to an area by ordinary doors, and still have
    /// them; or nothing if there is no such walk. A door that needs all of them opens no new way.
    [[nodiscard]] const std::optional<std::vector<std::string>>& keys_to(int area) const {
        return keys_[sector_of_[area]];
    }

private:
    std::vector<int> sector_of_;
    int sectors_;
    Dominators dominators_;
    std::vector<std::optional<std::vector<std::string>>> keys_;
};

}  // namespace skulk::building
