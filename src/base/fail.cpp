// Builds an error's message as compilers do, "file:line: cause", leaving out the parts that are not known.

#include "base/fail.hpp"

#include "base/text.hpp"

namespace skulk {
namespace {

std::string message(const std::string& cause, const Place& place) {
    if (place.file.empty()) return place.line > 0 ? cat("line ", place.line, ": ", cause) : cause;
    return place.line > 0 ? cat(place.file, ':', place.line, ": ", cause) : cat(place.file, ": ", cause);
}

}  // namespace

Error::Error(Kind kind, const std::string& cause, Place place)
    : std::runtime_error(message(cause, place)), kind_(kind), cause_(cause), place_(std::move(place)) {}

void fail_input(const std::string& cause, Place place) { throw Error(Error::Kind::bad_input, cause, std::move(place)); }

void fail_unmet(const std::string& cause, Place place) { throw Error(Error::Kind::unmet, cause, std::move(place)); }

}  // namespace skulk
