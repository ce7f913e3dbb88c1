#pragma once

// Where levels go and in which format, from -f and -o.

#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "command.hpp"
#include "io/output.hpp"
#include "io/product.hpp"

namespace skulk::cli {

struct DestinationOptions {
    Makes makes = Makes::anything;
    std::optional<std::string> format;
    std::optional<std::string> path;
    std::optional<std::string> floor;

    void add_to(std::vector<Option>& options);
};

/// A product, ready to be written.
struct Rendered {
    std::string seed;
    std::string bytes;
    std::optional<Product> for_sheet;  // in place of the bytes
};

class Destination {
public:
    /// `several` says whether more than one level may come.
    Destination(const DestinationOptions& options, bool several);

    /// For levels that were read, not made: two of them may have the same seed.
    void refuse_repeated_seeds() { seeds_written_.emplace(); }

    /// May be called from many threads.
    [[nodiscard]] Rendered render(Product product) const;

    void write(const Rendered& rendered);

    /// Puts a file of several levels in place. Without this call, an old file stays.
    void finish();

    [[nodiscard]] bool has_written() const { return has_written_; }
    [[nodiscard]] bool would_replace_a_file() const;

private:
    void put(std::string_view bytes);
    void write_tileset(const std::string& beside);

    Format format_ = Format::json;
    std::string path_;  // empty for standard output
    Styling styling_;
    bool file_each_ = false;
    bool together_ = false;  // several levels go to one place

    bool has_written_ = false;
    std::unique_ptr<OutputFile> file_;
    std::vector<Product> sheet_;
    std::optional<std::set<std::string>> seeds_written_;
    std::optional<std::string> tileset_at_;
};

}  // namespace skulk::cli
