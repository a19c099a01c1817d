// From files to tinygltf's model. It works with versions 2.7 to 2.9.
#include "gltf_reader.hpp"
#include "wrong_file.hpp"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>

namespace ff::gltf {
namespace {

namespace fs = std::filesystem;

constexpr const char* give_a_model = "Give --model the path of a .gltf or .glb file.";

fs::path from_utf8(const std::string& path) {
    try {
        return std::u8string{path.begin(), path.end()};
    } catch (const std::system_error&) {
        throw Fault{"its name is not UTF-8"};
    }
}

size_t size_of(const fs::path& path) {
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (!error && !fs::is_regular_file(status)) { // A pipe or a device might never end.
        throw Fault{fs::is_directory(status) ? "it is a folder" : "it is not an ordinary file",
                    give_a_model};
    }
    const uintmax_t size = error ? 0 : fs::file_size(path, error);
    if (error) {
        throw Fault{error.message(), give_a_model};
    }
    return static_cast<size_t>(std::min<uintmax_t>(size, SIZE_MAX));
}

WrongFile identify(const Bytes& file) {
    return explain_wrong_file(std::as_bytes(std::span{file}), Wanted::model);
}

uint64_t word_at(const Bytes& file, uint64_t offset) {
    if (offset + 4 > file.size()) {
        throw Fault{"it is cut short"};
    }
    uint32_t word = 0;
    std::memcpy(&word, &file[offset], sizeof word);
    return word;
}

bool is_glb(const Bytes& file) {
    return file.size() >= 4 && std::memcmp(file.data(), "glTF", 4) == 0;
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

// A .glb file's JSON chunk, or all of a .gltf file.
std::span<char> json_of(Bytes& file) {
    const std::span<char> json = is_glb(file)
                                     ? json_chunk(file)
                                     : std::span{reinterpret_cast<char*>(file.data()), file.size()};
    const std::string_view text{json.data(), json.size()};
    if (text.starts_with("\xFF\xFE") || text.starts_with("\xFE\xFF") ||
        text.starts_with(std::string_view{"{\0", 2})) {
        throw Fault{"it is UTF-16 text, and glTF must be UTF-8", "Save it again as UTF-8."};
    }
    const size_t byte_order_mark = text.starts_with("\xEF\xBB\xBF") ? 3 : 0;
    const size_t first = text.find_first_not_of(" \t\r\n", byte_order_mark);
    if (first == text.npos || text[first] != '{') {
        const WrongFile wrong = identify(file);
        throw Fault{wrong.cause, wrong.remedy};
    }
    std::fill_n(json.begin(), byte_order_mark, ' ');
    return json;
}

// tinygltf opens no file itself, but asks read_for_tinygltf: for the buffers, then the images.
struct Files {
    const std::string& folder;
    const std::vector<size_t>& buffer_lengths;
    Progress& progress;
    size_t buffers_read = 0;
};

bool read_for_tinygltf(Bytes* bytes, std::string*, const std::string& disguised, void* user) {
    Files& files = *static_cast<Files*>(user);
    std::string name = disguised;
    std::replace(name.begin(), name.end(), plus_in_disguise, '+');
    if (files.buffers_read == files.buffer_lengths.size()) {
        // Most images are maps that we never draw. The name will do until one is needed.
        bytes->assign(name.begin(), name.end());
        return true;
    }
    files.progress.show("reading buffers", files.buffers_read, files.buffer_lengths.size());
    const size_t length = files.buffer_lengths[files.buffers_read++];
    std::string remedy =
        "A .gltf file needs the files that came with it, whole and in their places.";
    try {
        const std::string path = local_path(files.folder, name);
        // A buffer may hold any bytes, so only one of an odd size is suspected.
        if (const size_t size = size_of(from_utf8(path)); size != length) {
            const WrongFile wrong = identify(read_file(path, std::min<size_t>(size, 4096)));
            if (wrong.failed_download) {
                remedy = wrong.remedy;
                throw Fault{wrong.cause};
            }
        }
        *bytes = read_file(path, length);
    } catch (const Fault& fault) {
        throw Fault{"its buffer " + printable(name) + ": " + fault.what(), remedy};
    }
    return true;
}

// Decodes nothing. An image in a view is left alone, as nobody has yet checked the view's range.
bool keep_image(tinygltf::Image* image, int, std::string*, std::string*, int, int,
                const unsigned char* bytes, int size, void*) {
    if (image->bufferView < 0) {
        image->image.assign(bytes, bytes + size);
    }
    return true;
}

// A template, so that it can ask whether this version has the last callback.
template <typename Callbacks = tinygltf::FsCallbacks>
Callbacks callbacks_for(Files& files) {
    Callbacks callbacks{};
    callbacks.user_data = &files;
    callbacks.FileExists = [](const std::string&, void*) { return true; };
    callbacks.ExpandFilePath = [](const std::string& name, void*) { return name; };
    callbacks.ReadWholeFile = read_for_tinygltf;
    callbacks.WriteWholeFile = [](auto...) { return false; };
    if constexpr (requires { callbacks.GetFileSizeInBytes; }) {
        callbacks.GetFileSizeInBytes = [](size_t* size, std::string*, const std::string&, void*) {
            *size = 1; // read_file has a limit of its own.
            return true;
        };
    }
    return callbacks;
}

// tinygltf 2.7 complains of a skin with no inverse bind matrices, which glTF allows.
std::string_view first_real_error(std::string_view errors) {
    while (errors.starts_with("'inverseBindMatrices' property is missing")) {
        errors.remove_prefix(std::min(errors.find('\n'), errors.size() - 1) + 1);
    }
    return errors.substr(0, errors.find('\n'));
}

void run_tinygltf(const Bytes& file, Files files, Model& model) {
    tinygltf::TinyGLTF loader;
    loader.SetFsCallbacks(callbacks_for(files));
    loader.SetImageLoader(keep_image, nullptr);
    std::string errors;
    std::string warnings;
    const auto size = static_cast<unsigned>(file.size());
    const auto* text = reinterpret_cast<const char*>(file.data());
    bool loaded = false;
    try {
        loaded = is_glb(file)
                     ? loader.LoadBinaryFromMemory(&model, &errors, &warnings, file.data(), size)
                     : loader.LoadASCIIFromString(&model, &errors, &warnings, text, size, "");
    } catch (const std::out_of_range&) {
        throw Fault{"one of its buffers or images is empty"};
    }
    // It may also succeed with an error, having dropped the part that was wrong.
    const std::string_view error = first_real_error(errors);
    if (error.starts_with("Failed to decode 'uri'") || error.starts_with("File size mismatch")) {
        throw Fault{"data embedded in it is cut short, or is not the length that it states"};
    }
    if (!loaded || !error.empty()) {
        throw Fault{printable(error.empty() ? "tinygltf gave up" : error)};
    }
}

} // namespace

Bytes read_file(const std::string& path, std::optional<size_t> wanted) {
    const size_t size = size_of(from_utf8(path));
    const size_t length = wanted.value_or(size);
    if (size < length) {
        throw Fault{fmt::format("it is cut short: {} bytes of {}", size, length)};
    }
    require_within(most::bytes, length, "bytes");
    std::ifstream file{from_utf8(path), std::ios::binary};
    if (!file) {
        throw Fault{std::strerror(errno), "Check that you may read the file."};
    }
    Bytes bytes(length);
    if (!file.read(reinterpret_cast<char*>(bytes.data()), static_cast<std::streamsize>(length))) {
        throw Fault{"reading stopped before its end", "Check the disk that it is on."};
    }
    return bytes;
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
    const std::string start = has_drive || name.starts_with('/') ? "" : folder;

    // A + is a +, except to exporters that escape names as a web form does.
    std::string spaced = name;
    std::replace(spaced.begin(), spaced.end(), '+', ' ');
    std::error_code ignored; // read_file will say what is wrong.
    const bool is_spaced = !fs::exists(from_utf8(start + name), ignored) &&
                           fs::exists(from_utf8(start + spaced), ignored);
    return start + (is_spaced ? spaced : name);
}

void parse(Bytes file, const std::string& folder, Materials materials, Model& model,
           Remarks& remarks) {
    const std::span<char> json = json_of(file);
    const std::vector<size_t> buffer_lengths = survey(json, file.size(), materials, remarks);
    if (json.size() > 16'000'000) { // tinygltf will be silent for about a second, or longer.
        remarks.progress.say(fmt::format("parsing {} MB of JSON", json.size() / 1'000'000));
    }
    run_tinygltf(file, {folder, buffer_lengths, remarks.progress}, model);
    if (!model.asset.version.starts_with("2.") || model.asset.minVersion > "2.0") {
        const std::string& needed = std::max(model.asset.version, model.asset.minVersion);
        throw Fault{"it needs a reader of glTF " + printable(needed) + ", and this reads 2.0"};
    }
    for (tinygltf::Mesh& mesh : model.meshes) {
        for (tinygltf::Primitive& primitive : mesh.primitives) {
            if (primitive.extras.IsInt()) { // See Kind::indices in gltf_schema.hpp.
                primitive.indices = primitive.extras.GetNumberAsInt();
            }
        }
    }
}

} // namespace ff::gltf
