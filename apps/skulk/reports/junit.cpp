#include "reports/junit.hpp"

#include <spdlog/fmt/fmt.h>

#include <array>
#include <string_view>

namespace skulk::cli {
namespace {

using Result = TestCase::Result;

struct Character {
    unsigned code = 0;
    std::size_t length = 1;
};

// A byte that starts no UTF-8 character, as a file's name may have, is read as the replacement character.
Character first_character(std::string_view text) {
    constexpr Character replacement{0xFFFD, 1};
    const unsigned lead = static_cast<unsigned char>(text[0]);
    if (lead < 0x80) return {lead, 1};
    const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (lead < 0xC2 || lead > 0xF4 || text.size() < length) return replacement;
    unsigned code = lead & 0x7FU >> length;
    for (const char next : text.substr(1, length - 1)) {
        const unsigned byte = static_cast<unsigned char>(next);
        if ((byte & 0xC0U) != 0x80) return replacement;
        code = code << 6U | (byte & 0x3FU);
    }
    constexpr std::array<unsigned, 5> least = {0, 0, 0x80, 0x800, 0x10000};
    const bool is_surrogate = code >= 0xD800 && code < 0xE000;
    return code < least[length] || code > 0x10FFFF || is_surrogate ? replacement : Character{code, length};
}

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
                // XML has no way to write most of these, not even by number.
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
