#pragma once

#include "gpu.hpp"

// Each option's name, such as "--eye", and its value. Empty if it was not given.
extern std::map<std::string, std::string> options;
extern std::vector<std::string> waiting_files; // Every --model, in order.

void read_options(int argc, char** argv);
std::optional<glm::vec3> point_option(const std::string& name);
float number_option(const std::string& name, float otherwise);
