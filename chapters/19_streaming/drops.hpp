#pragma once

#include <string>
#include <vector>

struct GLFWwindow;

namespace ff {

void watch_drops(GLFWwindow* window);

// The paths, in UTF-8, of the files that have been dropped on the window since the last call.
std::vector<std::string> take_dropped_files();

} // namespace ff
