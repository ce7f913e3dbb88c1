// Messages go through spdlog, which keeps the lines of different threads apart. Each first clears the status line.

#include "io/console.hpp"

#include <spdlog/logger.h>
#include <spdlog/sinks/stdout_sinks.h>
#include <unistd.h>

#include <atomic>
#include <cstdlib>

namespace skulk::cli {
namespace {

spdlog::logger& logger() {
    static spdlog::logger to_standard_error = [] {
        spdlog::logger made("skulk", std::make_shared<spdlog::sinks::stderr_sink_mt>());
        made.set_pattern("%v");
        return made;
    }();
    return to_standard_error;
}

std::atomic<bool> has_status = false;  // whether a status line is on the screen

}  // namespace

void set_quiet(bool quiet) { logger().set_level(quiet ? spdlog::level::warn : spdlog::level::info); }

void show_status(std::string_view text) {
    if (text.empty() && !has_status) return;
    if (!text.empty() && (!logger().should_log(spdlog::level::info) || !is_terminal(STDERR_FILENO))) return;
    has_status = !text.empty();
    // The padding wipes out the last status, and the return lets the next line start over this one.
    std::fputs(fmt::format("\r{:<79}\r", text).c_str(), stderr);
}

void report_note(std::string_view text) {
    show_status("");
    logger().info("skulk: {}", printable(text));
}

void report_warning(std::string_view text) { report_note("warning: " + std::string(text)); }

void report_error(std::string_view text) {
    show_status("");
    logger().error(wants_colour(STDERR_FILENO) ? "skulk: \x1B[1;31merror:\x1B[0m " + printable(text)
                                               : "skulk: error: " + printable(text));
}

void report_plain(std::string_view text) {
    show_status("");
    logger().warn(text);
}

bool is_terminal(int descriptor) { return isatty(descriptor) != 0; }

bool wants_colour(int descriptor) {
    const char* no_colour = std::getenv("NO_COLOR");
    const char* terminal = std::getenv("TERM");
    return is_terminal(descriptor) && (no_colour == nullptr || *no_colour == '\0') &&
           (terminal == nullptr || std::string_view(terminal) != "dumb");
}

std::string printable(std::string_view text) {
    std::string out;
    for (std::size_t i = 0; i < text.size(); ++i) {
        // In UTF-8, the controls from U+0080 to U+009F take two bytes.
        const bool is_high = text[i] == '\xC2' && i + 1 < text.size() && static_cast<unsigned char>(text[i + 1]) < 0xA0;
        if (is_high) ++i;
        const auto byte = static_cast<unsigned char>(text[i]);
        out += is_high || byte < 0x20 || byte == 0x7F ? fmt::format("\\u{:04x}", byte) : std::string(1, text[i]);
    }
    return out;
}

}  // namespace skulk::cli
