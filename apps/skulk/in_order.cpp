// A thread pool with a reorder buffer: tasks are numbered as they are taken, and each result waits in a ring of slots
// until all earlier ones have been delivered.

#include "in_order.hpp"

#include <sched.h>

#include <algorithm>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

#include "options/values.hpp"

namespace skulk::cli {
namespace {

// How many results for each thread may wait for their turn. The slack lets the others go on while one has a slow level.
constexpr std::size_t slots_per_job = 8;

// Returns a delivery that throws the exception being handled.
Delivery rethrow_later() {
    return [error = std::current_exception()]() -> bool { std::rethrow_exception(error); };
}

// The state that the threads share. Whichever thread finishes the oldest task delivers it, so none has to be woken for
// that.
class Workers {
public:
    Workers(int jobs, const std::function<Task()>& next)
        : next_(next), slots_(slots_per_job * static_cast<std::size_t>(jobs)) {}

    // Runs tasks until there are no more or the batch is stopped.
    void work() {
        std::size_t number = 0;
        while (const Task task = take(number)) {
            Delivery delivery;
            try {
                delivery = task();
            } catch (...) {
                delivery = rethrow_later();
            }
            hand_in(number, std::move(delivery));
        }
    }

    void rethrow() const {
        if (error_) std::rethrow_exception(error_);
    }

private:
    // Waits for a free slot, and returns the next task with its `number`. Returns an empty task at the end.
    Task take(std::size_t& number) {
        const std::lock_guard taking(input_);
        {
            std::unique_lock lock(state_);
            has_space_.wait(lock, [&] { return stopped_ || taken_ - delivered_ < slots_.size(); });
            if (stopped_ || exhausted_) return {};
        }
        number = taken_;
        ++taken_;
        try {
            Task task = next_();
            exhausted_ = !task;
            if (exhausted_) --taken_;
            return task;
        } catch (...) {
            exhausted_ = true;
            return [failure = rethrow_later()] { return failure; };
        }
    }

    // Stores a task's delivery. If that task is the oldest, runs its delivery and each later one that is ready.
    void hand_in(std::size_t number, Delivery delivery) {
        std::unique_lock lock(state_);
        slots_[number % slots_.size()] = std::move(delivery);
        if (number != delivered_) return;
        while (!stopped_ && slots_[delivered_ % slots_.size()]) {
            const Delivery due = std::exchange(slots_[delivered_ % slots_.size()], {});
            lock.unlock();
            bool goes_on = false;
            try {
                goes_on = due();
            } catch (...) {
                error_ = std::current_exception();
            }
            lock.lock();
            stopped_ = !goes_on;
            ++delivered_;
            has_space_.notify_all();
        }
    }

    const std::function<Task()>& next_;
    std::mutex input_;  // guards `next_`, `taken_` and `exhausted_`
    std::mutex state_;  // guards `slots_`, `delivered_` and `stopped_`
    std::condition_variable has_space_;
    std::vector<Delivery> slots_;  // by the task's number, modulo the size
    std::size_t taken_ = 0;
    std::size_t delivered_ = 0;
    bool exhausted_ = false;  // `next_` has no more tasks
    bool stopped_ = false;    // a delivery returned false or threw
    std::exception_ptr error_;
};

}  // namespace

void run_in_order(int jobs, const std::function<Task()>& next) {
    Workers workers(jobs, next);
    std::vector<std::thread> threads;
    try {
        for (int i = 1; i < jobs; ++i) threads.emplace_back(&Workers::work, &workers);
    } catch (const std::system_error&) {
        // Fewer threads give the same output.
    }
    workers.work();
    for (std::thread& thread : threads) thread.join();
    workers.rethrow();
}

int Jobs::count() const {
    if (text) return static_cast<int>(whole_option("--jobs", *text, 1, 1024));
#ifdef __linux__
    // A container or a CI runner may be held to fewer cores than the machine has.
    if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

}  // namespace skulk::cli
