#pragma once

#include <array>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "level/bit_grid.hpp"
#include "level/sight.hpp"

namespace skulk::stealth {

/// Up to 64 cells along a row, from `first` eastward.
struct Strip {
    Point first;
    Word bits = 0;
};

/// Works out all that `sees` would say for one pose. For a pose on whole or half cells, as those of generated
/// observers are, it takes a cached cone and cuts from it the cached shadow of each opaque cell.
class FieldOfView {
public:
    explicit FieldOfView(const Level& level);

    /// Appends the walkable cells seen.
    void look(const Observer& observer, Pose pose, std::vector<Strip>& seen);

    /// The cells around an observer, as many rows as a row has bits. The smallest that holds the range is used.
    template <class Row>
    using Square = std::array<Row, 8 * sizeof(Row)>;

private:
    template <class Row>
    struct Mask {
        Square<Row> cone{};
        // The cone's bounds, which also hold all that could stand in its way.
        int first_row = 0;
        int end_row = 0;
        Row columns = 0;
    };

    template <class Row>
    using Masks = std::unordered_map<Fixed, Mask<Row>>;

    template <class Row>
    static const Mask<Row>& mask_for(Masks<Row>& masks, Pose pose, Fixed range, Fixed fov);

    template <class Row>
    void look_quickly(Masks<Row>& masks, const Observer& observer, Pose pose, std::vector<Strip>& seen) const;
    void look_slowly(const Observer& observer, Pose pose, std::vector<Strip>& seen) const;

    const Level& level_;
    BitGrid opaque_;
    BitGrid exposed_;
    Masks<std::uint16_t> small_;
    Masks<std::uint32_t> medium_;
    Masks<std::uint64_t> large_;
};

}  // namespace skulk::stealth
