#include "json/json.hpp"

#include "json/decode.hpp"
#include "support/test.hpp"

using namespace skulk;
using namespace std::string_literals;

namespace {

std::string error_in(const std::string& bytes) {
    return test::error_of([&] { parse_json(decode(bytes, "f.json"), "f.json"); });
}

std::string tidy(const std::string& bytes) { return pretty_json(parse_json(decode(bytes, "f.json"), "f.json")); }

std::string utf16(std::u16string_view text, bool big) {
    std::string bytes;
    for (const char16_t unit : text) {
        bytes +=
            {static_cast<char>(big ? unit >> 8U : unit & 0xFFU), static_cast<char>(big ? unit & 0xFFU : unit >> 8U)};
    }
    return bytes;
}

}  // namespace

TEST_CASE("comments and trailing commas are allowed, but not looked for in texts") {
    CHECK(tidy("{ // one\n \"a\": [1, 2, /* two */], \"b\": \"x,] // \\\" y\", }") ==
          "{\"a\": [1, 2], \"b\": \"x,] // \\\" y\"}\n");
    CHECK_HAS(error_in("[,]"), "not JSON");
    CHECK_HAS(error_in("[1,,]"), "not JSON");
}

TEST_CASE("every value knows its line") {
    const Json json = parse_json("{\n\"a\": 1\n,/*\n*/\"b\":\n[\n2\n]}", "f.json");
    CHECK(json.at("a").line == 2);
    CHECK(json.at("b").line == 4);
    CHECK(json.at("b").list()[0].line == 6);
}

TEST_CASE("bad JSON gets its line and its cause") {
    CHECK(error_in("{\"a\": 1,\n\"a\": 2}") == "f.json:2: duplicate key \"a\"; it is also on line 1");
    CHECK(error_in("{\n\"a\": [1") == "f.json:2: the file ends before the [ of line 2 is closed");
    CHECK(error_in("\n{“a”: 1}") == "f.json:2: a curly quote; JSON needs straight ones (\")");
    CHECK(error_in("[1e999]") == "f.json:1: the number \"1e999\" is too large");
    CHECK(error_in("") == "f.json:1: there is no JSON here; the file is empty");
    CHECK(error_in("{}\n\0x"s) == "f.json:2: a NUL byte: this is not a text file");
    CHECK_HAS(error_in("{\"a\": 1\n\"b\": 2}"),
              "f.json:2: not JSON: unexpected string literal; expected '}' or a comma");
    CHECK_HAS(error_in("[\n\"caf\xE9\"]"), "f.json:2: this is not UTF-8, perhaps a legacy code page");
    CHECK_HAS(error_in("[True]"), "lower case");
    CHECK_HAS(error_in(std::string(100'000, '[')), "nested deeper than the limit of 64");
}

TEST_CASE("whole numbers are whole") {
    const auto whole = [](const std::string& text) {
        return parse_json("{\"n\": " + text + "}", "f.json").at("n").whole(0, 9);
    };
    CHECK(whole("3.0") == 3);
    for (const char* bad : {"3.9", "true", "4294967297", "-1"}) {
        CHECK_HAS(test::error_of([&] { return whole(bad); }),
                  cat("\"n\" must be a whole number from 0 to 9, not ", bad));
    }
    CHECK_HAS(test::error_of([&] { return whole("\"3\""); }), "write it without quotes");
}

TEST_CASE("text reads the same in every encoding and with every line ending") {
    const std::string plain = "[\"é😀\",\n1]\n";
    for (const std::string& bytes :
         {"\xEF\xBB\xBF" + plain, "[\"é😀\",\r\n1]\r\n"s, "[\"é😀\",\r1]\r"s, utf16(u"\uFEFF[\"é😀\",\r\n1]\n", false),
          utf16(u"\uFEFF[\"é😀\",\n1]\n", true), utf16(u"[\"é😀\",\n1]\n", false)}) {
        CHECK(decode(bytes, "f") == plain);
        Decoder decoder("f");
        std::string text;
        decoder.feed(bytes.substr(0, 4), text);
        for (const char byte : bytes.substr(4)) decoder.feed({&byte, 1}, text);
        CHECK(text == plain);
    }
}

TEST_CASE("a merge patch merges objects, replaces lists and removes by null") {
    Json target = parse_json(R"({"a": {"b": 1, "c": 2}, "d": [1, 2], "e": 1})", "");
    merge_patch(target, parse_json(R"({"a": {"b": null, "x": {"y": null}}, "d": [null], "e": {"f": 1}})", ""));
    CHECK(pretty_json(target) == "{\"a\": {\"c\": 2, \"x\": {}}, \"d\": [null], \"e\": {\"f\": 1}}\n");
}
