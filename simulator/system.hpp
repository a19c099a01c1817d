// The little that the launcher needs from the operating system. All text is UTF-8.
#pragma once

#include <string>

namespace ff::sim {

#ifdef _WIN32
constexpr char list_separator = ';';
#else
constexpr char list_separator = ':';
#endif

std::string variable(const char* name); // Empty if it is not set.
void set_variable(const char* name, const std::string& value);

std::string executable_folder();
bool file_exists(const std::string& path);

// Runs the program whose name and arguments start at argv[first], and returns its exit status.
// Throws a std::runtime_error if it will not start.
int run_program(char** argv, int first);

} // namespace ff::sim
