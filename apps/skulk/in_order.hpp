#pragma once

// Runs tasks on several threads, and hands on their results in the order in which the tasks were given.

#include <functional>
#include <optional>
#include <string>

#include "command.hpp"

namespace skulk::cli {

/// The part of a task that must happen in order, such as writing its result. Deliveries run one at a time, in the order
/// of their tasks. Returning false ends the batch.
using Delivery = std::function<bool()>;

/// The part of a task that may run on any thread. It returns its delivery.
using Task = std::function<Delivery()>;

/// Runs tasks on `jobs` threads, the caller's among them, until `next` gives an empty one. `next` is called by one
/// thread at a time. Only a few tasks are under way at once, so memory does not grow with the batch. An exception is
/// rethrown after the earlier tasks have been delivered, and ends the batch there.
void run_in_order(int jobs, const std::function<Task()>& next);

/// The -j option.
struct Jobs {
    std::optional<std::string> text;

    /// Describes the option for a command's list.
    [[nodiscard]] Option option() {
        return {"-j,--jobs", "N", "Threads; all cores by default. The output is the same for any N", &text};
    }

    /// Returns the number of threads asked for, or else of the cores that the process may use. Throws on a bad value.
    [[nodiscard]] int count() const;
};

}  // namespace skulk::cli
