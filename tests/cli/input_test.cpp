// Every kind of file that skulk reads, saved as people save it.

#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;
using test::Outcome;
using test::Shell;

namespace {

struct Sample {
    std::string make;     // writes the file "plain"
    std::string command;  // reads the file "$f"
    std::string number;   // a sed pattern for a whole number, with what comes before it as the first group
    std::string word;     // a word whose letter case a person may change
};

const std::string small_map = R"(printf '%s\n' '#########' '#@......#' '#.%%..%.#' '#......!#' '#########')";
const std::string guard = "skulk guard --guards 1 --cameras 0 ";

const Sample rule_file{R"(printf '{\n"extends": "classic",\n"description": "café",\n"rooms": 20\n}\n' > plain)",
                       R"(skulk generate "$f" --seed 7 | sed 's/"name":"[^"]*"//')", R"(\("rooms": \)\(20\))", "rooms"};
const Sample level_sample{small_map + " | " + guard + "--seed café -o l.json && mv l.json plain", R"(skulk solve "$f")",
                          R"(\("width": *\)\(9\))", "observers"};
const Sample level_lines{small_map + " | " + guard + "--seeds 1,café > plain", level_sample.command,
                         level_sample.number, "route"};
const Sample text_map{small_map + " > plain", guard + R"(--seed 1 "$f")"};
const Sample moving_ai_map{R"(printf 'type octile\nheight 3\nwidth 7\nmap\n.......\n.@T..W.\n.......\n' > plain)",
                           guard + R"(--seed 1 --start 0,0 --goal 6,2 "$f")", R"(\(width \)\(7\))", "octile"};
const Sample pin_file{"skulk pin classic --seeds 1,café --set rooms=20 -o plain",
                      R"(skulk verify "$f" && echo unchanged)", R"(\("edition": *\)\(1\))", "metrics"};

const std::vector<Sample> json_samples = {rule_file, level_sample, level_lines, pin_file};

std::vector<Sample> all_samples() {
    std::vector<Sample> samples = json_samples;
    samples.insert(samples.end(), {text_map, moving_ai_map});
    return samples;
}

class Saved {
public:
    explicit Saved(const Sample& sample)
        : command_(sample.command), plain_(shell_.run(sample.make + "; f=plain; " + command_)) {
        INFO(sample.make << '\n' << plain_.err);
        REQUIRE(plain_.exit == 0);
        REQUIRE(!plain_.out.empty());
    }

    /// Reads the sample after it has gone through a filter.
    [[nodiscard]] Outcome read(const std::string& filter) const {
        REQUIRE(shell_.run("{ " + filter + "; } < plain > other && ! cmp -s plain other").exit == 0);
        return shell_.run("f=other; " + command_);
    }

    void check_same(const std::string& filter) const { check_same(filter, read(filter)); }

    void check_same_at(const std::string& path) const {
        shell_.write(path, shell_.read("plain"));
        check_same(path, shell_.run("export LC_ALL=C; f='" + path + "'; " + command_));
    }

    void check_refused(const std::string& filter, const std::string& cause) const {
        INFO(command_ << " after " << filter);
        const Outcome outcome = read(filter);
        CHECK(outcome.exit == 2);
        CHECK_HAS(outcome.err, "other:");
        CHECK_HAS(outcome.err, cause);
    }

private:
    void check_same(const std::string& change, const Outcome& outcome) const {
        INFO(command_ << " after " << change << '\n' << outcome.err);
        CHECK(outcome.exit == 0);
        CHECK(outcome.out == plain_.out);
    }

    Shell shell_;
    std::string command_;
    Outcome plain_;
};

}  // namespace

TEST_CASE("every file reads the same in any Unicode encoding, with any line ending and under any name") {
    for (const Sample& sample : all_samples()) {
        const Saved saved(sample);
        for (const char* filter :
             {R"(printf '\xEF\xBB\xBF'; cat)", R"(printf '\xFF\xFE'; sed 's/$/\r/' | iconv -f UTF-8 -t UTF-16LE)",
              R"(printf '\xFE\xFF'; iconv -f UTF-8 -t UTF-16BE)", "iconv -f UTF-8 -t UTF-16LE", R"(sed 's/$/\r/')",
              R"(tr '\n' '\r')", "head -c -1", R"(cat; printf '\n \n')"}) {
            saved.check_same(filter);
        }
        saved.check_same_at("Zoë 地図/склад 😀.json");
    }
}

TEST_CASE("every file may have comments, and JSON may have trailing commas") {
    for (const Sample& sample : all_samples()) Saved(sample).check_same("echo '// mine'; sed 's|$| // é|'; echo //");
    for (const Sample& sample : json_samples) Saved(sample).check_same(R"(sed 's|}$|/* } */,}|')");
}

TEST_CASE("a whole number may have a point, and one in quotes is named") {
    for (const Sample& sample : all_samples()) {
        if (sample.number.empty()) continue;
        const Saved saved(sample);
        saved.check_same("sed 's/" + sample.number + R"(/\1\2.0/')");
        saved.check_refused("sed 's/" + sample.number + R"(/\1\2.5/')", "must be a whole number");
        saved.check_refused("sed 's/" + sample.number + R"(/\1"\2"/')", "write it without quotes");
    }
}

TEST_CASE("a legacy code page, UTF-32 and curly quotes are named") {
    for (const Sample& sample : all_samples()) {
        const Saved saved(sample);
        saved.check_refused(R"(printf '// caf\xE9\n'; cat)", "legacy code page");
        saved.check_refused("iconv -f UTF-8 -t UTF-32", "UTF-32");
    }
    for (const Sample& sample : json_samples) {
        const Saved saved(sample);
        saved.check_refused("iconv -f UTF-8 -t WINDOWS-1252", "legacy code page");
        saved.check_refused(R"-(sed 's/"\([a-z]*\)":/“\1”:/')-", "curly quote");
    }
}

TEST_CASE("a word in another letter case is understood or named, and never passed over") {
    for (const Sample& sample : json_samples) {
        Saved(sample).check_refused("sed 's/\"" + sample.word + R"("/\U&/')", "letter case matters");
    }
    Saved(rule_file).check_refused("sed s/classic/Classic/", "letter case matters");
    Saved(level_sample).check_refused(R"(sed 's/"guard"/"Guard"/')", "letter case matters");
    Saved(pin_file).check_refused(R"(sed 's/"set"/"Set"/')", "letter case matters");
    Saved(level_sample).check_same("sed s/skulk-level/Skulk-Level/");
    Saved(moving_ai_map).check_same("tr a-zA-Z A-Za-z");
}

TEST_CASE("a tab or a no-break space in a map is named") {
    const Saved saved(text_map);
    saved.check_refused(R"(sed '2s/\./\t/')", "other:2: a tab in row 2, column 3");
    saved.check_refused(R"(sed '2s/\./\xC2\xA0/')", "other:2: a no-break space in row 2, column 3");
}

TEST_CASE("a rule file extends one with a non-ASCII name, in another encoding") {
    const Outcome outcome = Shell().run(R"(mkdir règles
        echo '{"extends": "classic", "rooms": 23}' | iconv -t UTF-16 > règles/基.json
        echo '{"extends": "règles\\基.json"}' > mine.json
        skulk generate mine.json --seed 1)");
    CHECK_HAS(outcome.out, R"("rooms":23,)");
}
