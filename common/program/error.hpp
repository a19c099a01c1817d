#pragma once

#include <stdexcept>
#include <string>

namespace ff {

// Something stopped the program. The message says what, and what to try next.
class Error : public std::runtime_error {
public:
    Error(const std::string& cause, const std::string& remedy)
        : std::runtime_error{cause + '\n' + remedy} {}
};

// Vulkan refused something, or does not offer it.
class VulkanError : public Error {
public:
    using Error::Error;
};

// A layer that the loader lists would not load.
class BrokenLayer : public VulkanError {
public:
    using VulkanError::VulkanError;
};

// The command line was wrong.
class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace ff
