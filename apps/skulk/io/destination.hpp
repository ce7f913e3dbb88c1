#pragma once

// Decides from -f and -o where products go and in which format, and writes them there.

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

/// The options -f, -o and --floor as they were typed, and the kind of product that the command writes.
struct DestinationOptions {
    ProductKind kind = ProductKind::any;
    std::optional<std::string> format;
    std::optional<std::string> path;
    std::optional<std::string> floor;

    /// Appends the options that suit the kind of product to a command's.
    void add_to(std::vector<Option>& options);
};

/// A product in its output format, ready to be written.
struct Rendered {
    std::string seed;
    std::string bytes;
    std::optional<Product> for_sheet;  // the product itself, in place of bytes, if it goes on a contact sheet
};

/// Takes a command's products one by one, and writes them where -o says.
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

    /// Reports the warnings of an input that has just been read, and keeps the output off the tilesets that it named.
    void take_note_of(const std::vector<std::string>& warnings, const std::vector<std::string>& tilesets);

    /// Turns a product into the chosen format. It may be called from many threads at once.
    [[nodiscard]] Rendered render(Product product) const;

    /// Writes a product, or keeps it for the contact sheet. Throws if the write fails.
    void write(const Rendered& rendered);

    /// Writes the contact sheet, if there is one, and puts the file of -o in place. Without this call, an old file
    /// stays.
    void finish();

    [[nodiscard]] bool has_written() const { return has_written_; }

    /// Whether `finish` would replace an existing file.
    [[nodiscard]] bool would_replace_a_file() const;

private:
    [[nodiscard]] std::vector<std::string> seeds_that_reach_inputs() const;
    void put(std::string_view bytes);
    void write_tileset(const std::string& beside);

    ProtectedFiles inputs_;
    FileKind kind_ = FileKind::other;  // what the written files hold
    Format format_ = Format::json;
    std::string path_;  // empty for standard output
    FormatOptions format_options_;
    bool file_per_seed_ = false;
    bool shares_output_ = false;  // several products go to one file or to standard output

    bool has_written_ = false;
    std::unique_ptr<OutputFile> file_;
    std::vector<Product> sheet_;                          // the products so far for the contact sheet
    std::optional<std::set<std::string>> seeds_written_;  // kept only if repeated seeds are refused
    std::optional<std::string> tileset_at_;               // the tileset's path for the last map
};

}  // namespace skulk::cli
