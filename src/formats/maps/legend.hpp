#pragma once

// Looks up what a designer's legend says, and words the advice for what it lacks.

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "skulk/read.hpp"

namespace skulk::formats {

/// The meaning of a tile that is only decoration, so that the layers below it show.
constexpr char decoration = 0;

/// Whether a character is terrain, or one of the marks that a designer may type: the ends, objectives, secret doors,
/// traps, keys and their doors.
bool is_typed_mark(char character);

/// The character of terrain that has this name, in any letter case and with blanks for underscores.
std::optional<char> terrain_named(std::string_view name);

/// The same, or the mark for "start", "goal" or "objective".
std::optional<char> mark_named(std::string_view name);

/// U+FE0F, which follows some emoji unseen, and is no cell.
constexpr std::string_view emoji_selector = "\xEF\xB8\x8F";

class Legend {
public:
    /// Throws `Error` if an entry means neither terrain nor a mark.
    explicit Legend(const std::vector<LegendEntry>& entries);

    [[nodiscard]] std::optional<char> find(std::string_view written) const;
    [[nodiscard]] bool has(std::string_view written) const { return find(written).has_value(); }

private:
    std::map<std::string, char, std::less<>> meanings_;
};

/// The option that would give something a meaning, as it is typed in a shell: --legend 'x=#'.
std::string legend_option(std::string_view written, char means = '#');

}  // namespace skulk::formats
