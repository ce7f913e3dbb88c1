#include "output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <utility>

#include "command.hpp"

namespace skulk::cli {
namespace {

namespace fs = std::filesystem;

// A signal handler may not allocate, so the draft's name waits here.
std::array<char, 4096> draft_name{};
std::atomic<bool> has_draft = false;

extern "C" void on_interrupt(int signal) {
    if (has_draft) unlink(draft_name.data());
    constexpr std::string_view message = "\nskulk: interrupted\n";
    [[maybe_unused]] const auto written = write(STDERR_FILENO, message.data(), message.size());
    // Dying of the signal itself tells a calling shell to stop its loop too.
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

// Returns 0, or the error.
int write_all(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const auto written = write(descriptor, bytes.data(), bytes.size());
        if (written < 0 && errno == EPIPE) throw ClosedPipe{};
        if (written < 0 && errno != EINTR) return errno;
        if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
    }
    return 0;
}

}  // namespace

void handle_signals() {
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        if (std::signal(signal, on_interrupt) == SIG_IGN) std::signal(signal, SIG_IGN);
    }
}

void write_standard_output(std::string_view bytes) {
    if (const int error = write_all(STDOUT_FILENO, bytes)) {
        fail("cannot write to standard output: " + std::generic_category().message(error));
    }
}

OutputFile::OutputFile(std::string path) : path_(std::move(path)), target_(path_) {
    std::error_code error;
    const fs::file_status old = fs::status(target_, error);
    if (fs::is_directory(old) || !target_.has_filename()) fail_with(EISDIR);
    if (fs::exists(old) && !fs::is_regular_file(old)) {
        descriptor_ = open(path_.c_str(), O_WRONLY | O_CLOEXEC);
        if (descriptor_ < 0) fail_with(errno);
        return;
    }
    if (fs::exists(old)) {
        if (access(path_.c_str(), W_OK) != 0) fail_with(errno);
        target_ = fs::canonical(target_, error);  // a link stays a link
    } else if (target_.has_parent_path()) {
        fs::create_directories(target_.parent_path(), error);
    } else {
        error.clear();
    }
    if (error) fail_with(error.value());
    draft_ = (target_.parent_path() / (".skulk-" + std::to_string(getpid()) + ".tmp")).string();
    if (draft_.size() >= draft_name.size()) fail_with(ENAMETOOLONG);
    std::memcpy(draft_name.data(), draft_.c_str(), draft_.size() + 1);
    has_draft = true;
    unlink(draft_.c_str());
    descriptor_ = open(draft_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor_ < 0) fail_with(errno);
    if (fs::exists(old)) fchmod(descriptor_, static_cast<mode_t>(old.permissions()));
}

OutputFile::~OutputFile() {
    if (descriptor_ >= 0) close(descriptor_);
    if (!draft_.empty()) unlink(draft_.c_str());
    has_draft = false;
}

void OutputFile::write(std::string_view bytes) {
    if (const int error = write_all(descriptor_, bytes)) fail_with(error);
}

void OutputFile::commit() {
    if (close(std::exchange(descriptor_, -1)) != 0) fail_with(errno);
    if (!draft_.empty() && rename(draft_.c_str(), target_.c_str()) != 0) fail_with(errno);
    draft_.clear();
}

void OutputFile::fail_with(int error) const {
    throw Error(Error::Kind::bad_input, "cannot write: " + std::generic_category().message(error), {path_});
}

void write_file(const std::string& path, std::string_view bytes) {
    if (path == "-") {
        write_standard_output(bytes);
        return;
    }
    OutputFile file(path);
    file.write(bytes);
    file.commit();
}

}  // namespace skulk::cli
