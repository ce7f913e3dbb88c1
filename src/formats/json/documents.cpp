// Splits a stream into JSON documents without parsing them, so that only one is in memory at a time.

#include <istream>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "formats/maps/other_files.hpp"
#include "formats/tiled/read_tiled.hpp"
#include "json/decode.hpp"
#include "json/json.hpp"
#include "skulk/read.hpp"

namespace skulk {
namespace {

constexpr std::size_t most_megabytes = 300;              // Of one document.
constexpr std::size_t most_megabytes_between = 4;        // Of blanks and comments before a document.
constexpr std::size_t megabytes_before_look_ahead = 16;  // See `look_ahead`.
constexpr int last_line = 1'000'000'000;  // A stream may be endless, and its lines are counted in an int.

}  // namespace

// Finds where each object ends by counting brackets outside texts and comments. The parser judges the rest.
class DocumentReader::Splitter {
public:
    Splitter(std::istream& in, std::string name) : in_(in), name_(std::move(name)), decoder_(name_) {}

    std::optional<Document> next() {
        if (!skip_to_object()) return std::nullopt;
        first_line_ = line_;
        has_looked_ahead_ = false;
        for (int depth = 0, values = 0; has(at_);) {
            const char c = text_[at_];
            if (c == '"' && !skip_text()) break;
            if (c == '"' || skip_comment()) continue;
            step();
            depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
            values += c == '{' || c == '[' || c == ',' ? 1 : 0;
            if (depth == 0) break;
            // The parser would say the same, but only once all of the document is in memory.
            if (depth > limits::nesting) fail(cat("nested deeper than the limit of ", limits::nesting, " levels"));
            if (values > limits::values)
                fail(cat("the document has more than the limit of ", limits::values, " values"));
        }
        Document document{text_.substr(begin_, at_ - begin_), {name_, first_line_}};
        begin_ = at_;
        return document;
    }

private:
    [[noreturn]] void fail(const std::string& cause) const { fail_input(cause, {name_, line_}); }

    // Whether the text reaches an offset, after reading more of the stream if need be.
    bool has(std::size_t offset) { return offset < text_.size() || read_to(offset); }

    // Reads and decodes until the text reaches an offset. Returns false if the stream ends first.
    bool read_to(std::size_t offset) {
        while (offset >= text_.size()) {
            if (is_look_ahead_) {
                discarded_ += at_;
                offset -= at_;
                text_.erase(0, at_);
                at_ = 0;
            } else if (!has_nul_ && !has_looked_ahead_ && text_.size() - begin_ > megabytes_before_look_ahead << 20U) {
                has_looked_ahead_ = true;
                look_ahead();
            }
            if (discarded_ + text_.size() - begin_ > most_megabytes << 20U) {
                fail(cat("a document is larger than the limit of ", most_megabytes, " MB"));
            }
            if (is_between_documents_ && text_.size() - begin_ > most_megabytes_between << 20U) {
                fail(cat("no document begins within the limit of ", most_megabytes_between, " MB"));
            }
            // A damaged or sparse file would otherwise be read up to the limit.
            if (has_nul_) fail("a NUL byte: this is not a text file");
            // Waits only for the four bytes that the decoder needs, and then takes whatever else has arrived. So the
            // documents of a slow pipe are handled as they come.
            in_.read(piece_.data(), 4);
            std::streamsize size = in_.gcount();
            if (size == 4)
                size += in_.readsome(piece_.data() + size, static_cast<std::streamsize>(piece_.size()) - size);
            if (in_.bad()) fail_input("cannot read the file", {name_});
            if (size == 0) {
                decoder_.finish();
                return false;
            }
            const std::size_t old_size = text_.size();
            decoder_.feed({piece_.data(), static_cast<std::size_t>(size)}, text_);
            const std::size_t nul = text_.find('\0', old_size);
            has_nul_ = nul != std::string::npos;
            if (has_nul_) text_.resize(nul);
        }
        return true;
    }

    // If the stream can be wound back, a second splitter runs on to the end of the document and keeps none of it. So a
    // document that passes a limit is refused before it has filled the memory.
    void look_ahead() {
        const std::istream::pos_type here = in_.good() ? in_.tellg() : std::istream::pos_type(-1);
        if (here == std::istream::pos_type(-1)) return;
        Splitter ahead(in_, name_);
        ahead.is_look_ahead_ = true;
        ahead.decoder_ = decoder_;
        ahead.text_ = text_.substr(begin_);
        ahead.line_ = first_line_;
        ahead.next();
        in_.clear();
        in_.seekg(here);
    }

    // Moves on by one character, and counts the lines.
    void step() {
        if (text_[at_] == '\n' && line_ < last_line) ++line_;
        ++at_;
    }

    // Whether these two characters come next.
    bool is_at(std::string_view pair) { return text_[at_] == pair[0] && has(at_ + 1) && text_[at_ + 1] == pair[1]; }

    // Moves past a comment. Returns false if none begins here.
    bool skip_comment() {
        if (text_[at_] != '/') return false;
        const bool block = is_at("/*");
        if (!block && !is_at("//")) return false;
        for (at_ += 2; has(at_) && !(block ? is_at("*/") : text_[at_] == '\n');) step();
        if (block && has(at_)) at_ += 2;
        return true;
    }

    // Moves past a text in quotes. Returns false if the line ends before the text does.
    bool skip_text() {
        for (++at_; has(at_) && text_[at_] != '\n';) {
            const char c = text_[at_];
            ++at_;
            if (c == '"') return true;
            if (c == '\\' && has(at_) && text_[at_] != '\n') ++at_;
        }
        return false;
    }

    // Moves to the brace that opens the next document. Returns false at the end of the stream.
    bool skip_to_object() {
        // The documents may be the elements of a list, and files that were joined each bring their byte-order mark.
        constexpr std::string_view between = " \t\n,[]";
        constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
        if (begin_ > piece_.size()) {
            text_.erase(0, begin_);
            begin_ = 0;
            at_ = 0;
        }
        is_between_documents_ = true;
        for (const int first_line = line_; has(at_);) {
            if (text_[at_] == '{') {
                require_text(std::string_view(text_).substr(begin_, at_ - begin_), name_, first_line);
                is_between_documents_ = false;
                begin_ = at_;
                return true;
            }
            if (skip_comment()) continue;
            if (holds(between, text_[at_]) || holds(byte_order_mark, text_[at_])) {
                step();
                continue;
            }
            if (is_at("##") || is_at("..") || is_at("ty"))
                fail("expected a JSON object; a map needs a file of its own");
            fail(text_[at_] == '#' ? "a comment starts with //, not with #"
                                   : "expected a JSON object, starting with {");
        }
        return false;
    }

    std::istream& in_;
    std::string name_;
    Decoder decoder_;
    std::array<char, 65536> piece_{};
    std::string text_;       // What has been decoded and is still needed.
    std::size_t begin_ = 0;  // Where in `text_` the document, or the gap before it, begins.
    std::size_t at_ = 0;     // The next character to look at.
    int line_ = 1;           // The line of that character.
    int first_line_ = 1;     // The line on which the document begins.
    bool is_between_documents_ = true;
    bool has_nul_ = false;           // Whether `text_` was cut off at a NUL byte.
    bool has_looked_ahead_ = false;  // Whether `look_ahead` has run for this document.
    bool is_look_ahead_ = false;     // Whether this is the second splitter of `look_ahead`.
    std::size_t discarded_ = 0;      // The bytes of the document that such a splitter has dropped.
};

DocumentReader::DocumentReader(std::istream& in, std::string name)
    : splitter_(std::make_unique<Splitter>(in, std::move(name))) {}
DocumentReader::~DocumentReader() = default;
std::optional<Document> DocumentReader::next() { return splitter_->next(); }

std::string format_of(const Document& document) {
    if (formats::parse_if_tiled(document.text, document.place)) return "tiled-map";
    const Json json = parse_json(document.text, document.place.file, document.place.line);
    formats::refuse_other_json(json);
    // No rule file has a width or bounds, so this is a level or an arena that lacks its "format".
    const auto marks_a_format = [](const Json& member) {
        return lower_case(member.key) == "format" || lower_case(member.key) == "width" || member.key == "bounds";
    };
    return any_of(json.members(), marks_a_format) ? lower_case(json.at("format").text()) : "";
}

}  // namespace skulk
