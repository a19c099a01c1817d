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
    const std::optional<std::string> path = options.value_of("model");
    return path ? read_model(*path) : read_model(lighthouse, "the built-in lighthouse");
}

} // namespace ff
