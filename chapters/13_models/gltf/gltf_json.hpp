#pragma once

#include "gltf_limits.hpp"

#include <span>

namespace ff::gltf {

// Steps through JSON text and copies nothing. It finds where values begin and end, and leaves
// their spelling for tinygltf to judge.
class JsonCursor {
public:
    explicit JsonCursor(std::span<char> json)
        : first_{json.data()}, at_{first_}, end_{first_ + json.size()} {}

    char peek();              // The next character that is not white space.
    bool take(char wanted);   // Steps over it if it is this one.
    void expect(char wanted); // The same, but it must be.
    std::span<char> string(); // What is between the quotes, escapes and all.
    std::span<char> word();   // A number, true, false or null.
    size_t offset() const { return static_cast<size_t>(at_ - first_); }

private:
    [[noreturn]] void fail() const;

    char* first_;
    char* at_;
    char* end_;
};

} // namespace ff::gltf
