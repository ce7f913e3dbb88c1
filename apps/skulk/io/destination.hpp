#pragma once

// Where levels go and in which format, from -f and -o.

#include <functional>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "command.hpp"
#include "io/input.hpp"
#include "io/output.hpp"
#include "io/product.hpp"
#include "io/protected_files.hpp"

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
    /// Chooses the format, and touches no file. `several` says whether more than one product may come. Throws if the
    /// options do not fit together, or if -o names one of the `inputs` that this format may not replace.
    Destination(const DestinationOptions& options, bool several, ProtectedFiles inputs);

    /// With {seed} in the path, throws if the file of a seed for which `will_come` is true would replace an input.
    void check_seeds(const std::function<bool(const std::string&)>& will_come) const;

    /// With {seed} in the path, throws if the file of one of the input's documents would replace an input. A document
    /// may replace only a file that holds it alone, and only as JSON.
    void check_documents(const Input& input) const;

    /// Makes `write` throw if two products would share a file, as levels that were read may.
    void refuse_repeated_seeds() { seeds_written_.emplace(); }

    /// Opens the file of -o, so that a bad path is named before a long batch. Call it after the checks and before
    /// `write`.
    void open();

    /// May be called from many threads.
    [[nodiscard]] Rendered render(Product product) const;

    void write(const Rendered& rendered);

    /// Puts a file of several levels in place. Without this call, an old file stays.
    void finish();

    [[nodiscard]] bool has_written() const { return has_written_; }
    [[nodiscard]] bool would_replace_a_file() const;

private:
    [[nodiscard]] std::vector<std::string> seeds_that_reach_inputs() const;
    void put(std::string_view bytes);
    void write_tileset(const std::string& beside);

    ProtectedFiles inputs_;
    FileKind kind_ = FileKind::other;  // what the written files hold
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
