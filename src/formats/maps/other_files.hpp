#pragma once

// Recognises kinds of file that are no map that skulk reads, so that a message can call them by their names.

#include <string>
#include <string_view>

#include "json/json.hpp"

namespace skulk::formats {

/// Throws `Error`, saying what a file is and what skulk reads. `kind` is as in "a JPEG picture".
[[noreturn]] void fail_other_file(std::string_view kind, const std::string& name);

// Each throws as `fail_other_file` does if it recognises the file: by its first bytes, its text or its JSON.
void refuse_other_bytes(std::string_view bytes, const std::string& name);
void refuse_other_text(std::string_view text, const std::string& name);
void refuse_other_json(const Json& json);

}  // namespace skulk::formats
