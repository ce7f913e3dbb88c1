// The entry point. It parses the command line with CLI11, runs the chosen command, and turns exceptions into messages
// and exit codes.

#include <CLI/CLI.hpp>
#include <algorithm>
#include <iostream>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "command.hpp"
#include "io/console.hpp"
#include "io/output.hpp"
#include "options/empty_values.hpp"
#include "reports/manual.hpp"
#include "skulk/generate.hpp"

namespace {

using namespace skulk::cli;

constexpr const char* examples = R"(Examples:
  skulk generate --seed 7                          one level, to read
  skulk generate --seeds 1..100 -o 'out/{seed}.json'
  skulk init                                       a rule file to edit
  skulk help generate                              a command's options

Exit codes: 0 done; 1 the answer is no; 2 bad usage, bad input, or a failed read or write.)";

// Makes glibc keep freed memory. A batch frees and takes the same large blocks for every level, and by default each
// goes back to the system in between, so that its pages are faulted in again.
void keep_freed_memory() {
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 128 << 20);
#endif
}

// Registers an option with CLI11, as a flag, a list or one value, by the type of its target.
void add_option(CLI::App& app, const Option& option) {
    if (auto* const* flag = std::get_if<bool*>(&option.target)) {
        app.add_flag(option.names, **flag, option.help);
    } else if (auto* const* list = std::get_if<std::vector<std::string>*>(&option.target)) {
        // CLI11 would split a value in brackets at its commas if it filled the list itself.
        const auto add = [values = *list](const CLI::results_t& given) {
            values->insert(values->end(), given.begin(), given.end());
            return true;
        };
        CLI::Option* added = app.add_option(option.names, add, option.help)->type_name(option.value_name)->take_all();
        if (!option.names.starts_with('-'))
            added->expected(0, CLI::detail::expected_max_vector_size)->allow_extra_args();
    } else {
        auto* value = std::get<std::optional<std::string>*>(option.target);
        const auto set = [value](const std::string& given) { *value = given; };
        app.add_option_function<std::string>(option.names, set, option.help)->type_name(option.value_name);
    }
}

[[noreturn]] void fail_unknown_command(const std::string& name, const std::vector<Command>& commands) {
    std::string names;
    for (const Command& command : commands) names += (names.empty() ? "" : ", ") + command.name;
    fail("unknown command \"" + name + "\"; choose from " + names + ", or see 'skulk --help'");
}

// Prints the help of one command, or without one that of the program.
Exit print_help(CLI::App& app, const std::optional<std::string>& name, const std::vector<Command>& commands) {
    if (name && std::none_of(commands.begin(), commands.end(), [&](const Command& each) { return each.name == *name; }))
        fail_unknown_command(*name, commands);
    // Without this, CLI11 would give the help of the command that was chosen, which is "help".
    app.clear();
    write_standard_output(name ? app.get_subcommand(*name)->help(app.get_name()) : app.help());
    return done;
}

Exit run(int argc, char** argv) {
    std::optional<std::string> help_on;
    const std::vector<Command> commands = {generate_command(),
                                           init_command(),
                                           rules_command(),
                                           rooms_command(),
                                           check_command(),
                                           stats_command(),
                                           export_command(),
                                           pin_command(),
                                           verify_command(),
                                           guard_command(),
                                           solve_command(),
                                           paths_command(),
                                           evolve_command(),
                                           schema_command(),
                                           {"help",
                                            "Print a command's options and examples",
                                            "  skulk help generate",
                                            {{"COMMAND", "", "The command; without one, all are listed", &help_on}},
                                            {}}};
    CLI::App app("Generates stealth levels from a rule set and a seed.", "skulk");
    app.set_version_flag("--version", "skulk " + std::string(skulk::version()));
    app.require_subcommand(0, 1);
    app.footer(examples);
    bool quiet = false;
    app.add_flag("-q,--quiet", quiet, "Print no notes and no progress; errors still appear");
    bool wants_man_page = false;
    std::string shell;
    app.add_flag("--man-page", wants_man_page, "Print the man page");
    app.add_option("--completion", shell, "Print the script that completes commands in a shell: bash")
        ->type_name("SHELL");
    for (const Command& command : commands) {
        CLI::App* sub = app.add_subcommand(command.name, command.summary);
        for (const Option& option : command.options) add_option(*sub, option);
        sub->add_flag("-q,--quiet", quiet, "Print no notes and no progress; errors still appear");
        sub->footer("Examples:\n" + command.examples);
    }
    refuse_empty_values({argv + std::min(argc, 1), argv + argc}, commands);
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& request) {
        // CLI11 answers --help and --version by throwing.
        std::ostringstream text;
        app.exit(request, text);
        write_standard_output(text.str());
        return done;
    } catch (const CLI::ParseError& error) {
        const auto chosen = app.get_subcommands();
        if (const auto rest = app.remaining(); chosen.empty() && !rest.empty() && !rest[0].starts_with('-'))
            fail_unknown_command(rest[0], commands);
        fail(std::string(error.what()) + "; see 'skulk " + (chosen.empty() ? "" : chosen[0]->get_name() + " ") +
             "--help'");
    }
    set_quiet(quiet);
    if (app.count("--completion") > 0 && shell != "bash") fail("--completion takes bash, not \"" + shell + '"');
    if (wants_man_page || !shell.empty()) {
        write_standard_output(wants_man_page ? man_page(commands) : bash_completion(commands));
        return done;
    }
    if (app.got_subcommand("help")) return print_help(app, help_on, commands);
    for (const Command& command : commands) {
        if (app.got_subcommand(command.name)) return command.run();
    }
    std::cerr << app.help();
    return bad_input;
}

}  // namespace

int main(int argc, char** argv) {
    try {
        std::ios::sync_with_stdio(false);
        handle_signals();
        keep_freed_memory();
        return run(argc, argv);
    } catch (const skulk::Error& error) {
        report_error(error.what());
        return exit_for(error);
    } catch (const std::bad_alloc&) {
        report_error("out of memory");
    } catch (const std::exception& error) {
        report_error(std::string("a bug in skulk: ") + error.what());
    }
    return bad_input;
}
