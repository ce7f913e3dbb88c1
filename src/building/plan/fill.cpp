// The programme's rooms go in first, the largest first. Then each range gets a number of further rooms, and their types
// are drawn one by one, always leaving a length that the rest can fill. Small rooms are cut from corners last.

#include "building/plan/fill.hpp"

namespace skulk::building {
namespace {

// A type whose least area is no more than this is small enough for the corner of another room.
constexpr int closet_area = 6;

// At most this share of the rooms that fill up, in thousandths, go into corners. Each needs a larger room as its host.
constexpr int most_corners = 400;

// A type that may fill up one range.
struct Filler {
    int type = 0;
    Range lengths;  // with its wall
    int weight = 0;
};

// How one range is to be filled up.
struct Quota {
    std::vector<Filler> fillers;
    Range lengths;  // the least and most that one room can take
    Range rooms;    // how many can fill it
    int chosen = 0;
    int length = 0;  // that is left for them if the programme's rooms are of middling widths
};

class RangeFiller {
public:
    RangeFiller(std::vector<RoomRange>& ranges, const std::vector<PlanRoom>& fixed, const StoreyBrief& brief,
                Random& random)
        : ranges_(ranges),
          fixed_(fixed),
          brief_(brief),
          types_(brief.rules.types),
          random_(random),
          uses_(types_.size()) {}

    bool fill() {
        if (!place_programme()) return false;
        std::vector<Quota> quotas;
        for (const RoomRange& range : ranges_) {
            quotas.push_back(quota_of(range));
            if (quotas.back().rooms.least > quotas.back().rooms.most) return false;
        }
        int added = 0;
        for (const Quota& quota : quotas) added += quota.chosen;
        const int wanted = brief_.fillers.value_or(added + added / 6);
        const int corners = draw_corners(wanted);
        added = steer(quotas, added, wanted - corners);
        for (int i = 0; i < count(ranges_); ++i) {
            if (!fill_up(ranges_[i], quotas[i])) return false;
        }
        if (!all_of(homeless_, [&](int type) { return cut_corner(type); })) return false;
        add_corners(wanted - added);
        return true;
    }

private:
    [[nodiscard]] const RoomType& type_of_wanted(int wanted) const { return types_[brief_.programme[wanted].type]; }

    bool place_programme() {
        std::vector<int> waiting;
        for (int i = 0; i < count(brief_.programme); ++i) {
            if (brief_.programme[i].storeys.least == brief_.storey) waiting.push_back(i);
        }
        random_.shuffle(waiting);
        std::stable_sort(waiting.begin(), waiting.end(),
                         [&](int a, int b) { return type_of_wanted(a).area.least > type_of_wanted(b).area.least; });
        return all_of(waiting, [&](int wanted) {
            return brief_.programme[wanted].partner != none || place_group(wanted, waiting);
        });
    }

    // Places a room that has no partner, and right after it all that are tied to it, while there is space beside it.
    bool place_group(int first, const std::vector<int>& waiting) {
        const int group = brief_.programme[first].group;
        int cells = 0;
        for (const int other : waiting)
            cells += brief_.programme[other].group == group ? type_of_wanted(other).area.least : 0;
        const bool is_alone = cells == type_of_wanted(first).area.least;
        if (RoomRange* range = place_alone(first, cells)) return is_alone || place_dependants(*range, first, waiting);
        // No range is shallow enough for it, so it waits for a corner.
        homeless_.push_back(brief_.programme[first].type);
        return is_alone;
    }

    bool place_dependants(RoomRange& range, int partner, const std::vector<int>& waiting) {
        for (const int wanted : waiting) {
            if (brief_.programme[wanted].partner != partner) continue;
            const bool has_dependants =
                any_of(waiting, [&](int other) { return brief_.programme[other].partner == wanted; });
            if (!place_beside(range, range.slot_of(partner), wanted, !has_dependants)) return false;
            if (has_dependants && !place_dependants(range, wanted, waiting)) return false;
        }
        return true;
    }

    bool place_beside(RoomRange& range, int host, int wanted, bool may_take_corner) {
        const int type = brief_.programme[wanted].type;
        const auto takes_corner = [&] { return may_take_corner && range.try_corner(host, type, true, false); };
        if (types_[type].area.least <= closet_area && takes_corner()) return true;
        const int first = random_.below(2);
        for (const int after : {first, 1 - first}) {
            if (!range.can_insert(type, host + after)) continue;
            range.insert(type, host + after, wanted);
            range.tie(host);
            return true;
        }
        return takes_corner();
    }

    // Of the rooms that the outline placed, one that a type wants to be beside and that a range touches.
    [[nodiscard]] const PlanRoom* neighbour_for(const RoomType& type, const RoomRange& range) const {
        for (const PlanRoom& room : fixed_) {
            const auto touches = [&](const Box& part) {
                const Box shared = overlap(grown(part, 1), grown(range.box(), 1));
                return shared.width * shared.height >= 3;
            };
            if (holds(type.beside, room.type) && any_of(room.parts, touches)) return &room;
        }
        return nullptr;
    }

    // `cells` is the least area of the room and all that are tied to it.
    RoomRange* place_alone(int wanted, int cells) {
        const int index = brief_.programme[wanted].type;
        const RoomType& type = types_[index];
        const bool wants_fixed = any_of(type.beside, [&](int other) { return types_[other].role != Role::ordinary; });
        weights_.clear();
        for (const RoomRange& range : ranges_) {
            const int left = range.length_left().most;
            const bool fits = !places_in(range, index).empty() && (left - 1) * range.depth() >= cells &&
                              (!wants_fixed || neighbour_for(type, range) != nullptr);
            const int likes = liking(type, range.quarter(), brief_.storeys) * (row_in(range, index) != none ? 40 : 1);
            weights_.push_back(fits ? likes * std::min(left, 40) *
                                          (range.is_enfilade() && type.access != Access::through ? 1 : 4)
                                    : 0);
        }
        const int chosen = random_.weighted(weights_);
        if (chosen == none) return nullptr;
        RoomRange& range = ranges_[chosen];
        const std::vector<int> places = places_in(range, index);
        int place = random_.pick(places);
        if (const PlanRoom* neighbour = wants_fixed ? neighbour_for(type, range) : nullptr;
            neighbour != nullptr && random_.chance(800))
            place = lies_before(neighbour->bounds(), range.box()) ? places.front() : places.back();
        insert(range, index, place, wanted);
        return &range;
    }

    // Whether a box's middle lies west of a range's, or north of it if the range runs that way.
    static bool lies_before(const Box& box, const Box& range) {
        if (range.width >= range.height) return 2 * box.x + box.width < 2 * range.x + range.width;
        return 2 * box.y + box.height < 2 * range.y + range.height;
    }

    // The slots before which a room of a type could be put.
    static std::vector<int> places_in(const RoomRange& range, int type) {
        std::vector<int> places;
        for (int before = 0; before <= range.slots(); ++before) {
            if (range.can_insert(type, before)) places.push_back(before);
        }
        return places;
    }

    // For a type that stands in rows, the place after the last of its kind in a range.
    [[nodiscard]] int row_in(const RoomRange& range, int type) const {
        for (int slot = range.slots() - 1; slot >= 0 && types_[type].stands_in_rows; --slot) {
            if (range.type_in(slot) == type) return range.can_insert(type, slot + 1) ? slot + 1 : none;
        }
        return none;
    }

    void insert(RoomRange& range, int type, int before, int wanted) {
        const int in_row = row_in(range, type);
        range.insert(type, in_row != none ? in_row : before, wanted);
        if (in_row != none) range.tie(in_row - 1);
        ++uses_[type];
    }

    [[nodiscard]] Quota quota_of(const RoomRange& range) const {
        Quota quota{{}, {largest_room, 0}};
        long long usual = 0;
        long long weights = 0;
        for (int index = 0; index < count(types_); ++index) {
            const RoomType& type = types_[index];
            const Range widths = widths_for(type, range.depth());
            const bool is_free = type.beside.empty() || neighbour_for(type, range) != nullptr;
            if (!type.fills_up() || !type.may_be_on(brief_.storey) || !is_free || !range.may_hold(index) ||
                widths.least > widths.most)
                continue;
            const int weight = type.weight / 10 * liking(type, range.quarter(), brief_.storeys) + 1;
            quota.fillers.push_back({index, {widths.least + 1, widths.most + 1}, weight});
            quota.lengths = {std::min(quota.lengths.least, widths.least + 1),
                             std::max(quota.lengths.most, widths.most + 1)};
            usual += static_cast<long long>(weight) * (widths.least + widths.most + 2);
            weights += weight;
        }
        const Range left = range.length_left();
        quota.length = (left.least + left.most) / 2;
        if (quota.fillers.empty()) {
            quota.rooms = {left.least > 0 ? 1 : 0, 0};
            return quota;
        }
        quota.rooms = {(std::max(0, left.least) + quota.lengths.most - 1) / quota.lengths.most,
                       left.most / quota.lengths.least};
        // Nobody would walk through more than a room or two to reach another.
        const int longest_enfilade = std::max(3, range.length() / 7);
        if (range.is_enfilade())
            quota.rooms.most =
                std::min(quota.rooms.most, std::max(quota.rooms.least, longest_enfilade - range.slots()));
        const auto natural = static_cast<int>((4 * weights * quota.length + usual) / (2 * usual));
        quota.chosen = std::max(quota.rooms.least, std::min(natural, quota.rooms.most));
        return quota;
    }

    // Adds rooms where they are largest, or takes them away where they are smallest. Returns how many there now are.
    int steer(std::vector<Quota>& quotas, int rooms, int wanted) const {
        while (rooms != wanted) {
            const int by = sign(wanted - rooms);
            const auto cost = [&](int i) {
                const Quota& quota = quotas[i];
                if (quota.chosen + by < quota.rooms.least || quota.chosen + by > quota.rooms.most)
                    return std::numeric_limits<int>::max();
                return -by * 2 * quota.length * ranges_[i].depth() / (2 * quota.chosen + by);
            };
            const int best = index_of_least(numbers_below(count(quotas)), cost);
            if (best == none || cost(best) == std::numeric_limits<int>::max()) break;
            quotas[best].chosen += by;
            rooms += by;
        }
        return rooms;
    }

    bool fill_up(RoomRange& range, const Quota& quota) {
        for (int later = quota.chosen - 1; later >= 0; --later) {
            const Range left = range.length_left();
            weights_.clear();
            for (const Filler& filler : quota.fillers) {
                const bool leaves_enough = left.most - filler.lengths.least >= later * quota.lengths.least;
                const bool takes_enough = left.least - filler.lengths.most <= later * quota.lengths.most;
                const bool fits = leaves_enough && takes_enough && !places_in(range, filler.type).empty();
                // Each use makes a type rarer, so that a storey has some of everything, unless it stands in rows.
                const int uses = types_[filler.type].stands_in_rows ? 0 : uses_[filler.type];
                weights_.push_back(fits ? filler.weight * 4 / (4 + 3 * std::min(uses, 4)) + 1 : 0);
            }
            const int chosen = random_.weighted(weights_);
            if (chosen == none) return false;
            const int type = quota.fillers[chosen].type;
            insert(range, type, random_.pick(places_in(range, type)), none);
        }
        return true;
    }

    // The types that may fill up corners on this storey.
    [[nodiscard]] std::vector<int> corner_types() const {
        std::vector<int> small;
        for (int index = 0; index < count(types_); ++index) {
            const RoomType& type = types_[index];
            const bool has_host = any_of(type.beside, [&](int other) { return types_[other].role == Role::ordinary; });
            if (type.fills_up() && type.may_be_on(brief_.storey) && (type.area.least <= closet_area || has_host))
                small.push_back(index);
        }
        return small;
    }

    // How many of so many rooms go into corners: about the share that the small types have of all weights.
    int draw_corners(int rooms) {
        long long all = 1;
        long long small = 0;
        for (const RoomType& type : types_) all += type.fills_up() && type.may_be_on(brief_.storey) ? type.weight : 0;
        for (const int type : corner_types()) small += types_[type].weight;
        const int chance = std::min(static_cast<int>(small * certain / all), most_corners);
        int corners = 0;
        for (int i = 0; i < rooms; ++i) corners += random_.chance(chance) ? 1 : 0;
        return corners;
    }

    // Cuts a room from the corner of one that it is to be beside, or else of any on a corridor.
    bool cut_corner(int type) {
        const std::vector<int>& beside = types_[type].beside;
        std::vector<std::pair<int, int>> hosts;
        for (int range = 0; range < count(ranges_); ++range) {
            for (int slot = 0; slot < ranges_[range].slots(); ++slot) {
                const int host = ranges_[range].type_in(slot);
                if (beside.empty() ? !types_[host].stands_in_rows : holds(beside, host))
                    hosts.emplace_back(range, slot);
            }
        }
        random_.shuffle(hosts);
        return any_of(hosts, [&](const std::pair<int, int>& host) {
            return ranges_[host.first].try_corner(host.second, type, !beside.empty(), true);
        });
    }

    void add_corners(int wanted) {
        const std::vector<int> small = corner_types();
        std::vector<int> weights;
        weights.reserve(small.size());
        for (const int type : small) weights.push_back(types_[type].weight);
        while (wanted > 0) {
            const int chosen = random_.weighted(weights);
            if (chosen == none) return;
            if (cut_corner(small[chosen])) {
                --wanted;
            } else {
                weights[chosen] = 0;
            }
        }
    }

    std::vector<RoomRange>& ranges_;
    const std::vector<PlanRoom>& fixed_;
    const StoreyBrief& brief_;
    const std::vector<RoomType>& types_;
    Random& random_;
    std::vector<int> uses_;      // for each type, its rooms on this storey so far
    std::vector<int> homeless_;  // the types of the programme's rooms that still need a corner
    std::vector<int> weights_;
};

}  // namespace

bool fill_ranges(std::vector<RoomRange>& ranges, const std::vector<PlanRoom>& fixed, const StoreyBrief& brief,
                 Random& random) {
    return RangeFiller(ranges, fixed, brief, random).fill();
}

}  // namespace skulk::building
