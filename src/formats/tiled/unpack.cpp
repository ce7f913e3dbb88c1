// The only file of the library that includes Expat and zlib.

#include "formats/tiled/unpack.hpp"

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"

#ifdef SKULK_TMX
#include <expat.h>
#define ZLIB_CONST
#include <zlib.h>

#include <memory>

namespace skulk::formats {
namespace {

constexpr int most_elements = 8'000'000;
constexpr int most_attributes = 100;

// No exception may pass through Expat's frames, so a handler notes a fault and stops the parser.
class XmlReader {
public:
    XmlElement read(std::string_view text, const std::string& name) && {
        if (!parser_) throw std::bad_alloc();
        XML_SetUserData(parser_.get(), this);
        XML_SetElementHandler(parser_.get(), on_start, on_end);
        XML_SetCharacterDataHandler(parser_.get(), on_text);
        XML_SetEntityDeclHandler(parser_.get(), on_entity);
        if (XML_Parse(parser_.get(), text.data(), count(text), 1) == XML_STATUS_OK)
            return std::move(open_[0].children[0]);
        fail_input(fault_.empty()
                       ? cat("this is not well-formed XML: ", XML_ErrorString(XML_GetErrorCode(parser_.get())))
                       : fault_,
                   {name, line()});
    }

private:
    [[nodiscard]] int line() const { return static_cast<int>(XML_GetCurrentLineNumber(parser_.get())); }

    void stop(std::string fault) {
        fault_ = std::move(fault);
        XML_StopParser(parser_.get(), XML_FALSE);
    }

    static void on_start(void* data, const char* name, const char** attributes) {
        auto& self = *static_cast<XmlReader*>(data);
        XmlElement& element = self.open_.emplace_back(XmlElement{name, {}, {}, "", self.line()});
        for (; attributes[0] != nullptr; attributes += 2) element.attributes.emplace_back(attributes[0], attributes[1]);
        ++self.elements_;
        if (count(self.open_) > limits::nesting)
            self.stop(cat("nested deeper than the limit of ", limits::nesting, " levels"));
        if (self.elements_ > most_elements)
            self.stop(cat("the XML has more than the limit of ", most_elements, " elements"));
        if (count(element.attributes) > most_attributes)
            self.stop(cat("an element has more than the limit of ", most_attributes, " attributes"));
    }

    static void on_end(void* data, const char*) {
        auto& open = static_cast<XmlReader*>(data)->open_;
        open[open.size() - 2].children.push_back(std::move(open.back()));
        open.pop_back();
    }

    static void on_text(void* data, const char* text, int size) {
        static_cast<XmlReader*>(data)->open_.back().text.append(text, size);
    }

    // An entity could name another file, or grow a few lines into gigabytes.
    static void on_entity(void* data, const char*, int, const char*, int, const char*, const char*, const char*,
                          const char*) {
        static_cast<XmlReader*>(data)->stop(
            "the XML declares an entity, which Tiled never does and skulk does not read");
    }

    // The text has been decoded already, whatever its declaration says.
    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_{XML_ParserCreate("UTF-8"), XML_ParserFree};
    std::vector<XmlElement> open_{XmlElement{}};  // the document, and then each element that has not ended
    int elements_ = 0;
    std::string fault_;
};

}  // namespace

XmlElement parse_xml(std::string_view text, const std::string& name) { return XmlReader().read(text, name); }

std::optional<std::string> unpacked(std::string_view packed, std::size_t size, const Place&) {
    // Deflate packs at best about 1,032 to 1, so memory is taken only for a size that the data could have.
    if (size / 1100 > packed.size()) return std::nullopt;
    std::string bytes(size, '\0');
    z_stream stream{};
    constexpr int either_header = MAX_WBITS + 32;
    if (inflateInit2(&stream, either_header) != Z_OK) throw std::bad_alloc();
    stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
    stream.avail_in = static_cast<uInt>(packed.size());
    stream.next_out = reinterpret_cast<Bytef*>(bytes.data());
    stream.avail_out = static_cast<uInt>(size);
    const bool is_whole = inflate(&stream, Z_FINISH) == Z_STREAM_END && stream.avail_out == 0;
    inflateEnd(&stream);
    return is_whole ? std::optional(std::move(bytes)) : std::nullopt;
}

}  // namespace skulk::formats

#else

namespace skulk::formats {

XmlElement parse_xml(std::string_view, const std::string& name) {
    fail_input("this build of skulk cannot read XML; save the map as .tmj, or build skulk with SKULK_TMX on", {name});
}

std::optional<std::string> unpacked(std::string_view, std::size_t, const Place& place) {
    fail_input(
        "this build of skulk cannot unpack layers; save the map with CSV layers, or build skulk with SKULK_TMX on",
        place);
}

}  // namespace skulk::formats

#endif
