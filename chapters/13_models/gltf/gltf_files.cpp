#include "gltf_files.hpp"

#include "gltf_limits.hpp"
#include "report.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>

#include <sys/stat.h> // Much quicker to compile than <filesystem>, and Windows has it too.

namespace ff::gltf {
namespace {

constexpr const char* give_a_model = "Give --model the path of a .gltf or .glb file.";

bool exists(const std::string& path) {
    struct stat facts {};
    return stat(path.c_str(), &facts) == 0;
}

uint64_t size_of(const std::string& path) {
    struct stat facts {};
    if (stat(path.c_str(), &facts) != 0) {
        throw Fault{std::strerror(errno), give_a_model};
    }
    if ((facts.st_mode & S_IFMT) != S_IFREG) { // A pipe or a device might never end.
        const bool folder = (facts.st_mode & S_IFMT) == S_IFDIR;
        throw Fault{folder ? "it is a folder" : "it is not an ordinary file", give_a_model};
    }
    return static_cast<uint64_t>(facts.st_size);
}

uint64_t word_at(const Bytes& file, uint64_t offset) {
    if (offset + 4 > file.size()) {
        throw Fault{"it is cut short"};
    }
    uint32_t word = 0;
    std::memcpy(&word, &file[offset], sizeof word);
    return word;
}

// A header of 12 bytes, then chunks: each is a length, a type and its bytes. The first is JSON.
std::span<char> json_chunk(Bytes& file) {
    if (word_at(file, 4) != 2) {
        throw Fault{fmt::format("it is glTF version {}, not 2", word_at(file, 4))};
    }
    const uint64_t length = word_at(file, 8);
    if (length > file.size()) {
        throw Fault{fmt::format("it is cut short: {} bytes of {}", file.size(), length)};
    }
    uint64_t chunk = 12;
    do {
        chunk += 8 + word_at(file, chunk);
        if (chunk > length) {
            throw Fault{"a chunk runs past the end of the file"};
        }
    } while (chunk < length);
    return {reinterpret_cast<char*>(file.data()) + 20, static_cast<size_t>(word_at(file, 12))};
}

} // namespace

Bytes read_file(const std::string& path, std::optional<size_t> wanted) {
    const uint64_t size = size_of(path);
    if (size < wanted.value_or(0)) {
        throw Fault{fmt::format("it is cut short: {} bytes of {}", size, wanted.value_or(0))};
    }
    require_within(most::bytes, wanted.value_or(size), "bytes");
    Bytes bytes(wanted.value_or(size));

    std::FILE* file = std::fopen(path.c_str(), "rb");
    if (file == nullptr) {
        throw Fault{std::strerror(errno), "Check that you may read the file."};
    }
    const size_t got = bytes.empty() ? 0 : std::fread(bytes.data(), 1, bytes.size(), file);
    std::fclose(file);
    if (got != bytes.size()) {
        throw Fault{"reading stopped before its end", "Check the disk that it is on."};
    }
    return bytes;
}

std::string folder_of(const std::string& path) {
#ifdef _WIN32
    return path.substr(0, path.find_last_of("/\\:") + 1);
#else
    return path.substr(0, path.find_last_of('/') + 1);
#endif
}

std::string local_path(const std::string& folder, std::string name) {
    std::replace(name.begin(), name.end(), '\\', '/'); // Some exporters for Windows write these.
    const size_t colon = name.find(':');
    const bool has_drive = colon == 1;
    const bool has_scheme = !has_drive && colon < name.find('/'); // Such as https: or file:.
    // To Windows, //host/share and /??/UNC/host/share are on another machine.
    if (has_scheme || name.starts_with("//") || name.starts_with("/?") ||
        name.find('\0') != name.npos) {
        throw Fault{"only local files are opened"};
    }
    std::string path = has_drive || name.starts_with('/') ? name : folder + name;

    // A + is a +, except to exporters that escape names as a web form does.
    std::string spaced = path;
    std::replace(spaced.end() - static_cast<std::ptrdiff_t>(name.size()), spaced.end(), '+', ' ');
    if (!exists(path) && exists(spaced)) {
        return spaced;
    }
    return path;
}

bool is_glb(const Bytes& file) {
    return file.size() >= 4 && std::memcmp(file.data(), "glTF", 4) == 0;
}

std::span<char> json_of(Bytes& file) {
    if (file.empty()) {
        throw Fault{"it is empty"};
    }
    const std::span<char> json = is_glb(file)
                                     ? json_chunk(file)
                                     : std::span{reinterpret_cast<char*>(file.data()), file.size()};

    const std::string_view text{json.data(), json.size()};
    if (text.starts_with("\xEF\xBB\xBF")) { // A byte-order mark.
        std::fill_n(json.begin(), 3, ' ');
    }
    if (text.starts_with("\xFF\xFE") || text.starts_with("\xFE\xFF") ||
        text.starts_with(std::string_view{"{\0", 2})) {
        throw Fault{"it is UTF-16 text, and glTF must be UTF-8", "Save it again as UTF-8."};
    }
    const size_t first = text.find_first_not_of(" \t\r\n");
    if (first == text.npos || text[first] != '{') {
        throw Fault{"it is not glTF", give_a_model};
    }
    return json;
}

} // namespace ff::gltf
