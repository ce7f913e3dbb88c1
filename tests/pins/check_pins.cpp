// Checks pin files with the public library alone, so that it runs on every platform that the library builds for.
// Standard output is a digest of the levels' JSON, by which platforms are also compared byte for byte.

#include <cstdint>
#include <fstream>
#include <iostream>
#include <sstream>

#include "skulk/evolve.hpp"
#include "skulk/formats.hpp"
#include "skulk/generate.hpp"
#include "skulk/pins.hpp"

namespace {

class Checker {
public:
    void check_file(const std::string& path) {
        const std::ifstream in(path, std::ios::binary);
        if (!in) throw std::runtime_error(path + ": cannot open the file");
        std::ostringstream bytes;
        bytes << in.rdbuf();
        const skulk::PinFile file = skulk::read_pins(bytes.str(), path);
        const skulk::Rules rules = skulk::load_pinned_rules(file.rules, path);
        for (const skulk::Pin& pin : file.pins) {
            ++seeds_;
            const std::string change = change_of(pin, rules);
            if (change.empty()) continue;
            ++changed_;
            std::cerr << path << ": seed " << pin.seed << ": " << change << '\n';
        }
    }

    [[nodiscard]] int finish() const {
        std::cerr << seeds_ << " seeds, " << changed_ << " changed\n";
        std::cout << std::hex << digest_ << '\n';
        return changed_ == 0 ? 0 : 1;
    }

private:
    template <class Made>
    skulk::Pin digest(const Made& made) {
        for (const char byte : skulk::to_json(made))  // FNV-1a
            digest_ = (digest_ ^ static_cast<unsigned char>(byte)) * 0x100000001B3ULL;
        return skulk::pin_of(made);
    }

    std::string change_of(const skulk::Pin& pin, const skulk::Rules& rules) {
        try {
            const skulk::Pin fresh = rules.makes_arenas() ? digest(skulk::evolve(rules, pin.seed)[0])
                                                          : digest(skulk::generate(rules, pin.seed));
            return skulk::change_between(pin, fresh).value_or("");
        } catch (const skulk::Error& error) {
            return std::string("now fails: ") + error.what();
        }
    }

    int seeds_ = 0;
    int changed_ = 0;
    std::uint64_t digest_ = 0xCBF29CE484222325ULL;
};

}  // namespace

int main(int argc, char** argv) {
    try {
        if (argc < 2) throw std::runtime_error("name one or more pin files");
        Checker checker;
        for (int i = 1; i < argc; ++i) checker.check_file(argv[i]);
        return checker.finish();
    } catch (const std::exception& error) {
        std::cerr << "check_pins: " << error.what() << '\n';
        return 2;
    }
}
