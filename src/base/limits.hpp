#pragma once

// The limits that more than one file applies. The docs state them all.

namespace skulk::limits {

constexpr int nesting = 64;
constexpr int values = 40'000'000;         // in one document; 20,000 rooms take 5 million, and 33 with the most guards
constexpr int keys = 4096;                 // in one JSON object
constexpr int any_number = 1'000'000'000;  // either way, for a whole number that has no limit of its own
constexpr int floors = 1000;
constexpr int ticks = 1'000'000;
constexpr int lock_cells = 256;
constexpr int needs = 256;
constexpr int range = 1000;
constexpr int facing = 1'000'000;
constexpr int weight = 1'000'000;
constexpr int longest_side = 100'000;

}  // namespace skulk::limits
