#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace skulk::test {

struct Outcome {
    int exit = 0;
    std::string out;
    std::string err;
};

/// A scratch folder in which commands run under bash, with the built `skulk` on the path and the project in $SOURCE.
class Shell {
public:
    Shell();
    ~Shell();
    Shell(const Shell&) = delete;
    Shell& operator=(const Shell&) = delete;

    [[nodiscard]] Outcome run(const std::string& command) const;
    void write(const std::string& name, const std::string& bytes) const;
    [[nodiscard]] std::string read(const std::string& name) const;
    [[nodiscard]] std::string path(const std::string& name) const;

    /// All files below the folder, sorted.
    [[nodiscard]] std::vector<std::string> files() const;

private:
    std::filesystem::path root_;
};

std::vector<std::string> lines_of(const std::string& text);

/// A file of the project.
std::string source_file(const std::string& name);

}  // namespace skulk::test
