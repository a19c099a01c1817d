#include "gltf_json.hpp"

#include <algorithm>
#include <cstring>

namespace ff::gltf {

char JsonCursor::peek() {
    while (at_ != end_ && (*at_ == ' ' || *at_ == '\n' || *at_ == '\r' || *at_ == '\t')) {
        ++at_;
    }
    if (at_ == end_) {
        fail();
    }
    return *at_;
}

bool JsonCursor::take(char wanted) {
    const bool found = peek() == wanted;
    at_ += found ? 1 : 0;
    return found;
}

void JsonCursor::expect(char wanted) {
    if (!take(wanted)) {
        fail();
    }
}

std::span<char> JsonCursor::string() {
    expect('"');
    char* const start = at_;
    for (;;) {
        // A string may hold a whole buffer, so leap from quote to quote.
        auto* quote = static_cast<char*>(std::memchr(at_, '"', static_cast<size_t>(end_ - at_)));
        if (quote == nullptr) {
            at_ = end_;
            fail();
        }
        at_ = quote + 1;
        bool escaped = false;
        for (const char* before = quote - 1; *before == '\\'; --before) {
            escaped = !escaped;
        }
        if (!escaped) {
            return {start, quote};
        }
    }
}

std::span<char> JsonCursor::word() {
    peek();
    char* const start = at_;
    while (at_ != end_ && *at_ > ' ' && *at_ != ',' && *at_ != ']' && *at_ != '}') {
        ++at_;
    }
    if (at_ == start || at_ == end_) {
        fail();
    }
    return {start, at_};
}

void JsonCursor::fail() const {
    if (at_ == end_) {
        throw Fault{"it is cut short: the JSON stops before its end"};
    }
    const auto line = std::count(first_, at_, '\n') + 1;
    throw Fault{"it is not valid JSON, at line " + std::to_string(line)};
}

} // namespace ff::gltf
