// Makes, filters and renders each seed's product on a worker thread, and writes the results in the order of the seeds.

#include "batch.hpp"

#include <algorithm>
#include <limits>

#include "io/console.hpp"
#include "io/progress.hpp"
#include "options/filter.hpp"
#include "options/values.hpp"

namespace skulk::cli {
namespace {

// What became of one seed. With neither an error nor a rendered product, --where dropped its level.
struct SeedResult {
    std::string seed;
    SeedNotes notes;
    std::optional<std::string> error;
    std::optional<Rendered> rendered;
};

class Batch {
public:
    Batch(const BatchOptions& options, const ProtectedFiles& inputs, const MakeProduct& make)
        : make_(make),
          label_(options.label),
          filter_(options.where, false),
          jobs_(options.jobs.count()),
          limit_(options.first ? whole_option("--first", *options.first, 1, std::numeric_limits<std::int64_t>::max())
                               : 0),
          seeds_(options.seeds),
          shard_(seeds_.shard(options.seeds.shard)),
          destination_(options.destination, seeds_.size() > 1 && limit_ != 1, inputs) {
        destination_.check_seeds([&](const std::string& seed) { return seeds_.contains(seed, shard_); });
        destination_.open();
    }

    Exit run() {
        {
            Progress progress(shard_.end - shard_.begin);
            std::uint64_t index = shard_.begin;
            run_in_order(static_cast<int>(std::clamp<std::uint64_t>(shard_.end - shard_.begin, 1, jobs_)),
                         [&]() -> Task {
                             if (index == shard_.end) return {};
                             const std::string seed = seeds_[index];
                             ++index;
                             return [&, seed]() -> Delivery {
                                 return [&, made = make(seed)] {
                                     progress.advance();
                                     return deliver(made);
                                 };
                             };
                         });
        }
        if (kept_ < limit_)
            report_note("only " + std::to_string(kept_) + " of the " + std::to_string(limit_) +
                        " levels wanted were among these seeds");
        if (kept_ == 0 && limit_ == 0 && exit_ == done && shard_.begin != shard_.end)
            report_note("no level matches --where");
        // If every seed failed, an old file is worth more than an empty one.
        if (kept_ > 0 || exit_ == done) destination_.finish();
        return exit_;
    }

private:
    // Makes, filters and renders a seed's product. It runs on any thread.
    [[nodiscard]] SeedResult make(const std::string& seed) const {
        SeedResult made{seed};
        try {
            Product product = make_(seed, made.notes);
            const Level* level = std::get_if<Level>(&product);
            if (level == nullptr || filter_.keeps(*level)) made.rendered = destination_.render(std::move(product));
            // A level that is guarded again keeps its own seed, but its file is named by the batch's.
            if (level != nullptr && made.rendered) made.rendered->seed = seed;
        } catch (const Error& error) {
            if (error.kind() != Error::Kind::unmet) throw;
            made.error = error.what();
        }
        return made;
    }

    // Reports and writes a seed's result. Returns false once --first has all its levels.
    bool deliver(const SeedResult& made) {
        const std::string about = label_ + "seed " + made.seed + ": ";
        for (const std::string& step : made.notes.steps) report_plain(printable(about) + step);
        for (const std::string& note : made.notes.notes) report_note(about + note);
        if (made.error) {
            report_error(about + *made.error);
            exit_ = answer_is_no;
        }
        if (!made.rendered) return true;
        destination_.write(*made.rendered);
        ++kept_;
        return kept_ != limit_;
    }

    const MakeProduct& make_;
    std::string label_;
    Filter filter_;
    int jobs_;
    std::uint64_t limit_;  // the value of --first, or 0 for no limit
    Seeds seeds_;
    Seeds::Shard shard_;
    Destination destination_;
    std::uint64_t kept_ = 0;  // how many products have been written
    Exit exit_ = done;
};

}  // namespace

void BatchOptions::add_to(std::vector<Option>& options) {
    seeds.add_to(options);
    destination.add_to(options);
    options.push_back(jobs.option());
    if (destination.kind != ProductKind::levels) return;
    options.push_back(Filter::option(where));
    options.push_back({"--first", "N", "Stop after N levels", &first});
}

Exit run_batch(const BatchOptions& options, const ProtectedFiles& inputs, const MakeProduct& make) {
    return Batch(options, inputs, make).run();
}

}  // namespace skulk::cli
