#include "count.hpp"
#include "gltf_images.hpp"
#include "gltf_limits.hpp"
#include "gltf_steps.hpp"
#include "report.hpp"

#include <algorithm>

namespace ff::gltf {
namespace {

// glTF has these numbers from OpenGL.
enum {
    unset = -1,
    nearest = 9728,
    linear = 9729,
    nearest_mipmap_nearest = 9984,
    linear_mipmap_nearest = 9985,
    nearest_mipmap_linear = 9986,
    linear_mipmap_linear = 9987,
    repeat = 10497,
    clamp_to_edge = 33071,
    mirrored_repeat = 33648,
};

Wrap wrap_of(int code) {
    if (code != unset && code != repeat && code != clamp_to_edge && code != mirrored_repeat) {
        throw Fault{fmt::format("glTF has no wrapping mode {}", code)};
    }
    return code == clamp_to_edge     ? Wrap::clamp
           : code == mirrored_repeat ? Wrap::mirror
                                     : Wrap::repeat;
}

Sampling sampling_of(const Texture& texture) {
    for (const int code : {texture.mag_filter, texture.min_filter}) {
        if (code != unset && code != nearest && code != linear &&
            (code < nearest_mipmap_nearest || code > linear_mipmap_linear)) {
            throw Fault{fmt::format("glTF has no filter {}", code)};
        }
    }
    const auto nearest_if = [](bool so) { return so ? Filter::nearest : Filter::linear; };
    const int min = texture.min_filter;
    return {
        .magnify = nearest_if(texture.mag_filter == nearest),
        .minify = nearest_if(min == nearest || min == nearest_mipmap_nearest ||
                             min == nearest_mipmap_linear),
        .between_levels = nearest_if(min == nearest_mipmap_nearest || min == linear_mipmap_nearest),
        .mipmaps = min != nearest && min != linear,
        .wrap_u = wrap_of(texture.wrap_s),
        .wrap_v = wrap_of(texture.wrap_t),
    };
}

AlphaMode alpha_mode_of(const std::string& name) {
    if (name != "OPAQUE" && name != "MASK" && name != "BLEND") {
        throw Fault{"glTF has no alpha mode " + printable(name)};
    }
    return name == "MASK"    ? AlphaMode::mask
           : name == "BLEND" ? AlphaMode::blend
                             : AlphaMode::opaque;
}

// The place of `item` in `list`, to which it is added if it is new.
uint32_t place_in(std::vector<Sampling>& list, const Sampling& item) {
    const auto place =
        static_cast<uint32_t>(std::find(list.begin(), list.end(), item) - list.begin());
    if (place == list.size()) {
        list.push_back(item);
    }
    return place;
}

} // namespace

void add_materials(const Document& document, const std::string& folder, Scene& scene,
                   Remarks& remarks, Progress& progress) {
    std::vector<char> is_drawn(document.materials.size() + 1);
    for (const Draw& draw : scene.draws) {
        is_drawn.at(draw.material) = 1;
    }
    // Each list starts with a plain entry, for whatever has none of its own. So 0 also serves for
    // "not added yet" in these two, which give the scene's numbers for the file's.
    scene.materials.emplace_back();
    scene.textures.emplace_back();
    scene.samplings.emplace_back();
    std::vector<uint32_t> texture_number(document.textures.size());
    std::vector<uint32_t> image_number(document.images.size());
    std::vector<size_t> needed_images;

    const auto add_texture = [&](size_t index) {
        const Texture& texture = document.textures.at(index);
        if (!texture.image) {
            remarks.note_once("a texture has no PNG or JPEG image, so plain white stands in");
        } else if (texture_number[index] == 0) {
            if (image_number.at(*texture.image) == 0) {
                needed_images.push_back(*texture.image);
                image_number[*texture.image] = count_of(needed_images);
            }
            texture_number[index] = count_of(scene.textures);
            scene.textures.push_back(
                {image_number[*texture.image], place_in(scene.samplings, sampling_of(texture))});
        }
        return texture_number[index];
    };
    for (const Material& from : document.materials) {
        const bool needs_texture = is_drawn[scene.materials.size()] != 0;
        const AlphaMode mode = alpha_mode_of(from.alpha_mode);
        scene.materials.push_back({
            .color = {from.color[0], from.color[1], from.color[2], from.color[3]},
            .texture = needs_texture && from.texture ? add_texture(*from.texture) : 0,
            .alpha_mode = mode,
            .alpha_cutoff = mode == AlphaMode::mask ? static_cast<float>(from.alpha_cutoff) : 0,
            .two_sided = from.double_sided,
            .unlit = from.unlit,
        });
    }
    scene.images = read_images(document, folder, needed_images, remarks, progress);
}

} // namespace ff::gltf
