#include "gltf_load.hpp"

#include "gltf_limits.hpp"
#include "gltf_survey.hpp"
#include "progress.hpp"

#include <tiny_gltf.h>

#include <algorithm>

namespace ff::gltf {
namespace {

// tinygltf opens no file itself, but asks this: first for the buffers, then for the images.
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
    try {
        const size_t length = files.buffer_lengths[files.buffers_read++];
        *bytes = read_file(local_path(files.folder, name), length);
    } catch (const Fault& fault) {
        throw Fault{"its buffer " + printable(name) + ": " + fault.what(),
                    "A .gltf file needs the files that came with it, whole and in their places."};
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

void run_tinygltf(const Bytes& file, Files files, tinygltf::Model& model) {
    tinygltf::TinyGLTF loader;
    loader.SetFsCallbacks(callbacks_for(files));
    loader.SetImageLoader(keep_image, nullptr);
    std::string error;
    std::string warning;
    const auto size = static_cast<unsigned>(file.size());
    const auto* text = reinterpret_cast<const char*>(file.data());
    bool loaded = false;
    try {
        loaded = is_glb(file)
                     ? loader.LoadBinaryFromMemory(&model, &error, &warning, file.data(), size)
                     : loader.LoadASCIIFromString(&model, &error, &warning, text, size, "");
    } catch (const std::out_of_range&) {
        throw Fault{"one of its buffers or images is empty"};
    }
    // It may also succeed with an error, having dropped the part that was wrong.
    if (!loaded || !error.empty()) {
        if (error.starts_with("Failed to decode 'uri'") ||
            error.starts_with("File size mismatch")) {
            throw Fault{"data embedded in it is cut short, or is not the length that it states"};
        }
        throw Fault{
            printable(error.empty() ? "tinygltf gave up" : error.substr(0, error.find('\n')))};
    }
    if (!model.asset.version.starts_with("2.") || model.asset.minVersion > "2.0") {
        const std::string& needed = std::max(model.asset.version, model.asset.minVersion);
        throw Fault{"it needs a reader of glTF " + printable(needed) + ", and this reads 2.0"};
    }
}

} // namespace

std::vector<std::string> load(Bytes file, const std::string& folder, tinygltf::Model& model,
                              Progress& progress) {
    const std::span<char> json = json_of(file);
    const Survey found = survey(json, file.size(), progress);
    if (json.size() > 16'000'000) { // tinygltf will be silent for about a second, or longer.
        progress.say("parsing " + std::to_string(json.size() / 1'000'000) + " MB of JSON");
    }
    run_tinygltf(file, {folder, found.buffer_file_lengths, progress}, model);
    return found.notes;
}

} // namespace ff::gltf
