#pragma once

// Keeps a command from writing over the files that it reads.

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <tuple>

#include "skulk/rules.hpp"

namespace skulk::cli {

/// What a file holds, as far as replacing it goes. An output may replace an input only if both are of the same kind,
/// and that kind is not `other`.
enum class FileKind {
    rules,      ///< The rule file that the user named.
    documents,  ///< Levels or arenas as JSON.
    other,
};

/// The files that a command's outputs must not replace. A file is recognised under any name: another path, a symbolic
/// or hard link, or standard input.
class ProtectedFiles {
public:
    /// Adds an input, with "-" for standard input. `role` describes it in messages, as in "the map". A pipe, a device
    /// or a missing file is passed over, since it holds nothing that could be lost.
    void add(const std::string& path, const std::string& role, FileKind kind = FileKind::other);

    /// Adds every file that was read for `rules`. `name` is the file or built-in set that they were loaded from.
    void add_rules(const Rules& rules, const std::string& name);

    /// Adds another output of the same command, which need not exist yet.
    void add_output(const std::string& option, const std::string& path);

    [[nodiscard]] bool empty() const { return files_.empty(); }

    /// Whether writing to `path` would replace one of the files.
    [[nodiscard]] bool contains(const std::string& path) const;

    /// Throws unless the output that `option` names may write a file of this kind to `path`.
    void require_replaceable(const std::string& option, const std::string& path, FileKind kind = FileKind::other) const;

    /// Checks an output that is always one file, as `require_replaceable` does, and refuses placeholders in its path.
    void check_single_output(const std::string& option, const std::string& path, FileKind kind = FileKind::other) const;

private:
    // An existing file is known by its device and inode, and one that is still to be written by its absolute path.
    using Identity = std::tuple<std::uint64_t, std::uint64_t, std::string>;

    struct Entry {
        std::string description;  // as in "the map hall.txt"
        FileKind kind = FileKind::other;
    };

    static std::optional<Identity> identify_input(const std::string& path);
    static std::optional<Identity> identify_output(const std::string& path);
    [[nodiscard]] const Entry* find(const std::string& output) const;

    std::map<Identity, Entry> files_;
};

}  // namespace skulk::cli
