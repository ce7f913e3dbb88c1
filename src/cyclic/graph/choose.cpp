// Tries a random sample of the passages. With the pick "tight" it compares several that fit and keeps the one that adds
// least hallway; with the other picks it keeps the first that fits.

#include "cyclic/graph/choose.hpp"

#include <numeric>
#include <optional>

namespace skulk::cyclic {
namespace {

constexpr int most_trials = 24;   // The passages tried for each form of a pattern.
constexpr int tight_trials = 6;   // The fitting places that "tight" compares.
constexpr int tight_sample = 24;  // The passages sampled for "tight", which tries the longest first.

// Returns up to `wanted` passages that pass a test, in random order. It steps through the ids by a stride that shares
// no factor with their number, which visits each once without listing them all, and so can stop early.
template <class Test>
std::vector<int> sample(const GridGraph& graph, int wanted, Random& random, Test test) {
    const int size = count(graph.mission.passages);
    int stride = 1 + random.below(size);
    while (std::gcd(stride, size) != 1) ++stride;
    std::vector<int> found;
    found.reserve(std::min(wanted, size));
    for (int left = size, id = random.below(size); left > 0 && count(found) < wanted; --left) {
        if (test(id)) found.push_back(id);
        id += stride;
        while (id >= size) id -= size;
    }
    random.shuffle(found);
    return found;
}

bool is_on(const GridGraph& graph, int passage, bool stairs, int floor) {
    return graph.ends()[passage].is_stairs() == stairs && (floor == none || graph.from_node(passage).floor == floor);
}

// The tags that `where` sees: a passage's own, with `start` if it leaves the start and `goal` if it enters the goal.
rules::Tags tags_of(const mission::Mission& mission, const mission::Passage& passage) {
    rules::Tags tags = passage.tags;
    if (passage.from == mission.start) tags.set(rules::tag::start);
    if (passage.to == mission.goal) tags.set(rules::tag::goal);
    return tags;
}

// The passages on which to try a pattern, in the order of trying.
std::vector<int> candidates(const GridGraph& graph, const PatternSearch& search, Random& random) {
    const rules::Where where{search.pattern.where.has | search.step.where.has,
                             search.pattern.where.lacks | search.step.where.lacks};
    const rules::Pick pick = search.step.pick;
    const int wanted = pick == rules::Pick::longest ? count(graph.mission.passages)
                       : pick == rules::Pick::tight ? tight_sample
                                                    : most_trials;
    std::vector<int> found = sample(graph, wanted, random, [&](int id) {
        const mission::Passage& passage = graph.mission.passages[id];
        return where.admits(tags_of(graph.mission, passage)) && !passage.sealed &&
               is_on(graph, id, search.pattern.on_stairs, search.floor);
    });
    if (pick != rules::Pick::random) {
        std::stable_sort(found.begin(), found.end(), [&](int a, int b) { return graph.length(a) > graph.length(b); });
    }
    return found;
}

// Estimates the hallway that a grown shape added, in quarters of a supertile.
Coord cost_of(const GridGraph& graph, const mission::Patch& patch, Coord length_before, int off_grid_rooms) {
    const auto hallways = [](Coord length) { return std::max<Coord>(0, 4 * length / one_step - 4); };
    Coord cost = hallways(graph.length(patch.reused)) - hallways(length_before);
    for (int id = patch.first_passage; id < count(graph.mission.passages); ++id) cost += hallways(graph.length(id));
    // A room between whole steps will push others apart. Within a cycle that stretches the cycle's other side as well.
    return cost + Coord{off_grid_rooms} * (patch.before.tags[rules::tag::critical] ? 2 : 4);
}

}  // namespace

bool grow_somewhere(GridGraph& graph, const PatternSearch& search, Random& random, PatternInstance& instance) {
    // A trial has a random stream of its own, so that growing the same choice again gives the same shape.
    struct Choice {
        int passage;
        const rules::Form* form;
        std::uint64_t stream;
    };
    const auto grow = [&](const Choice& choice) {
        Random stream(choice.stream);
        graph.begin_trial();
        grow_shape(graph, *choice.form, choice.passage, stream, instance);
        return search.fits({graph.rooms(), graph.floors()});
    };
    const std::vector<int> passages = candidates(graph, search, random);
    const std::vector<rules::Form>& forms = search.pattern.forms;
    const int first_form = random.below(count(forms));
    for (int turn = 0; turn < count(forms); ++turn) {
        const rules::Form& form = forms[(first_form + turn) % count(forms)];
        if (!search.fits({graph.rooms() + form.new_rooms, graph.floors() + form.new_floors})) continue;
        std::optional<Choice> best;
        Coord least = 0;
        for (int trial = 0, fitted = 0; trial < std::min(count(passages), most_trials) && fitted < tight_trials;
             ++trial) {
            const Choice choice{passages[trial], &form, random.next()};
            const Coord length = graph.length(choice.passage);
            const int off_grid_rooms = graph.off_grid_rooms();
            if (grow(choice)) {
                if (search.step.pick != rules::Pick::tight) return true;
                const Coord cost = cost_of(graph, instance.patch, length, graph.off_grid_rooms() - off_grid_rooms);
                if (++fitted == 1 || cost < least) {
                    least = cost;
                    best = choice;
                }
            }
            graph.take_back();
        }
        if (!best) continue;
        if (grow(*best)) return true;
        graph.take_back();
    }
    return false;
}

int longest_passage(const GridGraph& graph, bool stairs, int floor, Random& random) {
    const std::vector<int> found = sample(graph, 64, random, [&](int id) { return is_on(graph, id, stairs, floor); });
    return found.empty() ? none : found[index_of_least(found, [&](int id) { return -graph.length(id); })];
}

}  // namespace skulk::cyclic
