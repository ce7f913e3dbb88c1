#include <sstream>

#include "skulk/read.hpp"
#include "support/test.hpp"

using namespace skulk;

TEST_CASE("a document that is large enough to be measured ahead reads whole, and so does the next") {
    const std::string row = '"' + std::string(1000, '.') + "}\\\"\", /* } */\r\n";
    std::string large = "{\"rows\": [\r\n";
    for (int i = 0; i < 17'000; ++i) large += row;
    large += "0]}";
    std::istringstream in("\n" + large + "\n{\"a\": 1}");
    DocumentReader reader(in, "l.json");
    std::erase(large, '\r');
    const Document first = reader.next().value_or(Document{});
    CHECK((first.text == large));
    CHECK(first.place.line == 2);
    const Document second = reader.next().value_or(Document{});
    CHECK(second.text == "{\"a\": 1}");
    CHECK(second.place.line == 17'004);
    CHECK(!reader.next());
}
