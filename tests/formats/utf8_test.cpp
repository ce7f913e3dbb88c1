#include "base/utf8.hpp"

#include "formats/markup.hpp"
#include "support/test.hpp"

using namespace skulk;

TEST_CASE("every code point but a surrogate is decoded as it was encoded") {
    int wrong = 0;
    for (unsigned code = 0; code <= 0x10FFFF; ++code) {
        std::string text;
        append_utf8(text, code);
        const Character back = first_character(text);
        const bool is_surrogate = code >= 0xD800 && code < 0xE000;
        const bool is_right = is_surrogate ? !back.is_valid : back.is_valid && back.code == code && back.bytes == text;
        if (!is_right) ++wrong;
    }
    CHECK(wrong == 0);
}

TEST_CASE("what is not UTF-8 is found at its first byte") {
    for (const char* bytes : {"\x80", "\xC0\xAF", "\xC1\xBF", "\xC3", "\xC3(", "\xE0\x9F\xBF", "\xE2\x82",
                              "\xF0\x8F\xBF\xBF", "\xF4\x90\x80\x80", "\xF5\x80\x80\x80", "\xF8\x88\x80\x80", "\xFF"})
        CHECK(find_invalid_utf8(cat("nine more", bytes)) == 9);
}

TEST_CASE("text is cut and escaped by whole characters") {
    CHECK(cut_between_characters("a\xE2\x82\xAC", 3) == "a");
    CHECK(cut_between_characters("a\xE2\x82\xAC", 4) == "a\xE2\x82\xAC");
    CHECK(formats::markup_text("<\xC3\xA9&\"\xC2\x9B\xEF\xBF\xBF>") == "&lt;\xC3\xA9&amp;&quot;\\u009b\\uffff&gt;");
    CHECK(escape_of(0x1F600) == "\\u01f600");
}
