// Writes a level's room graph for Graphviz: a cluster for each floor, a node for each room and an edge for each
// passage.

#include <map>

#include "base/geometry.hpp"
#include "base/lists.hpp"
#include "formats/marks.hpp"
#include "formats/markup.hpp"
#include "level/rooms.hpp"
#include "level/terrain.hpp"
#include "level/validity.hpp"
#include "level/words.hpp"
#include "skulk/formats.hpp"

namespace skulk {
namespace {

using formats::KeyMarks;
using formats::markup_text;

// Graphviz reads a backslash as an escape even in HTML labels.
std::string label_text(std::string_view text) { return formats::replaced(markup_text(text), "\\", "\\\\"); }

std::string colour_of(int key) { return formats::hex_colour(key == none ? 0x6A737D : KeyMarks::colour(key)); }

// A further line of a node's label.
std::string line(const std::string& colour, const std::string& text) {
    return cat("<br/><font color=\"", colour, "\">", label_text(text), "</font>");
}

// A level without rooms has one node for each floor.
std::vector<Room> rooms_of(const Level& level) {
    std::vector<Room> rooms = level.rooms;
    for (int floor = 0; level.rooms.empty() && floor < count(level.floors); ++floor)
        rooms.push_back({floor, floor, box_of(level), "map"});
    return rooms;
}

// A room is known by its type, or else its name, or else its layout.
std::string title_of(const Room& room) {
    if (!room.type.empty()) return in_words(room.type);
    return room.name.empty() ? in_words(room.layout) : room.name;
}

// The attribute that makes a dangerous room red and an outdoor one green.
std::string_view fill_of(const Room& room) {
    if (holds(room.tags, "danger")) return ", fillcolor=\"#fbdcdc\"";
    return room.outdoor ? ", fillcolor=\"#e4efd3\"" : "";
}

std::string node_of(const Level& level, const KeyMarks& keys, const Room& room) {
    const auto holds_cell = [&](Cell cell) { return cell.floor == room.floor && is_in_room(point_of(cell), room); };
    std::string label = cat("<b>", room.id, "</b> ", label_text(title_of(room)));
    if (!room.type.empty() && !room.name.empty() && room.name != room.type) label += line("#22272e", room.name);
    if (!room.zone.empty()) label += line(colour_of(none), in_words(room.zone));
    if (holds_cell(level.start)) label += line("#0b8a4b", "start");
    if (holds_cell(level.goal)) label += line("#22272e", "goal");
    for (const Item& item : level.items) {
        if (!holds_cell(item.at)) continue;
        const int key = keys.of(item);
        std::string noun = in_words(item.type.empty() ? word_for(item.kind) : item.type);
        if (item.kind == ItemKind::objective && item.required) noun += " (required)";
        label += line(item.kind == ItemKind::objective ? "#946c00" : colour_of(key),
                      key == none ? noun : cat(KeyMarks::letter(key), ": ", word_for(item.kind), ' ', item.name));
    }
    const bool is_end = holds_cell(level.start) || holds_cell(level.goal);
    return cat("    \"", room.id, "\" [label=<", label, '>', is_end ? ", penwidth=2.5" : "", fill_of(room), "];\n");
}

std::string edge_of(const KeyMarks& keys, const Passage& passage, const std::vector<const Lock*>& locks) {
    std::string style = holds(passage.tags, "stairs") ? "penwidth=3" : "penwidth=1.2";
    std::string label;
    for (const Lock* lock : locks) {
        const int key = keys.of(*lock);
        std::vector<std::string> needs = lock->needs;
        if (!lock->switch_name.empty()) needs.push_back(lock->switch_name);
        label += cat(label.empty() ? "" : "<br/>", key == none ? "" : cat(KeyMarks::capital(key), ": "),
                     label_text(noun_for(*lock)), needs.empty() ? "" : "<br/>" + label_text(listed(needs, "and")));
        style +=
            cat(", color=\"", colour_of(key), "\", fontcolor=\"", colour_of(key), '"',
                is_one_way(lock->kind) ? ", dir=forward" : "", lock->kind == LockKind::secret ? ", style=dashed" : "");
    }
    return cat("  \"", passage.from, "\" -> \"", passage.to, "\" [", style,
               label.empty() ? "" : cat(", label=<", label, '>'), "];\n");
}

}  // namespace

std::string to_dot(const Level& level) {
    require_form(level);
    const KeyMarks keys(level);
    std::string dot =
        cat("digraph mission {\n  graph [label=<", label_text(formats::headline(level)),
            ">, labelloc=t, rankdir=LR, newrank=true, fontname=\"sans-serif\"];\n",
            "  node [shape=box, style=\"rounded,filled\", fillcolor=white, fontname=\"sans-serif\", fontsize=11];\n",
            "  edge [dir=none, color=\"#3b424c\", fontname=\"sans-serif\", fontsize=10];\n");
    const std::vector<Room> rooms = rooms_of(level);
    for (int floor = 0; floor < count(level.floors); ++floor) {
        dot += cat("  subgraph cluster_", floor, " {\n    graph [label=\"", formats::floor_name(level, floor),
                   "\", style=filled, color=\"#f5f2ea\"];\n");
        for (const Room& room : rooms) {
            if (room.floor == floor) dot += node_of(level, keys, room);
        }
        dot += "  }\n";
    }
    std::map<int, std::vector<const Lock*>> locks_on;
    for (const Lock& lock : level.locks) {
        if (lock.passage) locks_on[*lock.passage].push_back(&lock);
    }
    for (const Passage& passage : level.passages) dot += edge_of(keys, passage, locks_on[passage.id]);
    return dot + "}\n";
}

}  // namespace skulk
