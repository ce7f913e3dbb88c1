// Draws the bar on the status line, and estimates the time left from the mean rate so far.

#include "io/progress.hpp"

#include <spdlog/fmt/fmt.h>

#include "io/console.hpp"
#include "io/output.hpp"

namespace skulk::cli {
namespace {

// The time before the bar first shows, and between redraws.
constexpr auto interval = std::chrono::milliseconds(100);
constexpr int bar_width = 24;  // in characters

std::string duration_in_words(double seconds) {
    if (seconds < 90) return fmt::format("{:.0f} s", seconds);
    return seconds < 90 * 60 ? fmt::format("{:.0f} min", seconds / 60) : fmt::format("{:.3g} h", seconds / 3600);
}

}  // namespace

Progress::~Progress() { show_status(""); }

void Progress::advance() {
    ++done_;
    const Clock::time_point now = Clock::now();
    if (now - shown_ < interval) return;
    shown_ = now;
    // A filtered batch may write nothing for a long time, and would not notice otherwise.
    end_if_pipe_is_closed();
    const double rate = static_cast<double>(done_) / std::chrono::duration<double>(now - began_).count();
    const auto filled = static_cast<std::size_t>(bar_width * static_cast<double>(done_) / static_cast<double>(total_));
    show_status(fmt::format("[{:<{}}] {}/{}, {:.{}f} levels/s, {} left", std::string(filled, '='), bar_width, done_,
                            total_, rate, rate < 10 ? 1 : 0,
                            duration_in_words(static_cast<double>(total_ - done_) / rate)));
}

}  // namespace skulk::cli
