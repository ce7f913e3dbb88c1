#pragma once

// A batch of seeds, from the options that several commands share to the products at their destination.

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "in_order.hpp"
#include "io/destination.hpp"
#include "options/seeds.hpp"

namespace skulk::cli {

struct BatchOptions {
    explicit BatchOptions(Makes makes = Makes::levels) : destination{makes} {}

    SeedOptions seeds;
    std::vector<std::string> where;
    std::optional<std::string> first;
    Jobs jobs;
    DestinationOptions destination;

    void add_to(std::vector<Option>& options);
};

/// Makes a seed's product, on any thread. Lines added to `notes` reach standard error in the order of the seeds.
using Make = std::function<Product(const std::string& seed, std::vector<std::string>& notes)>;

/// A seed whose rules cannot be met is named, and the batch goes on.
Exit run_batch(const BatchOptions& options, const ProtectedFiles& inputs, const Make& make);

}  // namespace skulk::cli
