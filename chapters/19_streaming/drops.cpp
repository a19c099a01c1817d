#include "drops.hpp"

#include <GLFW/glfw3.h>

#include <utility>

namespace ff {
namespace {

// GLFW calls plain functions, and only on the main thread, so this needs no lock.
std::vector<std::string> dropped;

void on_drop(GLFWwindow* /*window*/, int count, const char** paths) {
    dropped.insert(dropped.end(), paths, paths + count); // Copies: GLFW is about to free its own.
}

} // namespace

void watch_drops(GLFWwindow* window) {
    glfwSetDropCallback(window, on_drop);
}

std::vector<std::string> take_dropped_files() {
    return std::exchange(dropped, {});
}

} // namespace ff
