// Counts by going through the lists that can have such a name.

#include "level/counts.hpp"

#include <array>

#include "base/lists.hpp"

namespace skulk {

std::optional<CountName> count_named(std::string_view name) {
    constexpr std::array<std::string_view, 3> prefixes = {"layout:", "tag:", "type:"};
    const int by = index_where(prefixes, [&](std::string_view each) { return name.starts_with(each) && name != each; });
    if (by == none) return std::nullopt;
    return CountName{static_cast<CountName::By>(by), name.substr(prefixes.at(by).size())};
}

std::optional<double> counted_figure(const Level& level, std::string_view name) {
    if (name == "width") return level.width;
    if (name == "height") return level.height;
    const std::optional<CountName> wanted = count_named(name);
    if (!wanted) return std::nullopt;
    const std::string_view word = wanted->name;
    const auto has_tag = [&](const Room& room) { return holds(room.tags, word); };
    if (wanted->by == CountName::By::layout)
        return count_if(level.rooms, [&](const Room& room) { return room.layout == word; });
    if (wanted->by == CountName::By::tag) return count_if(level.rooms, has_tag);
    const auto has_type = [&](const auto& thing) { return thing.type == word; };
    // The type of a grammar's room, which has a name, is among its tags.
    return count_if(level.rooms,
                    [&](const Room& room) { return has_type(room) || (!room.name.empty() && has_tag(room)); }) +
           count_if(level.locks, has_type) + count_if(level.items, has_type) + count_if(level.spawns, has_type) +
           count_if(level.props, has_type);
}

}  // namespace skulk
