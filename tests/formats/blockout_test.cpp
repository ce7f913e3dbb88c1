#include <cmath>
#include <set>

#include "base/geometry.hpp"
#include "formats/engine/blockout.hpp"
#include "level/terrain.hpp"
#include "support/test.hpp"

using namespace skulk;
using formats::Mesh;

namespace {

// The heights of all faces that look up or down, over or under a point of the plan.
std::multiset<std::pair<double, bool>> faces_at(const std::vector<std::vector<Mesh>>& floors, double x, double z) {
    std::multiset<std::pair<double, bool>> faces;
    for (int floor = 0; floor < count(floors); ++floor) {
        for (const Mesh& mesh : floors[floor]) {
            for (int first = 0; first < count(mesh.indices); first += 3) {
                const float rise = mesh.normals[mesh.indices[first]][1];
                const auto is_inside = [&](int edge) {
                    const Mesh::Vertex& a = mesh.positions[mesh.indices[first + edge]];
                    const Mesh::Vertex& b = mesh.positions[mesh.indices[first + (edge + 1) % 3]];
                    return ((b[0] - a[0]) * (z - a[2]) - (b[2] - a[2]) * (x - a[0])) * rise < 0;
                };
                if (!is_inside(0) || !is_inside(1) || !is_inside(2)) continue;
                faces.emplace(floor * formats::storey_metres + mesh.positions[mesh.indices[first]][1], rise > 0);
            }
        }
    }
    return faces;
}

// Whether a body gets from the foot of the stairs to their head, by steps of 25 cm and with 2 m above it.
bool can_climb(const std::vector<std::vector<Mesh>>& floors, Cell foot) {
    std::vector<std::tuple<int, int, double>> queue{{0, 0, foot.floor * formats::storey_metres}};
    std::set known(queue.begin(), queue.end());
    for (int next = 0; next < count(queue); ++next) {
        const auto [x, z, height] = queue[next];
        if (x == 0 && z == 0 && std::abs(height - (foot.floor + 1) * formats::storey_metres) < 0.01) return true;
        for (const Side side : compass) {
            const Point at = Point{x, z} + offset(side);
            if (!inside(at, {-7, -7, 15, 15})) continue;
            const auto faces = faces_at(floors, foot.x + 0.503 + 0.2 * at.x, foot.y + 0.507 + 0.2 * at.y);
            const auto above = faces.upper_bound({height + 0.25, true});
            if (above == faces.begin() || std::prev(above)->first < height - 0.25) continue;
            const bool has_headroom = above == faces.end() || (!above->second && above->first > height + 2);
            const std::tuple place(at.x, at.y, std::prev(above)->first);
            if (has_headroom && known.insert(place).second) queue.push_back(place);
        }
    }
    return false;
}

}  // namespace

TEST_CASE("every flight of a blockout can be climbed") {
    for (const char* tile : {"map.tile=3", "map.tile=6"}) {
        const Level level = generate(Rules::load("stealth", {{tile, "rooms=9", "floors=4", "security=false"}}), "2");
        const auto floors = formats::blockout_of(level);
        const std::vector<Cell> flights = terrain::stairs_up_in(level);
        REQUIRE(count(flights) >= 3);
        for (const Cell foot : flights) CHECK(can_climb(floors, foot));
    }
}
