#pragma once

// A batch of seeds, from the options that `generate` and `guard` share to the levels at their destination.

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "destination.hpp"
#include "in_order.hpp"

namespace skulk::cli {

struct BatchOptions {
    std::optional<std::string> seed;
    std::optional<std::string> seeds;
    std::optional<std::string> shard;
    std::vector<std::string> where;
    std::optional<std::string> first;
    Jobs jobs;
    DestinationOptions destination;

    void add_to(std::vector<Option>& options);
};

/// Makes a seed's level, on any thread. Lines added to `notes` reach standard error in the order of the seeds.
using MakeLevel = std::function<Level(const std::string& seed, std::vector<std::string>& notes)>;

/// A seed whose rules cannot be met is named, and the batch goes on.
Exit run_batch(const BatchOptions& options, const MakeLevel& make);

}  // namespace skulk::cli
