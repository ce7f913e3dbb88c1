// A lock may stand in a door that is drawn. Only a plan with too few doors for a mission also gets locks in the gaps of
// its walls.

#include "base/fail.hpp"
#include "base/text.hpp"
#include "building/given/survey.hpp"

namespace skulk::building {
namespace {

constexpr int least_nodes = 5;  // for a mission that is worth playing

class NodeFinder {
public:
    NodeFinder(Survey& survey, const Place& place) : survey_(survey), place_(place) {}

    void find() && {
        if (number_nodes(false) < least_nodes || is_mostly_open(70)) number_nodes(true);
        find_front_door();
        add_links();
    }

private:
    [[nodiscard]] int start_node() const { return survey_.rooms[survey_.street].node; }

    // Numbers the nodes from 1, and returns how many there are. A gate in the grounds is never locked.
    int number_nodes(bool locks_gaps) {
        Sets nodes(count(survey_.rooms));
        for (const SurveyedWay& way : survey_.ways) {
            const auto is_grounds = [&](int room) {
                return survey_.rooms[room].is_outdoor && survey_.level.floors[survey_.rooms[room].floor].storey == 0;
            };
            if (!way.lock_place || (way.doors.empty() && !locks_gaps) || (is_grounds(way.from) && is_grounds(way.to)))
                nodes.join(way.from, way.to);
        }
        std::vector<int> numbers;
        nodes_ = nodes.number(numbers);
        for (int room = 0; room < count(numbers); ++room) survey_.rooms[room].node = numbers[room] + 1;
        return nodes_;
    }

    // Whether the player gets to more than so many hundredths of the indoor floor without passing a door.
    [[nodiscard]] bool is_mostly_open(int percent) const {
        int open = 0;
        int all = 0;
        for (const SurveyedRoom& room : survey_.rooms) {
            all += room.is_outdoor ? 0 : room.area;
            open += !room.is_outdoor && room.node == start_node() ? room.area : 0;
        }
        return 100 * open > percent * all;
    }

    // The front door is the nearest way into the largest building. Leaves `front_way_` at `none` if the mission cannot
    // begin with such a door.
    void find_front_door() {
        if (nodes_ < 2)
            fail_unmet("the plan has no door, nor a gap of up to 3 cells in a wall, that a lock could close", place_);
        if (survey_.prize && survey_.rooms[survey_.prize_room].node == start_node())
            fail_unmet(cat("no door that a lock could close lies between the plan's start and its prize at ",
                           survey_.as_drawn(*survey_.prize)),
                       place_);
        if (!survey_.rooms[survey_.street].is_outdoor || is_mostly_open(25)) return;
        const auto node_of = [&](int room) { return survey_.rooms[room].node; };
        Sets buildings(nodes_ + 1);
        for (const SurveyedWay& way : survey_.ways) {
            if (node_of(way.from) != start_node() && node_of(way.to) != start_node())
                buildings.join(node_of(way.from), node_of(way.to));
        }
        std::vector<int> sizes(nodes_ + 1);
        for (int node = 1; node <= nodes_; ++node) sizes[buildings.root(node)] += node != start_node() ? 1 : 0;
        const int main = survey_.prize ? buildings.root(node_of(survey_.prize_room))
                                       : index_of_least(sizes, [](int size) { return -size; });
        if (sizes[main] < 3 || 2 * sizes[main] < nodes_) return;
        front_way_ = index_of_least(numbers_below(count(survey_.ways)), [&](int i) {
            const SurveyedWay& way = survey_.ways[i];
            const int inner = node_of(way.from) + node_of(way.to) - start_node();
            const bool leads_in = (node_of(way.from) == start_node()) != (node_of(way.to) == start_node()) &&
                                  buildings.root(inner) == main;
            // A door that is wider, or that opens on a room with more exits, is worth a longer walk.
            return leads_in ? way.distance - 6 * count(way.doors) - 4 * survey_.rooms[way.to].exits : most_plan_cells;
        });
        const SurveyedWay& front = survey_.ways[front_way_];
        if (survey_.prize && node_of(survey_.prize_room) == node_of(front.from) + node_of(front.to) - start_node())
            front_way_ = none;
    }

    // The grounds become node 0, and the far room of each link that they have.
    void add_links() {
        const int grounds = front_way_ != none ? start_node() : none;
        for (SurveyedRoom& room : survey_.rooms)
            room.node = room.node == grounds ? 0 : grounds != none && room.node > grounds ? room.node - 1 : room.node;
        for (SurveyedWay& way : survey_.ways) {
            if (!way.lock_place || survey_.rooms[way.from].node == survey_.rooms[way.to].node) continue;
            Wall wall = *way.lock_place;
            if (survey_.rooms[wall.near].node == 0) wall = {wall.far, wall.near, opposite(wall.side), wall.cells};
            way.link = count(survey_.links);
            survey_.links.push_back({wall, Need::usual, survey_.rooms[wall.far].node == 0});
        }
        survey_.front_door = front_way_ != none ? survey_.ways[front_way_].link : count(survey_.links);
        if (front_way_ == none) survey_.links.push_back({{survey_.street, survey_.street}, Need::usual, true});
    }

    Survey& survey_;
    const Place& place_;
    int nodes_ = 0;
    int front_way_ = none;
};

}  // namespace

void find_nodes_and_links(Survey& survey, const Place& place) { NodeFinder(survey, place).find(); }

}  // namespace skulk::building
