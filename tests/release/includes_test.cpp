#include <map>

#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;

TEST_CASE("includes run one way") {
    // Each folder of src/ may also include itself and the public headers. The drivers beside them may include any.
    const std::map<std::string, std::vector<std::string>> allowed = {
        {"include/skulk", {}},
        {"apps/skulk", {}},
        {"src/base", {}},
        {"src/rules", {"base"}},
        {"src/mission", {"base", "rules"}},
        {"src/layout", {"base", "rules", "mission"}},
        {"src/map", {"base", "rules", "mission", "layout"}},
        {"src/proof", {"base"}},
        {"src/paths", {"base"}},
        {"src/stealth", {"base", "rules", "proof", "paths"}},
        {"src/arena", {"base", "rules"}},
        {"src/formats", {"base"}},
    };
    const std::vector<std::string> lines = test::lines_of(
        test::Shell().run(R"(cd "$SOURCE" && grep -E '^#include "[a-z.]+/' include/*/* apps/skulk/* src/*/*)").out);
    CHECK(count(lines) > 500);
    for (const std::string& line : lines) {
        const std::string folder = line.substr(0, line.rfind('/', line.find(':')));
        const std::size_t name = line.find('"') + 1;
        const std::string included = line.substr(name, line.find('/', name) - name);
        if (included != "skulk" && "src/" + included != folder && !holds(allowed.at(folder), included)) FAIL(line);
    }
    CHECK(test::Shell().run(R"(cd "$SOURCE" && grep -E '^#include <.*[./]' include/skulk/*)").out.empty());
}
