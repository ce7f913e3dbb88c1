#include "batch.hpp"

#include <algorithm>
#include <limits>

#include "io/console.hpp"
#include "io/progress.hpp"
#include "options/filter.hpp"
#include "options/values.hpp"

namespace skulk::cli {
namespace {

struct Made {
    std::string seed;
    std::vector<std::string> notes;
    std::optional<std::string> error;
    std::optional<Rendered> rendered;
};

class Batch {
public:
    Batch(const BatchOptions& options, const ProtectedFiles& inputs, const Make& make)
        : make_(make),
          filter_(options.where, false),
          jobs_(options.jobs.count()),
          wanted_(options.first ? whole_option("--first", *options.first, 1, std::numeric_limits<std::int64_t>::max())
                                : 0),
          seeds_(options.seeds),
          part_(seeds_.shard(options.seeds.shard)),
          destination_(options.destination, seeds_.size() > 1 && wanted_ != 1, inputs) {
        destination_.check_seeds([&](const std::string& seed) { return seeds_.contains(seed, part_); });
        destination_.open();
    }

    Exit run() {
        {
            Progress progress(part_.end - part_.begin);
            std::uint64_t index = part_.begin;
            run_in_order(static_cast<int>(std::clamp<std::uint64_t>(part_.end - part_.begin, 1, jobs_)), [&]() -> Task {
                if (index == part_.end) return {};
                return [&, seed = seeds_[index++]]() -> Delivery {
                    return [&, made = make(seed)] {
                        progress.advance();
                        return deliver(made);
                    };
                };
            });
        }
        if (kept_ < wanted_)
            report_note("only " + std::to_string(kept_) + " of the " + std::to_string(wanted_) +
                        " levels wanted were among these seeds");
        if (kept_ == 0 && wanted_ == 0 && exit_ == done && part_.begin != part_.end)
            report_note("no level matches --where");
        // If every seed failed, an old file is worth more than an empty one.
        if (kept_ > 0 || exit_ == done) destination_.finish();
        return exit_;
    }

private:
    [[nodiscard]] Made make(const std::string& seed) const {
        Made made{seed};
        try {
            Product product = make_(seed, made.notes);
            const Level* level = std::get_if<Level>(&product);
            if (level == nullptr || filter_.keeps(*level)) made.rendered = destination_.render(std::move(product));
        } catch (const Error& error) {
            if (error.kind() != Error::Kind::unmet) throw;
            made.error = error.what();
        }
        return made;
    }

    bool deliver(const Made& made) {
        for (const std::string& note : made.notes) report_plain("seed " + printable(made.seed) + ": " + note);
        if (made.error) {
            report_error("seed " + made.seed + ": " + *made.error);
            exit_ = answer_is_no;
        }
        if (!made.rendered) return true;
        destination_.write(*made.rendered);
        return ++kept_ != wanted_;
    }

    const Make& make_;
    Filter filter_;
    int jobs_;
    std::uint64_t wanted_;  // 0 for all
    Seeds seeds_;
    Seeds::Shard part_;
    Destination destination_;
    std::uint64_t kept_ = 0;
    Exit exit_ = done;
};

}  // namespace

void BatchOptions::add_to(std::vector<Option>& options) {
    seeds.add_to(options);
    destination.add_to(options);
    options.push_back(jobs.option());
    if (destination.makes != Makes::levels) return;
    options.push_back(Filter::option(where));
    options.push_back({"--first", "N", "Stop after N levels", &first});
}

Exit run_batch(const BatchOptions& options, const ProtectedFiles& inputs, const Make& make) {
    return Batch(options, inputs, make).run();
}

}  // namespace skulk::cli
