// Loaded into a chapter through LD_PRELOAD. Writes "probe: EVENT after N presents" to stderr when
// the chapter's own code allocates or waits for idle. What drivers and GLFW allocate is left out.

#include <vulkan/vulkan.h>

#include <dlfcn.h>
#include <execinfo.h>
#include <sys/auxv.h>
#include <unistd.h>

#include <atomic>
#include <cstdio>
#include <cstring>
#include <initializer_list>

namespace {

std::atomic<unsigned long> presents = 0;

void say(const char* event) {
    char line[80];
    const int length =
        std::snprintf(line, sizeof line, "probe: %s after %lu presents\n", event, presents.load());
    if (write(STDERR_FILENO, line, static_cast<size_t>(length)) != length) {
        _exit(1);
    }
}

Dl_info module_of(const void* address) {
    Dl_info module{};
    dladdr(address, &module);
    return module;
}

// These allocate on their caller's behalf.
bool is_go_between(const char* path) {
    for (const char* name : {"/probe.so", "/libc.so", "/libstdc++.so", "/libc++", "/libfmt.so"}) {
        if (path != nullptr && std::strstr(path, name) != nullptr) {
            return true;
        }
    }
    return false;
}

void note_allocation() {
    static bool looking = false;
    // backtrace() allocates too. Other threads are the driver's, though the dynamic linker may lend
    // them the program's copy of a standard template.
    if (presents == 0 || gettid() != getpid() || looking) {
        return;
    }
    looking = true;
    static const void* const program =
        module_of(reinterpret_cast<void*>(getauxval(AT_ENTRY))).dli_fbase;
    void* callers[16];
    const int depth = backtrace(callers, 16);
    for (int i = 0; i < depth; ++i) {
        if (const Dl_info caller = module_of(callers[i]); !is_go_between(caller.dli_fname)) {
            if (caller.dli_fbase == program) {
                say("allocation");
            }
            break;
        }
    }
    looking = false;
}

} // namespace

#define REAL(function) reinterpret_cast<PFN_##function>(dlsym(RTLD_NEXT, #function))

extern "C" {

// NOLINTBEGIN(*-reserved-identifier): glibc's names for the originals.
void* __libc_malloc(size_t size);
void* __libc_calloc(size_t nmemb, size_t size);
void* __libc_realloc(void* ptr, size_t size);
// NOLINTEND(*-reserved-identifier)

void* malloc(size_t size) noexcept {
    note_allocation();
    return __libc_malloc(size);
}

void* calloc(size_t nmemb, size_t size) noexcept {
    note_allocation();
    return __libc_calloc(nmemb, size);
}

void* realloc(void* ptr, size_t size) noexcept {
    note_allocation();
    return __libc_realloc(ptr, size);
}

VkResult vkQueuePresentKHR(VkQueue queue, const VkPresentInfoKHR* pPresentInfo) {
    static const auto real = REAL(vkQueuePresentKHR);
    ++presents;
    return real(queue, pPresentInfo);
}

VkResult vkDeviceWaitIdle(VkDevice device) {
    say("wait for idle");
    return REAL(vkDeviceWaitIdle)(device);
}

VkResult vkQueueWaitIdle(VkQueue queue) {
    say("wait for idle");
    return REAL(vkQueueWaitIdle)(queue);
}

} // extern "C"
