#pragma once

#include "options.hpp"

#include <glm/ext/vector_float3.hpp>

namespace ff {

// --eye and --target.
OptionList camera_options();

// The point that was given for --name, if any. Throws a UsageError unless it is X,Y,Z.
std::optional<glm::vec3> point_option(const Options& options, std::string_view name);

} // namespace ff
