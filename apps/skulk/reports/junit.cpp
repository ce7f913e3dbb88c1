// Builds the XML as text. Names and messages are escaped character by character, since they may hold any bytes.

#include "reports/junit.hpp"

#include <spdlog/fmt/fmt.h>

#include <cwchar>
#include <locale>
#include <string_view>

namespace skulk::cli {
namespace {

using Result = TestCase::Result;

struct Character {
    unsigned code = 0;
    std::size_t length = 1;  // in bytes of UTF-8
};

// Decodes the first character of a text. A byte that starts no UTF-8 character, as a file's name may have, is read as
// the replacement character.
Character first_character(std::string_view text) {
    static const auto& utf8 = std::use_facet<std::codecvt<char32_t, char8_t, std::mbstate_t>>(std::locale::classic());
    const std::string_view longest = text.substr(0, 4);
    const std::u8string bytes(longest.begin(), longest.end());
    std::mbstate_t state{};
    char32_t code = 0;
    const char8_t* bytes_end = bytes.data();
    char32_t* code_end = &code;
    utf8.in(state, bytes.data(), bytes.data() + bytes.size(), bytes_end, &code, &code + 1, code_end);
    // Some standard libraries let surrogates through, which UTF-8 and XML both forbid.
    const bool is_surrogate = code >= 0xD800 && code < 0xE000;
    if (code_end == &code || is_surrogate) return {0xFFFD, 1};
    return {code, static_cast<std::size_t>(bytes_end - bytes.data())};
}

// Returns the text in a form that may stand in an attribute or an element.
std::string escaped(std::string_view text) {
    std::string out;
    while (!text.empty()) {
        const auto [code, length] = first_character(text);
        switch (code) {
            case '&': out += "&amp;"; break;
            case '<': out += "&lt;"; break;
            case '>': out += "&gt;"; break;
            case '"': out += "&quot;"; break;
            case 0xFFFD: out += "\xEF\xBF\xBD"; break;
            default:
                // XML cannot hold most of these characters, not even by number, so they are spelt out.
                const bool is_barred = code < 0x20 || code == 0x7F || code == 0xFFFE || code == 0xFFFF;
                out += is_barred ? fmt::format("\\u{:04x}", code) : std::string(text.substr(0, length));
        }
        text.remove_prefix(length);
    }
    return out;
}

struct Totals {
    int tests = 0;
    int failures = 0;
    int errors = 0;

    void add(const TestSuite& suite) {
        for (const TestCase& test : suite.cases) {
            ++tests;
            failures += test.result == Result::failure ? 1 : 0;
            errors += test.result == Result::error ? 1 : 0;
        }
    }

    [[nodiscard]] std::string attributes() const {
        return fmt::format(R"(tests="{}" failures="{}" errors="{}")", tests, failures, errors);
    }
};

std::string element_of(const TestCase& test, const TestSuite& suite) {
    const std::string start =
        fmt::format(R"(    <testcase classname="{}" name="{}")", escaped(suite.name), escaped(test.name));
    if (test.result == Result::passed) return start + "/>\n";
    // Some services show the attribute, and others the text.
    return fmt::format("{0}>\n      <{1} message=\"{2}\">{2}</{1}>\n    </testcase>\n", start,
                       test.result == Result::failure ? "failure" : "error", escaped(test.message));
}

}  // namespace

std::string to_junit(const std::vector<TestSuite>& suites) {
    Totals total;
    std::string body;
    for (const TestSuite& suite : suites) {
        Totals counts;
        counts.add(suite);
        total.add(suite);
        body += fmt::format("  <testsuite name=\"{}\" {}>\n", escaped(suite.name), counts.attributes());
        for (const TestCase& test : suite.cases) body += element_of(test, suite);
        body += "  </testsuite>\n";
    }
    return fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"skulk\" {}>\n{}</testsuites>\n",
                       total.attributes(), body);
}

}  // namespace skulk::cli
