#pragma once

// The readers of levels, arenas and maps. They take UTF-8 or UTF-16 with any line ending, and JSON with comments and
// trailing commas. docs/input.md gives their limits.

#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "skulk/arena.hpp"
#include "skulk/error.hpp"
#include "skulk/level.hpp"

namespace skulk {

/// One JSON object that has not been parsed yet.
struct Document {
    std::string text;  ///< In UTF-8, from its opening brace to its closing one. [At most 300 MB from a stream]
    Place place;       ///< The file and the line on which it began, from which messages count.
};

/// Splits a stream into documents, which may stand one to a line, run over many lines, or be the elements of one list.
/// It holds one document at a time, so a stream may be of any length.
class DocumentReader {
public:
    /// `name` is for messages. The stream must be binary, and must outlive the reader.
    DocumentReader(std::istream& in, std::string name);
    ~DocumentReader();
    DocumentReader(const DocumentReader&) = delete;
    DocumentReader& operator=(const DocumentReader&) = delete;

    /// The next document, or nothing at the end of the stream. Throws `Error` if the stream holds anything but JSON
    /// objects, or one that passes a limit.
    std::optional<Document> next();

private:
    class Splitter;
    std::unique_ptr<Splitter> splitter_;
};

/// A document's "format" in lower case, such as "skulk-level". It is empty for a rule file, which has none. Throws
/// `Error` if the document is not JSON, or is a level or an arena that lacks its "format".
std::string format_of(const Document& document);

/// Reads a level. Throws `Error`, with the line, if the document is no level, breaks the format, or is of a newer
/// version than this release knows. Whether the level can be played is for `check_level` to say.
Level read_level(const Document& document);

/// Reads the bytes of a file that holds one level. `name` stands for the file in messages.
Level read_level(std::string_view bytes, std::string_view name = "level");

/// Each reads an arena as `read_level` reads a level. An enemy that has only a patrol gets its route later, from
/// `plan_patrols` or `solve`.
Arena read_arena(const Document& document);
Arena read_arena(std::string_view bytes, std::string_view name = "arena");

/// Reads a Moving AI map, rows of terrain characters, or a level's JSON, and tells which by the content. Rows of
/// terrain may mark the start with "@" and the goal with "!". A start or a goal that the map does not give is left
/// outside the level, for the caller to set. Rows with "_", "|" or "-" give a level of version 2. Throws `Error`, with
/// the line.
Level read_map(std::string_view bytes, std::string_view name = "map");

}  // namespace skulk
