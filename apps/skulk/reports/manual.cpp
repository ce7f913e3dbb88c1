// Fills in two templates: roff with a section for each command, and a bash function with a case for each option.

#include "reports/manual.hpp"

#include <spdlog/fmt/fmt.h>

#include "options/values.hpp"
#include "skulk/generate.hpp"

namespace skulk::cli {
namespace {

// Escapes text for roff. Each line begins with the empty character \&, so that a dot there is not taken for a request.
std::string in_roff(std::string_view text) {
    std::string out = "\\&";
    for (const char c : text) {
        switch (c) {
            case '-': out += "\\-"; break;
            case '\\': out += "\\e"; break;
            case '\'': out += "\\(aq"; break;
            case '\n': out += "\n\\&"; break;
            default: out += c;
        }
    }
    return out;
}

// Turns "a, b" into "a b ", a list of words for bash.
std::string with_spaces(std::string_view list) {
    std::string words;
    for (const std::string_view word : split_list(list)) words.append(word).append(" ");
    return words;
}

// Returns the bash that sets what is offered for an option's value or an argument: `words`, `files` or both.
std::string offer_for(const Command& command, const Option& option) {
    if (!option.choices.empty()) return "words='" + with_spaces(option.choices) + "'";
    if (option.names != "RULES" && option.value_name != "RULES") {
        const bool is_path = option.value_name.empty() || option.value_name == "FILE" || option.value_name == "PATH";
        return is_path ? "files=1" : ":";
    }
    std::string sets;
    for (const BuiltInRules& set : built_in_rules()) {
        const bool takes_any = command.name == "rules" || command.name == "pin";
        if (takes_any || Rules::load(set.name).makes_arenas() == (command.name == "evolve")) sets += set.name + ' ';
    }
    return "words='" + sets + "' files=1";
}

}  // namespace

std::string man_page(const std::vector<Command>& commands) {
    std::string page = fmt::format(R"(.TH SKULK 1 "" "skulk {}" "User Commands"
.SH NAME
skulk \- generate stealth levels from a rule set and a seed
.SH SYNOPSIS
.B skulk
.I command
.RI [ arguments ]
.SH DESCRIPTION
skulk grows a mission of cycles, locks and keys, builds it into tiles, posts guards and cameras, and proves the result.
The same rules and seed give the same level on every platform.
Standard output carries only the result, and \fB\-q\fR turns off notes and progress.
.SH COMMANDS
)",
                                   version());
    for (const Command& command : commands) {
        page += fmt::format(".SS skulk {}\n{}.\n", command.name, in_roff(command.summary));
        for (const Option& option : command.options)
            page += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", in_roff(option.names), in_roff(option.value_name),
                                in_roff(option.help));
        page += fmt::format(".PP\n.nf\n{}\n.fi\n", in_roff(command.examples));
    }
    return page + R"(.SH EXIT STATUS
.TP
0
Done.
.TP
1
The input was understood and the answer is no: a faulty level, a changed pin, no run, or rules that cannot be met.
.TP
2
Bad usage, bad input, or a failed read or write.
.SH SEE ALSO
The manual is installed under share/doc/skulk, and the JSON Schemas under share/skulk/schemas.
)";
}

std::string bash_completion(const std::vector<Command>& commands) {
    std::string names;
    std::string cases;
    for (const Command& command : commands) {
        names += command.name + ' ';
        std::string options;
        std::string argument;
        for (const Option& option : command.options) {
            const std::string offer = offer_for(command, option);
            if (!option.names.starts_with('-')) argument = offer;
            if (option.names.starts_with('-')) options += with_spaces(option.names);
            for (const std::string_view name : split_list(option.names)) {
                if (!option.value_name.empty())
                    cases += fmt::format("    '{} '*' {}') {} ;;\n", command.name, name, offer);
            }
        }
        cases += fmt::format("    '{0} -'*) words='{1}--quiet --help' ;;\n    '{0} '*) {2} ;;\n", command.name, options,
                             argument);
    }
    return fmt::format(R"(# bash completion for skulk
_skulk() {{
    local word=${{COMP_WORDS[COMP_CWORD]#=}} before=${{COMP_WORDS[COMP_CWORD - 1]}} command='' each words='' files=''
    [[ $before != = ]] || before=${{COMP_WORDS[COMP_CWORD - 2]}}
    for each in "${{COMP_WORDS[@]:1:COMP_CWORD-1}}"; do [[ -n $command || $each == -* ]] || command=$each; done
    COMPREPLY=()
    # The value in --set PATH=VALUE.
    [[ $before == -* || "${{COMP_WORDS[COMP_CWORD - 1]}} ${{COMP_WORDS[COMP_CWORD]}}" != *=* ]] || return 0
    case "$command ${{word:0:1}} $before" in
    ' '*) words='{}--help --version' ;;
{}    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word" || true; [[ -z $files ]] || compgen -f -- "$word")
}}
complete -o filenames -F _skulk skulk
)",
                       names, cases);
}

}  // namespace skulk::cli
