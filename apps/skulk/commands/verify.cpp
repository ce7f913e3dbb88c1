#include <algorithm>
#include <filesystem>

#include "in_order.hpp"
#include "io/console.hpp"
#include "io/files.hpp"
#include "io/output.hpp"
#include "io/progress.hpp"
#include "options/values.hpp"
#include "reports/junit.hpp"
#include "skulk/pins.hpp"

namespace skulk::cli {
namespace {

using Result = TestCase::Result;

constexpr std::size_t most_megabytes = 100;

struct VerifyArguments {
    std::vector<std::string> files;
    bool update = false;
    std::optional<std::string> junit;
    Jobs jobs;
};

// What has become of a pinned seed.
struct Remade {
    std::string change;      // empty if there is none
    std::optional<Pin> pin;  // of a level that changed; a seed that now fails has none
};

Remade remake(const Pin& pin, const Rules& rules) {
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

// A fault in the rules is told under the pin file's name too, since several may share them.
Rules rules_of(const PinFile& file, const std::string& name) {
    try {
        return load_pinned_rules(file.rules, name);
    } catch (const Error& error) {
        throw Error(error.kind(), error.what(), {name});
    }
}

class Verifier {
public:
    Verifier(bool update, int jobs) : update_(update), jobs_(jobs) {}

    // A file that cannot be verified does not stop the others.
    void verify(const std::string& path) {
        TestSuite& suite = suites_.emplace_back(TestSuite{path == "-" ? standard_input_name : path});
        try {
            PinFile file = read_pins(read_whole(path, most_megabytes), suite.name);
            const int renewed = renew(file, suite);
            if (!update_ || renewed == 0) return;
            write_file(path, to_json(file));
            updated_ += renewed;
        } catch (const Error& error) {
            report_error(error.what());
            suite.cases.push_back({"pin file", Result::error, error.what()});
            exit_ = std::max(exit_, exit_for(error));
        }
    }

    [[nodiscard]] const std::vector<TestSuite>& suites() const { return suites_; }

    [[nodiscard]] Exit finish() const {
        std::string tally = counted(seeds_, "seed") + ", " + std::to_string(changed_) + " changed";
        if (update_) tally += ", " + std::to_string(updated_) + " updated";
        if (update_ && failing_ > 0) tally += "; a seed that fails keeps its old pin";
        if (!update_ && changed_ > failing_) tally += "; --update accepts the new levels";
        if (seeds_ > 0) report_note(tally);
        return std::max(exit_, changed_ > updated_ ? answer_is_no : done);
    }

private:
    // Makes each level again, and replaces the pins of those that changed. Returns how many it replaced.
    int renew(PinFile& file, TestSuite& suite) {
        const Rules rules = rules_of(file, suite.name);
        Progress progress(file.pins.size());
        int renewed = 0;
        auto next = file.pins.begin();
        run_in_order(jobs_, [&]() -> Task {
            if (next == file.pins.end()) return {};
            return [&, pin = next++]() -> Delivery {
                return [&, pin, remade = remake(*pin, rules)] {
                    progress.advance();
                    ++seeds_;
                    const bool holds = remade.change.empty();
                    suite.cases.push_back(
                        {"seed " + pin->seed, holds ? Result::passed : Result::failure, remade.change});
                    if (holds) return true;
                    ++changed_;
                    ++(remade.pin ? renewed : failing_);
                    if (remade.pin) *pin = *remade.pin;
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
    int changed_ = 0;
    int failing_ = 0;
    int updated_ = 0;
    Exit exit_ = done;
};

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
    const std::string report = arguments.junit.value_or("");
    for (const std::string& file : files) {
        if (arguments.update && file == "-") fail("--update cannot rewrite standard input; name the pin file");
        // In `--junit pins/*.json`, the first pin file would be lost under the report.
        std::error_code missing;
        if (lower_case(report).ends_with(".json") || std::filesystem::equivalent(report, file, missing))
            fail("--junit takes the XML file to write, as in --junit report.xml; not \"" + report + '"');
    }
    return files;
}

Exit run(const VerifyArguments& arguments) {
    Verifier verifier(arguments.update, arguments.jobs.count());
    for (const std::string& file : files_of(arguments)) verifier.verify(file);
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
