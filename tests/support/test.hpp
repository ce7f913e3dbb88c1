#pragma once

#if __has_include(<catch2/catch_test_macros.hpp>)
#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators.hpp>
#else
#include <catch2/catch.hpp>
#endif

#include <string>
#include <string_view>

#include "base/lists.hpp"
#include "base/text.hpp"
#include "skulk/generate.hpp"

namespace skulk::test {

/// The message of the `Error` that a call throws.
template <class Call>
std::string error_of(Call call) {
    try {
        call();
    } catch (const Error& error) {
        return error.what();
    }
    return "no error";
}

inline bool has(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

inline int metric(const Level& level, std::string_view name) {
    return static_cast<int>(level.metric(name).value_or(-1));
}

}  // namespace skulk::test

#define CHECK_HAS(text, part)                                 \
    do {                                                      \
        const std::string whole_text{std::string_view(text)}; \
        INFO(whole_text);                                     \
        CHECK(skulk::test::has(whole_text, part));            \
    } while (false)
