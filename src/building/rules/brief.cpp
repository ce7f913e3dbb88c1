// Compares the least that the room types need with the most that "floors", "cellars", "rooms" and "size" allow.

#include "building/rules/brief.hpp"

#include "base/fail.hpp"
#include "rules/editions.hpp"

namespace skulk::building {
namespace {

std::string key_of(const RoomType& type, std::string_view key) {
    return in_quotes(cat("room_types.", type.name, '.', key));
}

int least_count(const RoomType& type) { return type.count ? type.count->least : 0; }

// A room has at least the cells of its area, and its share of the walls round it.
long long least_cells(const RoomType& type) { return std::max(type.area.least, 4) + 5; }

class BriefChecker {
public:
    BriefChecker(const BuildingRules& rules, const Json& document)
        : rules_(rules), document_(document), floors_(rules.floors.value_or(Range{1, rules::most_floors})) {}

    void check() const {
        for (const RoomType& type : rules_.types) {
            if (least_count(type) == 0) continue;
            check_storey(type);
            check_beside(type);
            check_role(type);
        }
        check_rooms();
        if (rules_.size) check_size(*rules_.size);
        if (rules_.ways_in && rules_.ways_in->most < 1 + least_count(rules_.types[type_of(Role::roof)]))
            fail(
                R"(the front door and the way over the roof are more than "ways_in" allows; raise it, or lower "room_types.roof.count")",
                "ways_in");
    }

private:
    // Blames the key's line if the designer wrote it, and otherwise no line.
    [[noreturn]] void fail(const std::string& cause, std::string_view key) const {
        const Place place = document_.at(key).place();
        fail_unmet(cause, rules::is_built_in(place) ? Place{} : place);
    }

    [[nodiscard]] Range storeys_of(const RoomType& type) const {
        return {std::max(type.storey.least, -rules_.cellars.most), std::min(type.storey.most, floors_.most - 1)};
    }

    void check_storey(const RoomType& type) const {
        if (type.storey.least >= floors_.most) {
            fail(cat(key_of(type, "storey"), " wants storey ", type.storey.least, R"(, but "floors" allows only )",
                     floors_.most == 1 ? "storey 0, the ground" : cat("storeys 0 to ", floors_.most - 1)),
                 "room_types");
        }
        if (type.storey.most < -rules_.cellars.most) {
            fail(cat(key_of(type, "storey"), " wants storey ", type.storey.most, R"(, but "cellars" allows )",
                     rules_.cellars.most),
                 "room_types");
        }
    }

    void check_beside(const RoomType& type) const {
        const auto can_be_partner = [&](int index) {
            const RoomType& other = rules_.types[index];
            const Range own = storeys_of(type);
            const Range others =
                other.role == Role::hall || other.role == Role::courtyard ? Range{0, 0} : storeys_of(other);
            return std::max(own.least, others.least) <= std::min(own.most, others.most) &&
                   !(other.count && other.count->most == 0);
        };
        if (type.beside.empty() || any_of(type.beside, can_be_partner)) return;
        const RoomType& other = rules_.types[type.beside[0]];
        const bool is_absent = other.count && other.count->most == 0;
        fail(cat(key_of(type, "beside"), " wants a ", printable(other.name), " on the same storey, but ",
                 is_absent ? key_of(other, "count") + " is 0"
                           : cat(key_of(type, "storey"), " and ", key_of(other, "storey"), " have none in common")),
             "room_types");
    }

    // What the outline makes, some outline must have.
    void check_role(const RoomType& type) const {
        const bool is_upstairs = type.role == Role::terrace || type.role == Role::roof || type.role == Role::balcony;
        if (is_upstairs && floors_.most == 1)
            fail(cat(key_of(type, "count"), R"( wants an upper storey, but "floors" is 1)"), "floors");
        const bool is_single = type.role == Role::hall || type.role > Role::roof;
        if (is_single && type.role != Role::ordinary && least_count(type) > 1)
            fail(cat(key_of(type, "count"), " cannot be above 1, since a building has one ", type.name), "room_types");
        const auto provides = [&](const Outline& outline) {
            return any_of(outline.blocks(), [&](const Block& block) {
                return type.role == Role::courtyard ? block.use == BlockUse::courtyard : block.is_low;
            });
        };
        const bool needs_block = type.role == Role::courtyard || type.role == Role::terrace || type.role == Role::roof;
        if (needs_block && !any_of(rules_.outlines, provides)) {
            fail(cat(key_of(type, "count"), " wants an outline with ",
                     type.role == Role::courtyard ? "a courtyard (_)" : R"(a "low" block)",
                     R"(, but "outline" allows none)"),
                 "room_types");
        }
    }

    void check_rooms() const {
        if (!rules_.rooms) return;
        int counted_rooms = 0;
        for (const RoomType& type : rules_.types) counted_rooms += type.role == Role::ordinary ? least_count(type) : 0;
        // Each storey has a hall or a landing, and at least one room besides.
        const int storeys = floors_.least + rules_.cellars.least;
        const int least = storeys + std::max(counted_rooms, storeys);
        if (least <= rules_.rooms->most) return;
        fail(cat(counted_rooms > storeys ? cat(R"(the counts in "room_types" add up to )", counted_rooms,
                                               ", and with a hall or landing on ")
                                         : std::string("with a hall or landing and one room on "),
                 counted(storeys, "storey"), R"( ("floors" and "cellars") that is )", least,
                 R"( rooms, but "rooms" allows )", rules_.rooms->most),
             "rooms");
    }

    void check_size(Point size) const {
        const Point inside = size - rules_.least_surroundings();
        const auto least_across = [](const std::vector<Range>& tracks) {
            int cells = 1;
            for (const Range track : tracks) cells += track.least + 1;
            return cells;
        };
        const auto least_size = [&](const Outline& outline) {
            return Point{least_across(outline.widths), least_across(outline.depths)};
        };
        const auto excess = [&](const Outline& outline) {
            return std::max(0, least_size(outline).x - inside.x) + std::max(0, least_size(outline).y - inside.y);
        };
        const Outline& smallest = rules_.outlines[index_of_least(rules_.outlines, excess)];
        if (excess(smallest) > 0) {
            const Point needed = least_size(smallest) + rules_.least_surroundings();
            fail(cat(R"(no "outline" fits the "size": the nearest, )", in_quotes(smallest.name), ", takes [", needed.x,
                     ", ", needed.y, "] with its grounds"),
                 "size");
        }

        const long long storey = static_cast<long long>(inside.x) * inside.y;
        const long long all = storey * (floors_.most + rules_.cellars.most);
        long long needed = 0;
        for (const RoomType& type : rules_.types) {
            if (is_outdoor(type.role)) continue;
            const long long cells = least_count(type) * least_cells(type);
            needed += cells;
            if (cells <= storey * (storeys_of(type).most - storeys_of(type).least + 1) || cells == 0) continue;
            fail(cat(key_of(type, "count"), " and ", key_of(type, "area"), " need ", cells,
                     R"( cells with their walls, but "size" leaves )", storey, " on a storey"),
                 "size");
        }
        if (needed > all) {
            fail(cat(R"(the counts and areas in "room_types" need )", needed,
                     R"( cells with their walls, but "size" and "floors" leave )", all),
                 "size");
        }
        if (rules_.rooms && rules_.rooms->least * least_cells(RoomType{}) > all) {
            fail(cat(R"("rooms" wants )", rules_.rooms->least, R"(, but "size" and "floors" leave only )", all,
                     " cells for them and their walls"),
                 "size");
        }
    }

    const BuildingRules& rules_;
    const Json& document_;
    Range floors_;
};

}  // namespace

void check_brief(const BuildingRules& rules, const Json& document) { BriefChecker(rules, document).check(); }

}  // namespace skulk::building
