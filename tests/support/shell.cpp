#include "support/shell.hpp"

#include <sys/wait.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <sstream>

namespace skulk::test {
namespace {

namespace fs = std::filesystem;

std::string contents(const fs::path& path) {
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    return bytes.str();
}

}  // namespace

Shell::Shell() {
    std::string name = (fs::temp_directory_path() / "skulk-test-XXXXXX").string();
    if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make a scratch folder");
    root_ = name;
    fs::create_directory(root_ / "work");
}

Shell::~Shell() {
    std::error_code ignored;
    fs::remove_all(root_, ignored);
}

Outcome Shell::run(const std::string& command) const {
    std::ofstream(root_ / "script") << "set -o pipefail; export PATH=\"" SKULK_BINARY_FOLDER
                                       ":$PATH\" SOURCE=\"" SKULK_SOURCE_FOLDER "\"\n"
                                    << command;
    const int status =
        std::system(("cd '" + root_.string() + "/work' && bash ../script </dev/null >../out 2>../err").c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, contents(root_ / "out"), contents(root_ / "err")};
}

std::string Shell::path(const std::string& name) const { return (root_ / "work" / name).string(); }

void Shell::write(const std::string& name, const std::string& bytes) const {
    fs::create_directories(fs::path(path(name)).parent_path());
    std::ofstream(path(name), std::ios::binary) << bytes;
}

std::string Shell::read(const std::string& name) const { return contents(path(name)); }

std::vector<std::string> Shell::files() const {
    std::vector<std::string> names;
    for (const auto& entry : fs::recursive_directory_iterator(root_ / "work")) {
        if (!entry.is_directory()) names.push_back(entry.path().lexically_relative(root_ / "work").string());
    }
    std::sort(names.begin(), names.end());
    return names;
}

std::vector<std::string> lines_of(const std::string& text) {
    std::vector<std::string> lines;
    std::istringstream in(text);
    for (std::string line; std::getline(in, line);) lines.push_back(line);
    return lines;
}

std::string source_file(const std::string& name) { return contents(fs::path(SKULK_SOURCE_FOLDER) / name); }

}  // namespace skulk::test
