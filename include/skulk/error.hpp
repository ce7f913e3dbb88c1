#pragma once

#include <stdexcept>
#include <string>

namespace skulk {

/// Where in the input something went wrong. `file` may be empty, and `line` is 0 where there is none.
struct Place {
    std::string file;
    int line = 0;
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
    [[nodiscard]] const std::string& cause() const noexcept { return cause_; }
    [[nodiscard]] const Place& place() const noexcept { return place_; }

private:
    Kind kind_;
    std::string cause_;
    Place place_;
};

}  // namespace skulk
