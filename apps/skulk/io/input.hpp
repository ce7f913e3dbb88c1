#pragma once

#include <fstream>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "in_order.hpp"
#include "io/product.hpp"
#include "io/protected_files.hpp"
#include "skulk/read.hpp"

namespace skulk::cli {

/// The documents of the files named, one after another. "-", or no file at all, is standard input.
class Input {
public:
    explicit Input(std::vector<std::string> paths);

    /// Throws if a file cannot be read or holds no document. The next call goes on with the next file.
    std::optional<Document> next();

    /// Whether there is more than one document. It reads ahead, so call it before `next`.
    [[nodiscard]] bool has_several();

    /// Whether the last document was the first of its file.
    [[nodiscard]] bool is_first_of_file() const { return documents_in_file_ == 1; }

    /// Returns the input's files, which only levels or arenas as JSON may replace.
    [[nodiscard]] ProtectedFiles files() const;

    /// Returns a new input that reads this one's regular files from their start, or nothing if it has none.
    [[nodiscard]] std::optional<Input> reread() const;

private:
    void open(const std::string& path);
    std::optional<Document> read();

    std::vector<std::string> paths_;
    std::size_t next_path_ = 0;
    std::string name_;
    std::ifstream file_;
    std::unique_ptr<DocumentReader> reader_;
    std::vector<Document> ahead_;
    long long documents_in_file_ = 0;
};

/// Does the work for each document on some thread, and its delivery in the order of the input.
void each_document(Input& input, int jobs, const std::function<Delivery(const Document&)>& work);

/// A level or an arena, with what its reader guessed at.
struct Stored {
    Product product;
    std::vector<std::string> warnings;
};

Stored read_stored(const Document& document);

/// Its seed or name, or where it was read if it has none.
std::string name_of(const Product& product, const Document& document);

}  // namespace skulk::cli
