#pragma once

// The limits on input that more than one file applies. Each is the greatest value allowed, and the docs state them all.

namespace skulk::limits {

constexpr int nesting = 64;                // depth of lists and objects in a JSON document
constexpr int values = 40'000'000;         // in one document; 20,000 rooms take 5 million, and 33 with the most guards
constexpr int keys = 4096;                 // in one JSON object
constexpr int any_number = 1'000'000'000;  // either way, for a whole number that has no limit of its own
constexpr int floors = 1000;               // of a level that is read
constexpr int ticks = 1'000'000;           // of a timed lock, or of a point of a route
constexpr int lock_cells = 256;            // cells of one lock
constexpr int needs = 256;                 // names that one lock needs
constexpr int range = 1000;                // cells that a guard or a camera sees
constexpr int facing = 1'000'000;          // degrees either way, in a route
constexpr int weight = 1'000'000;          // of a choice in a rule file
constexpr int longest_side = 100'000;      // cells of a level's width or height

}  // namespace skulk::limits
