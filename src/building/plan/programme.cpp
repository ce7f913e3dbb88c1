// Rooms that are tied by "beside" form a group, which goes to one storey as a whole.

#include "building/plan/programme.hpp"

#include "base/fixed_point.hpp"

namespace skulk::building {
namespace {

Range common(Range a, Range b) { return {std::max(a.least, b.least), std::min(a.most, b.most)}; }
bool is_empty(Range range) { return range.least > range.most; }

class Matchmaker {
public:
    Matchmaker(Programme& programme, const BuildingRules& rules, Storeys storeys, Random& random)
        : rooms_(programme), types_(rules.types), storeys_(storeys), random_(random) {}

    // A partner that is added may need one of its own, so the list can grow while it is gone through.
    bool match_all() {
        for (int room = 0; room < count(rooms_); ++room) {
            if (is_empty(rooms_[room].storeys) || count(rooms_) > most_indoor_rooms || !match(room)) return false;
        }
        return true;
    }

private:
    bool match(int room) {
        const std::vector<int>& beside = types_[rooms_[room].type].beside;
        const auto is_dependant = [&](const WantedRoom& other) {
            return other.partner == room && holds(beside, other.type);
        };
        if (beside.empty() || any_of(rooms_, is_dependant)) return true;

        std::vector<int> choices = beside;
        random_.shuffle(choices);
        // A room has space for a neighbour on each side, so a third is the last resort.
        for (const int most_ties : {0, 1, 2}) {
            for (const int type : choices) {
                if (types_[type].role != Role::ordinary ? keep_to_storeys_of(room, type)
                                                        : find_partner(room, type, most_ties))
                    return true;
            }
            if (most_ties == 0 && any_of(choices, [&](int type) { return add_partner(room, type); })) return true;
        }
        return false;
    }

    // The outline places this type, so all that can be done here is to keep the room to the storeys that have one.
    bool keep_to_storeys_of(int room, int type) {
        const Role role = types_[type].role;
        Range storeys = storeys_.range();
        if (role == Role::hall || role == Role::courtyard) storeys = {0, 0};
        if (role == Role::landing)
            storeys = rooms_[room].storeys.most > 0 ? Range{1, storeys.most} : Range{storeys.least, -1};
        storeys = common(storeys, rooms_[room].storeys);
        if (is_empty(storeys)) return false;
        regroup(rooms_[room].group, rooms_[room].group, storeys);
        return true;
    }

    [[nodiscard]] int ties_of(int room) const {
        return (rooms_[room].partner != none ? 1 : 0) +
               count_if(rooms_, [&](const WantedRoom& other) { return other.partner == room; });
    }

    bool find_partner(int room, int type, int most_ties) {
        for (int other = 0; other < count(rooms_); ++other) {
            if (rooms_[other].type == type && rooms_[other].group != rooms_[room].group &&
                ties_of(other) <= most_ties && tie(room, other))
                return true;
        }
        return false;
    }

    bool add_partner(int room, int type) {
        const RoomType& wanted = types_[type];
        const int present = count_if(rooms_, [&](const WantedRoom& other) { return other.type == type; });
        const Range storeys = common(wanted.storey, rooms_[room].storeys);
        if (wanted.role != Role::ordinary || (wanted.count && present >= wanted.count->most) || is_empty(storeys))
            return false;
        rooms_.push_back({type, storeys, none, count(rooms_)});
        return tie(room, count(rooms_) - 1);
    }

    bool tie(int room, int partner) {
        const Range storeys = common(rooms_[room].storeys, rooms_[partner].storeys);
        if (is_empty(storeys)) return false;
        rooms_[room].partner = partner;
        regroup(rooms_[room].group, rooms_[partner].group, storeys);
        return true;
    }

    // Makes one group of two, on these storeys.
    void regroup(int group, int into, Range storeys) {
        for (WantedRoom& each : rooms_) {
            if (each.group != group && each.group != into) continue;
            each.group = into;
            each.storeys = storeys;
        }
    }

    Programme& rooms_;
    const std::vector<RoomType>& types_;
    Storeys storeys_;
    Random& random_;
};

struct Group {
    std::vector<int> rooms;
    int cells = 0;
};

int liking_for_storey(const RoomType& type, int storey, Storeys storeys) {
    if (storey != 0) return liking(type, storey > 0 ? Quarter::upstairs : Quarter::cellar, storeys);
    return std::max(liking(type, Quarter::front, storeys), liking(type, Quarter::back, storeys));
}

}  // namespace

std::optional<Programme> draw_programme(const BuildingRules& rules, Storeys storeys, bool is_lean, Random& random) {
    Programme programme;
    for (int index = 0; index < count(rules.types); ++index) {
        const RoomType& type = rules.types[index];
        if (type.role != Role::ordinary || !type.count) continue;
        const Range allowed = common(type.storey, storeys.range());
        const int wanted = is_lean || is_empty(allowed) ? type.count->least : random.in(*type.count);
        for (int i = 0; i < wanted; ++i) programme.push_back({index, allowed, none, count(programme)});
    }
    if (!Matchmaker(programme, rules, storeys, random).match_all()) return std::nullopt;
    return programme;
}

void assign_storeys(Programme& programme, const BuildingRules& rules, Storeys storeys, std::vector<int>& space,
                    Random& random) {
    std::vector<Group> groups(programme.size());
    for (int room = 0; room < count(programme); ++room) {
        groups[programme[room].group].rooms.push_back(room);
        groups[programme[room].group].cells += cells_for(rules.types[programme[room].type]);
    }
    std::erase_if(groups, [](const Group& group) { return group.rooms.empty(); });
    // Those with the least choice go first, and among them the largest.
    const auto rank = [&](const Group& group) {
        const Range allowed = programme[group.rooms[0]].storeys;
        return std::pair(allowed.most - allowed.least, -group.cells);
    };
    std::stable_sort(groups.begin(), groups.end(), [&](const Group& a, const Group& b) { return rank(a) < rank(b); });

    std::vector<int> weights;
    for (const Group& group : groups) {
        const Range allowed = programme[group.rooms[0]].storeys;
        const std::span<int> choices =
            std::span(space).subspan(allowed.least + storeys.cellars, allowed.most - allowed.least + 1);
        weights.clear();
        for (int i = 0; i < count(choices); ++i) {
            // Squared, so that a counted room nearly always gets the storey that it likes best.
            const int likes =
                liking_for_storey(rules.types[programme[group.rooms[0]].type], allowed.least + i, storeys);
            weights.push_back(choices[i] >= group.cells ? likes * likes : 0);
        }
        int chosen = random.weighted(weights);
        if (chosen == none) chosen = index_of_least(choices, [](int cells) { return -cells; });
        choices[chosen] -= group.cells;
        for (const int room : group.rooms) programme[room].storeys = {allowed.least + chosen, allowed.least + chosen};
    }
}

int cells_for(const RoomType& type) {
    const int area = (type.area.least + std::min(type.area.most, 4 * type.area.least + 8)) / 2;
    return area + static_cast<int>(whole_root(4LL * area)) + 1;
}

int cells_for_filler(const BuildingRules& rules, int storey) {
    long long cells = 0;
    long long weights = 0;
    for (const RoomType& type : rules.types) {
        if (!type.fills_up() || !type.may_be_on(storey)) continue;
        cells += static_cast<long long>(cells_for(type)) * type.weight;
        weights += type.weight;
    }
    return weights == 0 ? 0 : static_cast<int>(cells / weights);
}

int liking(const RoomType& type, Quarter quarter, Storeys storeys) {
    // A row for each `Zone`, and in it a weight for each `Quarter`.
    constexpr std::array<std::array<int, 4>, 3> likings = {{{128, 40, 32, 1}, {6, 128, 12, 96}, {1, 1, 128, 4}}};
    if (!type.zone) return 64;
    // With no upper storey, private rooms share the back with the staff.
    if (type.zone == Zone::private_ && quarter == Quarter::back && storeys.above == 1) return 96;
    return likings[static_cast<int>(*type.zone)][static_cast<int>(quarter)];
}

}  // namespace skulk::building
