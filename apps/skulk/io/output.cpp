// A file is written under a temporary name in its own folder and then renamed, which POSIX makes atomic. The signal
// handler removes the temporary file.

#include "io/output.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <utility>

#include "command.hpp"
#include "io/console.hpp"
#include "io/output_path.hpp"

namespace skulk::cli {
namespace {

namespace fs = std::filesystem;

// The signal handler finds the temporary file's name here, since it may not allocate. The spin lock guards the name.
std::array<char, 4096> temporary_name{};
std::atomic<bool> has_temporary = false;
std::atomic_flag temporary_lock;
std::atomic<bool> interrupted = false;
std::atomic<bool> watches_standard_output = false;

extern "C" void on_interrupt(int signal) {
    if (interrupted.exchange(true)) return;
    // The lock is never released, so that no other thread makes a new temporary file.
    while (temporary_lock.test_and_set()) {
    }
    if (has_temporary) unlink(temporary_name.data());
    constexpr std::string_view message = "\nskulk: interrupted\n";
    [[maybe_unused]] const auto written = write(STDERR_FILENO, message.data(), message.size());
    // Dying of the signal itself tells a calling shell to stop its loop too.
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

// Ends the command as a success, for a reader such as `head` that has all that it wants.
[[noreturn]] void end_quietly() {
    show_status("");
    std::_Exit(done);
}

// Holds off the signal handler while it lives, so that no interrupt falls between naming a temporary file and making
// it. This thread blocks signals, and a handler on another thread waits for the lock.
class InterruptGuard {
public:
    InterruptGuard() {
        sigset_t all;
        sigfillset(&all);
        pthread_sigmask(SIG_BLOCK, &all, &before_);
        while (temporary_lock.test_and_set()) sched_yield();
    }
    ~InterruptGuard() {
        temporary_lock.clear();
        pthread_sigmask(SIG_SETMASK, &before_, nullptr);
    }
    InterruptGuard(const InterruptGuard&) = delete;
    InterruptGuard& operator=(const InterruptGuard&) = delete;

private:
    sigset_t before_{};
};

// Writes all the bytes, however few each call takes. Returns 0, or the error's number.
int write_all(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const auto written = write(descriptor, bytes.data(), bytes.size());
        if (written < 0 && errno == EPIPE) end_quietly();
        if (written < 0 && errno != EINTR) return errno;
        if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
    }
    return 0;
}

bool is_standard_output(const std::string& path) {
    struct stat named {};
    struct stat output {};
    return stat(path.c_str(), &named) == 0 && fstat(STDOUT_FILENO, &output) == 0 && named.st_dev == output.st_dev &&
           named.st_ino == output.st_ino;
}

// Only root may give a file away, but a user may still give it any group of their own. The mode comes last, since a
// change of owner clears the set-user-ID and set-group-ID bits. What the system refuses is let go, as FAT refuses all
// of it.
void copy_owner_and_mode(int descriptor, const struct stat& old) {
    constexpr auto same_owner = static_cast<uid_t>(-1);
    if (fchown(descriptor, old.st_uid, old.st_gid) != 0) {
        [[maybe_unused]] const int result = fchown(descriptor, same_owner, old.st_gid);
    }
    fchmod(descriptor, old.st_mode & 07777U);
}

}  // namespace

void handle_signals() {
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        // A signal that the caller ignores, as nohup does, stays ignored.
        const auto before = std::signal(signal, on_interrupt);
        if (before == SIG_IGN) std::signal(signal, SIG_IGN);
    }
}

void watch_standard_output() { watches_standard_output = true; }

void end_if_pipe_is_closed() {
    pollfd output{STDOUT_FILENO, 0, 0};
    if (watches_standard_output && poll(&output, 1, 0) > 0 && (output.revents & POLLERR) != 0) end_quietly();
}

void write_standard_output(std::string_view bytes) {
    static const bool shares_terminal = is_terminal(STDOUT_FILENO);
    if (shares_terminal) show_status("");
    if (const int error = write_all(STDOUT_FILENO, bytes)) {
        fail("cannot write to standard output: " + std::generic_category().message(error));
    }
}

OutputFile::OutputFile(std::string path, Flush flush) : path_(std::move(path)) {
    std::error_code error;
    const fs::file_status named = fs::status(path_, error);
    // This also stops at a link that the system itself would refuse to follow.
    if (error && error != std::errc::no_such_file_or_directory) fail_with(error.value());
    if (fs::is_directory(named) || !fs::path(path_).has_filename()) fail_with(EISDIR);
    // With "-o /dev/stdout >> all.jsonl", replacing the file would lose what it held.
    const bool redirected = fs::is_regular_file(named) && is_standard_output(path_);
    if (redirected || fs::is_other(named)) {
        descriptor_ = redirected ? dup(STDOUT_FILENO) : open(path_.c_str(), O_WRONLY | O_CLOEXEC);
        if (descriptor_ < 0) fail_with(errno);
        return;
    }

    target_ = follow_links(path_);
    struct stat old {};
    const bool replaces = stat(target_.c_str(), &old) == 0;
    flushes_ = replaces || flush == Flush::always;
    if (replaces) {
        // Renaming needs only the folder's permission, so it would replace a read-only file.
        if (access(target_.c_str(), W_OK) != 0) fail_with(errno);
        if (!S_ISREG(old.st_mode)) fail_with(S_ISDIR(old.st_mode) ? EISDIR : ENOENT);
        // Nobody else may open the new file before it has the old one's permissions.
        open_temporary(0600);
        copy_owner_and_mode(descriptor_, old);
        return;
    }
    error.clear();
    if (target_.has_parent_path()) fs::create_directories(target_.parent_path(), error);
    if (error) fail_with(error.value());
    open_temporary(0666);
}

void OutputFile::open_temporary(unsigned mode) {
    temporary_ = (target_.parent_path() / (".skulk-" + std::to_string(getpid()) + ".tmp")).string();
    if (temporary_.size() >= temporary_name.size()) fail_with(ENAMETOOLONG);
    const InterruptGuard guard;
    std::memcpy(temporary_name.data(), temporary_.c_str(), temporary_.size() + 1);
    has_temporary = true;
    unlink(temporary_.c_str());
    descriptor_ = open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (descriptor_ < 0) fail_with(errno);
}

OutputFile::~OutputFile() {
    if (descriptor_ >= 0) close(descriptor_);
    if (!temporary_.empty()) unlink(temporary_.c_str());
    has_temporary = false;
}

void OutputFile::write(std::string_view bytes) {
    if (const int error = write_all(descriptor_, bytes)) fail_with(error);
}

void OutputFile::commit() {
    // A file system that cannot flush answers with one of these two errors.
    if (flushes_ && fsync(descriptor_) != 0 && errno != EINVAL && errno != ENOTSUP) fail_with(errno);
    if (close(std::exchange(descriptor_, -1)) != 0) fail_with(errno);
    const InterruptGuard guard;
    if (!temporary_.empty() && rename(temporary_.c_str(), target_.c_str()) != 0) fail_with(errno);
    temporary_.clear();
}

void OutputFile::fail_with(int error) const {
    throw Error(Error::Kind::bad_input, "cannot write: " + std::generic_category().message(error), {path_});
}

void write_file(const std::string& path, std::string_view bytes, Flush flush) {
    if (path == "-") {
        write_standard_output(bytes);
        return;
    }
    OutputFile file(path, flush);
    file.write(bytes);
    file.commit();
}

}  // namespace skulk::cli
