#include "material_options.hpp"

#include "depth_options.hpp"
#include "error.hpp"
#include "hdr_options.hpp"

namespace ff {

OptionList material_options() {
    OptionList list = hdr_options();
    list.push_back(
        {"show", "VIEW", "lit (default), depth, normals, color, shadow-map, acne, hard or sunlight",
         [](std::string_view, Options& options) { chosen_view(options, material_views); }});
    list.push_back({"environment", "FILE", "A Radiance .hdr panorama, in place of the built-in sky",
                    [](std::string_view path, Options&) {
                        if (path.empty()) {
                            throw UsageError{"--environment needs the path of a .hdr file"};
                        }
                    }});
    return list;
}

Lighting chosen_lighting(const Options& options) {
    const std::optional<std::string> path = options.value_of("environment");
    if (!path) {
        return {};
    }
    return {.panorama = read_panorama(*path), .has_sun = options.value_of("sun").has_value()};
}

} // namespace ff
