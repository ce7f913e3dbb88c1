#pragma once

#include <map>
#include <tuple>
#include <vector>

#include "base/bit_grid.hpp"
#include "base/sight.hpp"

namespace skulk::stealth {

/// Up to 64 cells along a row, from `first` eastward.
struct Strip {
    Point first;
    Word bits = 0;
};

/// Works out all that `sees` would say for one pose. For a pose on whole or half cells, as those of generated
/// observers are, it takes a cached cone and cuts from it the cached shadow of each opaque cell.
class Views {
public:
    explicit Views(const Level& level);

    /// Appends the walkable cells seen.
    void look(const Observer& observer, Pose pose, std::vector<Strip>& seen);

    [[nodiscard]] static bool is_quick(const Observer& observer, Pose pose);

private:
    struct Mask {
        int first_row = 0;
        std::vector<Word> cone;
        Word columns = 0;  // with the rows of the cone, these hold all that could stand in the way
    };

    const Mask& mask_for(Pose pose, Fine range, Fine fov, int radius);
    void look_slowly(const Observer& observer, Pose pose, std::vector<Strip>& seen) const;

    const Level& level_;
    BitGrid opaque_;
    BitGrid exposed_;
    std::map<std::tuple<Fine, Fine>, Mask> masks_;
};

}  // namespace skulk::stealth
