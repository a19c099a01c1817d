#include "field_options.hpp"

#include "depth_options.hpp"
#include "error.hpp"
#include "field.hpp"
#include "gltf.hpp"
#include "material_options.hpp"
#include "model_options.hpp"
#include "report.hpp"
#include "stream_options.hpp"
#include "text.hpp"

namespace ff {

// The bytes of islet.glb. CMakeLists.txt writes the source file that defines this.
extern const std::span<const unsigned char> islet;

namespace {

constexpr const char* islet_name = "the built-in islet";

std::optional<uint32_t> given_copies(const Options& options) {
    const std::optional<std::string> text = options.value_of("copies");
    if (!text) {
        return std::nullopt;
    }
    const auto count = whole_number(*text).value_or(0);
    if (count < 1 || count > most_copies) {
        throw UsageError{fmt::format("--copies takes a whole number from 1 to {}, not '{}'",
                                     most_copies, *text)};
    }
    return static_cast<uint32_t>(count);
}

bool bindless_wanted(const Options& options) {
    constexpr const char* words[]{"auto", "off"};
    return chosen_word(options, "bindless", words) == 0;
}

// Low over the sea, about six of an islet's radii from the middle one.
Orbit among_the_islets(Sphere model, uint32_t copies) {
    const float whole_field = framing_distance(field_bounds(model, copies).radius, {1, 1});
    return {.yaw = 20, .pitch = 12, .zoom = 6 * model.radius / whole_field};
}

} // namespace

OptionList field_options() {
    OptionList list = stream_options();
    list.push_back({"copies", "N", "How many of the model (default: 2000 islets, or 1 of a file)",
                    [](std::string_view, Options& options) { given_copies(options); }});
    list.push_back({"culling", "MODE", "on (default), off, or frozen to see it from outside",
                    [](std::string_view, Options& options) { chosen_culling(options); }});
    list.push_back({"bindless", "MODE", "auto (default), or off to bind textures for each material",
                    [](std::string_view, Options& options) { bindless_wanted(options); }});
    return list;
}

Scene chosen_islet(const Options& options) {
    return options.value_of("model") ? given_model(with_first_model(options), Materials::whole)
                                     : read_model(islet, islet_name, Materials::whole);
}

Culling chosen_culling(const Options& options) {
    constexpr const char* words[]{"on", "off", "frozen"}; // In the order of Culling.
    return static_cast<Culling>(chosen_word(options, "culling", words));
}

FieldSettings chosen_settings(const Options& options, Abilities abilities, const Scene& model) {
    const bool built_in = model.name == islet_name;
    const uint32_t copies = given_copies(options).value_or(built_in ? 2000 : 1);
    return {
        .copies = copies,
        .view = chosen_view(options, material_views),
        .bindless_wanted = bindless_wanted(options),
        .abilities = abilities,
        .orbit = built_in ? among_the_islets(model.bounds, copies) : Orbit{},
    };
}

} // namespace ff
