#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace ff {
class Progress;
}

// The parts of a glTF file that we use, under glTF's own names and with its defaults. A reference
// is an index into one of Document's lists, or nothing.
namespace ff::gltf {

using Reference = std::optional<size_t>;

struct View {
    size_t buffer = 0;
    size_t offset = 0;
    size_t length = 0;
    size_t stride = 0; // 0: the elements are side by side.
};

// A few of an accessor's elements, replaced.
struct Sparse {
    size_t count = 0;
    size_t index_view = 0;
    size_t index_offset = 0;
    int index_type = 0;
    size_t value_view = 0;
    size_t value_offset = 0;
};

struct Accessor {
    Reference view; // None: every element is zero.
    size_t offset = 0;
    size_t count = 0;
    size_t components = 0;
    int component_type = 0;
    bool normalized = false;
    std::optional<Sparse> sparse;
};

struct Primitive {
    int mode = 0;
    Reference indices;
    Reference material;
    Reference position;
    Reference normal;
    Reference color;
    Reference uv; // The set that the material's texture asks for.
};

struct Node {
    Reference mesh;
    std::vector<int> children;
    std::vector<double> matrix; // This and the next three are empty where the file has none.
    std::vector<double> translation;
    std::vector<double> rotation;
    std::vector<double> scale;
};

struct UvTransform {
    std::array<double, 2> offset{0, 0};
    double rotation = 0;
    std::array<double, 2> scale{1, 1};
};

struct Material {
    std::array<double, 4> color{};
    Reference texture;
    int uv_set = 0;
    std::optional<UvTransform> uv_transform;
    std::string alpha_mode;
    double alpha_cutoff = 0;
    bool double_sided = false;
    bool unlit = false;
};

struct Texture {
    Reference image;
    int mag_filter = -1; // OpenGL's numbers, or -1 where the file leaves it to us.
    int min_filter = -1;
    int wrap_s = -1;
    int wrap_t = -1;
};

// In a view, in a file of its own, or spelt out in the JSON.
struct Image {
    Reference view;
    std::string file;
    std::vector<unsigned char> bytes;
};

struct Document {
    Document(); // These two are slow to compile, so only gltf_convert.cpp has them.
    ~Document();

    std::vector<std::vector<unsigned char>> buffers;
    std::vector<View> views;
    std::vector<Accessor> accessors;
    std::vector<std::vector<Primitive>> meshes;
    std::vector<Node> nodes;
    std::optional<std::vector<int>> roots; // Of the default scene, or else the first.
    std::vector<Material> materials;
    std::vector<Texture> textures;
    std::vector<Image> images;
    std::vector<std::string> notes;
};

} // namespace ff::gltf
