// For a pose on whole or half cells, as those of generated observers are, it takes a cached cone and cuts from it the
// cached shadow of each opaque cell, and then the dark cells that lie outside a second, shorter cone. Any other pose,
// or a very long range, needs a line of sight to each cell.

#include "stealth/run/field_of_view.hpp"

#include <bit>

#include "base/lists.hpp"

namespace skulk::stealth {
namespace {

constexpr Fixed half = fixed_one / 2;

template <class Row>
constexpr int side_of = 8 * sizeof(Row);

// The observer's row and column in a square, and the longest range that the square holds. That range still fits if the
// observer stands half a cell farther east or south.
template <class Row>
constexpr int radius_of = side_of<Row> / 2 - 1;

// Returns, for each cell of a square in reading order, the cells that stay in sight if it is opaque. `offset` is the
// observer's place from the centre of its cell.
template <class Row>
std::vector<FieldOfView::Square<Row>> work_out_shadows(Vector offset) {
    constexpr int side = side_of<Row>;
    FieldOfView::Square<Row> all{};
    all.fill(static_cast<Row>(~Row{0}));
    std::vector<FieldOfView::Square<Row>> shadows(side * side, all);
    const Vector origin{radius_of<Row> * fixed_one + offset.x, radius_of<Row> * fixed_one + offset.y};
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            any_between(origin, {x, y}, [&](Point at) {
                shadows[at.y * side + at.x][y] &= static_cast<Row>(~(Word{1} << x));
                return false;
            });
        }
    }
    return shadows;
}

// Returns the shadows for one of the four offsets of a half cell. The tables are constants, worked out on first use.
template <class Row>
const std::vector<FieldOfView::Square<Row>>& shadows_from(Vector offset) {
    static const std::array tables = {work_out_shadows<Row>({0, 0}), work_out_shadows<Row>({half, 0}),
                                      work_out_shadows<Row>({0, half}), work_out_shadows<Row>({half, half})};
    return tables[offset.x / half + offset.y / half * 2];
}

}  // namespace

Box box_around_strips(const std::vector<Strip>& strips) {
    Point low = strips.empty() ? Point{} : strips[0].first;
    Point end = low + Point{1, 1};
    for (const auto& [first, bits] : strips) {
        low = {std::min(low.x, first.x), std::min(low.y, first.y)};
        end = {std::max(end.x, first.x + word_bits - std::countl_zero(bits)), std::max(end.y, first.y + 1)};
    }
    return {low.x, low.y, end.x - low.x, end.y - low.y};
}

BitGrid dark_cells(const Level& level) {
    if (all_of(level.floors, [](const Floor& floor) { return floor.lit.empty(); })) return {0, 0, 0};
    BitGrid dark(level);
    for (int z = 0; z < count(level.floors); ++z) {
        const std::string& lit = level.floors[z].lit;
        for (int y = 0; y < level.height && !lit.empty(); ++y) {
            for (int x = 0; x < level.width; x += word_bits) {
                const char* row = &lit[static_cast<std::size_t>(y) * level.width + x];
                Word bits = 0;
                for (int i = 0; i < std::min(word_bits, level.width - x); ++i)
                    bits |= static_cast<Word>(row[i] == dark_mark) << i;
                dark.set_from({x, y, z}, bits);
            }
        }
    }
    return dark;
}

FieldOfView::FieldOfView(const Level& level)
    : level_(level),
      opaque_(BitGrid::of(level, terrain::opaque)),
      exposed_(BitGrid::of(level, terrain::exposed)),
      dark_(dark_cells(level)) {}

// Returns the mask for a pose, whose place is its offset from its cell's centre, and caches it.
template <class Row>
const FieldOfView::Mask<Row>& FieldOfView::mask_for(Masks<Row>& masks, Pose pose, Fixed range, Fixed fov) {
    constexpr Fixed turn = 360 * fixed_one;
    constexpr int radius = radius_of<Row>;
    pose.facing -= floor_div(pose.facing, turn) * turn;
    const auto [found, is_new] = masks.try_emplace(((range * 2 * turn + fov) * turn + pose.facing) * 4 +
                                                   pose.at.x / half + pose.at.y / half * 2);
    Mask<Row>& mask = found->second;
    if (!is_new) return mask;
    const Cone cone(pose, range, fov);
    const int reach = static_cast<int>(range / fixed_one);
    Word all = 0;
    for (int y = -reach; y <= reach + 1; ++y) {
        Word row = 0;
        for (int x = -reach; x <= reach + 1; ++x) row |= (cone.holds({x, y}) ? Word{1} : 0) << (x + radius);
        if (row == 0) continue;
        if (all == 0) mask.first_row = y + radius;
        mask.end_row = y + radius + 1;
        mask.cone[y + radius] = static_cast<Row>(row);
        all |= row;
    }
    mask.columns = static_cast<Row>(low_bits(static_cast<int>(std::bit_width(all))) & ~low_bits(std::countr_zero(all)));
    return mask;
}

template <class Row>
void FieldOfView::look_quickly(Masks<Row>& masks, const Observer& observer, Pose pose, std::vector<Strip>& seen) const {
    const Point cell{static_cast<int>(floor_div(pose.at.x, fixed_one)),
                     static_cast<int>(floor_div(pose.at.y, fixed_one))};
    const Vector offset = pose.at - centre_of(cell);
    const Mask<Row>& mask = mask_for(masks, {offset, pose.facing}, to_fixed(observer.range), to_fixed(observer.fov));
    const std::vector<Square<Row>>& shadows = shadows_from<Row>(offset);
    const Cell corner{cell.x - radius_of<Row>, cell.y - radius_of<Row>, observer.floor};

    Square<Row> visible = mask.cone;
    // Several rows go in one word, so that the loop over the opaque cells ends less often.
    constexpr int rows_per_word = word_bits / side_of<Row>;
    for (int first = mask.first_row; first < mask.end_row; first += rows_per_word) {
        Word blockers = 0;
        for (int y = first; y < std::min(first + rows_per_word, mask.end_row); ++y) {
            blockers |= (opaque_.word_from(corner + Point{0, y}) & mask.columns) << (y - first) * side_of<Row>;
        }
        // Each turn cuts out the shadow of the lowest set bit, and then clears that bit.
        for (; blockers != 0; blockers &= blockers - 1) {
            const Square<Row>& left = shadows[first * side_of<Row> + std::countr_zero(blockers)];
            for (int y = 0; y < side_of<Row>; ++y) visible[y] &= left[y];
        }
    }
    if (observer.dark_range) {
        const Mask<Row>& near =
            mask_for(masks, {offset, pose.facing}, to_fixed(range_in_dark(observer)), to_fixed(observer.fov));
        for (int y = mask.first_row; y < mask.end_row; ++y)
            visible[y] &= static_cast<Row>(near.cone[y] | ~dark_.word_from(corner + Point{0, y}));
    }
    for (int y = mask.first_row; y < mask.end_row; ++y) {
        if (visible[y] != 0)
            add_strip(seen, {corner.x, corner.y + y}, visible[y] & exposed_.word_from(corner + Point{0, y}));
    }
}

void FieldOfView::look(const Observer& observer, Pose pose, std::vector<Strip>& seen) {
    if (pose.at.x % half != 0 || pose.at.y % half != 0 || observer.range > radius_of<std::uint64_t>) {
        look_slowly(observer, pose, seen);
    } else if (observer.range > radius_of<std::uint32_t>) {
        look_quickly(large_, observer, pose, seen);
    } else if (observer.range > radius_of<std::uint16_t>) {
        look_quickly(medium_, observer, pose, seen);
    } else {
        look_quickly(small_, observer, pose, seen);
    }
}

Frames FieldOfView::frames_of(const Observer& observer) {
    const Track track(observer);
    const auto period = static_cast<int>(track.period());
    Frames frames;
    frames.ticks.reserve(period);
    frames.strips.reserve(static_cast<std::size_t>(period) * 5);
    Pose last;
    for (int tick = 0; tick < period; ++tick) {
        const Pose pose = track.at_tick(tick);
        if (std::exchange(last, pose) == pose && tick > 0) {
            frames.ticks.push_back(frames.ticks.back());
            continue;
        }
        const int first = count(frames.strips);
        look(observer, pose, frames.strips);
        frames.ticks.emplace_back(first, count(frames.strips) - first);
    }
    return frames;
}

void FieldOfView::look_slowly(const Observer& observer, Pose pose, std::vector<Strip>& seen) const {
    const Box box = overlap(grown(box_of(nearest_cell(pose.at)), static_cast<int>(observer.range) + 2), box_of(level_));
    const Cone cone(pose, to_fixed(observer.range), to_fixed(observer.fov));
    const Cone dark_cone(pose, to_fixed(range_in_dark(observer)), to_fixed(observer.fov));
    const auto is_opaque = [&](Point at) { return opaque_.test(on_floor(at, observer.floor)); };
    for (int y = box.y; y < box.y + box.height; ++y) {
        for (int x = box.x; x < box.x + box.width; x += word_bits) {
            Word bits = exposed_.word_from({x, y, observer.floor}) & low_bits(box.x + box.width - x);
            for (Word left = bits; left != 0; left &= left - 1) {
                const Point cell{x + std::countr_zero(left), y};
                const Cone& applies = dark_.test(on_floor(cell, observer.floor)) ? dark_cone : cone;
                if (!applies.holds(cell) || any_between(pose.at, cell, is_opaque))
                    bits ^= Word{1} << std::countr_zero(left);
            }
            add_strip(seen, {x, y}, bits);
        }
    }
}

}  // namespace skulk::stealth
