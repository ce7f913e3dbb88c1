#include "cyclic/graph/shape.hpp"
#include "cyclic/graph/rewrites.hpp"

namespace skulk::cyclic {
namespace {

using rules::Rewrite;

class Shaper {
public:
    Shaper(GridGraph& graph, Application& application, Random& random)
        : graph_(graph), form_(*application.form), made_(application), random_(random) {}

    // Gives a way its passage, which now runs from the form's room `start`.
    void bind(int way, int passage, int start) {
        made_.passages[way] = passage;
        if (form_.ways[way].from != start) graph_.reverse(passage);
        graph_.set_tags(passage, form_.ways[way].original ? made_.patch.before.tags : rules::Tags{});
    }

    void run(const Rewrite& rewrite) {
        if (rewrite.kind == Rewrite::Kind::fork) {
            const int room = made_.rooms[rewrite.on];
            const bool stairs = form_.ways[rewrite.parts[0]].stairs;
            follow(rewrite, rewrite.on,
                   {stairs ? fork_by_stairs(graph_, room, random_) : fork(graph_, room, random_), none, none});
            return;
        }
        const int start = form_.ways[rewrite.on].from;
        if (rewrite.kind == Rewrite::Kind::extend) {
            const Extension pieces = extend(graph_, made_.passages[rewrite.on]);
            follow(rewrite, start, {pieces.first, pieces.second, none});
            return;
        }
        const Cycle added = cycle(graph_, made_.passages[rewrite.on], random_);
        for (const int stem : added.stems) {
            if (stem != none) made_.stems.emplace_back(rewrite.on, stem);
        }
        bind(rewrite.kept, added.kept, start);
        follow(rewrite, start, added.parts);
    }

private:
    // Binds a chain of new passages, and the new rooms between them.
    void follow(const Rewrite& rewrite, int start, const std::array<int, 3>& passages) {
        for (int i = 0; i < count(passages) && passages[i] != none; ++i) {
            const int room = i < count(rewrite.rooms) ? rewrite.rooms[i] : none;
            if (room != none) made_.rooms[room] = graph_.mission.passages[passages[i]].to;
            bind(rewrite.parts[i], passages[i], start);
            start = room;
        }
    }

    GridGraph& graph_;
    const rules::Form& form_;
    Application& made_;
    Random& random_;
};

// The end of the stairs for an addition: one whose stairs are free the other way, if there is one.
int free_end(const GridGraph& graph, int passage, Random& random) {
    const mission::Passage& stairs = graph.mission.passages[passage];
    const Ends ends = graph.ends()[passage];
    const bool from_is_free = graph.sites()[stairs.from].exits[ends.to] == none;
    const bool to_is_free = graph.sites()[stairs.to].exits[ends.from] == none;
    return (from_is_free == to_is_free ? random.coin() : from_is_free) ? stairs.from : stairs.to;
}

// Whether the pattern left alone what is critical outside it.
bool is_self_contained(const GridGraph& graph, const Application& application, bool bars_way_back) {
    const mission::Patch& patch = application.patch;
    if (application.form->addition || (bars_way_back && !patch.before.tags[rules::tag::critical])) return false;
    const auto within = [&](int room) {
        return room >= patch.first_room || room == patch.before.from || room == patch.before.to;
    };
    // A fork's fallback may have split a passage outside; the old piece then touches a new room.
    for (int room = patch.first_room; room < graph.rooms(); ++room) {
        for (const int id : graph.sites()[room].exits) {
            if (id == none) continue;
            const bool is_old = id < patch.first_passage && id != patch.reused;
            if (is_old || !within(beyond(graph.mission.passages[id], room))) return false;
        }
    }
    return true;
}

}  // namespace

void grow_shape(GridGraph& graph, const rules::Form& form, int passage, Random& random, Application& application) {
    application.form = &form;
    application.patch = {graph.mission.passages[passage], passage, graph.rooms(), count(graph.mission.passages)};
    application.rooms.assign(form.rooms.size(), none);
    application.passages.assign(form.ways.size(), none);
    application.stems.clear();
    Shaper shaper(graph, application, random);
    if (form.addition) {
        application.rooms[0] = free_end(graph, passage, random);
    } else {
        // An earlier lock stays outside, where no cycle can lead round it and no new lock shares its doorway.
        if (graph.mission.passages[passage].lock != none) passage = extend(graph, passage).second;
        application.rooms[0] = graph.mission.passages[passage].from;
        application.rooms[1] = graph.mission.passages[passage].to;
        shaper.bind(form.whole, passage, 0);
    }
    for (int i = 0; i < count(form.rewrites); ++i) {
        shaper.run(form.rewrites[i]);
        if (application.on_rewrite) application.on_rewrite(graph, form, i);
    }
}

void fill_shape(GridGraph& graph, const CyclicRules& rules, const Application& application, mission::Namer& namer,
                Random& random) {
    const auto exits_of = [&](int room) { return std::span<const int>(graph.sites()[room].exits); };
    const bool bars_way_back = add_contents(graph.mission, application, exits_of, rules, namer, random);
    if (is_self_contained(graph, application, bars_way_back)) {
        mark_critical(graph.mission, application.patch);
    } else {
        mark_critical(graph.mission);
    }
}

}  // namespace skulk::cyclic
