#include <filesystem>
#include <regex>

#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

struct Block {
    std::string language;
    std::vector<std::string> lines;
};

std::vector<Block> blocks_in(const std::string& page) {
    std::vector<Block> blocks;
    bool is_inside = false;
    for (const std::string& line : test::lines_of(test::source_file(page))) {
        if (line.starts_with("```")) {
            is_inside = !is_inside;
            if (is_inside) blocks.push_back({line.substr(3)});
        } else if (is_inside) {
            blocks.back().lines.push_back(line);
        }
    }
    return blocks;
}

// "…" stands for any text.
bool matches(std::string_view shown, std::string_view text) {
    constexpr std::string_view gap = "…";
    const std::size_t end = shown.find(gap);
    if (end == std::string_view::npos) return shown == text;
    if (!text.starts_with(shown.substr(0, end))) return false;
    for (std::size_t rest = end; rest <= text.size(); ++rest) {
        if (matches(shown.substr(end + gap.size()), text.substr(rest))) return true;
    }
    return false;
}

// A command must succeed, unless the page shows what it prints.
void run_shown(const test::Shell& shell, const std::string& command, const std::string& shown) {
    // The scripts would build what is being tested, and run these tests.
    if (command.starts_with("scripts/test")) return;
    const test::Outcome outcome = shell.run("export HOME=$PWD LC_ALL=C; exec 2>&1; " +
                                            std::regex_replace(command, std::regex("^scripts/run"), "skulk"));
    INFO(command << '\n' << outcome.out);
    CHECK((shown.empty() ? outcome.exit == 0 : matches(shown, outcome.out)));
}

int follow(const std::string& page) {
    const test::Shell shell;
    REQUIRE(shell.run(R"sh(cp -r "$SOURCE/examples" . && ln -s "$(dirname "$(command -v skulk)")" build)sh").exit == 0);
    int commands = 0;
    for (const auto& [language, lines] : blocks_in(page)) {
        std::string text;
        for (const std::string& line : lines) text += line + '\n';
        if (language == "jsonc") shell.write(lines.at(0).substr(3), text);
        for (int i = 0; i < count(lines) && (language == "sh" || language == "console"); ++commands) {
            const std::string command = lines[i++].substr(language == "sh" ? 0 : 2);
            std::string shown;
            while (language == "console" && i < count(lines) && !lines[i].starts_with("$ ")) shown += lines[i++] + '\n';
            run_shown(shell, command, shown);
        }
    }
    return commands;
}

}  // namespace

TEST_CASE("the commands of the README work") { CHECK(follow("README.md") >= 8); }

TEST_CASE("the commands of the page on control work") { CHECK(follow("docs/control.md") >= 8); }

TEST_CASE("the commands of the tutorial print what it shows") { CHECK(follow("docs/tutorial.md") >= 15); }

TEST_CASE("the commands of the pages on buildings, rooms and guards work, and their rule files make levels") {
    for (const char* page : {"docs/buildings.md", "docs/rooms.md", "docs/stealth.md"}) {
        CHECK(follow(page) >= 2);
        for (const auto& [language, lines] : blocks_in(page)) {
            const std::string text = std::accumulate(lines.begin(), lines.end(), std::string());
            if (language == "json") CHECK(generate(Rules::parse(text), "1").run);
        }
    }
}

TEST_CASE("the README lists every page, and every link leads somewhere") {
    std::vector<std::string> pages = test::lines_of(test::Shell().run(R"(cd "$SOURCE" && ls docs/*.md)").out);
    for (const std::string& page : pages) CHECK_HAS(test::source_file("README.md"), cat("](", page, ") |"));
    pages.emplace_back("README.md");
    const std::regex link(R"(\]\(([^)#]*)#?([^)]*)\))");
    for (const std::string& page : pages) {
        const std::string text = test::source_file(page);
        for (std::sregex_iterator each(text.begin(), text.end(), link); each != std::sregex_iterator(); ++each) {
            INFO(page << ": " << each->str());
            const std::filesystem::path path =
                each->length(1) == 0 ? page : std::filesystem::path(page).replace_filename(each->str(1)).string();
            CHECK(std::filesystem::exists(SKULK_SOURCE_FOLDER / path));
            const std::regex heading("# `?" + std::regex_replace(each->str(2), std::regex("-"), ",?[- ]") + "`?\n",
                                     std::regex::icase);
            CHECK((each->length(2) == 0 || std::regex_search(test::source_file(path), heading)));
        }
    }
}

TEST_CASE("the manual names every option") {
    const test::Outcome missing = test::Shell().run(R"(
        options=$(skulk --completion bash | grep -oE -- '--[a-z][a-z-]+' | sort -u) && [[ $options == *--min-length* ]] &&
        for option in $options; do grep -qE -e "$option\b" "$SOURCE"/docs/*.md || echo "$option"; done)");
    CHECK(missing.exit == 0);
    CHECK(missing.out == "");
}
