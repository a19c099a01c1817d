#pragma once

#include "options.hpp"

#include <glm/ext/vector_float3.hpp>

#include <span>

namespace ff {

// Chapter 15's options, --exposure and --sun.
OptionList hdr_options();

// How the options want the scene shown.
struct Look {
    uint32_t view = 0;     // As the shaders know it.
    bool developed = true; // With exposure, bloom and the tone curve. Other views are plain data.
    bool has_sky = true;
    glm::vec3 backdrop{0}; // Where there is no sky. It is linear, and reaches the screen as it is.
    float stops = 0;
    glm::vec3 to_sun{0, 1, 0}; // Has length 1.
};

// `views` starts as shadow_views does.
Look chosen_look(const Options& options, std::span<const char* const> views);

} // namespace ff
