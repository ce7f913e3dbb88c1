// Reads a map, and has one that was edited brought up to date.

#include "skulk/read.hpp"

#include "base/text.hpp"
#include "formats/maps/read_map.hpp"
#include "level/ends.hpp"
#include "level/terrain.hpp"
#include "level/words.hpp"
#include "rework/rework.hpp"
#include "stealth/replay.hpp"

namespace skulk {

Level read_map(std::string_view bytes, std::string_view name) { return read_map(bytes, name, {}); }

Level read_map(std::string_view bytes, std::string_view name, const MapOptions& options) {
    formats::ReadMap map = formats::read_any_map(bytes, std::string(name), options);
    const auto note = [&](std::string_view text) {
        if (options.note) options.note(text);
    };
    if (!map.edits) return std::move(map.level);
    rework::bring_up_to_date(map.level, *map.edits, note);
    // A fault names an observer by its id, which a designer who has drawn it cannot know.
    const std::string fault = map.level.observers.empty() ? "" : stealth::find_bad_route(map.level).value_or("");
    for (int i = 0; i < count(map.observer_objects); ++i) {
        const std::string observer = cat(word_for(map.level.observers[i].type), ' ', map.level.observers[i].id);
        if (fault.starts_with(observer + ' '))
            note(cat(observer, ", whose route cannot be walked, is ", map.observer_objects[i]));
    }
    return std::move(map.level);
}

bool choose_missing_ends(Level& map) {
    terrain::require_valid(map);
    const std::optional<Cell> origin = map.contains(map.start)  ? map.start
                                       : map.contains(map.goal) ? map.goal
                                                                : cell_of_widest_floor(map);
    const std::optional<Cell> start = map.contains(map.start) || !origin ? origin : farthest_free_cell(map, *origin);
    const std::optional<Cell> goal = map.contains(map.goal) ? map.goal
                                     : start                ? farthest_free_cell(map, *start)
                                                            : std::nullopt;
    if (!start || !goal) return false;
    map.start = *start;
    map.goal = *goal;
    return true;
}

}  // namespace skulk
