#pragma once

// Splits the text of --seeds, and catches batches that are spelt as in some other tool. Any text is a valid word seed,
// so "1-10" would otherwise give one level where ten were meant.

#include <string_view>
#include <vector>

namespace skulk::cli {

/// Splits a batch into its entries, at commas and line breaks. Throws, with the right spelling, if an entry looks like
/// several seeds and is no range such as "1..10". A word seed that may be a slip, such as "1.5", gets a note.
std::vector<std::string_view> seed_entries(std::string_view batch);

}  // namespace skulk::cli
