#pragma once

// Writes files and standard output, so that a failure or an interrupt never leaves half a file.

#include <filesystem>
#include <string>
#include <string_view>

namespace skulk::cli {

/// Makes an interrupt remove the file being written before the command ends. Also turns a closed pipe and the limit on
/// a file's size from signals into errors of the write.
void handle_signals();

/// Writes unbuffered, and throws on failure. If the reader of a pipe has gone, the command ends at once with exit 0.
void write_standard_output(std::string_view bytes);

/// Ends the command with exit 0 if standard output is watched and its reader has gone.
void end_if_pipe_is_closed();

/// Says that the command's result goes to standard output, so that there is no point in going on once it is closed.
void watch_standard_output();

/// When a file is forced to the disk before it takes its place, so that a power cut cannot leave it empty.
enum class Flush {
    always,
    if_replacing,  ///< For a batch's many new files, since a flush takes about as long as making a level.
};

/// A file that replaces what is at its path whole, on `commit`, or not at all. Symbolic links are followed and missing
/// folders are made. A replaced file keeps its mode, and its owner and group where the system allows. A pipe or a
/// device is written in place. Every failure throws, with the path. Only one may be open at a time.
class OutputFile {
public:
    explicit OutputFile(std::string path, Flush flush = Flush::always);
    ~OutputFile();
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;

    void write(std::string_view bytes);
    void commit();

private:
    void open_temporary(unsigned mode);
    [[noreturn]] void fail_with(int error) const;

    std::string path_;              // as the user gave it
    std::filesystem::path target_;  // the path with its links followed
    std::string temporary_;         // empty for a device or a pipe, which is written in place
    int descriptor_ = -1;
    bool flushes_ = false;
};

/// Writes a whole file through an `OutputFile`. The path "-" is standard output.
void write_file(const std::string& path, std::string_view bytes, Flush flush = Flush::always);

}  // namespace skulk::cli
