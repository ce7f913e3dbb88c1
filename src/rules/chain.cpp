// Reads each document that "extends" leads to, and works out the edition.

#include "rules/chain.hpp"

#include "base/fail.hpp"
#include "base/files.hpp"
#include "json/decode.hpp"

namespace skulk::rules {
namespace {

namespace fs = std::filesystem;

constexpr int most_megabytes = 4;
constexpr int longest_chain = 32;

// Unlike the file that the user names, one that a file names may not be a pipe or a device, which can block for good.
void check_extended(const Json& extends, const fs::path& path, std::uintmax_t& bytes_so_far) {
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (status.type() == fs::file_type::not_found) return;
    if (error) extends.fail(cat("cannot open ", in_quotes(extends.text()), ": ", error.message()));
    if (!fs::is_regular_file(status)) {
        extends.fail(cat("\"extends\" must name a file, and ", in_quotes(extends.text()), " is ",
                         fs::is_directory(status) ? "a folder" : "a pipe or a device"));
    }
    bytes_so_far += fs::file_size(path, error);
    if (bytes_so_far > std::uintmax_t{most_megabytes} << 20U) {
        extends.fail(cat("the files that are extended pass the limit of ", most_megabytes, " MB in all"));
    }
}

std::string name_of_file(const std::string& path) {
    const std::string stem = utf8_of(path_from_utf8(path).stem());
    return find_invalid_utf8(stem) == std::string::npos ? stem : "rules";
}

// A map or a graph is easily named where a rule file belongs.
std::string advice_for(const std::string& path) {
    const std::string extension = lower_case(utf8_of(path_from_utf8(path).extension()));
    if (extension == ".dot" || extension == ".gv")
        return "; a graph is the start of a grammar, as in 'compound --set start=FILE'";
    const bool is_map = holds(std::array{".txt", ".csv", ".png", ".tmx", ".map"}, extension);
    return is_map ? "; a map is the plan of a building, as in 'mansion --set plan=FILE'" : "";
}

class ChainReader {
public:
    explicit ChainReader(const Editions& editions) : editions_(editions) {}

    Chain load(const std::string& name_or_path) && {
        const fs::path path = path_from_utf8(name_or_path);
        if (const auto set = set_named(name_or_path, path, 1, {})) {
            chain_.name = set->name;
            return std::move(*this).follow(editions_.document_of(*set), {});
        }
        chain_.name = name_of_file(name_or_path);
        return std::move(*this).follow(read_document(name_or_path, name_or_path, {}), path);
    }

    Chain parse(std::string_view bytes, const std::string& path) && {
        require_size(bytes.size(), most_megabytes, path);
        chain_.name = name_of_file(path);
        return std::move(*this).follow(parse_json(decode(bytes, path), path), path_from_utf8(path));
    }

private:
    Chain follow(Json first, fs::path path) && {
        std::vector<Json>& documents = chain_.documents;
        documents.push_back(std::move(first));
        for (;;) {
            const int version = version_of(documents.back());
            if (const Json* format = documents.back().find("format"))
                format->fail("this is not a rule file: it has a \"format\"");
            const Json* extends = documents.back().find("extends");
            if (extends == nullptr || extends->is(Json::Type::null)) break;
            if (count(documents) > longest_chain)
                extends->fail(cat("\"extends\" passes the limit of ", longest_chain, " files"));
            documents.push_back(read_extended(*extends, version, path));
        }
        settle_edition();
        return std::move(chain_);
    }

    // The "version" that a document states, or 1.
    [[nodiscard]] int version_of(const Json& document) const {
        const Json* json = document.find("version");
        const int version = json != nullptr ? json->whole(1, 1'000'000) : 1;
        if (version > editions_.newest()) {
            json->fail(cat("this file is of version ", version, ", and this skulk reads up to ", editions_.newest(),
                           "; upgrade skulk"));
        }
        return version;
    }

    // A document with no "version" has the edition of what it extends. One cannot go back to an earlier edition, whose
    // defaults may lack the patterns and layouts that the extended document relies on.
    void settle_edition() {
        for (auto document = chain_.documents.rbegin(); document != chain_.documents.rend(); ++document) {
            const Json* json = document->find("version");
            if (json == nullptr) continue;
            const int version = version_of(*document);
            if (version < chain_.edition) {
                json->fail(cat("this file is of version ", version, ", but what it extends is of version ",
                               chain_.edition, "; raise \"version\", or leave it out"));
            }
            chain_.edition = version;
        }
    }

    // The built-in set that a text names. A file at `path` wins over a bare name that the first edition lacks, since a
    // designer may have called a file so before any set had that name.
    [[nodiscard]] std::optional<SetName> set_named(const std::string& text, const fs::path& path, int within,
                                                   const Place& place) const {
        const std::optional<SetName> first = editions_.find_set(text, 1, place);
        std::error_code ignored;
        if (first && first->name == text && first->edition > 1 && fs::is_regular_file(path, ignored))
            return std::nullopt;
        return editions_.find_set(text, within, place);
    }

    // Reads what the document at `path` extends, and moves `path` on to that.
    Json read_extended(const Json& extends, int version, fs::path& path) {
        const fs::path next = path_beside(path, extends.text());
        if (const auto set = set_named(extends.text(), next, version, extends.place()))
            return editions_.document_of(*set);
        // The system would cut the name short at a NUL, and open another file.
        if (printable(extends.text()) != extends.text())
            extends.fail_as_not("a name without control characters; write / between folders");
        std::error_code ignored;
        seen_.push_back(fs::weakly_canonical(path, ignored));
        path = next;
        if (holds(seen_, fs::weakly_canonical(path, ignored)))
            extends.fail(cat("\"extends\" goes in a circle: ", in_quotes(extends.text()), " is already in the chain"));
        check_extended(extends, path, bytes_extended_);
        return read_document(utf8_of(path), extends.text(), extends.place());
    }

    Json read_document(const std::string& path, const std::string& as_written, const Place& place) {
        std::error_code error;
        if (!fs::exists(path_from_utf8(path), error) && !error) {
            if (as_written.find_first_of("./\\") != std::string::npos)
                fail_input(cat("there is no rule file \"", printable(path), '"'), place);
            std::vector<std::string> names;
            for (const SetName& set : editions_.sets())
                names.push_back(holds(names, set.name) ? cat(set.name, '@', set.edition) : set.name);
            fail_input(
                cat("no rule file or built-in set is called ", in_quotes(as_written), suggestion(as_written, names)),
                place);
        }
        chain_.files.push_back(path);
        try {
            return parse_json(decode(read_file(path, most_megabytes), path), path);
        } catch (const Error& fault) {
            fail_input(fault.cause() + advice_for(path), fault.place());
        }
    }

    const Editions& editions_;
    Chain chain_;
    std::vector<fs::path> seen_;
    std::uintmax_t bytes_extended_ = 0;
};

}  // namespace

Chain load_chain(const std::string& name_or_path, const Editions& editions) {
    return ChainReader(editions).load(name_or_path);
}

Chain parse_chain(std::string_view bytes, const std::string& path, const Editions& editions) {
    return ChainReader(editions).parse(bytes, path);
}

}  // namespace skulk::rules
