// The habits that the command line asks for, each with a + on both sides.
#pragma once

#include <string>

inline std::string habits;

inline bool has(const std::string& habit) {
    return habits.find("+" + habit + "+") != std::string::npos;
}
