#pragma once

// What the formats for people share: which letter pairs a key with its lock, and what things are called.

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "skulk/level.hpp"

namespace skulk::formats {

/// The letters of keys and switches. C and G are left out, since they stand for cameras and guards.
constexpr std::string_view key_letters = "abdefhjkmnpqrstuvwyzxlio";

/// Gives each name of a key or a switch a mark, which is a number from 0 that stands for a letter and a colour. The
/// names of the items come first, in their order, and then any that only a lock mentions.
class KeyMarks {
public:
    explicit KeyMarks(const Level& level);

    /// The names, by their marks.
    [[nodiscard]] const std::vector<std::string>& names() const { return names_; }

    /// The mark of a name, or `none`.
    [[nodiscard]] int of(const std::string& name) const;

    /// The mark of a key or a switch, or `none` for any other item.
    [[nodiscard]] int of(const Item& item) const;

    /// The mark of the first thing that the lock needs, or else of its switch, or else `none`.
    [[nodiscard]] int of(const Lock& lock) const;

    /// A key shows its mark's small letter and a lock the capital. The letters repeat after 24 names.
    static char letter(int mark);
    static char capital(int mark) { return static_cast<char>(letter(mark) - 'a' + 'A'); }

    /// A mark's colour as 0xRRGGBB. The viewer uses the same colours.
    static std::uint32_t colour(int mark);

private:
    std::vector<std::string> names_;
    std::map<std::string, int> marks_;
};

/// A legend's entry for a key or a switch.
struct KeyNote {
    ItemKind kind = ItemKind::key;
    std::string words;
};

using NameLock = std::function<std::string(const Lock&)>;

/// For each mark, a note of what it is and what it opens or disables.
std::vector<KeyNote> notes_on_keys(const Level& level, const KeyMarks& keys, const NameLock& name_lock);

/// Says when a lock opens, to follow its name, as in ", for 9 ticks" or ", with a and b".
std::string terms_of(const Lock& lock, const KeyMarks& keys);

/// Whether an item is an objective that the level cannot be won without.
inline bool is_required(const Item& item) { return item.kind == ItemKind::objective && item.required; }

/// Whether a lock is a window that can be climbed, which from version 2 is shown openly even if it is secret.
inline bool is_window(const Lock& lock) { return lock.type == "window"; }

/// The part of a room that has the most cells, where its name belongs.
Box largest_part(const Room& room);

/// A colour as "#rrggbb".
std::string hex_colour(std::uint32_t colour);

/// A floor's heading, as in "Floor 0 (ground)" or "Floor 2 (2 up)". From version 2, a cellar is called one.
std::string floor_name(const Level& level, int floor);

/// A line that sums a level up, as in "stealth, seed 7: 20 rooms, 3 floors and 4 locks".
std::string headline(const Level& level);

/// The box around a floor's cells that are not outside; empty if there are none. With `none`, it covers all floors.
Box used_box(const Level& level, int floor);

}  // namespace skulk::formats
