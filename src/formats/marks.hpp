#pragma once

// What the formats for people share: which letter pairs a key with its lock, and what things are called.

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "skulk/level.hpp"

namespace skulk::formats {

/// Numbers the names of keys and switches, in the order of the items.
class KeyMarks {
public:
    explicit KeyMarks(const Level& level);

    [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
    [[nodiscard]] int of(const std::string& name) const;

    /// `none` unless it is a key or a switch.
    [[nodiscard]] int of(const Item& item) const;

    /// That of the first thing that the lock needs, or `none`.
    [[nodiscard]] int of(const Lock& lock) const;

    /// In lower case. Letters come round again after 24 names.
    static char letter(int mark);
    static char capital(int mark) { return static_cast<char>(letter(mark) - 'a' + 'A'); }

    /// 0xRRGGBB. The viewer uses the same.
    static std::uint32_t colour(int mark);

private:
    std::vector<std::string> names_;
    std::map<std::string, int> marks_;
};

struct KeyNote {
    ItemKind kind = ItemKind::key;
    std::string words;
};

/// For each mark, what it is and what it opens or stops; the locks with their cells if `places` is set.
std::vector<KeyNote> notes_on_keys(const Level& level, const KeyMarks& keys, bool places);
std::string note_on(const Lock& lock, const KeyMarks& keys, bool places);

/// "#rrggbb".
std::string hex_colour(std::uint32_t colour);

/// "Floor 0 (ground)", "Floor 2 (2 up)".
std::string floor_name(const Level& level, int floor);

/// "stealth, seed 7: 20 rooms, 3 floors, ..."
std::string headline(const Level& level);

/// The box around all that is not outside, on one floor or with `none` on any.
Box used_box(const Level& level, int floor);

}  // namespace skulk::formats
