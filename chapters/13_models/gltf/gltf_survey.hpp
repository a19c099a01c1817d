#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

namespace ff {
class Progress;
}

namespace ff::gltf {

// tinygltf would turn a + in a file's name into a space, so it is shown this in its place.
constexpr char plus_in_disguise = '\x7F';

struct Survey {
    std::vector<size_t> buffer_file_lengths; // Of the buffers that are in files of their own.
    std::vector<std::string> notes;
};

// One pass over the JSON before tinygltf sees it, which builds nothing. It checks sizes, types,
// references and required extensions, and respells in place what tinygltf would misread.
Survey survey(std::span<char> json, size_t file_size, Progress& progress);

} // namespace ff::gltf
