// The observers that were asked for come first, then those for the prize and the ways in, and then the rest in rounds.
// A recruit is only taken if the shortest walk can still be passed, and never loses any of its range to make that so.

#include "stealth/defence/defence.hpp"

#include "base/text.hpp"
#include "rules/rule_set.hpp"
#include "stealth/defence/likely_walks.hpp"
#include "stealth/defence/needs.hpp"
#include "stealth/defence/recruiter.hpp"
#include "stealth/measure.hpp"
#include "stealth/run/stretches.hpp"

namespace skulk::stealth {
namespace {

// A generated level is posted in a few rounds, to be quick. A map of a designer's own gets a round for each observer,
// and the best of many recruits for each.
constexpr int observers_in_a_round = 3;
constexpr int most_rounds_for_a_level = 5;
constexpr int most_rounds_for_a_map = 16;
constexpr int recruits_for_a_map = 240;
constexpr int most_recruits_each = 40;

constexpr int tries_for_a_need = 3;  // with a guard and a camera in turn; then as many for its approach
constexpr int tours = 650;           // the thousandths of walking guards who look for a tour first

// After so many tries an observer may take another duty, then another target, then leave its room, then go anywhere.
constexpr int tries_at_duty = 4;
constexpr int tries_at_need = 12;
constexpr int tries_in_room = 20;
constexpr int tries_near_the_way = 30;
constexpr int most_tries = 80;

// A recruit is taken at once if it holds the player up for no more than the usual ticks at any one place.
constexpr int usual_delay = 10;
constexpr int delay_per_try = 5;
constexpr int longest_delay = 45;
constexpr int longest_kept_delay = 600;

// What is remembered of a posted observer, so that it can be posted again. It has the observer's index.
struct Roster {
    Request request;
    Order order;
    int need = none;           // the one that it is posted for, if any
    std::vector<Point> cells;  // those that it has claimed
};

// Returns the cells that an observer is on at any quarter tick. At a corner, those are all four.
std::vector<Point> cells_passed_by(const Observer& observer) {
    const Track track(observer);
    std::vector<Point> cells;
    for (Fixed moment = 0; moment < track.period() * fixed_one; moment += fixed_one / 4) {
        const Vector at = track.at(moment).at;
        each_in(
            box_around(box_of(nearest_cell({at.x - 100, at.y - 100})), box_of(nearest_cell({at.x + 100, at.y + 100}))),
            [&](Point cell) {
                if (!holds(cells, cell)) cells.push_back(cell);
            });
    }
    return cells;
}

class Defender {
public:
    Defender(Level& level, const Posts& posts, const Garrison& garrison, const Itinerary& plan,
             const rules::Security& security, const rules::Defence& defence, Random& random, Effort& effort)
        : level_(level),
          garrison_(garrison),
          plan_(plan),
          security_(security),
          defence_(defence),
          random_(random),
          effort_(effort),
          is_own_map_(posts.empty()),
          site_(level, posts, defence),
          targets_(site_, posts, defence.curve, random),
          dangers_(level, defence.fair),
          recruiter_(site_, targets_, posts, security, defence, dangers_, random),
          stretches_(level, plan, dangers_),
          needs_(needs_of(level)),
          left_{garrison.guards, garrison.cameras} {
        if (level.rooms.empty()) walks_.emplace(level, plan, random);
    }

    PostingResult post_all() {
        std::vector<Cell> walk{level_.start};
        for (const Leg& leg : plan_.legs) {
            walk.insert(walk.end(), leg.walk.begin() + 1, leg.walk.end());
            if (leg.end == Leg::End::use_item) walk.push_back(walk.back());
        }
        targets_.answer(std::move(walk));
        for (const Request& request : garrison_.requests)
            enlist(request, request.duty == Duty::preoccupied || request.as_before ? none : need_in(request.room));
        serve_needs();
        const int rounds_for_a_level = std::clamp(observers_left() / observers_in_a_round, 1, most_rounds_for_a_level);
        for (int rounds = is_own_map_ ? most_rounds_for_a_map : rounds_for_a_level; observers_left() > 0; --rounds) {
            find_answer(true);
            serve_needs();
            for (int more = (observers_left() + rounds - 1) / rounds; more > 0; --more) {
                const bool is_camera = random_.below(observers_left()) < left(ObserverType::camera);
                const ObserverType type = is_camera ? ObserverType::camera : ObserverType::guard;
                --left(type);
                enlist({type}, none);
            }
        }
        // Posting an observer again may leave a need unwatched, and serving that may shut the way.
        std::string steps = find_answer(false);
        while (serve_needs()) steps = find_answer(false);
        require_sketched_guard(level_, security_);
        level_.run = Run{steps};
        return {measure(level_, plan_, VisionTable(level_), defence_.fair), adjustments_, shortfalls()};
    }

private:
    int& left(ObserverType type) { return left_.at(static_cast<int>(type)); }
    [[nodiscard]] int observers_left() const { return left_[0] + left_[1]; }

    // Returns the steps of the quickest fair run, and posts again whoever leaves no way past.
    std::string find_answer(bool is_draft) {
        const auto adjust = [&](const Blockage& blockage) {
            // The observers to blame take turns, so that one is not sent away for another's fault.
            const int choice =
                index_of_least(blockage.observers, [&](int index) { return rosters_[index].order.tries / 4; });
            if (choice == none) return Adjustment{};
            ++adjustments_;
            rosters_[blockage.observers[choice]].order.tries += 2;
            post_again(blockage.observers[choice]);
            return Adjustment{blockage.observers[choice]};
        };
        const SearchScope scope = is_own_map_ ? SearchScope::whole_level : SearchScope::small_level;
        const RunResult result = find_run(level_, plan_, dangers_, {scope, false, adjust, is_draft, &effort_});
        if (!result.steps)
            fail_unmet(cat("no fair run: ", describe(level_, result.blockage), ", however they are posted"));
        targets_.answer(trail_of(level_, *result.steps));
        for (int observer = 0; observer < dangers_.size(); ++observer) targets_.watch(dangers_[observer]);
        return *result.steps;
    }

    [[nodiscard]] bool is_served(const Need& need) const {
        return any_of(need.cells, [&](Cell cell) {
            return any_of(dangers_.near(cell), [&](int index) {
                return dangers_[index].ever_sees(cell) && ever_sees(level_, level_.observers[index], cell);
            });
        });
    }

    // Tries a few times for each need to post an observer who watches it. Returns whether anyone was posted.
    bool serve_needs() {
        bool has_posted = false;
        tries_for_.resize(needs_.size());
        for (int need = 0; need < count(needs_); ++need) {
            const auto is_barred = [&](Cell cell) { return site_.is_private(cell) || targets_.is_spared(cell); };
            if (all_of(needs_[need].cells, is_barred)) continue;
            // The prize has a guard if it can. A way in has a camera as often as there are cameras to post.
            const bool camera_first =
                !needs_[need].is_prize && random_.below(observers_left()) < left(ObserverType::camera);
            for (int& tries = tries_for_[need]; tries < 2 * tries_for_a_need && !is_served(needs_[need]); ++tries) {
                if (tries == tries_for_a_need) {
                    std::vector<Cell>& cells = needs_[need].cells;
                    cells.insert(cells.end(), needs_[need].approach.begin(), needs_[need].approach.end());
                    if (is_served(needs_[need])) break;
                }
                const bool is_camera = (tries % 2 == 0) == camera_first;
                has_posted = serve(need, is_camera ? ObserverType::camera : ObserverType::guard) || has_posted;
            }
        }
        return has_posted;
    }

    // Posts an observer for a need: one who is left, one beyond the number if that may be, or one from a lesser post.
    bool serve(int need, ObserverType type) {
        if (left(type) > 0 || garrison_.may_add.at(static_cast<int>(type))) {
            const bool is_posted = enlist({type, Duty::any, none, "", true}, need);
            if (is_posted && left(type) > 0) --left(type);
            return is_posted;
        }
        const int spare = index_where(rosters_, [&](const Roster& each) {
            return each.need == none && each.request.room == none && each.request.type == type;
        });
        if (spare == none) return false;
        rosters_[spare].need = need;
        rosters_[spare].order.tries = 0;
        post_again(spare);
        return true;
    }

    // Returns a need in a room that nobody watches yet, or `none`.
    [[nodiscard]] int need_in(int room) const {
        return index_where(needs_, [&](const Need& need) {
            return need.is_prize && room != none && site_.room_at(need.cells[0]) == room && !is_served(need);
        });
    }

    // Posts a new observer. Returns false if it is optional and has no place.
    bool enlist(const Request& request, int need) {
        Roster roster{request, {request.type}, need};
        if (request.type == ObserverType::guard) {
            std::vector<int> weights;
            for (const rules::GuardType& type : defence_.types) weights.push_back(type.weight);
            const int asked =
                request.guard_type.empty() ? none : index_of(rules::names_of(defence_.types), request.guard_type);
            roster.order.guard_type = asked != none ? asked : random_.weighted(weights);
        }
        std::optional<Recruit> recruit = request.as_before ? recall(*request.as_before, roster) : std::nullopt;
        if (!recruit) recruit = recruit_for(roster, request.is_optional ? tries_at_need : most_tries);
        if (!recruit && request.is_optional) return false;
        rosters_.push_back(std::move(roster));
        level_.observers.emplace_back();
        post(count(rosters_) - 1, std::move(recruit));
        return true;
    }

    // Returns an observer as it was, if it still leaves a way past and keeps clear of the others.
    std::optional<Recruit> recall(const Observer& observer, Roster& roster) {
        Recruit recruit{observer, cells_passed_by(observer), dangers_.cycle_of(observer)};
        const bool is_clear =
            all_of(recruit.cells, [&](Point at) { return site_.is_open(on_floor(at, observer.floor)); });
        if (!is_clear || !site_.admits(recruit.danger) ||
            !stretches_.delay_by(observer, recruit.danger, longest_kept_delay, effort_))
            return std::nullopt;
        roster.order.target = on_floor(recruit.cells[0], observer.floor);
        roster.order.room = roster.request.room;
        return recruit;
    }

    // Tells of all that was asked for and could not be done.
    [[nodiscard]] std::vector<std::string> shortfalls() const {
        std::vector<std::string> notes;
        for (int index = 0; index < count(rosters_); ++index) {
            const Request& request = rosters_[index].request;
            if (request.room == none || rosters_[index].order.room != none) continue;
            notes.push_back(cat(word_for(request.type), ' ', index, " has no fair place in room ",
                                level_.rooms[request.room].id, ", and is posted elsewhere"));
        }
        for (const Need& need : needs_) {
            if (!is_served(need))
                notes.push_back(
                    cat("no observer watches the ", need.is_prize ? "prize" : "way in", " at ", need.cells.at(0)));
        }
        return notes;
    }

    void post_again(int index) {
        Roster& roster = rosters_[index];
        for (const Point at : roster.cells) site_.release(on_floor(at, roster.order.target.floor));
        targets_.count_post(roster.order.target, -1);
        dangers_.update(index, {0, Frames{{}, {{0, 0}}}});
        post(index, recruit_for(roster, most_tries));
    }

    void post(int index, std::optional<Recruit> recruit) {
        Roster& roster = rosters_[index];
        if (!recruit) {
            fail_unmet(cat("the way is shut wherever one more ", word_for(roster.order.type),
                           " is posted; there is a place for only ", counted(count(rosters_) - 1, "observer")));
        }
        Observer& observer = level_.observers[index] = std::move(recruit->observer);
        observer.id = index;
        roster.cells = std::move(recruit->cells);
        for (const Point at : roster.cells) site_.claim(on_floor(at, observer.floor));
        targets_.count_post(roster.order.target, 1);
        targets_.watch(recruit->danger);
        if (walks_) walks_->set(index, at_ticks(observer));
        dangers_.update(index, std::move(recruit->danger));
    }

    VisionCycle at_ticks(const Observer& observer) {
        return {observer.floor, dangers_.field_of_view().frames_of(observer)};
    }

    // Returns the best of some recruits for a roster, and leaves in it the order that this one fills. The longer the
    // search takes, the longer a recruit may hold the player up.
    std::optional<Recruit> recruit_for(Roster& roster, int tries) {
        const int all = count(garrison_.requests) + garrison_.guards + garrison_.cameras;
        const int wanted = walks_ ? std::clamp(recruits_for_a_map / all, 1, most_recruits_each) : 1;
        std::optional<Recruit> best;
        int best_delay = longest_delay;
        long long best_gain = 0;
        Order order = roster.order;
        order.likes_tour = random_.chance(tours);
        for (order.duty = first_duty(roster); order.tries < tries; ++order.tries) {
            if (best && (walks_ || best_delay <= usual_delay + delay_per_try * order.tries)) break;
            for (int i = 0; i < wanted; ++i) {
                aim(roster, order);
                std::optional<Recruit> recruit = recruiter_.recruit(order);
                effort_.spend(cost_of_recruit(order));
                if (!recruit) continue;
                const long long gain = walks_ ? walks_->gain(at_ticks(recruit->observer)) : 0;
                if (best && walks_ && gain <= best_gain) continue;
                recruit->observer.disabled_by = roster.request.disabled_by;
                // In a crowded level, every place may be on a stretch that is slow already.
                const int most = walks_ ? 2 * usual_delay + delay_per_try * order.tries
                                 : best ? best_delay - 1
                                        : longest_delay + delay_per_try * order.tries;
                const std::optional<int> delay = stretches_.delay_by(recruit->observer, recruit->danger, most, effort_);
                if (!delay) continue;
                best = std::move(recruit);
                best_delay = *delay;
                best_gain = gain;
                roster.order = order;
            }
        }
        if (!best) return best;
        // A person arrives at any time, so timing all guards against one run would only make that run wait.
        if ((is_own_map_ && !targets_.is_answer_slow()) || roster.need != none) {
            recruiter_.time_against_answer(*best, roster.order.target);
        } else {
            recruiter_.time_at_random(*best);
        }
        return best;
    }

    [[nodiscard]] long long cost_of_recruit(const Order& order) const {
        const int range =
            order.type == ObserverType::guard ? defence_.types[order.guard_type].senses.range : security_.camera.range;
        return 10'000 + 300LL * range * range;
    }

    Duty first_duty(const Roster& roster) {
        if (roster.request.type == ObserverType::camera) return Duty::stand;
        if (roster.request.duty != Duty::any) return roster.request.duty;
        if (security_.patrol.sketch) return Duty::patrol;
        std::array<int, duties.size()> weights = security_.duty_weights;
        const auto weight_of = [&](Duty duty) -> int& { return weights.at(static_cast<int>(duty)); };
        if (roster.need != none) {
            // A way in is a place for a sentry, and the prize for a guard who watches it.
            weight_of(Duty::preoccupied) = 0;
            if (!needs_[roster.need].is_prize) weight_of(Duty::stand) += std::exchange(weight_of(Duty::key), 0);
        } else if (!targets_.has_unwatched_valuable(roster.request.room)) {
            weight_of(Duty::key) = 0;
        }
        const int drawn = random_.weighted(weights);
        return drawn == none ? Duty::stand : static_cast<Duty>(drawn);
    }

    // Sets the order's target, and its duty if the first has failed too often.
    void aim(const Roster& roster, Order& order) {
        if (order.type == ObserverType::guard && order.tries >= tries_at_duty &&
            (roster.request.duty == Duty::any || order.tries >= tries_at_need))
            order.duty = order.tries % 3 == 0 ? Duty::stand : order.tries % 3 == 1 ? Duty::roam : Duty::patrol;
        order.must_see = roster.need != none && order.tries < tries_at_need;
        // A line is seen from more often than a tour, so among many recruits a tour would never be the best.
        order.needs_tour = walks_ && order.likes_tour && order.tries == 0;
        order.room = order.tries < tries_in_room ? roster.request.room : none;
        if (order.must_see) {
            order.target = random_.pick(needs_[roster.need].cells);
        } else if (order.tries >= tries_near_the_way && random_.below(most_tries) < order.tries) {
            order.target = targets_.anywhere();
        } else if (roster.request.room != none && order.tries < tries_near_the_way) {
            order.target = targets_.within(roster.request.room, order.duty);
        } else if (walks_ && defence_.curve.empty() && order.duty != Duty::key && random_.below(4) > 0) {
            order.target = walks_->draw_cell(random_);
        } else {
            order.target = targets_.next(order.duty);
        }
    }

    Level& level_;
    const Garrison& garrison_;
    const Itinerary& plan_;
    const rules::Security& security_;
    const rules::Defence& defence_;
    Random& random_;
    Effort& effort_;
    bool is_own_map_;
    Site site_;
    Targets targets_;
    VisionTable dangers_;
    Recruiter recruiter_;
    Stretches stretches_;
    std::optional<LikelyWalks> walks_;  // only on a map without rooms
    std::vector<Need> needs_;
    std::vector<int> tries_for_;  // for each need
    std::vector<Roster> rosters_;
    std::array<int, 2> left_;  // the guards and the cameras still to post, beyond the requests
    int adjustments_ = 0;
};

Garrison garrison_of(const Posts& posts, const rules::Security& security) {
    Garrison garrison{{},
                      share_of_rooms(posts, security.guards_per_room),
                      share_of_rooms(posts, security.camera_rooms),
                      {security.guards_per_room > 0, security.camera_rooms > 0}};
    for (int room = 0; room < count(posts); ++room) {
        const Post& post = posts[room];
        for (const auto& [duty, type] : post.guards)
            garrison.requests.push_back({ObserverType::guard, duty, room, "", false, type});
        for (int i = 0; post.cameras && i < security.cameras_per_room; ++i)
            garrison.requests.push_back({ObserverType::camera, Duty::stand, room, post.cameras_disabled_by, i > 0});
        garrison.guards = std::max(0, garrison.guards - count(post.guards));
        garrison.cameras = std::max(0, garrison.cameras - (post.cameras ? 1 : 0));
    }
    return garrison;
}

}  // namespace

void require_known_rooms(const rules::Defence& defence, const std::vector<std::string>& known) {
    for (const std::string& name : defence.keep_out) {
        if (holds(known, name)) continue;
        fail_input(
            cat("\"keep_out\" names ", in_quotes(name), ", which is no room's tag or type", suggestion(name, known)),
            defence.keep_out_place);
    }
}

PostingResult defend(Level& level, const Posts& posts, const Garrison& garrison, const Itinerary& plan,
                     const rules::Security& security, Random random, Effort& effort) {
    level.observers.clear();
    const rules::Defence defence = security.defence.value_or(rules::Defence{});
    effort.spend(0);
    PostingResult result = Defender(level, posts, garrison, plan, security, defence, random, effort).post_all();
    effort.renew();
    return result;
}

Garrison garrison_after(const Level& level, const std::vector<Observer>& before, const std::vector<int>& rooms) {
    const RoomFinder finder(level);
    Garrison garrison;
    for (const Observer& observer : before) {
        const std::vector<Point> cells = cells_passed_by(observer);
        const int room = finder.at(on_floor(cells[0], observer.floor));
        const int duty = index_of(duties, observer.duty);
        // One who stood in a changed room was placed by its old walls and furniture.
        const bool is_uprooted = count(cells) == 1 && holds(rooms, room);
        garrison.requests.push_back({observer.type, duty != none ? static_cast<Duty>(duty) : Duty::any, room,
                                     observer.disabled_by, false, observer.guard_type,
                                     is_uprooted ? std::nullopt : std::optional(observer)});
    }
    return garrison;
}

PostingResult post_in_level(Level& level, const Posts& posts, const Itinerary& plan, const rules::Security& security,
                            Random random, Effort& effort) {
    if (!security.defence) return post_in_rooms(level, posts, plan, security, random, effort);
    return defend(level, posts, garrison_of(posts, security), plan, security, random, effort);
}

}  // namespace skulk::stealth
