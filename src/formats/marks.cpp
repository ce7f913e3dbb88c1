#include "formats/marks.hpp"

#include "base/lists.hpp"
#include "base/terrain.hpp"
#include "base/text.hpp"

namespace skulk::formats {

KeyMarks::KeyMarks(const Level& level) {
    const auto add = [&](const std::string& name) {
        if (!name.empty() && marks_.try_emplace(name, count(names_)).second) names_.push_back(name);
    };
    for (const Item& item : level.items) {
        if (item.kind == ItemKind::key || item.kind == ItemKind::switch_) add(item.name);
    }
    for (const Lock& lock : level.locks) {
        for (const std::string& name : lock.needs) add(name);
        add(lock.switch_name);
    }
}

int KeyMarks::of(const std::string& name) const {
    const auto found = marks_.find(name);
    return found == marks_.end() ? none : found->second;
}

int KeyMarks::of(const Lock& lock) const { return of(lock.needs.empty() ? lock.switch_name : lock.needs[0]); }

char KeyMarks::letter(int mark) {
    // C and G stand for cameras and guards.
    constexpr std::string_view letters = "abdefhjkmnpqrstuvwyzxlio";
    return letters[mark % letters.size()];
}

std::string storey_name(int storey) {
    return storey == 0 ? "ground" : storey > 0 ? cat(storey, " up") : cat(-static_cast<long long>(storey), " down");
}

std::string headline(const Level& level) {
    std::vector<std::string> parts;
    const auto add = [&](int number, std::string_view noun) {
        if (number > 0) parts.push_back(counted(number, noun));
    };
    const int guards = count_if(level.observers, [](const Observer& each) { return each.type == ObserverType::guard; });
    add(count(level.rooms), "room");
    add(count(level.floors), "floor");
    add(count(level.locks), "lock");
    add(count_if(level.items, [](const Item& item) { return item.kind == ItemKind::objective; }), "objective");
    add(guards, "guard");
    add(count(level.observers) - guards, "camera");
    std::string text = level.rules ? printable(level.rules->name) : "level";
    if (!level.seed.empty()) text += cat(", seed ", printable(level.seed));
    return cat(text, ": ", listed(parts, "and"));
}

Box used_box(const Level& level, int floor) {
    int left = level.width;
    int top = level.height;
    int right = -1;
    int bottom = -1;
    for (int z = 0; z < count(level.floors); ++z) {
        for (int y = 0; y < level.height && (floor == none || floor == z); ++y) {
            const std::string_view row = terrain::row(level, z, y);
            if (row.find_first_not_of(terrain::outside) == std::string_view::npos) continue;
            left = std::min(left, static_cast<int>(row.find_first_not_of(terrain::outside)));
            right = std::max(right, static_cast<int>(row.find_last_not_of(terrain::outside)));
            top = std::min(top, y);
            bottom = std::max(bottom, y);
        }
    }
    return right < 0 ? Box{} : Box{left, top, right - left + 1, bottom - top + 1};
}

}  // namespace skulk::formats
