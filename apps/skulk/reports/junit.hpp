#pragma once

// Writes the results of `verify` as JUnit XML, which CI services show as a list of tests.

#include <string>
#include <vector>

namespace skulk::cli {

/// The result of one pinned seed, or of a pin file that could not be verified.
struct TestCase {
    /// A failure is a test that ran and said no; an error is one that could not run.
    enum class Result { passed, failure, error };

    std::string name;
    Result result = Result::passed;
    std::string message;
};

/// The results of one pin file.
struct TestSuite {
    std::string name;
    std::vector<TestCase> cases;
};

/// Returns XML that is well-formed whatever bytes the names and messages hold. It has no times, so the same results
/// give the same bytes.
std::string to_junit(const std::vector<TestSuite>& suites);

}  // namespace skulk::cli
