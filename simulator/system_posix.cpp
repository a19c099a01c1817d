#include "system.hpp"

#include <cerrno>
#include <climits>
#include <cstdlib>
#include <cstring>
#include <stdexcept>

#include <unistd.h>
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

namespace ff::sim {

std::string variable(const char* name) {
    const char* value = std::getenv(name);
    return value ? value : "";
}

void set_variable(const char* name, const std::string& value) {
    if (setenv(name, value.c_str(), 1) != 0) {
        throw std::runtime_error{std::string{"cannot set "} + name + ": " + std::strerror(errno)};
    }
}

std::string executable_folder() {
    char link[PATH_MAX] = "/proc/self/exe";
#ifdef __APPLE__
    uint32_t size = sizeof link;
    _NSGetExecutablePath(link, &size); // On failure, so does the next call.
#endif
    char resolved[PATH_MAX]{};
    if (realpath(link, resolved) == nullptr) {
        throw std::runtime_error{std::string{"cannot find this program's own folder through "} +
                                 link + ": " + std::strerror(errno)};
    }
    const std::string path = resolved;
    return path.substr(0, path.rfind('/'));
}

bool file_exists(const std::string& path) {
    return access(path.c_str(), F_OK) == 0;
}

int run_program(char** argv, int first) {
    execvp(argv[first], argv + first); // Returns only if it fails.
    throw std::runtime_error{std::string{"cannot run '"} + argv[first] + "': " +
                             std::strerror(errno) + "\nGive its path, or a name that is on PATH."};
}

} // namespace ff::sim
