#pragma once

// Where levels go and in which format, from -f and -o.

#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "command.hpp"
#include "output.hpp"
#include "skulk/level.hpp"

namespace skulk::cli {

struct DestinationOptions {
    std::optional<std::string> format;
    std::optional<std::string> path;
    std::optional<std::string> floor;

    void add_to(std::vector<Option>& options);
};

/// A level, ready to be written.
struct Rendered {
    std::string seed;
    std::string bytes;
    std::optional<Level> for_sheet;  // in place of the bytes
};

class Destination {
public:
    /// `several` says whether more than one level may come.
    Destination(const DestinationOptions& options, bool several);

    /// For levels that were read, not made: two of them may have the same seed.
    void refuse_repeated_seeds() { seeds_written_.emplace(); }

    /// May be called from many threads.
    [[nodiscard]] Rendered render(const Level& level) const;

    void write(const Rendered& rendered);

    /// Puts a file of several levels in place. Without this call, an old file stays.
    void finish();

    [[nodiscard]] bool would_replace_a_file() const;

private:
    enum class Format { json, ascii, svg, png, dot, tmj, glb, map, html };

    void choose_format(const std::optional<std::string>& name, const std::string& extension, bool to_terminal);
    [[nodiscard]] std::string bytes_of(const Level& level) const;
    void put(std::string_view bytes);
    void write_tileset(const std::string& beside);

    Format format_ = Format::json;
    std::string path_;  // empty for standard output
    std::optional<int> floor_;
    bool file_each_ = false;
    bool together_ = false;  // several levels go to one place
    bool pretty_ = false;
    bool colour_ = false;
    bool has_written_ = false;
    std::unique_ptr<OutputFile> file_;
    std::vector<Level> sheet_;
    std::optional<std::set<std::string>> seeds_written_;
    std::optional<std::string> tileset_at_;
};

/// A seed as part of a file name: it cannot leave its folder, and no two seeds give the same name.
std::string seed_in_path(std::string_view seed);

}  // namespace skulk::cli
