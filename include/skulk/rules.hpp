#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "skulk/error.hpp"

namespace skulk {

struct RulesOptions {
    /// Each is "PATH=VALUE", as in "map.tile=6". The value is JSON, or else text.
    std::vector<std::string> overrides;
};

struct RulesData;  // the library's own

/// A validated rule set. It never changes, is cheap to copy and may be shared between threads.
class Rules {
public:
    // No moves, which would leave one empty.
    Rules(const Rules&) = default;
    Rules& operator=(const Rules&) = default;

    /// Reads a built-in set ("stealth", "stealth@1") or a rule file by its UTF-8 path. Throws `Error`.
    static Rules load(std::string_view name_or_path, const RulesOptions& options = {});

    /// Reads a rule file's bytes. `path` names it in messages, and `extends` is resolved from it. Throws `Error`.
    static Rules parse(std::string_view bytes, std::string_view path = "rules.json", const RulesOptions& options = {});

    /// The whole set as a rule file, with all that it extends merged in.
    [[nodiscard]] std::string to_json() const;

    /// Of the defaults and built-in sets that it builds on.
    [[nodiscard]] int edition() const noexcept;

    /// Whether it is for `evolve`, and not for `generate`.
    [[nodiscard]] bool makes_arenas() const noexcept;

    /// What the readers guessed at, such as a stray colour in a sketch.
    [[nodiscard]] const std::vector<std::string>& warnings() const noexcept;

private:
    explicit Rules(std::shared_ptr<const RulesData> data) : data_(std::move(data)) {}
    friend const RulesData& data_of(const Rules& rules) noexcept { return *rules.data_; }

    std::shared_ptr<const RulesData> data_;
};

struct BuiltInRules {
    std::string name;
    std::string description;
};

std::vector<BuiltInRules> built_in_rules();

/// The JSON Schema of "rules", "level" or "arena". Throws `Error` on another name.
std::string_view json_schema(std::string_view name);

}  // namespace skulk
