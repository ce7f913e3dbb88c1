#include <map>

#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

// What each folder of src/ builds on directly. It may also include whatever those may, itself and the public headers.
const std::map<std::string, std::vector<std::string>> builds_on = {
    {"base", {}},
    {"json", {"base"}},
    {"level", {"json"}},
    {"rules", {"level"}},
    {"mission", {"rules"}},
    {"interior", {"mission"}},
    {"cyclic", {"interior"}},
    {"grammar", {"interior"}},
    {"building", {"interior"}},
    {"proof", {"level"}},
    {"paths", {"level"}},
    {"stealth", {"rules", "proof", "paths"}},
    {"arena", {"rules"}},
    {"formats", {"level", "arena"}},
    {"rework", {"interior", "stealth"}},
    {"api", {"cyclic", "grammar", "building", "rework", "formats"}},
};

bool may_include(const std::string& folder, const std::string& included) {
    return folder == included ||
           any_of(builds_on.at(folder), [&](const std::string& lower) { return may_include(lower, included); });
}

std::vector<std::string> lines_from(const std::string& command) {
    return test::lines_of(test::Shell().run(R"(cd "$SOURCE" && )" + command).out);
}

// The first folder of the path in a line such as `#include "base/text.hpp"`.
std::string included_folder(const std::string& line) {
    const std::size_t first = line.find('"') + 1;
    return line.substr(first, line.find('/', first) - first);
}

}  // namespace

TEST_CASE("includes run one way") {
    const std::vector<std::string> lines = lines_from(R"(cd src && grep -r '^#include "' *)");
    CHECK(count(lines) > 500);
    for (const std::string& line : lines) {
        const std::string included = included_folder(line);
        if (included != "skulk" && !may_include(line.substr(0, line.find('/')), included)) FAIL(line);
    }
}

TEST_CASE("the command uses only the public API, and that only the standard library") {
    const std::vector<std::string> lines = lines_from(R"(grep -r '^#include "' apps/skulk include)");
    CHECK(count(lines) > 100);
    for (const std::string& line : lines) {
        if (builds_on.contains(included_folder(line)) || test::has(line, "..")) FAIL(line);
    }
    CHECK(lines_from(R"(grep -E '^#include <.*[./]' include/skulk/*)").empty());
}

TEST_CASE("the page on architecture lists every folder of the library") {
    const std::vector<std::string> folders = lines_from("ls src");
    CHECK(folders.size() == builds_on.size());
    for (const std::string& folder : folders)
        CHECK_HAS(test::source_file("docs/architecture.md"), "`src/" + folder + "/`");
}
