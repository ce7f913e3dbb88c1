// Rooms are kept as the least and most widths that their areas allow, until all are known. Only then is the length
// shared.

#include "building/plan/range.hpp"

namespace skulk::building {
namespace {

constexpr int narrowest = 2;  // cells

// No room is a slit: it is at most two and a half times as deep as it is wide.
int least_width(int depth) { return std::max(narrowest, (2 * depth + 4) / 5); }

}  // namespace

Range widths_for(const RoomType& type, int depth) {
    const int least = std::max(least_width(depth), (type.area.least + depth - 1) / depth);
    // A hall may be long, but is not stretched beyond three times its depth unless its area demands that.
    const int longest = least <= 4 * depth ? std::max(least, 3 * depth) : 0;
    return {least, std::min(type.area.most / depth, longest)};
}

RoomRange::RoomRange(const std::vector<RoomType>& types, const Box& box, Side front, bool is_enfilade, Quarter quarter)
    : types_(&types), box_(box), front_(front), is_enfilade_(is_enfilade), quarter_(quarter) {}

Range RoomRange::length_left() const {
    Range left{length() + 1, length() + 1};
    for (const Slot& slot : slots_) {
        left.least -= slot.widths.most + 1;
        left.most -= slot.widths.least + 1;
    }
    return left;
}

int RoomRange::slot_of(int wanted) const {
    return index_where(slots_, [&](const Slot& slot) { return slot.wanted == wanted; });
}

bool RoomRange::can_insert(int type, int before) const {
    const Range widths = widths_for((*types_)[type], depth());
    if (!may_hold(type) || widths.least > widths.most || widths.least + 1 > length_left().most) return false;
    if (before > 0 && slots_[before - 1].is_tied) return false;
    if (!is_enfilade_) return true;
    // In an enfilade, a room that may not be walked through stays at one of the ends.
    if (before > 0 && before < slots()) return is_through(type);
    return slots() < 2 || is_through(slots_[before == 0 ? 0 : before - 1].type);
}

void RoomRange::insert(int type, int before, int wanted) {
    slots_.insert(slots_.begin() + before, {type, wanted, widths_for((*types_)[type], depth())});
}

// The width and depth of a slot's small room, at this width of the slot. The squarest wins, and then the largest.
std::optional<Point> RoomRange::corner_size(const Slot& slot, int width) const {
    const RoomType& small = (*types_)[slot.corner];
    std::optional<Point> best;
    for (int deep = narrowest; deep + 1 + narrowest <= depth(); ++deep) {
        for (int wide = narrowest; wide <= width && wide * deep <= small.area.most; ++wide) {
            const int left_deep = depth() - deep - 1;
            // Across the whole slot it leaves a plain room before it, which is then its only way out.
            const bool spans = wide == width;
            const bool leaves_room =
                spans ? slot.opens_inward && left_deep >= least_width(width) && left_deep > narrowest
                      : width - wide - 1 >= narrowest && std::max(left_deep, width - wide - 1) > narrowest;
            const int left = width * depth() - std::min(width, wide + 1) * (deep + 1);
            if (!leaves_room || !small.admits_area(wide * deep) || !(*types_)[slot.type].admits_area(left) ||
                wide > 2 * deep || deep > 2 * wide || left < 2 * wide * deep)
                continue;
            const auto rank = [](Point size) {
                return std::pair(std::max(1, std::abs(size.x - size.y)), -std::min(6, size.x * size.y));
            };
            if (!best || rank({wide, deep}) < rank(*best)) best = Point{wide, deep};
        }
    }
    return best;
}

bool RoomRange::try_corner(int slot, int type, bool opens_inward, bool is_full) {
    const Slot before = slots_[slot];
    if (before.corner != none || !may_hold(type) || (is_enfilade_ && !opens_inward)) return false;
    Slot& host = slots_[slot];
    host.corner = type;
    host.opens_inward = opens_inward;
    // The first unbroken stretch of widths at which the corner can be cut.
    const int widest = std::min(before.widths.least + length_left().most, before.widths.most + 4);
    int least = before.widths.least;
    while (least <= widest && !corner_size(host, least)) ++least;
    int most = least;
    while (most < widest && corner_size(host, most + 1)) ++most;
    host.widths = {least, most};
    if (least <= widest && (!is_full || length_left().least <= 0)) return true;
    host = before;
    return false;
}

std::vector<int> RoomRange::share_length(Random& random) const {
    std::vector<int> widths;
    for (const Slot& slot : slots_) widths.push_back(slot.widths.least);
    std::vector<int> weights(slots_.size());
    for (int left = length_left().most; left > 0; --left) {
        for (int i = 0; i < slots(); ++i) {
            // Rooms in rows stay equal, as long as any other can take the length.
            const int share = (*types_)[slots_[i].type].stands_in_rows ? 1 : certain;
            weights[i] = (slots_[i].widths.most - widths[i]) * share;
        }
        ++widths[random.weighted(weights)];
    }
    return widths;
}

// A box that starts so far along the range and so far in from its front.
Box RoomRange::box_at(int along, int in, int width, int deep) const {
    const int across = front_ == north || front_ == west ? in : depth() - in - deep;
    if (is_east_west(front_)) return {box_.x + across, box_.y + along, deep, width};
    return {box_.x + along, box_.y + across, width, deep};
}

bool RoomRange::build_with_corner(const Slot& slot, int along, int width, std::vector<PlanRoom>& rooms,
                                  Random& random) const {
    const std::optional<Point> size = corner_size(slot, width);
    if (!size) return false;
    const bool is_first = random.coin();
    const int rest = depth() - size->y - 1;
    PlanRoom host{slot.type, 0, {box_at(along, slot.opens_inward ? 0 : size->y + 1, width, rest)}};
    if (size->x < width) {
        host.parts.push_back(box_at(is_first ? along + size->x + 1 : along, slot.opens_inward ? rest : 0,
                                    width - size->x - 1, size->y + 1));
    }
    rooms.push_back(std::move(host));
    rooms.push_back(
        {slot.corner,
         0,
         {box_at(is_first ? along : along + width - size->x, slot.opens_inward ? rest + 1 : 0, size->x, size->y)}});
    return true;
}

bool RoomRange::build(std::vector<PlanRoom>& rooms, Random& random) const {
    const Range left = length_left();
    if (left.least > 0 || left.most < 0) return false;
    const std::vector<int> widths = share_length(random);
    for (int i = 0, along = 0; i < slots(); along += widths[i] + 1, ++i) {
        if (slots_[i].corner == none) {
            rooms.push_back({slots_[i].type, 0, {box_at(along, 0, widths[i], depth())}});
        } else if (!build_with_corner(slots_[i], along, widths[i], rooms, random)) {
            return false;
        }
    }
    return true;
}

}  // namespace skulk::building
