// The Map Builder's first resolution. Walks along each passage to list its hallways and shafts, and then chooses the
// rooms' layouts, once all their exits are known.

#include <climits>

#include "cyclic/map/map.hpp"

namespace skulk::cyclic {
namespace {

using interior::bit;
using interior::Use;

class LayoutChooser {
public:
    LayoutChooser(const CyclicRules& rules, const interior::Theme& theme, Random& random)
        : layouts_(rules.layouts),
          theme_(theme),
          random_(random),
          avoids_twins_(interior::avoids_twins(rules)),
          weights_(layouts_.size()),
          last_used_(layouts_.size(), -memory) {
        for (const interior::RoomLayout& layout : layouts_) {
            // A shape fits any exits. A drawing fits every subset of its own, in any of its turns.
            unsigned fitting = layout.drawings.empty() ? ~0U : 0U;
            for (const interior::Drawing& drawing : layout.drawings) {
                for (interior::Exits exits = 0; exits <= interior::all_sides; ++exits) {
                    fitting |= (exits & ~drawing.exits) == 0 ? 1U << exits : 0U;
                }
            }
            fitting_exits_.push_back(fitting);
        }
    }

    [[nodiscard]] bool fits(int layout, Use use, interior::Exits exits) const {
        return layouts_[layout].use == use && (fitting_exits_[layout] >> (exits & interior::all_sides) & 1U) != 0;
    }

    // Draws a layout by weight and returns its index. Layouts that share one of the tags come before all others, if any
    // fits the exits. A room layout that was used recently has an eighth of its weight, so that rooms can be told
    // apart. `next_door` are the layouts of the room's neighbours, or `none` for those that have none yet.
    int choose(Use use, interior::Exits exits, const rules::Tags& tags, const std::vector<int>& next_door = {}) {
        int choice = none;
        // Where twins are to be avoided, a neighbour's layout is the last resort.
        for (const auto& [tagged, unlike] :
             {std::pair(true, avoids_twins_), std::pair(false, avoids_twins_), std::pair(false, false)}) {
            if (choice != none || (tagged && tags.none())) continue;
            for (int i = 0; i < count(layouts_); ++i) {
                const interior::RoomLayout& layout = layouts_[i];
                const bool is_open = fits(i, use, exits) && !(unlike && holds(next_door, i)) &&
                                     (tagged ? (layout.tags & tags).any() : layout.tags.none());
                const bool is_recent = use != Use::passages && clock_ - last_used_[i] < memory;
                const auto suits = [&](int other) { return suit_each_other(layouts_, i, other); };
                const int factor = is_recent ? 1 : any_of(next_door, suits) ? 8 * interior::liking : 8;
                weights_[i] =
                    is_open ? static_cast<int>(std::min<long long>(1LL * theme_.layout_weights[i] * factor, INT_MAX))
                            : 0;
            }
            choice = random_.weighted(weights_);
        }
        last_used_[choice] = clock_++;
        return choice;
    }

private:
    // A layout counts as recent for this many choices.
    static constexpr int memory = 12;

    const std::vector<interior::RoomLayout>& layouts_;
    const interior::Theme& theme_;
    Random& random_;
    bool avoids_twins_;
    std::vector<int> weights_;
    std::vector<int> last_used_;           // For each layout, the `clock_` when it was last chosen.
    std::vector<unsigned> fitting_exits_;  // For each layout, bit n is set if it fits the `Exits` of value n.
    int clock_ = 0;                        // The number of choices so far.
};

}  // namespace

std::vector<Supertile> plan_supertiles(const mission::Mission& mission, const Layout& layout, const CyclicRules& rules,
                                       const interior::Theme& theme, Random& random) {
    std::vector<Supertile> supertiles;
    supertiles.reserve(2 * layout.rooms.size());
    for (int room = 0; room < count(layout.rooms); ++room) supertiles.push_back({layout.rooms[room], room});

    LayoutChooser chooser(rules, theme, random);
    for (int id = 0; id < count(mission.passages); ++id) {
        const mission::Passage& passage = mission.passages[id];
        const Ends ends = layout.passages[id];
        const Cell end = layout.rooms[passage.to];
        const int before = count(supertiles);
        Side heading = ends.from;
        for (Cell at = beside(layout.rooms[passage.from], heading); at != end; at = beside(at, heading)) {
            const Side back = opposite(heading);
            // A bent passage turns where it comes level with its last room.
            if (is_flat(heading) && (is_east_west(heading) ? at.x == end.x : at.y == end.y))
                heading = opposite(ends.to);
            const interior::Exits exits = bit(back) | bit(heading);
            supertiles.push_back(
                {at, none, is_flat(heading) ? chooser.choose(Use::passages, exits, passage.tags) : none, exits});
        }
        supertiles[passage.from].exits |= bit(ends.from);
        supertiles[passage.from].doorways |= bit(ends.from);
        supertiles[passage.to].exits |= bit(ends.to);
        // Two rooms wall to wall need only one doorway between them.
        if (count(supertiles) > before || ends.is_stairs()) supertiles[passage.to].doorways |= bit(ends.to);
    }

    // The bits for up and down lie above those of the four sides.
    const auto use_of = [&](int room) {
        return supertiles[room].exits > interior::all_sides ? Use::stairs : Use::rooms;
    };
    const auto fits = [&](int index, int room) { return chooser.fits(index, use_of(room), supertiles[room].exits); };
    const std::vector<int> counted = interior::place_counted_layouts(rules.layouts, mission, fits, random);
    for (int room = 0; room < count(counted); ++room) supertiles[room].layout = counted[room];

    const Buckets passages_at = mission::exits_of(mission);
    std::vector<int> next_door;
    for (int room = 0; room < count(layout.rooms); ++room) {
        if (counted[room] != none) continue;
        next_door.clear();
        for (const int id : passages_at[room])
            next_door.push_back(supertiles[mission::beyond(mission.passages[id], room)].layout);
        supertiles[room].layout =
            chooser.choose(use_of(room), supertiles[room].exits, mission.rooms[room].tags, next_door);
    }
    return supertiles;
}

}  // namespace skulk::cyclic
