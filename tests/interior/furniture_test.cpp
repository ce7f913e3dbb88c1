#include "interior/furniture.hpp"

#include "api/rules.hpp"
#include "level/flood.hpp"
#include "level/terrain.hpp"
#include "support/test.hpp"

using namespace skulk;

TEST_CASE("furniture never cuts off floor, takes a cell that is kept clear, or stands in other furniture") {
    const Rules rules = Rules::load("mansion");
    const std::vector<interior::Piece>& pieces = keys_of<building::BuildingRules>(rules).pieces;
    Random random(16);
    int props = 0;
    for (int trial = 0; trial < 400; ++trial) {
        CAPTURE(trial);
        // A few boxes that all hold the middle cell make a room of any shape, in one piece.
        constexpr int side = 21;
        constexpr Point middle{10, 10};
        Level level = terrain::one_floor(side, side, std::string(side * side, terrain::wall));
        Area room({1, 1, side - 2, side - 2}, interior::not_in_room);
        for (int boxes = random.between(1, 3); boxes > 0; --boxes) {
            const Point low{random.between(1, middle.x), random.between(1, middle.y)};
            const Point high{random.between(middle.x, side - 2), random.between(middle.y, side - 2)};
            each_in(box_around(box_of(low), box_of(high)), [&](Point at) {
                room[at] = at == middle || random.chance(40) ? interior::kept_clear : interior::vacant;
                terrain::at(level, on_floor(at, 0)) = terrain::floor;
            });
        }
        const Area before = room;
        std::vector<interior::Furnishing> furnishings;
        for (int kinds = 0; kinds < 6; ++kinds) furnishings.push_back({random.below(count(pieces)), {1, 12}});
        add_furniture(level, 0, room, furnishings, pieces, random);

        Flood flood(level);
        flood.fill(on_floor(middle, 0));
        CHECK(count(flood.reached()) == count_if(level.floors[0].cells, terrain::walkable));
        Area taken(room.box());
        for (const Prop& prop : level.props) {
            each_in(prop.box, [&](Point at) {
                if (before[at] != interior::vacant || taken[at] != 0) FAIL("a " << prop.type << " is misplaced");
                taken[at] = 1;
            });
        }
        props += count(level.props);
    }
    CHECK(props > 4000);
}
