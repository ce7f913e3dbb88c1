// A name such as "A>B" is looked up along lines: the first passage, and each fork and cycle, with their rooms in order.

#include "rules/form_graph.hpp"

namespace skulk::rules {
namespace {

std::string bare_name(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" =");
    if (first == std::string_view::npos) return "";
    return std::string(text.substr(first, text.find_last_not_of(" =") - first + 1));
}

}  // namespace

FormGraph::FormGraph(Form& form, bool on_stairs) : form_(form), on_stairs_(on_stairs) {
    form.rooms = form.addition ? std::vector<std::string>{"O"} : std::vector<std::string>{"A", "B"};
    floors_ = {0};
    if (form.addition) return;
    floors_.push_back(on_stairs ? 1 : 0);
    add_line({0, 1});
    form.ways[0].original = true;
}

void FormGraph::extend(const Json& action) {
    action.allow({"extend", "room"});
    const Line along = rooms_along(action.at("extend"));
    const int index = way_between(along[count(along) - 2], along.back());
    const Way way = form_.ways[index];
    const int added = add_room(action.find("room"), way.stairs ? new_floor(action) : floors_[way.from]);
    form_.ways[index].to = added;
    form_.ways.push_back({added, way.to, way.stairs, way.original});
    for (Line& line : lines_) {
        const int from = index_of(line, way.from);
        const int to = index_of(line, way.to);
        if (from != none && to != none && std::abs(from - to) == 1)
            line.insert(line.begin() + std::max(from, to), added);
    }
}

void FormGraph::fork(const Json& action) {
    action.allow({"fork", "room", "stairs"});
    const int from = room(action.at("fork"));
    const bool stairs = action.find("stairs") != nullptr && action.at("stairs").flag();
    add_line({from, add_room(action.find("room"), stairs ? new_floor(action) : floors_[from])});
}

void FormGraph::cycle(const Json& action) {
    action.allow({"cycle", "room", "rooms"});
    const auto [from, to] = ends(action.at("cycle"));
    const Json* names = action.find("rooms");
    if (names == nullptr) names = action.find("room");
    const std::span<const Json> given = names != nullptr ? names->one_or_many() : std::span<const Json>{};
    const int wanted = floors_[from] == floors_[to] ? 1 : 2;
    if (count(given) > wanted) {
        action.fail(wanted == 1 ? "a cycle on one floor adds one room; extend it for more"
                                : "a cycle on stairs adds two rooms, one on each floor; extend it for more");
    }
    Line line{from};
    for (int i = 0; i < wanted; ++i)
        line.push_back(add_room(i < count(given) ? &given[i] : nullptr, floors_[i == 0 ? from : to]));
    line.push_back(to);
    add_line(line);
}

int FormGraph::room(const Json& name) const { return room_named(name.text(), name); }

Route FormGraph::route(const Json& name) const {
    const Line along = rooms_along(name);
    Route route;
    for (int i = 1; i < count(along); ++i) route.push_back(way_between(along[i - 1], along[i]));
    return route;
}

void FormGraph::direct(const Json& name) {
    const Line along = rooms_along(name);
    for (int i = 1; i < count(along); ++i) {
        Way& way = form_.ways[way_between(along[i - 1], along[i])];
        way.from = along[i - 1];
        way.to = along[i];
    }
}

std::pair<int, int> FormGraph::ends(const Json& name) const {
    const std::string_view text = name.text();
    const std::size_t arrow = text.find('>');
    if (arrow == std::string_view::npos || text.rfind('>') != arrow) name.fail_as_not("two rooms, as in \"A>B\"");
    const int from = room_named(bare_name(text.substr(0, arrow)), name);
    const int to = room_named(bare_name(text.substr(arrow + 1)), name);
    if (from == to) name.fail(cat(in_quotes(text), " must name two different rooms"));
    return {from, to};
}

int FormGraph::room_named(const std::string& name, const Json& where) const {
    const int index = name.empty() ? none : index_of(form_.rooms, name);
    if (index != none) return index;
    std::vector<std::string> known = form_.rooms;
    std::erase(known, "");
    where.fail_unknown("room", name, known);
}

FormGraph::Line FormGraph::rooms_along(const Json& name) const {
    const auto [from, to] = ends(name);
    for (const Line& line : lines_) {
        const int first = index_of(line, from);
        const int last = index_of(line, to);
        if (first == none || last == none) continue;
        Line along(line.begin() + std::min(first, last), line.begin() + std::max(first, last) + 1);
        if (first > last) std::reverse(along.begin(), along.end());
        return along;
    }
    name.fail(cat("the pattern has no way ", in_quotes(name.text()), "; name two rooms on one passage, fork or cycle"));
}

int FormGraph::way_between(int a, int b) const {
    const auto joins = [&](const Way& way) { return std::minmax(way.from, way.to) == std::minmax(a, b); };
    return index_where(form_.ways, joins);
}

int FormGraph::add_room(const Json* name, int floor) {
    if (name != nullptr) {
        const std::string& text = name->text();
        if (text.empty() || text != bare_name(text) || names_a_way(*name))
            name->fail_as_not("a room's name, such as \"M\"");
        if (holds(form_.rooms, text)) name->fail(cat("the pattern already has a room ", in_quotes(text)));
    }
    form_.rooms.push_back(name != nullptr ? name->text() : "");
    floors_.push_back(floor);
    ++form_.new_rooms;
    return count(form_.rooms) - 1;
}

void FormGraph::add_line(const Line& rooms) {
    for (int i = 1; i < count(rooms); ++i) {
        form_.ways.push_back({rooms[i - 1], rooms[i], floors_[rooms[i - 1]] != floors_[rooms[i]]});
    }
    lines_.push_back(rooms);
}

int FormGraph::new_floor(const Json& action) {
    if (!on_stairs_)
        action.fail("only a floor pattern may add stairs; use \"extension\" or \"addition\" in place of \"do\"");
    return 2 + form_.new_floors++;
}

}  // namespace skulk::rules
