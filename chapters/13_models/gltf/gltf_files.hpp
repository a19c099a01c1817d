#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace ff::gltf {

using Bytes = std::vector<unsigned char>;

// All of an ordinary file, or only its first `wanted` bytes.
Bytes read_file(const std::string& path, std::optional<size_t> wanted = {});

// "models/" for "models/fox.glb".
std::string folder_of(const std::string& path);

// The path of a file that a model in `folder` names. Throws a Fault if it is not on this machine.
std::string local_path(const std::string& folder, std::string name);

bool is_glb(const Bytes& file);

// A .glb file's JSON chunk, or all of a .gltf file.
std::span<char> json_of(Bytes& file);

} // namespace ff::gltf
