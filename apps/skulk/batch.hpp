#pragma once

// Runs a batch of seeds for `generate`, `guard` and `paths`, from their shared options to the written output.

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "in_order.hpp"
#include "io/destination.hpp"
#include "options/seeds.hpp"

namespace skulk::cli {

/// The options that every batch takes, as they were typed.
struct BatchOptions {
    explicit BatchOptions(ProductKind kind = ProductKind::levels) : destination{kind} {}

    SeedOptions seeds;
    std::vector<std::string> where;
    std::optional<std::string> first;
    Jobs jobs;
    DestinationOptions destination;
    std::string label;  // goes before "seed" in messages, where a command runs several batches

    /// Appends these options to a command's. Only batches of levels get --where and --first.
    void add_to(std::vector<Option>& options);
};

/// What is to be told of a seed. It reaches standard error in the order of the seeds.
struct SeedNotes {
    std::vector<std::string> steps;  // asked for by --explain
    std::vector<std::string> notes;  // hidden by --quiet
};

/// Makes a seed's product, on any thread.
using MakeProduct = std::function<Product(const std::string& seed, SeedNotes& notes)>;

/// Makes and writes the product of each seed. A seed whose rules cannot be met is reported, the batch goes on, and the
/// result is `answer_is_no`. Any other error throws, as does an output that would replace one of the `inputs`.
Exit run_batch(const BatchOptions& options, const ProtectedFiles& inputs, const MakeProduct& make);

}  // namespace skulk::cli
