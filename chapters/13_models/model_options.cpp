#include "model_options.hpp"

#include "depth_options.hpp"
#include "error.hpp"
#include "gltf.hpp"

namespace ff {

// The bytes of lighthouse.glb. CMakeLists.txt writes the source file that defines this.
extern const std::span<const unsigned char> lighthouse;

OptionList model_options() {
    OptionList list = depth_options();
    list.push_back({"show", "VIEW", "What to paint: lit (default), depth, normals or color",
                    [](std::string_view, Options& options) { chosen_view(options, model_views); }});
    list.push_back({"model", "FILE", "A .gltf or .glb file, in place of the built-in scene",
                    [](std::string_view path, Options&) {
                        if (path.empty()) {
                            throw UsageError{"--model needs the path of a .gltf or .glb file"};
                        }
                    }});
    return list;
}

Scene chosen_scene(const Options& options) {
    return options.value_of("model") ? given_model(options, Materials::color_and_glow)
                                     : read_model(lighthouse, "the built-in lighthouse");
}

Scene given_model(const Options& options, Materials materials) {
    return read_model(options.value_of("model").value(), chosen_far_off(options), materials);
}

FarOff chosen_far_off(const Options& options) {
    // These two are points in the file's own world, which must then stay where it is.
    const bool aimed = options.value_of("eye") || options.value_of("target");
    return aimed ? FarOff::leave_in_place : FarOff::move_to_origin;
}

} // namespace ff
