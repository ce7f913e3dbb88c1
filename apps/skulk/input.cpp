#include "input.hpp"

#include <cerrno>
#include <filesystem>
#include <iostream>

#include "command.hpp"
#include "console.hpp"

namespace skulk::cli {

Input::Input(std::vector<std::string> paths) : paths_(std::move(paths)) {
    if (!paths_.empty()) return;
    if (is_terminal(0)) fail("name a file, or pipe one in; '-' reads the terminal");
    paths_.emplace_back("-");
}

void Input::open(const std::string& path) {
    documents_in_file_ = 0;
    name_ = path == "-" ? standard_input_name : path;
    if (path != "-") {
        std::error_code ignored;
        if (std::filesystem::is_directory(path, ignored))
            throw Error(Error::Kind::bad_input, "this is a folder, not a file", {path});
        file_ = std::ifstream(path, std::ios::binary);
        if (!file_)
            throw Error(Error::Kind::bad_input, "cannot open the file: " + std::generic_category().message(errno),
                        {path});
    }
    reader_ = std::make_unique<DocumentReader>(path == "-" ? std::cin : file_, name_);
}

std::optional<Document> Input::next() {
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
