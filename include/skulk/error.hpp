#pragma once

// How the library reports what it cannot read or make.

#include <stdexcept>
#include <string>

namespace skulk {

/// Where in the input something went wrong.
struct Place {
    std::string file;  ///< A path or another name for the input, in UTF-8. It may be empty.
    int line = 0;      ///< From 1, or 0 where no line is to blame.
};

/// The one error that the library throws on purpose. `what()` reads "file:line: cause".
class Error : public std::runtime_error {
public:
    enum class Kind {
        bad_input,  ///< The input could not be read or understood.
        unmet,      ///< It was understood, and what it asks for cannot be made.
    };

    Error(Kind kind, const std::string& cause, Place place = {});

    [[nodiscard]] Kind kind() const noexcept { return kind_; }

    /// The message without its file and line.
    [[nodiscard]] const std::string& cause() const noexcept { return cause_; }
    [[nodiscard]] const Place& place() const noexcept { return place_; }

private:
    Kind kind_;
    std::string cause_;
    Place place_;
};

}  // namespace skulk
