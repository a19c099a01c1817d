#include "camera_options.hpp"

#include "error.hpp"
#include "report.hpp"

#include <sstream>

namespace ff {
namespace {

// Of either option, against all that has been typed so far.
void check_points(std::string_view /*value*/, Options& options) {
    const std::optional<glm::vec3> eye = point_option(options, "eye");
    const std::optional<glm::vec3> target = point_option(options, "target");
    if (eye && eye == target) {
        throw UsageError{"--eye and --target are the same point, which leaves no way to look"};
    }
}

} // namespace

OptionList camera_options() {
    return {
        {"eye", "X,Y,Z", "Put the camera here, and hold it still (default: orbit)", check_points},
        {"target", "X,Y,Z", "Look at this point, and hold still (default: the scene's middle)",
         check_points},
    };
}

std::optional<glm::vec3> point_option(const Options& options, std::string_view name) {
    const std::optional<std::string> text = options.value_of(name);
    if (!text) {
        return std::nullopt;
    }
    std::istringstream in{*text + ','}; // Now a comma follows every number.
    glm::vec3 point{};
    bool good = true;
    for (int axis = 0; axis < 3; ++axis) {
        char comma = 0;
        good = good && in >> point[axis] >> comma && comma == ',' && std::abs(point[axis]) <= 1e30F;
    }
    if (char more = 0; !good || in >> more) {
        throw UsageError{
            fmt::format("--{} takes three numbers up to 1e30 as X,Y,Z, such as 2,1.5,-3, not '{}'",
                        name, *text)};
    }
    return point;
}

} // namespace ff
