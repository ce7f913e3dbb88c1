#pragma once

#include <functional>
#include <optional>
#include <string>

#include "command.hpp"

namespace skulk::cli {

/// What is left to do once a task's work is done. Deliveries run one at a time, in the order of their tasks.
/// Returning false ends the batch.
using Delivery = std::function<bool()>;

/// Work that may run on any thread.
using Task = std::function<Delivery()>;

/// Runs tasks until `next` gives an empty one. Only a few are under way at a time, so memory does not grow with the
/// batch. An exception takes its task's place in the order, and ends the batch there.
void run_in_order(int jobs, const std::function<Task()>& next);

/// The -j option.
struct Jobs {
    std::optional<std::string> text;

    [[nodiscard]] Option option() {
        return {"-j,--jobs", "N", "Threads; all cores by default. The output is the same for any N", &text};
    }
    [[nodiscard]] int count() const;
};

}  // namespace skulk::cli
