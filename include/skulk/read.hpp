#pragma once

#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "skulk/arena.hpp"
#include "skulk/error.hpp"
#include "skulk/level.hpp"

namespace skulk {

/// The UTF-8 text of one JSON object, and where it began.
struct Document {
    std::string text;
    Place place;
};

/// Splits a stream into documents: one to a line, over many lines, or the elements of one list. It takes UTF-8 and
/// UTF-16 with any line ending, and holds one document at a time.
class DocumentReader {
public:
    /// `name` is for messages. The stream must be binary, and must outlive the reader.
    DocumentReader(std::istream& in, std::string name);
    ~DocumentReader();
    DocumentReader(const DocumentReader&) = delete;
    DocumentReader& operator=(const DocumentReader&) = delete;

    /// Nothing at the end of the stream. Throws `Error` on what is not JSON objects.
    std::optional<Document> next();

private:
    class Splitter;
    std::unique_ptr<Splitter> splitter_;
};

/// A document's "format" in lower case, such as "skulk-level". It is empty for a rule file, which has none. Throws
/// `Error`.
std::string format_of(const Document& document);

/// Throws `Error`, with the line, if the document is not a level that this release can read.
Level read_level(const Document& document);

/// The same for the bytes of a file that holds one level.
Level read_level(std::string_view bytes, std::string_view name = "level");

/// The same for an arena. An enemy that has only a patrol gets its route from `plan_patrols` or `solve`.
Arena read_arena(const Document& document);
Arena read_arena(std::string_view bytes, std::string_view name = "arena");

/// Reads a Moving AI map, rows of terrain characters, or a level. Rows of terrain may mark the start with "@" and the
/// goal with "!"; where the map does not say, they are left outside the level, for the caller to set.
Level read_map(std::string_view bytes, std::string_view name = "map");

}  // namespace skulk
