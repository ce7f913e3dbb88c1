#pragma once

// Rule sets, which say what kind of level to make. docs/rules.md describes the rule file.

#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "skulk/error.hpp"

namespace skulk {

struct RulesOptions {
    /// Changes to single rules, applied in order. Each is "PATH=VALUE", as in "map.tile=6". The value is JSON, or else
    /// text.
    std::vector<std::string> overrides;
};

struct RulesData;  // the library's own

/// A validated rule set. It never changes, is cheap to copy and may be shared between threads.
class Rules {
public:
    // It can be copied but not moved, since a move would leave an empty one behind.
    Rules(const Rules&) = default;
    Rules& operator=(const Rules&) = default;

    /// Reads a built-in set, or a rule file by its UTF-8 path. "stealth@2" is that edition's set, and a bare name such
    /// as "stealth" means the first edition that has it, for ever. Throws `Error`.
    static Rules load(std::string_view name_or_path, const RulesOptions& options = {});

    /// Reads a rule file's bytes. `path` names it in messages, and `extends` is resolved from it. Throws `Error`.
    static Rules parse(std::string_view bytes, std::string_view path = "rules.json", const RulesOptions& options = {});

    /// The whole set as a rule file, with all that it extends merged in.
    [[nodiscard]] std::string to_json() const;

    /// The edition whose defaults it builds on, from 1.
    [[nodiscard]] int edition() const noexcept;

    /// Whether it is for `evolve`, and not for `generate`.
    [[nodiscard]] bool makes_arenas() const noexcept;

    /// What the readers guessed at, such as a stray colour in a sketch.
    [[nodiscard]] const std::vector<std::string>& warnings() const noexcept;

    /// The UTF-8 path of each file that was opened: the rule file itself, those that it extends, and sketches.
    [[nodiscard]] const std::vector<std::string>& files() const noexcept;

private:
    friend struct RulesData;
    explicit Rules(std::shared_ptr<const RulesData> data) : data_(std::move(data)) {}
    friend const RulesData& data_of(const Rules& rules) noexcept { return *rules.data_; }

    std::shared_ptr<const RulesData> data_;
};

/// A rule set that comes with skulk.
struct BuiltInRules {
    std::string name;         ///< What `Rules::load` takes: bare where that means this set, or else as in "stealth@2".
    std::string description;  ///< One sentence, for people.
    int edition = 1;          ///< The edition that it belongs to, from 1.
};

/// The sets of all editions, by edition and then by name.
std::vector<BuiltInRules> built_in_rules();

/// The JSON Schema of "rules", "level" or "arena". Throws `Error` on another name.
std::string_view json_schema(std::string_view name);

}  // namespace skulk
