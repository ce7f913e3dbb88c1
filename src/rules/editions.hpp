#pragma once

// The editions. Each is a folder of rules/, with defaults and built-in sets. A released edition never changes, which is
// what keeps its seeds; a later one extends it.

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "json/json.hpp"
#include "rules/embedded.hpp"

namespace skulk::rules {

/// A built-in set of one edition, written as in "stealth@2".
struct SetName {
    std::string name;
    int edition = 1;
};

class Editions {
public:
    /// The files must outlive this. Their paths are as in "edition-2/stealth.json", and any others are passed over.
    explicit Editions(std::span<const EmbeddedFile> files = embedded_files());

    [[nodiscard]] int newest() const;

    /// All built-in sets, by edition and then by name.
    [[nodiscard]] std::vector<SetName> sets() const;

    /// The set that "stealth@2" or "stealth" names, or nothing if the text names none. A bare name is that of the
    /// edition `within`, or of the nearest one before it, or else of the first that has the name. Throws, blaming
    /// `place`, if the name is a set's but the edition written is not one of that set.
    [[nodiscard]] std::optional<SetName> find_set(const std::string& text, int within, const Place& place) const;

    /// A built-in set's own file, with nothing merged in.
    [[nodiscard]] Json document_of(const SetName& set) const;

    /// The patterns, layouts, lock types and so on that a file of this method starts with. A file may remove them.
    [[nodiscard]] Json catalogues(int edition, const std::string& method) const;

    /// The value of each setting that a file of this method leaves out.
    [[nodiscard]] Json settings(int edition, const std::string& method) const;

private:
    struct File {
        std::string name;  // such as "stealth" or "defaults/layouts"
        int edition = 1;
        const EmbeddedFile* content = nullptr;
    };

    [[nodiscard]] const File* nearest(const std::string& name, int edition) const;
    [[nodiscard]] Json merged(const std::string& folder, const std::string& name, int edition) const;

    std::vector<File> files_;  // by edition and then by name
};

/// Whether a place lies in one of the editions' files, and not in the user's.
bool is_built_in(const Place& place);

/// Whether it lies in an edition's defaults, so that no set or file has chosen the value.
bool is_default(const Place& place);

}  // namespace skulk::rules
