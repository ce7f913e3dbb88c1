// `skulk verify` makes the levels of pin files again, and reports or accepts those that changed.

#include <algorithm>
#include <filesystem>

#include "in_order.hpp"
#include "io/console.hpp"
#include "io/files.hpp"
#include "io/output.hpp"
#include "io/output_path.hpp"
#include "io/progress.hpp"
#include "io/protected_files.hpp"
#include "options/values.hpp"
#include "reports/junit.hpp"
#include "skulk/pins.hpp"

namespace skulk::cli {
namespace {

using Result = TestCase::Result;

// The limit on the size of a pin file.
constexpr std::size_t most_megabytes = 100;

struct VerifyArguments {
    std::vector<std::string> files;
    bool update = false;
    std::optional<std::string> junit;
    Jobs jobs;
};

// What has become of a pinned seed.
struct PinResult {
    std::string change;      // empty if there is none
    std::optional<Pin> pin;  // the new pin, if the level changed and can still be made
};

// Makes a pinned seed's level again, and compares the two. A new pin keeps the user's own fields from the old one.
PinResult check_pin(const Pin& pin, const Rules& rules) {
    try {
        Pin fresh = make_pin(rules, pin.seed);
        const std::optional<std::string> change = change_between(pin, fresh);
        if (!change) return {};
        fresh.extras = pin.extras;
        return {*change, std::move(fresh)};
    } catch (const Error& error) {
        if (error.kind() != Error::Kind::unmet) throw;
        return {std::string("now fails: ") + error.what(), std::nullopt};
    }
}

// Loads a pin file's rules. A fault in them is reported under the pin file's name too, since several may share them.
Rules rules_of(const PinFile& file, const std::string& name) {
    try {
        return load_pinned_rules(file.rules, name);
    } catch (const Error& error) {
        throw Error(error.kind(), error.what(), {name});
    }
}

// A pin file with its rules, or the fault that kept either from being read.
struct LoadedPins {
    std::string path;  // "-" for standard input
    std::string name;  // for messages
    PinFile file;
    std::optional<Rules> rules;
    std::optional<Error> error;
};

// Reads a pin file and its rules, and adds the files of both to `inputs`, even if they are faulty.
LoadedPins load_pins(const std::string& path, ProtectedFiles& inputs) {
    LoadedPins loaded{path, path == "-" ? standard_input_name : path};
    inputs.add(path, "the pin file");
    try {
        loaded.file = read_pins(read_whole(path, most_megabytes), loaded.name);
        const std::string& rule_file = loaded.file.rules.file;
        const std::string rule_path = rule_file.empty() ? "" : (follow_links(path).parent_path() / rule_file).string();
        inputs.add(rule_path, "the rule file");
        loaded.rules = rules_of(loaded.file, loaded.name);
        inputs.add_rules(*loaded.rules, rule_path);
    } catch (const Error& error) {
        loaded.error = error;
    }
    return loaded;
}

// Verifies pin files one after another, and keeps the results of all of them.
class Verifier {
public:
    Verifier(bool update, int jobs) : update_(update), jobs_(jobs) {}

    // Verifies a pin file, and rewrites it under --update. A file that cannot be verified does not stop the others.
    void verify(LoadedPins loaded) {
        TestSuite& suite = suites_.emplace_back(TestSuite{loaded.name});
        if (loaded.error) {
            record(*loaded.error, suite);
            return;
        }
        try {
            const int renewed = renew(loaded.file, *loaded.rules, suite);
            if (!update_ || renewed == 0) return;
            write_file(loaded.path, to_json(loaded.file));
            updated_ += renewed;
        } catch (const Error& error) {
            record(error, suite);
        }
    }

    [[nodiscard]] const std::vector<TestSuite>& suites() const { return suites_; }

    // Reports the totals, and returns the exit code.
    [[nodiscard]] Exit finish() const {
        std::string tally = counted(seeds_, "seed") + ", " + std::to_string(changed_) + " changed";
        if (update_) tally += ", " + std::to_string(updated_) + " updated";
        if (update_ && failing_ > 0) tally += "; a seed that fails keeps its old pin";
        if (!update_ && changed_ > failing_) tally += "; --update accepts the new levels";
        if (seeds_ > 0) report_note(tally);
        return std::max(exit_, changed_ > updated_ ? answer_is_no : done);
    }

private:
    void record(const Error& error, TestSuite& suite) {
        report_error(error.what());
        suite.cases.push_back({"pin file", Result::error, error.what()});
        exit_ = std::max(exit_, exit_for(error));
    }

    // Makes each level again, and replaces the pins of those that changed. Returns how many it replaced.
    int renew(PinFile& file, const Rules& rules, TestSuite& suite) {
        Progress progress(file.pins.size());
        int renewed = 0;
        auto next = file.pins.begin();
        run_in_order(jobs_, [&]() -> Task {
            if (next == file.pins.end()) return {};
            const auto pin = next;
            ++next;
            return [&, pin]() -> Delivery {
                return [&, pin, result = check_pin(*pin, rules)] {
                    progress.advance();
                    ++seeds_;
                    const bool holds = result.change.empty();
                    suite.cases.push_back(
                        {"seed " + pin->seed, holds ? Result::passed : Result::failure, result.change});
                    if (holds) return true;
                    ++changed_;
                    if (result.pin) {
                        *pin = *result.pin;
                        ++renewed;
                    } else {
                        ++failing_;
                    }
                    return true;
                };
            };
        });
        return renewed;
    }

    bool update_;
    int jobs_;
    std::vector<TestSuite> suites_;
    int seeds_ = 0;
    int changed_ = 0;  // includes the seeds that fail
    int failing_ = 0;
    int updated_ = 0;
    Exit exit_ = done;
};

// Returns a line for each seed that changed.
std::string to_lines(const std::vector<TestSuite>& suites) {
    std::string lines;
    for (const TestSuite& suite : suites) {
        for (const TestCase& test : suite.cases) {
            if (test.result == Result::failure)
                lines += printable(suite.name + ": " + test.name + ": " + test.message) + '\n';
        }
    }
    return lines;
}

std::vector<std::string> files_of(const VerifyArguments& arguments) {
    if (arguments.files.empty() && is_terminal(0)) fail("name a pin file, or pipe one in");
    std::vector<std::string> files = arguments.files.empty() ? std::vector<std::string>{"-"} : arguments.files;
    if (arguments.update && std::find(files.begin(), files.end(), "-") != files.end())
        fail("--update cannot rewrite standard input; name the pin file");
    return files;
}

void check_junit_path(const std::string& path, const ProtectedFiles& inputs) {
    // In `--junit pins/*.json`, the first pin file is taken for the report, and so is not among the inputs.
    if (lower_case(path).ends_with(".json"))
        fail("--junit takes the XML file to write, as in --junit report.xml; not \"" + path + '"');
    inputs.check_single_output("--junit", path);
    note_other_extension(path, "JUnit XML", {".xml"});
}

Exit run(const VerifyArguments& arguments) {
    Verifier verifier(arguments.update, arguments.jobs.count());
    // All the files are read first, so that a report that would replace one is refused before --update writes any.
    ProtectedFiles inputs;
    std::vector<LoadedPins> files;
    for (const std::string& path : files_of(arguments)) files.push_back(load_pins(path, inputs));
    if (arguments.junit) check_junit_path(*arguments.junit, inputs);
    for (LoadedPins& file : files) verifier.verify(std::move(file));
    // Standard output comes last, since a closed pipe ends the command and must not cost a file.
    if (arguments.junit && *arguments.junit != "-") write_file(*arguments.junit, to_junit(verifier.suites()));
    write_standard_output(arguments.junit == "-" ? to_junit(verifier.suites()) : to_lines(verifier.suites()));
    return verifier.finish();
}

}  // namespace

Command verify_command() {
    const auto arguments = std::make_shared<VerifyArguments>();
    Command command{"verify", "Make pinned levels again, and report what changed",
                    "  skulk verify pins.json                          one line for each changed seed\n"
                    "  skulk verify pins/*.json --junit report.xml     for CI\n"
                    "  skulk verify pins.json --update                 accept the changes"};
    command.options.push_back({"FILE", "", "Pin files; standard input by default", &arguments->files});
    command.options.push_back({"--update", "", "Accept the changes, and rewrite the pin files", &arguments->update});
    command.options.push_back(
        {"--junit", "FILE", "Also write the results as JUnit XML; - for standard output", &arguments->junit});
    command.options.push_back(arguments->jobs.option());
    command.run = [arguments] { return run(*arguments); };
    return command;
}

}  // namespace skulk::cli
