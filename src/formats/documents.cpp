#include <istream>

#include "base/decode.hpp"
#include "base/fail.hpp"
#include "base/json.hpp"
#include "skulk/read.hpp"

namespace skulk {
namespace {

constexpr std::size_t most_megabytes = 300;
constexpr int most_depth = 64;

}  // namespace

// Finds where each object ends by counting brackets outside texts and comments. The parser judges the rest.
class DocumentReader::Splitter {
public:
    Splitter(std::istream& in, std::string name) : in_(in), name_(std::move(name)), decoder_(name_) {}

    std::optional<Document> next() {
        if (!skip_to_object()) return std::nullopt;
        const int first_line = line_;
        for (int depth = 0; has(at_);) {
            const char c = text_[at_];
            if (c == '"' && !skip_text()) break;
            if (c == '"' || skip_comment()) continue;
            step();
            depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
            if (depth == 0 || depth > most_depth) break;
        }
        Document document{text_.substr(begin_, at_ - begin_), {name_, first_line}};
        begin_ = at_;
        return document;
    }

private:
    // Reads on until the text reaches an offset. Returns false at the end of the stream.
    bool has(std::size_t offset) {
        while (offset >= text_.size()) {
            if (text_.size() - begin_ > most_megabytes << 20U) {
                fail_input(cat("a document is larger than the limit of ", most_megabytes, " MB"), {name_, line_});
            }
            // Takes what has arrived, so that a slow pipe's documents are handled as they come.
            in_.read(piece_.data(), 4);
            std::streamsize size = in_.gcount();
            if (size == 4)
                size += in_.readsome(piece_.data() + size, static_cast<std::streamsize>(piece_.size()) - size);
            if (in_.bad()) fail_input("cannot read the file", {name_});
            if (size == 0) {
                decoder_.finish();
                return false;
            }
            decoder_.feed({piece_.data(), static_cast<std::size_t>(size)}, text_);
        }
        return true;
    }

    void step() { line_ += text_[at_++] == '\n' ? 1 : 0; }
    bool sees(std::string_view pair) { return text_[at_] == pair[0] && has(at_ + 1) && text_[at_ + 1] == pair[1]; }

    bool skip_comment() {
        if (text_[at_] != '/') return false;
        const bool block = sees("/*");
        if (!block && !sees("//")) return false;
        for (at_ += 2; has(at_) && !(block ? sees("*/") : text_[at_] == '\n');) step();
        if (block && has(at_)) at_ += 2;
        return true;
    }

    // Returns false if the line ends first.
    bool skip_text() {
        for (++at_; has(at_) && text_[at_] != '\n';) {
            const char c = text_[at_++];
            if (c == '"') return true;
            if (c == '\\' && has(at_) && text_[at_] != '\n') ++at_;
        }
        return false;
    }

    bool skip_to_object() {
        constexpr std::string_view between = " \t\n,[]";
        constexpr std::string_view mark_of_a_joined_file = "\xEF\xBB\xBF";
        for (;; begin_ = at_) {
            if (begin_ > piece_.size()) {
                text_.erase(0, begin_);
                at_ = begin_ = 0;
            }
            if (!has(at_)) return false;
            if (text_[at_] == '{') return true;
            if (skip_comment()) continue;
            if (holds(between, text_[at_]) || holds(mark_of_a_joined_file, text_[at_])) {
                step();
                continue;
            }
            fail_input("expected a JSON object, starting with {", {name_, line_});
        }
    }

    std::istream& in_;
    std::string name_;
    Decoder decoder_;
    std::array<char, 65536> piece_{};
    std::string text_;
    std::size_t begin_ = 0;
    std::size_t at_ = 0;
    int line_ = 1;
};

DocumentReader::DocumentReader(std::istream& in, std::string name)
    : splitter_(std::make_unique<Splitter>(in, std::move(name))) {}
DocumentReader::~DocumentReader() = default;
std::optional<Document> DocumentReader::next() { return splitter_->next(); }

std::string format_of(const Document& document) {
    const Json json = parse_json(document.text, document.place.file, document.place.line);
    // No rule file has a width, so this is a level that lacks its "format".
    return json.find("format") != nullptr || json.find("width") != nullptr ? json.at("format").text() : "";
}

}  // namespace skulk
