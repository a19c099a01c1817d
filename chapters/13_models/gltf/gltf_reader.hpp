#pragma once

// What the reader's files share. gltf.cpp has the steps in order.

#include "gltf.hpp"
#include "progress.hpp"
#include "report.hpp"

#include <glm/glm.hpp>
#include <tiny_gltf.h>

#include <cmath>
#include <map>
#include <optional>
#include <stdexcept>
#include <tuple>

namespace ff::gltf {

using Bytes = std::vector<unsigned char>;
using tinygltf::Model;

// docs/models.md lists these for users.
namespace most {
constexpr uint64_t bytes = 2'000'000'000; // The file and its buffers together; or one image file.
constexpr uint64_t nesting = 64;          // Lists and objects inside one another.
constexpr uint64_t values = 30'000'000;   // In the JSON.
constexpr uint64_t items = 1'000'000;     // Nodes, meshes, accessors, views, joints, draws...
constexpr uint64_t resources = 65'536;    // Buffers, materials, textures, images, skins...
constexpr uint64_t vertices = 40'000'000;
constexpr uint64_t primitive_vertices = 1 << 24; // Some GPUs take no larger index.
constexpr uint64_t vertex_joints = 32;
constexpr uint64_t triangles = 50'000'000;
constexpr uint64_t triangles_drawn = 500'000'000; // A mesh counts once for each node that has it.
constexpr uint64_t texels = 1ULL << 30;
} // namespace most

// What is wrong with a model. read_model adds the file's name.
struct Fault : std::runtime_error {
    explicit Fault(const std::string& cause,
                   std::string what_to_do = "Export or download it again; docs/models.md says "
                                            "what a model may hold.")
        : std::runtime_error{cause}, remedy{std::move(what_to_do)} {}

    std::string remedy;
};

void require_within(uint64_t limit, uint64_t count, std::string_view things);

// Text from the file, made fit for one line of a message.
std::string printable(std::string_view text);

// For the user. Notes and warnings are printed once the whole model is known to be good.
struct Remarks {
    Progress progress;
    std::vector<std::string> notes{};
    std::vector<std::string> warnings{};

    void note_once(const std::string& note);
};

// tinygltf's indices are ints, with -1 for none. The survey has seen that the others are in range.
auto& at(auto& list, int index) {
    return list.at(static_cast<size_t>(index));
}

// It leaves extensions as trees of values. What is not there is a null value.
const tinygltf::Value& extension(const tinygltf::ExtensionMap& extensions, const char* name);
const tinygltf::Value& member(const tinygltf::Value& object, const char* key);

// ---- gltf_survey.cpp

// tinygltf would turn a + in a file's name into a space, so it is shown this in its place.
constexpr char plus_in_disguise = '\x7F';

// One pass over the JSON before tinygltf sees it, which builds nothing. It checks sizes, types,
// references and required extensions, and respells in place what tinygltf would misread. Returns
// the lengths of the buffers that are in files of their own.
std::vector<size_t> survey(std::span<char> json, size_t file_size, Materials materials,
                           Remarks& remarks);

// ---- gltf_parse.cpp

// All of an ordinary file, or only its first `wanted` bytes.
Bytes read_file(const std::string& path, std::optional<size_t> wanted = {});

// The path of a file that a model in `folder` names. Throws a Fault if it is not on this machine.
std::string local_path(const std::string& folder, std::string name);

// Fills an empty model, buffers and all. An image is not decoded: its `image` holds the bytes that
// the JSON spelt out, or if it has a `uri`, its file's name.
void parse(Bytes file, const std::string& folder, Materials materials, Model& model,
           Remarks& remarks);

// ---- gltf_accessors.cpp

// Throws a Fault unless every view is inside its buffer, and every accessor inside its views.
// All that follows relies on it.
void check_ranges(const Model& model);

std::span<const unsigned char> bytes_of(const Model& model, int view);

// The accessor's length. Throws a Fault unless each element has from `fewest` to `most` numbers.
size_t count_elements(const Model& model, int accessor, const char* use, int fewest, int most);

// Writes each of an accessor's elements as floats, `stride` bytes after the one before.
void read_floats(const Model& model, int accessor, void* out, size_t stride);

// Writes each of its elements, which must be single unsigned integers.
void read_indices(const Model& model, int accessor, uint32_t* out);

// ---- gltf_nodes.cpp

// Transforms are in doubles until the whole scene's place is known.
struct Placement {
    int mesh;
    int skin;
    glm::dmat4 transform; // From the mesh's own space to the world.
};

// A skin, as its joints stand in the file.
struct Pose {
    glm::dmat4 transform;           // From the pose's own space to the world.
    std::vector<glm::dmat4> joints; // From the mesh's space to the pose's.
};

struct Arrangement {
    std::vector<Placement> placements;
    std::map<int, Pose> poses; // By skin.
};

// Where the scene's nodes put their meshes.
Arrangement arrange(const Model& model);

// Moves each vertex by its joints. Each pair of accessors gives four joints and their weights.
// `tangents` may be empty.
void apply_pose(const Model& model, const Pose& pose, std::span<const std::pair<int, int>> sets,
                std::span<SceneVertex> vertices, std::span<glm::vec4> tangents);

// Whether the transform turns things inside out.
bool mirrors(const glm::dmat4& transform);

// ---- gltf_draco.cpp

// Gives each compressed primitive of these meshes ordinary accessors.
void decompress(Model& model, const std::vector<Placement>& placements, Remarks& remarks);

// ---- gltf_layout.cpp

struct Box {
    glm::dvec3 low{HUGE_VAL};
    glm::dvec3 high{-HUGE_VAL};

    glm::dvec3 centre() const { return (low + high) / 2.0; }
};

// What a run of the scene's vertices is made from. Primitives that agree in it share one run.
struct Source {
    int position = -1; // These four are accessors.
    int normal = -1;
    int color = -1;
    int uv = -1;
    int uv_moved_by = -1; // A material.
    int skin = -1;
    std::vector<std::pair<int, int>> joints_and_weights; // Each pair of accessors gives four.
    int tangent = -1;

    auto key() const {
        return std::tie(position, normal, color, uv, uv_moved_by, skin, joints_and_weights,
                        tangent);
    }
    bool operator<(const Source& other) const { return key() < other.key(); }
};

struct VertexRun {
    Source source;
    size_t first;
    size_t count;
    Box box{};
    bool faded = false;
};

// A primitive that is drawn, and where its triangles go.
struct Part {
    const tinygltf::Primitive* primitive;
    size_t run;
    size_t first_index;
    size_t corners; // As the primitive lists them.
    size_t triangles;
};

// A mesh, with one skin or with none.
struct Mesh {
    uint64_t times_placed = 0;
    std::vector<Part> parts;
};

// Where everything will go. It is worked out first, so that limits are met before memory is taken.
struct Layout {
    std::vector<VertexRun> runs;
    std::map<std::pair<int, int>, Mesh> meshes; // By the file's numbers for mesh and skin.
    size_t vertices = 0;
    size_t triangles = 0;
    size_t draws = 0;
};

// Of the meshes that are placed, and no others.
Layout lay_out(const Model& model, const std::vector<Placement>& placements, Materials materials,
               Remarks& remarks);

// ---- gltf_meshes.cpp

// How the draws use one of the scene's materials.
struct MaterialUse {
    bool drawn = false;
    bool faded = false; // By the alpha of some vertex.
};

// Fills the scene's vertices, indices, draws and bounds. Material n of the file becomes n + 1.
std::vector<MaterialUse> add_meshes(const Model& model, const Arrangement& arrangement,
                                    FarOff far_off, Scene& scene, Remarks& remarks);

// ---- gltf_textures.cpp

// Which of a mesh's sets of texture coordinates a texture takes, and how it moves them.
struct Coordinates {
    int set = 0;
    glm::dmat3 transform{1};

    bool operator==(const Coordinates&) const = default;
};

struct TextureUse {
    int texture = -1;
    Coordinates coordinates{};
};

double number(const tinygltf::Value& value, double otherwise);
double number_at(const tinygltf::Value& list, size_t index, double otherwise);
float as_share(double factor); // Kept from 0 to 1.

// `moved` is KHR_texture_transform. The second is for a texture that an extension names.
TextureUse use_of(double texture, double set, const tinygltf::Value& moved);
TextureUse use_of(const tinygltf::Value& info);

// For any of tinygltf's three structures that name a material's texture.
TextureUse use_in(const auto& info) {
    return use_of(info.index, info.texCoord, extension(info.extensions, "KHR_texture_transform"));
}

// The file's number for its image, or -1.
int image_of(const Model& model, const TextureUse& use);

// The scene's number for a texture's sampling, which is added if it is new.
uint32_t add_sampling(const Model& model, int texture, std::vector<Sampling>& list);

// Decodes the images in `needed`, which also says what happens without each. Returns the scene's
// number for each that could be read. For any other that is 0, the plain white image.
std::map<int, uint32_t> add_images(const Model& model, const std::string& folder,
                                   std::map<int, const char*> needed, Scene& scene,
                                   Remarks& remarks);

uint64_t count_texels(const Scene& scene);

// ---- gltf_materials.cpp

// Those that the base colour and the glow share, if either has a texture.
std::optional<Coordinates> color_coordinates(const tinygltf::Material& material);

// Fills the rest of the scene, with only the images that the draws need.
void add_materials(const Model& model, const std::string& folder,
                   const std::vector<MaterialUse>& uses, Scene& scene, Remarks& remarks);

// ---- gltf_shine.cpp

// Those that the material's textures share, if it has any that we draw.
std::optional<Coordinates> coordinates_of(const tinygltf::Material& material, Materials materials);

// Follows add_materials, and adds metal, roughness, normal maps and occlusion.
void add_shine(const Model& model, const std::string& folder, const std::vector<MaterialUse>& uses,
               Scene& scene, Remarks& remarks);

// ---- gltf_glossiness.cpp

// Turns a material of KHR_materials_pbrSpecularGlossiness, `older`, into the nearest one of metal
// and roughness. Until then, its colour is the diffuse one, and `texture` has the
// specular-glossiness image in the place of the metal and roughness.
void convert_glossiness(const tinygltf::Value& older, Material& material, SceneTexture& texture,
                        Scene& scene);

} // namespace ff::gltf
