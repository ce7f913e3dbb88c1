// Compares files by device and inode, which all the names of one file share.

#include "io/protected_files.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <vector>

#include "command.hpp"
#include "io/output_path.hpp"
#include "io/peek.hpp"

namespace skulk::cli {

std::optional<ProtectedFiles::Identity> ProtectedFiles::identify_input(const std::string& path) {
    struct stat status {};
    const int result = path == "-" ? fstat(STDIN_FILENO, &status) : stat(path.c_str(), &status);
    if (result != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
    return Identity{status.st_dev, status.st_ino, ""};
}

std::optional<ProtectedFiles::Identity> ProtectedFiles::identify_output(const std::string& path) {
    if (path == "-") return std::nullopt;
    std::error_code ignored;
    if (std::filesystem::exists(path, ignored)) return identify_input(path);
    // A path through a missing folder, such as "new/../rules.json", may still lead to an existing file.
    const std::string place = std::filesystem::absolute(follow_links(path), ignored).lexically_normal().string();
    return identify_input(place).value_or(Identity{0, 0, place});
}

void ProtectedFiles::add(const std::string& path, const std::string& role, FileKind kind) {
    const std::optional<Identity> identity = identify_input(path);
    if (!identity) return;
    const Entry entry{role + (path == "-" ? " on standard input" : ' ' + path), kind};
    const auto [known, is_new] = files_.try_emplace(*identity, entry);
    // Nothing may replace a file that is read as two kinds of input.
    if (!is_new && known->second.kind != kind) known->second.kind = FileKind::other;
}

void ProtectedFiles::add_rules(const Rules& rules, const std::string& name) {
    if (name == "-") add(name, "the rule file", FileKind::rules);
    for (const std::string& file : rules.files()) {
        if (identify_input(file) == identify_input(name)) {
            add(file, "the rule file", FileKind::rules);
        } else {
            add(file, "the rules' own input");
        }
    }
}

void ProtectedFiles::add_output(const std::string& option, const std::string& path) {
    if (const auto identity = identify_output(path)) files_.try_emplace(*identity, Entry{"the file of " + option});
}

const ProtectedFiles::Entry* ProtectedFiles::find(const std::string& output) const {
    if (files_.empty()) return nullptr;
    const std::optional<Identity> identity = identify_output(output);
    const auto found = identity ? files_.find(*identity) : files_.end();
    return found == files_.end() ? nullptr : &found->second;
}

bool ProtectedFiles::contains(const std::string& path) const { return find(path) != nullptr; }

void ProtectedFiles::require_replaceable(const std::string& option, const std::string& path, FileKind kind) const {
    const Entry* entry = find(path);
    if (entry == nullptr) return;
    // A map that skulk writes would lack the comments, layers and art of the one that it read.
    std::error_code ignored;
    const std::string file = std::filesystem::weakly_canonical(path, ignored).string();
    if (entry->kind == kind && kind != FileKind::other && (kind == FileKind::rules || !is_designers_map(file))) return;
    fail("writing " + path + " would replace " + entry->description + "; give " + option + " another path");
}

void ProtectedFiles::check_single_output(const std::string& option, const std::string& path, FileKind kind) const {
    require_known_placeholders(option, path, false);
    require_replaceable(option, path, kind);
}

}  // namespace skulk::cli
