#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

namespace ff::gltf {

// docs/models.md lists these for users.
namespace most {
constexpr uint64_t bytes = 2'000'000'000; // The file and its buffers together; or one image file.
constexpr uint64_t nesting = 64;          // Lists and objects inside one another.
constexpr uint64_t values = 30'000'000;   // In the JSON.
constexpr uint64_t items = 1'000'000;     // Nodes, meshes, primitives, accessors, views, draws.
constexpr uint64_t resources = 65'536;    // Buffers, materials, textures, images, samplers, scenes.
constexpr uint64_t vertices = 40'000'000;
constexpr uint64_t primitive_vertices = 1 << 24; // Some GPUs take no larger index.
constexpr uint64_t triangles = 50'000'000;
constexpr uint64_t triangles_drawn = 500'000'000; // A mesh counts once for each node that has it.
constexpr uint64_t texels = 1ULL << 30;
} // namespace most

// What is wrong with a model. read_model adds the file's name.
class Fault : public std::runtime_error {
public:
    explicit Fault(const std::string& cause,
                   const char* what_to_do = "Export or download it again; docs/models.md says "
                                            "what a model may hold.")
        : std::runtime_error{cause}, remedy{what_to_do} {}

    const char* remedy;
};

inline void require_within(uint64_t limit, uint64_t count, std::string_view things) {
    if (count > limit) {
        throw Fault{"it is past the limit of " + std::to_string(limit) + ' ' + std::string{things},
                    "Simplify or split the model; docs/models.md lists the limits."};
    }
}

// Text from the file, made fit for one line of a message.
inline std::string printable(std::string_view text) {
    constexpr size_t longest = 200;
    std::string shown{text.substr(0, longest)};
    for (char& letter : shown) {
        letter = static_cast<unsigned char>(letter) < ' ' ? '?' : letter;
    }
    return text.size() > longest ? shown + "..." : shown;
}

} // namespace ff::gltf
