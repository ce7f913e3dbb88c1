#include "cyclic/graph/rewrites.hpp"

#include "cyclic/layout/layout.hpp"
#include "support/graph_oracle.hpp"
#include "support/test.hpp"

using namespace skulk;
using namespace skulk::cyclic;

namespace {

void rewrite_at_random(GridGraph& graph, Random& random) {
    const int passage = random.below(count(graph.ends()));
    const int room = random.below(graph.rooms());
    const int choice = random.below(40);
    if (graph.floors() > 12 && (choice == 0 || graph.ends()[passage].is_stairs())) return;
    if (choice == 0) {
        fork_by_stairs(graph, room, random);
    } else if (choice < 10) {
        extend(graph, passage);
    } else if (choice < 22) {
        fork(graph, room, random);
    } else {
        cycle(graph, passage, random);
    }
}

int cycles_of(const GridGraph& graph) { return count(graph.ends()) - graph.rooms() + 1; }

}  // namespace

TEST_CASE("each start graph has its shape") {
    Random random(1);
    const GridGraph line = start_graph(Start::line, false, 0, random);
    const GridGraph corner = start_graph(Start::corner, false, 0, random);
    const GridGraph loop = start_graph(Start::loop, false, 0, random);
    const GridGraph two = start_graph(Start::two_floors, true, 2, random);
    CHECK((line.rooms() == 2 && !line.ends()[0].is_bent()));
    CHECK((corner.rooms() == 2 && corner.ends()[0].is_bent()));
    CHECK((loop.rooms() == 4 && cycles_of(loop) == 1));
    CHECK((two.rooms() == 4 && two.rooms_on(0) == 2 && two.rooms_on(1) == 2));
    CHECK(two.nodes()[two.mission.goal].floor == 1);
}

TEST_CASE("random rewrites keep the graph planar, with and without compaction") {
    for (int seed = 0; seed < 60; ++seed) {
        Random random(seed);
        GridGraph graph = start_graph(static_cast<Start>(seed % 4), seed % 3 != 0, 2, random);
        test::GraphOracle oracle;
        for (int step = 0; step < 150; ++step) {
            rewrite_at_random(graph, random);
            if (seed % 2 == 0 && step % 7 == 0) compact(graph);
            CAPTURE(seed, step);
            REQUIRE(oracle.geometry(graph).empty());
        }
    }
}

TEST_CASE("a cycle takes each of its four cases") {
    std::array<int, 4> taken{};
    for (int seed = 0; seed < 40; ++seed) {
        Random random(seed);
        GridGraph graph = start_graph(Start::corner, false, 0, random);
        for (int step = 0; step < 40; ++step) {
            const int passage = random.below(count(graph.ends()));
            const bool bent = graph.ends()[passage].is_bent();
            const int rooms = graph.rooms();
            const int cycles = cycles_of(graph);
            const Cycle made = cycle(graph, passage, random);
            const int stems = count_if(made.stems, [](int stem) { return stem != none; });
            ++taken[stems > 0 ? stems + 1 : bent ? 1 : 0];
            REQUIRE(cycles_of(graph) == cycles + 1);
            REQUIRE(graph.rooms() == rooms + 1 + stems);
            REQUIRE(graph.mission.passages[made.parts[0]].from == graph.mission.passages[made.kept].from);
            REQUIRE(graph.mission.passages[made.parts[1]].to == graph.mission.passages[made.kept].to);
        }
    }
    CHECK(all_of(taken, [](int times) { return times > 0; }));
}

TEST_CASE("coordinates never run out") {
    Random random(3);
    GridGraph graph = start_graph(Start::line, false, 0, random);
    test::GraphOracle oracle;
    // Always the newest and shortest passage, which halves a gap far more often than 64 bits allow.
    for (int passage = 0, step = 0; step < 400; ++step) {
        passage = step % 3 == 0 ? cycle(graph, passage, random).kept : extend(graph, passage).first;
        REQUIRE(oracle.geometry(graph).empty());
    }
}

TEST_CASE("a trial is taken back whole") {
    for (int seed = 0; seed < 30; ++seed) {
        Random random(seed);
        GridGraph graph = start_graph(Start::two_floors, true, 2, random);
        for (int step = 0; step < 25; ++step) {
            graph.begin_trial();
            GridGraph untouched = graph;
            for (int i = 0; i < 4; ++i) rewrite_at_random(graph, random);
            graph.take_back();
            Random same = random;
            rewrite_at_random(graph, random);
            rewrite_at_random(untouched, same);
            REQUIRE(graph.rooms() == untouched.rooms());
            REQUIRE(all_of(numbers_below(graph.rooms()), [&](int room) {
                const GridNode& a = graph.nodes()[room];
                const GridNode& b = untouched.nodes()[room];
                return a.at == b.at && a.floor == b.floor && a.exits == b.exits;
            }));
        }
    }
}
