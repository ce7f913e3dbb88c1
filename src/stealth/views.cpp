#include "stealth/views.hpp"

#include <bit>

#include "base/lists.hpp"

namespace skulk::stealth {
namespace {

constexpr Fine half = fine / 2;
constexpr int largest_radius = 31;

// For each cell of a square window around an observer, the cells that it hides if it is opaque.
class Shadows {
public:
    Shadows(int radius, Vector offset)
        : size_(2 * radius + 1), rows_(size_ * size_ * size_), spans_(size_ * size_, {size_, 0}) {
        const Vector origin{radius * fine + offset.x, radius * fine + offset.y};
        for (int y = 0; y < size_; ++y) {
            for (int x = 0; x < size_; ++x) {
                any_between(origin, {x, y}, [&](Point at) {
                    const int blocker = at.y * size_ + at.x;
                    rows_[blocker * size_ + y] |= Word{1} << x;
                    spans_[blocker] = {std::min(spans_[blocker].least, y), y + 1};
                    return false;
                });
            }
        }
    }

    void cut(Point blocker, std::span<Word> window) const {
        const int index = blocker.y * size_ + blocker.x;
        for (int y = spans_[index].least; y < spans_[index].end; ++y) window[y] &= ~rows_[index * size_ + y];
    }

private:
    struct Rows {
        int least;
        int end;
    };

    int size_;
    std::vector<Word> rows_;
    std::vector<Rows> spans_;
};

// The tables are constants, worked out on first use.
template <int Radius>
const Shadows& shadows_within(Vector offset) {
    static const std::array<Shadows, 4> tables = {Shadows(Radius, {0, 0}), Shadows(Radius, {half, 0}),
                                                  Shadows(Radius, {0, half}), Shadows(Radius, {half, half})};
    return tables[offset.x / half + offset.y / half * 2];
}

int radius_for(Fine range) { return range <= 7 * fine ? 8 : range <= 13 * fine ? 14 : largest_radius; }

const Shadows& shadows_for(int radius, Vector offset) {
    return radius == 8    ? shadows_within<8>(offset)
           : radius == 14 ? shadows_within<14>(offset)
                          : shadows_within<largest_radius>(offset);
}

void add_strip(std::vector<Strip>& seen, Point first, Word bits) {
    if (bits != 0) seen.push_back({{first.x + std::countr_zero(bits), first.y}, bits >> std::countr_zero(bits)});
}

}  // namespace

Views::Views(const Level& level)
    : level_(level),
      opaque_(BitGrid::of(level, terrain::opaque)),
      exposed_(BitGrid::of(level, terrain::CharacterSet(".+*<>"))) {}

bool Views::is_quick(const Observer& observer, Pose pose) {
    return pose.at.x % half == 0 && pose.at.y % half == 0 && observer.range <= largest_radius - 1;
}

const Views::Mask& Views::mask_for(Pose pose, Fine range, Fine fov, int radius) {
    constexpr Fine turn = 360 * fine;
    pose.facing -= floor_div(pose.facing, turn) * turn;
    const auto [found, is_new] =
        masks_.try_emplace({range * 2 * turn + fov, pose.facing * 4 + pose.at.x / half + pose.at.y / half * 2});
    Mask& mask = found->second;
    if (!is_new) return mask;
    const Cone cone(pose, range, fov);
    std::array<Word, word_bits + 2> rows{};
    const int reach = static_cast<int>(range / fine) + 1;
    for (int y = -reach; y <= reach; ++y) {
        for (int x = -reach; x <= reach; ++x)
            rows[y + radius + 1] |= (cone.holds({x, y}) ? Word{1} : 0) << (x + radius);
    }
    const Word all = std::accumulate(rows.begin(), rows.end(), Word{0}, std::bit_or<>());
    const Word columns = low_bits(static_cast<int>(std::bit_width(all))) & ~low_bits(std::countr_zero(all));
    int last_row = 2 * radius;
    while (rows[mask.first_row + 1] == 0) ++mask.first_row;
    while (rows[last_row + 1] == 0) --last_row;
    mask.cone.assign(rows.begin() + mask.first_row + 1, rows.begin() + last_row + 2);
    mask.columns = columns;
    return mask;
}

void Views::look(const Observer& observer, Pose pose, std::vector<Strip>& seen) {
    if (!is_quick(observer, pose)) {
        look_slowly(observer, pose, seen);
        return;
    }
    const Fine range = to_fine(observer.range);
    const int radius = radius_for(range);
    const Point cell{static_cast<int>(floor_div(pose.at.x, fine)), static_cast<int>(floor_div(pose.at.y, fine))};
    const Vector offset = pose.at - centre_of(cell);
    const Mask& mask = mask_for({offset, pose.facing}, range, to_fine(observer.fov), radius);
    const Shadows& shadows = shadows_for(radius, offset);
    const Cell corner{cell.x - radius, cell.y - radius, observer.floor};
    const int end = mask.first_row + count(mask.cone);

    std::array<Word, word_bits> window{};
    std::copy(mask.cone.begin(), mask.cone.end(), window.begin() + mask.first_row);
    for (int y = mask.first_row; y < end; ++y) {
        for (Word blockers = opaque_.word_from(corner + Point{0, y}) & mask.columns; blockers != 0;
             blockers &= blockers - 1) {
            shadows.cut({std::countr_zero(blockers), y}, window);
        }
    }
    for (int y = mask.first_row; y < end; ++y)
        add_strip(seen, {corner.x, corner.y + y}, window[y] & exposed_.word_from(corner + Point{0, y}));
}

void Views::look_slowly(const Observer& observer, Pose pose, std::vector<Strip>& seen) const {
    const Box box = overlap(grown(box_of(nearest_cell(pose.at)), static_cast<int>(observer.range) + 2),
                            {0, 0, level_.width, level_.height});
    const Cone cone(pose, to_fine(observer.range), to_fine(observer.fov));
    const auto is_opaque = [&](Point at) { return opaque_.test(on_floor(at, observer.floor)); };
    for (int y = box.y; y < box.y + box.height; ++y) {
        for (int x = box.x; x < box.x + box.width; x += word_bits) {
            Word bits = exposed_.word_from({x, y, observer.floor}) & low_bits(box.x + box.width - x);
            for (Word left = bits; left != 0; left &= left - 1) {
                const Point cell{x + std::countr_zero(left), y};
                if (!cone.holds(cell) || any_between(pose.at, cell, is_opaque))
                    bits ^= Word{1} << std::countr_zero(left);
            }
            add_strip(seen, {x, y}, bits);
        }
    }
}

}  // namespace skulk::stealth
