#pragma once

#include "error.hpp"

#include <vulkan/vulkan.h>

namespace ff {

struct CallSite {
    const char* text; // Starts with the name of the Vulkan function.
    const char* file;
    int line;
};

// Throws an Error that names the call, its result and the next step.
[[noreturn]] void fail(VkResult result, CallSite site);

// [check]
// Negative results are errors. The rest are kinds of success, which the caller may want to see.
inline VkResult check(VkResult result, CallSite site) {
    if (result < 0) {
        fail(result, site);
    }
    return result;
}

#define FF_CHECK(call) ::ff::check(call, {#call, __FILE__, __LINE__})
// [end]

// For a result that had to be looked at before it could be checked.
#define FF_CHECK_RESULT(result, function) ::ff::check(result, {#function, __FILE__, __LINE__})

} // namespace ff
