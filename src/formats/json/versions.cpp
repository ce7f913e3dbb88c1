// Writes and reads the two fields that say what a document is.

#include "formats/json/versions.hpp"

namespace skulk::formats {

void write_format(JsonWriter& json, const JsonFormat& format, int version) {
    ensure(version >= 1 && version <= format.newest_version, "a document is written in a version that does not exist");
    json.field("format", format.name);
    json.field("version", version);
}

int read_version(const Json& json, const JsonFormat& format) {
    if (lower_case(json.at("format").text()) != format.name) json.at("format").fail_as_not(in_quotes(format.name));
    const int version = json.at("version").whole(1, limits::any_number);
    if (version > format.newest_version) {
        json.at("version").fail(cat("this ", format.noun, " is of version ", version, ", and this skulk reads up to ",
                                    format.newest_version, "; upgrade skulk"));
    }
    return version;
}

}  // namespace skulk::formats
