#include <cmath>
#include <set>

#include "base/geometry.hpp"
#include "formats/engine/blockout.hpp"
#include "level/terrain.hpp"
#include "skulk/read.hpp"
#include "support/shell.hpp"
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

// Whether a body gets from a cell to the one above it, by steps of 25 cm and with 2 m above it. It strays no more than
// 1.4 m along either axis, which is so many `strides`.
bool can_climb(const std::vector<std::vector<Mesh>>& floors, Cell foot, int strides = 7) {
    const double stride = 1.4 / strides;
    std::vector<std::tuple<int, int, double>> queue{{0, 0, foot.floor * formats::storey_metres}};
    std::set known(queue.begin(), queue.end());
    for (int next = 0; next < count(queue); ++next) {
        const auto [x, z, height] = queue[next];
        if (x == 0 && z == 0 && std::abs(height - (foot.floor + 1) * formats::storey_metres) < 0.01) return true;
        for (const Side side : compass) {
            const Point at = Point{x, z} + offset(side);
            if (!inside(at, grown({0, 0, 1, 1}, strides))) continue;
            const auto faces = faces_at(floors, foot.x + 0.503 + stride * at.x, foot.y + 0.507 + stride * at.y);
            const auto above = faces.upper_bound({height + 0.25, true});
            if (above == faces.begin() || std::prev(above)->first < height - 0.25) continue;
            const bool has_headroom = above == faces.end() || (!above->second && above->first > height + 2);
            const std::tuple place(at.x, at.y, std::prev(above)->first);
            if (has_headroom && known.insert(place).second) queue.push_back(place);
        }
    }
    return false;
}

// The lodge, with cells of a metre as `can_climb` expects.
Level lodge_in_metres() {
    Level level = read_level(test::source_file("tests/formats/lodge.json"));
    level.cell_metres = 1;
    return level;
}

// The names of the meshes of a floor that lie over or under the middle of a cell, each with its top in centimetres.
std::string solids_at(const std::vector<std::vector<Mesh>>& floors, Cell cell) {
    std::string solids;
    for (const Mesh& mesh : floors[cell.floor]) {
        const auto faces = faces_at({{mesh}}, cell.x + 0.503, cell.y + 0.507);
        if (!faces.empty())
            solids += cat(mesh.name, ' ', static_cast<int>(std::lround(faces.rbegin()->first * 100)), ';');
    }
    return solids;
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

TEST_CASE("a building's blockout has ground, windows, railings and low furniture") {
    const auto floors = formats::blockout_of(lodge_in_metres());
    CHECK(solids_at(floors, {0, 0, 1}) == "ground 0;");
    CHECK(solids_at(floors, {11, 2, 1}) == "ground 0;foliage 200;");
    CHECK(solids_at(floors, {6, 2, 1}) == "floor 0;low_furniture 80;");
    for (const Cell window : {Cell{3, 1, 1}, Cell{7, 1, 1}, Cell{9, 3, 1}})
        CHECK(solids_at(floors, window) == "floor 0;sills 90;lintels 280;panes 220;");
    for (const Cell railing : {Cell{4, 7, 1}, Cell{6, 1, 2}, Cell{11, 1, 2}})
        CHECK(solids_at(floors, railing) == "ground 0;railings 110;");
}

TEST_CASE("flights in the corners of a building can be climbed, and leave its outer walls whole") {
    const Level level = lodge_in_metres();
    const auto floors = formats::blockout_of(level);
    CHECK(can_climb(floors, {3, 3, 0}, 20));
    CHECK(can_climb(floors, {3, 3, 1}, 20));
    for (int floor = 0; floor < count(floors); ++floor) {
        each_in(box_of(level), [&](Point at) {
            const Cell cell = on_floor(at, floor);
            if (level.at(cell) == terrain::wall) CHECK(solids_at(floors, cell) == "floor 0;walls 280;");
        });
    }
    CHECK(solids_at(floors, {10, 4, 1}) == "ground 0;");  // A ladder stands at the edge of its cell.
}
