#include "input.hpp"

#include <array>
#include <cerrno>
#include <filesystem>
#include <iostream>

#include "command.hpp"
#include "console.hpp"
#include "values.hpp"

namespace skulk::cli {

namespace {

std::istream& open_stream(const std::string& path, std::ifstream& file) {
    if (path == "-") return std::cin;
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored))
        throw Error(Error::Kind::bad_input, "this is a folder, not a file", {path});
    file = std::ifstream(path, std::ios::binary);
    if (!file)
        throw Error(Error::Kind::bad_input, "cannot open the file: " + std::generic_category().message(errno), {path});
    return file;
}

}  // namespace

std::string read_whole(const std::string& path, std::size_t most_megabytes, bool is_text) {
    std::ifstream file;
    std::istream& in = open_stream(path, file);
    const Place place{path == "-" ? standard_input_name : path};
    std::error_code no_size;
    const std::uintmax_t size = std::filesystem::file_size(path, no_size);
    std::string bytes;
    std::array<char, 65536> piece{};
    while (in.read(piece.data(), piece.size()) || in.gcount() > 0) {
        bytes.append(piece.data(), static_cast<std::size_t>(in.gcount()));
        if ((no_size ? bytes.size() : size) > most_megabytes << 20U) {
            throw Error(Error::Kind::bad_input,
                        "the file is larger than the limit of " + std::to_string(most_megabytes) + " MB", place);
        }
        // Not even UTF-32 has four in a row. A device or a sparse file would otherwise be read up to the limit.
        if (is_text && bytes.ends_with(std::string_view("\0\0\0\0", 4)))
            throw Error(Error::Kind::bad_input, "a NUL byte: this is not a text file", place);
    }
    if (in.bad()) throw Error(Error::Kind::bad_input, "cannot read the file", place);
    return bytes;
}

Level load_map(const std::optional<std::string>& path) {
    if (!path && is_terminal(0)) fail("name a map, or pipe one in; '-' reads the terminal");
    return read_map(read_whole(path.value_or("-")),
                    path.value_or("-") == "-" ? standard_input_name : path.value_or(""));
}

Sketch load_sketch(const std::string& path, const std::optional<std::string>& map) {
    if (path == "-" && map.value_or("-") == "-") fail("the map and the sketch cannot both come from standard input");
    Sketch sketch = read_sketch(read_whole(path, 4, false), path == "-" ? standard_input_name : path);
    for (const std::string& warning : sketch.warnings) report_warning(warning);
    return sketch;
}

Stored read_stored(const Document& document) {
    // A level is parsed only once, unless it holds the word somewhere.
    const bool may_be_arena =
        document.text.find("-arena\"") != std::string::npos || document.text.find("\"bounds\"") != std::string::npos;
    if (!may_be_arena || lower_case(format_of(document)) != "skulk-arena") return {read_level(document)};
    Arena arena = read_arena(document);
    try {
        std::vector<std::string> warnings = plan_patrols(arena);
        for (std::string& warning : warnings) warning = Error(Error::Kind::bad_input, warning, document.place).what();
        return {std::move(arena), std::move(warnings)};
    } catch (const Error& error) {
        throw Error(error.kind(), error.cause(), document.place);
    }
}

std::string name_of(const Product& product, const Document& document) {
    const std::string seed = seed_of(product);
    return printable(seed.empty() ? document.place.file + ":" + std::to_string(document.place.line) : seed);
}

Input::Input(std::vector<std::string> paths) : paths_(std::move(paths)) {
    if (!paths_.empty()) return;
    if (is_terminal(0)) fail("name a file, or pipe one in; '-' reads the terminal");
    paths_.emplace_back("-");
}

void Input::open(const std::string& path) {
    documents_in_file_ = 0;
    name_ = path == "-" ? standard_input_name : path;
    reader_ = std::make_unique<DocumentReader>(open_stream(path, file_), name_);
}

bool Input::has_several() {
    while (ahead_.size() < 2) {
        std::optional<Document> document = read();
        if (!document) return false;
        ahead_.insert(ahead_.begin(), std::move(*document));
    }
    return true;
}

std::optional<Document> Input::next() {
    if (ahead_.empty()) return read();
    Document document = std::move(ahead_.back());
    ahead_.pop_back();
    return document;
}

void each_document(Input& input, int jobs, const std::function<Delivery(const Document&)>& work) {
    run_in_order(jobs, [&]() -> Task {
        std::optional<Document> document = input.next();
        if (!document) return {};
        return [&, taken = std::move(*document)] { return work(taken); };
    });
}

std::optional<Document> Input::read() {
    while (reader_ || next_path_ < paths_.size()) {
        if (!reader_) open(paths_[next_path_++]);
        // Taken out, so that a file that throws is not read again.
        std::unique_ptr<DocumentReader> reader = std::move(reader_);
        if (std::optional<Document> document = reader->next()) {
            reader_ = std::move(reader);
            ++documents_in_file_;
            return document;
        }
        if (documents_in_file_ == 0)
            throw Error(Error::Kind::bad_input, "there is no JSON here; the input is empty", {name_});
    }
    return std::nullopt;
}

}  // namespace skulk::cli
