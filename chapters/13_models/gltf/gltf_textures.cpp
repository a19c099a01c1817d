// From glTF's textures, samplers and images to the scene's.
#include "count.hpp"
#include "error.hpp"
#include "gltf_reader.hpp"
#include "image_file.hpp"

#include <algorithm>
#include <cmath>

namespace ff::gltf {
namespace {

using tinygltf::Value;

Wrap wrap_of(int code) {
    switch (code) {
    case TINYGLTF_TEXTURE_WRAP_REPEAT:
        return Wrap::repeat;
    case TINYGLTF_TEXTURE_WRAP_MIRRORED_REPEAT:
        return Wrap::mirror;
    case TINYGLTF_TEXTURE_WRAP_CLAMP_TO_EDGE:
        return Wrap::clamp;
    default:
        throw Fault{fmt::format("glTF has no wrapping mode {}", code)};
    }
}

// Within a level, and between levels.
Sampling filters_of(int code) {
    switch (code) {
    case TINYGLTF_TEXTURE_FILTER_NEAREST:
        return {.minify = Filter::nearest, .mipmaps = false};
    case TINYGLTF_TEXTURE_FILTER_LINEAR:
        return {.mipmaps = false};
    case TINYGLTF_TEXTURE_FILTER_NEAREST_MIPMAP_NEAREST:
        return {.minify = Filter::nearest, .between_levels = Filter::nearest};
    case TINYGLTF_TEXTURE_FILTER_LINEAR_MIPMAP_NEAREST:
        return {.between_levels = Filter::nearest};
    case TINYGLTF_TEXTURE_FILTER_NEAREST_MIPMAP_LINEAR:
        return {.minify = Filter::nearest};
    case TINYGLTF_TEXTURE_FILTER_LINEAR_MIPMAP_LINEAR:
    case -1: // The file leaves it to us.
        return {};
    default:
        throw Fault{fmt::format("glTF has no filter {}", code)};
    }
}

// Calls use(bytes, name) with an image's file. Returns nothing, or else what went wrong, and
// on a second line any remedy.
std::string with_image(const Model& model, const std::string& folder, int index, const auto& use) {
    const tinygltf::Image& image = at(model.images, index);
    const std::string file =
        image.uri.empty() ? "" : std::string{image.image.begin(), image.image.end()};
    const std::string name = file.empty() ? fmt::format("images[{}]", index) : printable(file);
    try {
        const Bytes own = file.empty() ? image.image : read_file(local_path(folder, file));
        const int view = image.bufferView;
        use(std::as_bytes(view >= 0 ? bytes_of(model, view) : std::span{own}), name);
        return "";
    } catch (const Fault& fault) {
        return "cannot read " + name + ": " + fault.what();
    } catch (const Error& error) {
        return error.what();
    }
}

} // namespace

double number(const Value& value, double otherwise) {
    return value.IsNumber() ? value.GetNumberAsDouble() : otherwise;
}

double number_at(const Value& list, size_t index, double otherwise) {
    return list.IsArray() ? number(list.Get<Value::Array>().at(index), otherwise) : otherwise;
}

float as_share(double factor) {
    return static_cast<float>(std::clamp(factor, 0.0, 1.0));
}

// Scale, then rotate, then move. V points down, so the sines' signs are not the usual ones.
TextureUse use_of(double texture, double set, const Value& moved) {
    const double angle = number(member(moved, "rotation"), 0);
    const Value& scale = member(moved, "scale");
    const Value& offset = member(moved, "offset");
    const glm::dmat3 transform{
        glm::dvec3{std::cos(angle), -std::sin(angle), 0} * number_at(scale, 0, 1),
        glm::dvec3{std::sin(angle), std::cos(angle), 0} * number_at(scale, 1, 1),
        glm::dvec3{number_at(offset, 0, 0), number_at(offset, 1, 0), 1}};
    return {static_cast<int>(texture),
            {static_cast<int>(number(member(moved, "texCoord"), set)), transform}};
}

TextureUse use_of(const Value& info) {
    return use_of(number(member(info, "index"), -1), number(member(info, "texCoord"), 0),
                  member(member(info, "extensions"), "KHR_texture_transform"));
}

int image_of(const Model& model, const TextureUse& use) {
    return use.texture < 0 ? -1 : at(model.textures, use.texture).source;
}

uint32_t add_sampling(const Model& model, int texture, std::vector<Sampling>& list) {
    if (texture < 0 || at(model.textures, texture).sampler < 0) {
        return 0;
    }
    const tinygltf::Sampler& sampler = at(model.samplers, at(model.textures, texture).sampler);
    Sampling sampling = filters_of(sampler.minFilter);
    sampling.magnify = filters_of(sampler.magFilter).minify;
    sampling.wrap_u = wrap_of(sampler.wrapS);
    sampling.wrap_v = wrap_of(sampler.wrapT);
    const auto place =
        static_cast<uint32_t>(std::find(list.begin(), list.end(), sampling) - list.begin());
    if (place == list.size()) {
        list.push_back(sampling);
    }
    return place;
}

uint64_t count_texels(const Scene& scene) {
    uint64_t bytes = 0;
    for (const Pixels& image : std::span{scene.images}.subspan(1)) { // The first is our own.
        bytes += image.rgba.size();
    }
    return bytes / 4;
}

std::map<int, uint32_t> add_images(const Model& model, const std::string& folder,
                                   std::map<int, const char*> needed, Scene& scene,
                                   Remarks& remarks) {
    needed.erase(-1);
    uint64_t texels = count_texels(scene); // From the headers, before any memory is taken.
    size_t measured = 0;
    for (const auto& [index, outcome] : needed) {
        remarks.progress.show("measuring images", measured++, needed.size());
        with_image(model, folder, index, [&](auto bytes, const std::string& name) {
            const VkExtent2D extent = image_extent(bytes, name);
            texels += uint64_t{extent.width} * extent.height;
        });
        require_within(most::texels, texels, "texels");
    }
    std::map<int, uint32_t> numbers;
    for (const auto& [index, outcome] : needed) {
        remarks.progress.show("decoding images", numbers.size(), needed.size());
        std::string failure =
            with_image(model, folder, index, [&](auto bytes, const std::string& name) {
                scene.images.push_back(decode_image(bytes, name));
            });
        numbers[index] = failure.empty() ? count_of(scene.images) - 1 : 0;
        if (!failure.empty()) {
            failure.insert(std::min(failure.find('\n'), failure.size()), outcome);
            remarks.warnings.push_back(failure);
        }
    }
    return numbers;
}

} // namespace ff::gltf
