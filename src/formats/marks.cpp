// Words the headlines and legends of levels. The viewer restates the letters and colours in apps/viewer/marks.js.

#include "formats/marks.hpp"

#include "base/geometry.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "level/rooms.hpp"
#include "level/terrain.hpp"
#include "level/version.hpp"
#include "level/words.hpp"

namespace skulk::formats {

KeyMarks::KeyMarks(const Level& level) {
    const auto add = [&](const std::string& name) {
        if (!name.empty() && marks_.try_emplace(name, count(names_)).second) names_.push_back(name);
    };
    for (const Item& item : level.items) {
        if (is_named(item.kind)) add(item.name);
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

int KeyMarks::of(const Item& item) const { return is_named(item.kind) ? of(item.name) : none; }

int KeyMarks::of(const Lock& lock) const { return of(lock.needs.empty() ? lock.switch_name : lock.needs[0]); }

char KeyMarks::letter(int mark) { return key_letters[mark % key_letters.size()]; }

std::uint32_t KeyMarks::colour(int mark) {
    constexpr std::array<std::uint32_t, 8> colours = {0xD6338A, 0x0A8FC7, 0xC99700, 0x8A4FD8,
                                                      0x1F9D55, 0xE8681A, 0x3F5FD6, 0x6F8F00};
    return colours[mark % colours.size()];
}

Box largest_part(const Room& room) {
    const std::span<const Box> parts = parts_of(room);
    return parts[index_of_least(parts, [](const Box& part) { return -1LL * part.width * part.height; })];
}

std::string hex_colour(std::uint32_t colour) {
    std::string text = "#";
    for (int shift = 20; shift >= 0; shift -= 4) text += "0123456789abcdef"[colour >> shift & 15U];
    return text;
}

std::string terms_of(const Lock& lock, const KeyMarks& keys) {
    std::string text;
    if (lock.kind == LockKind::toggle) text += lock.open_when ? ", while on" : ", while off";
    if (lock.kind == LockKind::timed) text += cat(", for ", counted(lock.ticks, "tick"));
    std::vector<std::string> letters;
    for (const std::string& name : lock.needs) letters.emplace_back(1, KeyMarks::letter(std::max(0, keys.of(name))));
    return count(letters) > 1 ? cat(text, ", with ", listed(letters, "and")) : text;
}

std::vector<KeyNote> notes_on_keys(const Level& level, const KeyMarks& keys, const NameLock& name_lock) {
    std::vector<KeyNote> notes(keys.names().size(), {ItemKind::key, "missing key"});
    std::vector<std::string> uses(notes.size());
    const auto add_use = [&](const std::string& name, const std::string& use) {
        const int key = keys.of(name);
        if (key != none && (uses[key] + ';').find(use + ';') == std::string::npos)
            uses[key] += cat(uses[key].empty() ? " " : "; ", use);
    };
    for (const Item& item : level.items) {
        if (item.name.empty() || !is_named(item.kind)) continue;
        notes[keys.of(item.name)] = {item.kind, cat(item.consumed ? "one-use " : "", word_for(item.kind))};
    }
    for (const Lock& lock : level.locks) {
        if (keys.of(lock) == none) continue;
        const std::string use =
            cat("opens ", KeyMarks::capital(keys.of(lock)), ", ", name_lock(lock), terms_of(lock, keys));
        for (const std::string& name : lock.needs) add_use(name, use);
        add_use(lock.switch_name, use);
    }
    for (const Observer& observer : level.observers)
        add_use(observer.disabled_by, cat("stops ", word_for(observer.type), "s on floor ", observer.floor));
    for (const Hazard& hazard : level.hazards)
        add_use(hazard.disabled_by, cat("disarms hazards on floor ", hazard.at.floor));
    for (int key = 0; key < count(notes); ++key) notes[key].words += cat(' ', in_quotes(keys.names()[key]), uses[key]);
    return notes;
}

std::string floor_name(const Level& level, int floor) {
    const long long storey = level.floors[floor].storey;
    if (storey < 0 && version_of(level) >= 2)
        return cat("Floor ", floor, " (cellar", storey == -1 ? "" : cat(", ", -storey, " down"), ')');
    return cat("Floor ", floor, " (",
               storey == 0  ? "ground"
               : storey > 0 ? cat(storey, " up")
                            : cat(-storey, " down"),
               ')');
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
