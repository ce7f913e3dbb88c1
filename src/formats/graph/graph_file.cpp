// Comments may come first in either form, so the first token decides: only JSON begins with a bracket.

#include "formats/graph/graph_file.hpp"

#include <utility>

#include "base/fail.hpp"
#include "base/files.hpp"
#include "formats/graph/dot_graph.hpp"
#include "formats/graph/dot_mission.hpp"
#include "formats/graph/dot_tokens.hpp"
#include "json/decode.hpp"

namespace skulk::formats {

GraphFile read_graph_file(std::string_view bytes, const std::string& file) {
    require_size(bytes.size(), most_graph_megabytes, file);
    const std::string text = decode(bytes, file);
    const DotToken first = DotScanner(text, file).next();
    if (first.kind == DotToken::Kind::end) fail_input("there is no graph here; the file is empty", {file});
    const bool is_json = first.kind == DotToken::Kind::sign && (first.text == "{" || first.text == "[");
    GraphFile read = is_json ? GraphFile{parse_json(text, file), {}} : mission_in(parse_dot(text, file), file);
    // A graph within a rule file is merged, which drops the keys that are null. One in a file must mean the same.
    Json merged;
    merge_patch(merged, read.graph);
    return {std::move(merged), std::move(read.warnings)};
}

}  // namespace skulk::formats
