#pragma once

// The readers of levels, arenas and maps. They take UTF-8 or UTF-16 with any line ending, and JSON with comments and
// trailing commas. docs/input.md gives their limits.

#include <functional>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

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

/// A document's "format" in lower case, such as "skulk-level". It is empty for a rule file, which has none, and
/// "tiled-map" for a map of Tiled's, which `read_map` takes. Throws `Error` if the document is not JSON, is another
/// editor's file, or is a level or an arena that lacks its "format".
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

/// Says what something in another program's map is.
struct LegendEntry {
    /// A character of a text, a value of a CSV file, a colour as "#rrggbb", or in a Tiled map a tile's number, a class
    /// or a layer's name.
    std::string written;

    /// A terrain character, a mark such as '@' or 'a', or 0 for tiles of a Tiled map that are only decoration.
    char means = '.';
};

/// Reads an entry such as "x=#" or "x=wall". Throws `Error` if it has another form.
LegendEntry read_legend_entry(std::string_view entry);

/// Reads the bytes of a file that has such an entry on each line. Throws `Error`, with the line.
std::vector<LegendEntry> read_legend(std::string_view bytes, std::string_view name = "legend");

/// The settings of `read_map`.
struct MapOptions {
    std::vector<LegendEntry> legend;  ///< Of two entries for one thing, the later holds.

    /// Is told, in a sentence, of anything that was left out or worked out again.
    std::function<void(std::string_view)> note;

    /// Is told the path of each tileset file that was read.
    std::function<void(std::string_view)> opened;
};

/// Reads a map in any form of docs/maps.md, and tells which by the content: text, CSV, a Moving AI map, a PNG picture,
/// a Tiled map or a level's JSON. A start or a goal that the map does not give is left outside the level, for the
/// caller to set. The only files that it opens are the tilesets which a Tiled map names, from the folder of `name`. If
/// skulk wrote that map and it has been edited, its rooms, passages, light and metrics are worked out again. Throws
/// `Error`, with the line.
Level read_map(std::string_view bytes, std::string_view name = "map");
Level read_map(std::string_view bytes, std::string_view name, const MapOptions& options);

/// Gives a map that `read_map` has read the start and the goal that it lacks, as far apart as can be walked. Returns
/// false, and changes nothing, if it has too little free floor.
bool choose_missing_ends(Level& map);

}  // namespace skulk
