#include "hdr_options.hpp"

#include "camera_options.hpp"
#include "clear_color.hpp"
#include "depth_options.hpp"
#include "error.hpp"
#include "shadow_options.hpp"

#include <glm/ext/vector_double3.hpp>
#include <glm/geometric.hpp>

#include <cmath>
#include <sstream>

namespace ff {
namespace {

float chosen_stops(const Options& options) {
    const std::string text = options.value_of("exposure").value_or("0");
    std::istringstream in{text};
    float stops = 0;
    // With many more, the tone curve would divide infinity by infinity.
    if (char more = 0; !(in >> stops) || in >> more || !(std::abs(stops) <= 30)) {
        throw UsageError{"--exposure takes a number from -30 to 30, such as -1.5, not '" + text +
                         "'"};
    }
    return stops;
}

glm::vec3 chosen_sun(const Options& options) {
    // A sunset behind it suits the island, but would leave any other model in the dark.
    const glm::vec3 day{-1, 3, 4};
    const glm::vec3 dusk{-7, 0.65F, -8};
    // In doubles, so that any float can be squared.
    const glm::dvec3 given =
        point_option(options, "sun").value_or(options.value_of("model") ? day : dusk);
    if (given == glm::dvec3{0}) {
        throw UsageError{"--sun takes a direction, such as 1,2,-1, and 0,0,0 is none"};
    }
    return glm::normalize(given);
}

} // namespace

OptionList hdr_options() {
    OptionList list = shadow_options();
    for (Option& option : list) {
        if (std::string_view{option.name} == "clear-color") {
            option.help = "A background in sRGB, in place of the sky";
        }
    }
    list.push_back({"exposure", "STOPS", "Each stop doubles the light (default: 0)",
                    [](std::string_view, Options& options) { chosen_stops(options); }});
    list.push_back({"sun", "X,Y,Z", "Towards the sun (default: dusk, or day with --model)",
                    [](std::string_view, Options& options) { chosen_sun(options); }});
    return list;
}

Look chosen_look(const Options& options, std::span<const char* const> views) {
    const uint32_t view = chosen_view(options, views);
    const std::string_view name = views[view];
    const bool developed = name == "lit" || name == "acne" || name == "hard";
    const VkClearColorValue linear =
        clear_color(options.clear_color.value_or(0), 0, VK_FORMAT_R8G8B8A8_SRGB);
    return {
        .view = view,
        .developed = developed,
        .has_sky = developed && !options.clear_color,
        .backdrop = {linear.float32[0], linear.float32[1], linear.float32[2]},
        .stops = chosen_stops(options),
        .to_sun = chosen_sun(options),
    };
}

} // namespace ff
