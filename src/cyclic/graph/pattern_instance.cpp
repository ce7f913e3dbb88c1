// Interprets a compiled form. A form numbers its own rooms and its own passages, which it calls ways; as each rewrite
// runs, those numbers are bound to the rooms and passages that it adds to the graph.

#include "cyclic/graph/pattern_instance.hpp"

#include "cyclic/graph/rewrites.hpp"

namespace skulk::cyclic {
namespace {

using rules::Rewrite;

class ShapeGrower {
public:
    ShapeGrower(GridGraph& graph, PatternInstance& instance, Random& random)
        : graph_(graph), form_(*instance.form), instance_(instance), random_(random) {}

    // Binds a way to a passage that runs from the form's room `start`, and turns the passage to point as the way does.
    // Only pieces of the passage that the pattern acts on keep their tags.
    void bind(int way, int passage, int start) {
        instance_.passages[way] = passage;
        if (form_.ways[way].from != start) graph_.reverse(passage);
        graph_.set_tags(passage, form_.ways[way].original ? instance_.patch.before.tags : rules::Tags{});
    }

    void run(const Rewrite& rewrite) {
        if (rewrite.kind == Rewrite::Kind::fork) {
            const int room = instance_.rooms[rewrite.on];
            const bool stairs = form_.ways[rewrite.parts[0]].stairs;
            follow(rewrite, rewrite.on,
                   {stairs ? fork_by_stairs(graph_, room, random_) : fork(graph_, room, random_), none, none});
            return;
        }
        const int start = form_.ways[rewrite.on].from;
        if (rewrite.kind == Rewrite::Kind::extend) {
            const Extension pieces = extend(graph_, instance_.passages[rewrite.on]);
            follow(rewrite, start, {pieces.first, pieces.second, none});
            return;
        }
        const Cycle added = cycle(graph_, instance_.passages[rewrite.on], random_);
        for (const int stem : added.stems) {
            if (stem != none) instance_.stems.emplace_back(rewrite.on, stem);
        }
        bind(rewrite.kept, added.kept, start);
        follow(rewrite, start, added.parts);
    }

private:
    // Binds a rewrite's chain of new passages, which leaves the form's room `start`, and the new rooms along it.
    void follow(const Rewrite& rewrite, int start, const std::array<int, 3>& passages) {
        for (int i = 0; i < count(passages) && passages[i] != none; ++i) {
            const int room = i < count(rewrite.rooms) ? rewrite.rooms[i] : none;
            if (room != none) instance_.rooms[room] = graph_.mission.passages[passages[i]].to;
            bind(rewrite.parts[i], passages[i], start);
            start = room;
        }
    }

    GridGraph& graph_;
    const rules::Form& form_;
    PatternInstance& instance_;
    Random& random_;
};

// Chooses the end of some stairs at which an addition goes. It prefers a room from which stairs can carry on in the
// same direction.
int free_end(const GridGraph& graph, int passage, Random& random) {
    const mission::Passage& stairs = graph.mission.passages[passage];
    const Ends ends = graph.ends()[passage];
    const bool from_is_free = graph.nodes()[stairs.from].exits[ends.to] == none;
    const bool to_is_free = graph.nodes()[stairs.to].exits[ends.from] == none;
    return (from_is_free == to_is_free ? random.coin() : from_is_free) ? stairs.from : stairs.to;
}

// Whether the pattern cannot have changed which passages outside it are critical, so that only its own need marking.
bool is_self_contained(const GridGraph& graph, const PatternInstance& instance, bool bars_way_back) {
    const mission::Patch& patch = instance.patch;
    if (instance.form->addition || (bars_way_back && !patch.before.tags[rules::tag::critical])) return false;
    const auto within = [&](int room) {
        return room >= patch.first_room || room == patch.before.from || room == patch.before.to;
    };
    // A fork's fallback may have split a passage outside; the old piece then touches a new room.
    for (int room = patch.first_room; room < graph.rooms(); ++room) {
        for (const int id : graph.nodes()[room].exits) {
            if (id == none) continue;
            const bool is_old = id < patch.first_passage && id != patch.reused;
            if (is_old || !within(beyond(graph.mission.passages[id], room))) return false;
        }
    }
    return true;
}

}  // namespace

void grow_shape(GridGraph& graph, const rules::Form& form, int passage, Random& random, PatternInstance& instance) {
    instance.form = &form;
    instance.patch = {graph.mission.passages[passage], passage, graph.rooms(), count(graph.mission.passages)};
    instance.rooms.assign(form.rooms.size(), none);
    instance.passages.assign(form.ways.size(), none);
    instance.stems.clear();
    ShapeGrower grower(graph, instance, random);
    if (form.addition) {
        instance.rooms[0] = free_end(graph, passage, random);
    } else {
        // An earlier lock stays outside, where no cycle can lead round it and no new lock shares its doorway.
        if (graph.mission.passages[passage].lock != none) passage = extend(graph, passage).second;
        instance.rooms[0] = graph.mission.passages[passage].from;
        instance.rooms[1] = graph.mission.passages[passage].to;
        grower.bind(form.whole, passage, 0);
    }
    for (int i = 0; i < count(form.rewrites); ++i) {
        grower.run(form.rewrites[i]);
        if (instance.on_rewrite) instance.on_rewrite(graph, form, i);
    }
}

void fill_shape(GridGraph& graph, const CyclicRules& rules, const PatternInstance& instance, mission::Namer& namer,
                Random& random) {
    const auto exits_of = [&](int room) { return std::span<const int>(graph.nodes()[room].exits); };
    const bool bars_way_back = add_contents(graph.mission, instance, exits_of, rules, namer, random);
    if (is_self_contained(graph, instance, bars_way_back)) {
        mark_critical(graph.mission, instance.patch);
    } else {
        mark_critical(graph.mission);
    }
}

}  // namespace skulk::cyclic
