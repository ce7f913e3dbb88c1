#include "api/rules.hpp"
#include "skulk/formats.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

// The editions as they would be with some files changed or added.
class ChangedEditions {
public:
    explicit ChangedEditions(const std::vector<EmbeddedFile>& changed) : files_(changed) {
        for (const EmbeddedFile& file : rules::embedded_files()) {
            if (!any_of(changed, [&](const EmbeddedFile& own) { return own.path == file.path; }))
                files_.push_back(file);
        }
    }

    [[nodiscard]] Rules load(const std::string& name_or_path) const {
        const rules::Editions editions(files_);
        return RulesData::validated(merge(load_chain(name_or_path, editions), {}, editions));
    }

    [[nodiscard]] Rules parse(const std::string& text) const {
        const rules::Editions editions(files_);
        return RulesData::validated(merge(parse_chain(text, "mine.json", editions), {}, editions));
    }

private:
    std::vector<EmbeddedFile> files_;
};

// Each set and each edition's defaults have a mark that shows in the rules: the rooms, and the attempts.
ChangedEditions marked_editions() {
    return ChangedEditions({
        {"edition-2/stealth.json", R"({"version": 2, "extends": "stealth@1", "rooms": 42})"},
        {"edition-2/castle.json", R"({"version": 2, "rooms": 52})"},
        {"edition-3/castle.json", R"({"version": 3, "extends": "castle@2", "rooms": 53})"},
        {"edition-2/defaults/settings.json", R"({"extends": "settings@1", "version": 2, "attempts": 222})"},
        {"edition-3/defaults/settings.json", R"({"extends": "settings@2", "version": 3, "attempts": 333})"},
    });
}

std::string marks_of(const Rules& rules) {
    const rules::RuleSet& set = set_of(rules);
    return cat("edition ", rules.edition(), ", rooms ", set.rooms.value_or(Range{}).most, ", attempts ", set.attempts);
}

}  // namespace

TEST_CASE("a name with an edition is that edition's set") {
    const ChangedEditions editions = marked_editions();
    CHECK(marks_of(editions.load("stealth@1")) == "edition 1, rooms 23, attempts 0");
    CHECK(marks_of(editions.load("stealth@2")) == "edition 2, rooms 42, attempts 222");
    CHECK(marks_of(editions.load("castle@3")) == "edition 3, rooms 53, attempts 333");
    CHECK_HAS(test::error_of([&] { (void)editions.load("castle@1"); }), "choose castle@2 or castle@3");
    CHECK_HAS(test::error_of([] { Rules::load("classic@2"); }), R"(there is no edition "classic@2"; choose classic@1)");
}

TEST_CASE("a bare name, or no rules at all, is the first edition that has the name") {
    const ChangedEditions editions = marked_editions();
    CHECK(marks_of(editions.load("stealth")) == "edition 1, rooms 23, attempts 0");
    CHECK(marks_of(editions.load("castle")) == "edition 2, rooms 52, attempts 222");
    const test::Shell shell;
    CHECK(shell.run("skulk generate --seed 7").out == shell.run("skulk generate stealth@1 --seed 7").out);
    CHECK_HAS(shell.run("skulk generate --seed 7").out, R"("rules":{"name":"stealth","edition":1})");
    CHECK_HAS(shell.run("skulk generate stealth@2 --seed 7").out, R"("rules":{"name":"stealth","edition":2})");
}

TEST_CASE("a file's version gives it that edition's defaults, and its sets for a bare name") {
    const ChangedEditions editions = marked_editions();
    CHECK(marks_of(editions.parse(R"({"version": 2})")) == "edition 2, rooms 0, attempts 222");
    CHECK(marks_of(editions.parse(R"({"version": 2, "extends": "stealth"})")) == "edition 2, rooms 42, attempts 222");
    CHECK(marks_of(editions.parse(R"({"version": 2, "extends": "stealth@1"})")) == "edition 2, rooms 23, attempts 222");
    // An edition that lacks the name has the set of the nearest one before it.
    CHECK(marks_of(editions.parse(R"({"version": 3, "extends": "stealth"})")) == "edition 3, rooms 42, attempts 333");
    CHECK_HAS(test::error_of([&] { (void)editions.parse(R"({"version": 1, "extends": "castle"})"); }),
              "mine.json:1: this file is of version 1, but what it extends is of version 2");
}

TEST_CASE("a file without a version has the edition of what it extends, or else 1") {
    const ChangedEditions editions = marked_editions();
    CHECK(marks_of(editions.parse("{}")) == "edition 1, rooms 0, attempts 0");
    CHECK(marks_of(editions.parse(R"({"extends": "stealth"})")) == "edition 1, rooms 23, attempts 0");
    CHECK(marks_of(editions.parse(R"({"extends": "stealth@2"})")) == "edition 2, rooms 42, attempts 222");
    CHECK(marks_of(editions.parse(R"({"extends": "castle"})")) == "edition 2, rooms 52, attempts 222");

    const test::Shell shell;
    shell.write("base.json", R"({"version": 3, "extends": "castle"})");
    shell.write("top.json", R"({"extends": "base.json"})");
    const Rules top = editions.load(shell.path("top.json"));
    CHECK(marks_of(top) == "edition 3, rooms 53, attempts 333");
    CHECK(top.files() == std::vector{shell.path("top.json"), shell.path("base.json")});
}

TEST_CASE("a designer's file keeps its name when a later edition gives that name to a set") {
    const test::Shell shell;
    shell.write("castle", R"({"rooms": 9})");
    shell.write("stealth", R"({"rooms": 9})");
    shell.write("a.json", R"({"extends": "castle"})");
    shell.write("b.json", R"({"extends": "stealth"})");
    CHECK(marks_of(marked_editions().load(shell.path("a.json"))) == "edition 1, rooms 9, attempts 0");
    CHECK(marks_of(marked_editions().load(shell.path("b.json"))) == "edition 1, rooms 23, attempts 0");
}

TEST_CASE("a new layout in edition 2's defaults moves its levels, and none of edition 1") {
    const ChangedEditions editions(std::vector<EmbeddedFile>{
        {"edition-2/defaults/layouts.json",
         R"({"extends": "layouts@1", "layouts": {"annex": {"shape": "room", "weight": 50}}})"}});
    for (int seed = 1; seed <= 10; ++seed) {
        for (const char* name : {"stealth", "classic", "bank", "dungeon", "compound"})
            CHECK(to_json(generate(editions.load(name), cat(seed))) == to_json(generate(Rules::load(name), cat(seed))));
        CHECK_HAS(to_json(generate(editions.parse(R"({"version": 2, "extends": "stealth@1"})"), cat(seed))),
                  R"("layout":"annex")");
    }
}

TEST_CASE("an override cannot change the edition, since a pin could not say which set it means") {
    CHECK(Rules::load("stealth", {{"version=1"}}).edition() == 1);
    CHECK(Rules::parse(Rules::load("stealth@2", {{"version=null"}}).to_json()).edition() == 2);
    CHECK_HAS(test::error_of([] { Rules::load("stealth", {{"version=2"}}); }), "can only be changed in a rule file");
}

TEST_CASE("the list of sets has the newest edition first, and says what each bare name means") {
    const test::Shell shell;
    const std::string list = shell.run("skulk rules").out;
    CHECK(list.find("\nstealth@2 ") < list.find("\nstealth = stealth@1 "));
    CHECK_HAS(list, "\nstealth = stealth@1 ");
    CHECK(list.rfind("@2 ") < list.find("@1 "));
}

TEST_CASE("a pin names its set's edition, and holds") {
    const test::Shell shell;
    CHECK(shell.run("skulk pin dungeon@2 --seeds 1..3 -o pins.json && skulk verify pins.json").exit == 0);
    CHECK_HAS(shell.read("pins.json"), R"("rules": {"name":"dungeon","edition":2})");
}
