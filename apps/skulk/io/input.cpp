// Opens one file at a time and only splits it into documents. Parsing them is left to the worker threads.

#include "io/input.hpp"

#include <filesystem>
#include <utility>

#include "command.hpp"
#include "io/console.hpp"
#include "io/files.hpp"

namespace skulk::cli {

Stored Input::read_stored(const Document& document) const {
    if (is_map(document)) {
        LoadedMap map = maps_.load(document.text, document.place.file);
        return {std::move(map.level), std::move(map.warnings), std::move(map.tilesets)};
    }
    // Asking for the format parses the document once more, so it is done only if the text has a word that arenas have.
    const bool may_be_arena =
        document.text.find("-arena\"") != std::string::npos || document.text.find("\"bounds\"") != std::string::npos;
    if (!may_be_arena || format_of(document) != "skulk-arena") {
        Level level = read_level(document);
        maps_.move_ends(level);
        return {std::move(level)};
    }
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
    if (is_map(document)) return printable(document.place.file);
    return printable(seed.empty() ? document.place.file + ":" + std::to_string(document.place.line) : seed);
}

Input::Input(std::vector<std::string> paths, MapLoader maps) : paths_(std::move(paths)), maps_(std::move(maps)) {
    if (!paths_.empty()) return;
    if (is_terminal(0)) fail("name a file, or pipe one in; '-' reads the terminal");
    paths_.emplace_back("-");
}

ProtectedFiles Input::files() const {
    ProtectedFiles inputs;
    for (const std::string& path : paths_) inputs.add(path, "the input", FileKind::documents);
    maps_.protect(inputs);
    return inputs;
}

std::optional<Input> Input::reread() const {
    std::vector<std::string> regular;
    for (const std::string& path : paths_) {
        if (std::error_code ignored; path != "-" && std::filesystem::is_regular_file(path, ignored))
            regular.push_back(path);
    }
    if (regular.empty()) return std::nullopt;
    return Input(std::move(regular), maps_);
}

// Returns a map at once, since a file holds only one. JSON gets a reader.
std::optional<Document> Input::open(const std::string& path) {
    documents_in_file_ = 0;
    name_ = path == "-" ? standard_input_name : path;
    stream_ = std::make_unique<PeekedStream>(open_stream(path, file_));
    if (!stream_->holds_json()) return Document{read_map_bytes(*stream_, path), {name_, 0}};
    reader_ = std::make_unique<DocumentReader>(*stream_, name_);
    return std::nullopt;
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
        if (!reader_) {
            // The index moves on first, so that a file that cannot be opened is not tried again.
            ++next_path_;
            if (std::optional<Document> map = open(paths_[next_path_ - 1])) return map;
        }
        // The reader is moved out while it reads, so that a file that throws is not read again.
        std::unique_ptr<DocumentReader> reader = std::move(reader_);
        if (std::optional<Document> document = reader->next()) {
            reader_ = std::move(reader);
            ++documents_in_file_;
            // The blank lines keep the line numbers in messages true to the file.
            if (document->text.find("\"tilewidth\"") != std::string::npos && format_of(*document) == "tiled-map")
                document->text.insert(0, static_cast<std::size_t>(std::exchange(document->place.line, 0) - 1), '\n');
            return document;
        }
        if (documents_in_file_ == 0)
            throw Error(Error::Kind::bad_input, "there is no JSON or map here; the input is empty", {name_});
    }
    return std::nullopt;
}

}  // namespace skulk::cli
