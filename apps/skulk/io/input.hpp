#pragma once

// Reads the levels, arenas and maps that a command is given, as one stream of documents.

#include <fstream>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "in_order.hpp"
#include "io/peek.hpp"
#include "io/product.hpp"
#include "io/protected_files.hpp"
#include "options/maps.hpp"
#include "skulk/read.hpp"

namespace skulk::cli {

/// A level or an arena that was read, with warnings on what had to be guessed.
struct Stored {
    Product product;
    std::vector<std::string> warnings;
    std::vector<std::string> tilesets;  ///< The files that a Tiled map named.
};

/// Whether a document is a designer's map. Then it holds the bytes of a whole file, and begins on no line.
inline bool is_map(const Document& document) { return document.place.line == 0; }

/// The documents of the files named, one after another. "-", or no file at all, is standard input.
class Input {
public:
    /// Opens nothing yet. Throws if no file is named and standard input is a terminal.
    Input(std::vector<std::string> paths, MapLoader maps);

    /// Returns the next document, or nothing at the end. Throws if a file cannot be read or holds no document, and the
    /// next call then goes on with the next file.
    std::optional<Document> next();

    /// Reads a level, a map or an arena, and plans the routes of an arena's patrols. Throws if the document is none of
    /// them. Several threads may call it at once.
    [[nodiscard]] Stored read_stored(const Document& document) const;

    /// Whether there is more than one document. It reads ahead, so call it before `next`.
    [[nodiscard]] bool has_several();

    /// Whether the last document was the first of its file.
    [[nodiscard]] bool is_first_of_file() const { return documents_in_file_ == 1; }

    /// Returns the input's files, which only levels or arenas as JSON may replace.
    [[nodiscard]] ProtectedFiles files() const;

    /// Returns a new input that reads this one's regular files from their start, or nothing if it has none.
    [[nodiscard]] std::optional<Input> reread() const;

private:
    std::optional<Document> open(const std::string& path);
    std::optional<Document> read();

    std::vector<std::string> paths_;
    MapLoader maps_;
    std::size_t next_path_ = 0;
    std::string name_;  // the open file's name in messages
    std::ifstream file_;
    std::unique_ptr<PeekedStream> stream_;
    std::unique_ptr<DocumentReader> reader_;
    std::vector<Document> ahead_;  // the documents that `has_several` read ahead, with the next one last
    long long documents_in_file_ = 0;
};

/// Does the work for each document on some thread, and its delivery in the order of the input.
void each_document(Input& input, int jobs, const std::function<Delivery(const Document&)>& work);

/// Names a product for messages: by its seed or name, or by its file and line if it has neither.
std::string name_of(const Product& product, const Document& document);

}  // namespace skulk::cli
