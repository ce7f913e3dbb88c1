#pragma once

// Where levels go and in which format, from -f and -o.

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "command.hpp"
#include "output.hpp"
#include "skulk/level.hpp"

namespace skulk::cli {

struct DestinationOptions {
    std::optional<std::string> format;
    std::optional<std::string> path;

    void add_to(std::vector<Option>& options);
};

class Destination {
public:
    /// `several` says whether more than one level may come.
    Destination(const DestinationOptions& options, bool several);

    /// May be called from many threads.
    [[nodiscard]] std::string render(const Level& level) const;

    void write(const std::string& seed, std::string_view rendered);

    /// Puts a file of several levels in place. Without this call, an old file stays.
    void finish();

    [[nodiscard]] bool has_file_each() const { return file_each_; }
    [[nodiscard]] bool would_replace_a_file() const;

private:
    enum class Format { json, ascii };

    Format format_ = Format::json;
    std::string path_;  // empty for standard output
    bool file_each_ = false;
    bool pretty_ = false;
    bool colour_ = false;
    bool spaced_ = false;
    std::unique_ptr<OutputFile> file_;
};

/// A seed as part of a file name: it cannot leave its folder, and no two seeds give the same name.
std::string seed_in_path(std::string_view seed);

}  // namespace skulk::cli
