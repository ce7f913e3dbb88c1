#include "manual.hpp"

#include <spdlog/fmt/fmt.h>

#include "product.hpp"
#include "skulk/generate.hpp"
#include "values.hpp"

namespace skulk::cli {
namespace {

std::string in_roff(std::string_view text) {
    std::string out = "\\&";
    for (const char c : text)
        out += c == '-' ? "\\-" : c == '\\' ? "\\e" : c == '\'' ? "\\(aq" : c == '\n' ? "\n\\&" : std::string(1, c);
    return out;
}

std::string with_spaces(std::string_view list) {
    std::string words;
    for (const std::string_view word : split_at_commas(list)) words.append(word).append(" ");
    return words;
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
    std::string sets;
    for (const BuiltInRules& set : built_in_rules()) sets += set.name + ' ';
    for (const Command& command : commands) {
        names += command.name + ' ';
        std::string options;
        for (const Option& option : command.options)
            options += option.names.starts_with('-') ? with_spaces(option.names) : "";
        const std::string first = command.options.at(0).names;
        cases += fmt::format("    {}) options='{}' words='{}' ;;\n", command.name, options,
                             first == "RULES"           ? sets
                             : command.name == "schema" ? "rules level arena"
                                                        : "");
    }
    return fmt::format(R"(# bash completion for skulk
_skulk() {{
    local word=${{COMP_WORDS[COMP_CWORD]}} before=${{COMP_WORDS[COMP_CWORD - 1]}} options='' words=''
    case ${{COMP_WORDS[1]}} in
{}    esac
    if ((COMP_CWORD == 1)); then
        words='{}--help --version'
    elif [[ $word == -* ]]; then
        words="$options --quiet --help"
    elif [[ $before == -f || $before == --format ]]; then
        words='{}'
    elif [[ $before == -* ]]; then
        words=''
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
    # A rule file may stand where a built-in set does.
    [[ $COMP_CWORD == 1 || $before == -* || $word == -* || -z $words ]] || mapfile -t -O "${{#COMPREPLY[@]}}" COMPREPLY < <(compgen -f -- "$word")
}}
complete -o default -o filenames -F _skulk skulk
)",
                       cases, names, with_spaces(formats_of(Makes::anything)));
}

}  // namespace skulk::cli
