#pragma once

// The progress bar of a batch.

#include <chrono>
#include <cstdint>

namespace skulk::cli {

/// A bar with the rate and the time left, on a terminal only, and only once a batch has run for a moment.
class Progress {
public:
    explicit Progress(std::uint64_t total) : total_(total) {}
    ~Progress();
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;

    /// Counts one more item as done, and redraws the bar if that is due. Ends the command if its output pipe has
    /// closed.
    void advance();

private:
    using Clock = std::chrono::steady_clock;

    std::uint64_t total_;
    std::uint64_t done_ = 0;
    Clock::time_point began_ = Clock::now();
    Clock::time_point shown_ = began_;  // when the bar was last drawn
};

}  // namespace skulk::cli
