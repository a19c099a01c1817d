#include "report.hpp"

#include <cstdio>
#include <cstdlib>

#ifndef _WIN32
#include <unistd.h>
#endif

namespace ff {
namespace {

constexpr size_t label_width = 16;
constexpr size_t value_width = 80;

std::string bold([[maybe_unused]] std::FILE* stream, std::string_view text) {
#ifndef _WIN32 // Older Windows consoles show escape codes as text.
    const char* no_color = std::getenv("NO_COLOR");
    if (isatty(fileno(stream)) != 0 && (no_color == nullptr || *no_color == '\0')) {
        return fmt::format("\033[1m{}\033[0m", text);
    }
#endif
    return std::string{text};
}

// Flushed, so that a pipe shows reports and problems in order while the program runs. Never
// throws: validation messages arrive through C code, and a closed stream is nobody's to report.
void write_line(std::FILE* stream, std::string_view text) {
    if (!text.empty()) {
        std::fwrite(text.data(), 1, text.size(), stream);
    }
    std::fputc('\n', stream);
    std::fflush(stream);
}

} // namespace

void heading(std::string_view title) {
    line(bold(stdout, title));
}

void line(std::string_view text) {
    write_line(stdout, text);
}

void row(std::string_view label, std::string_view value) {
    do {
        const size_t end = value.size() <= value_width ? value.npos : value.rfind(' ', value_width);
        unbroken_row(label, value.substr(0, end));
        value = end == value.npos ? "" : value.substr(end + 1);
        label = "";
    } while (!value.empty());
}

void unbroken_row(std::string_view label, std::string_view value) {
    line(fmt::format("  {:<{}} {}", label, label_width, value));
}

void problem(std::string_view kind, std::string_view text) {
    write_line(stderr, fmt::format("{}: {}", bold(stderr, kind), text));
}

std::string join(const std::vector<std::string>& words, std::string_view separator) {
    std::string text = words.empty() ? "none" : words.front();
    for (size_t i = 1; i < words.size(); ++i) {
        text.append(separator).append(words[i]);
    }
    return text;
}

} // namespace ff
