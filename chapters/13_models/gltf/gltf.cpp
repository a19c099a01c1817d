#include "gltf.hpp"

#include "error.hpp"
#include "gltf_reader.hpp"

#include <algorithm>

namespace ff {
namespace gltf {
namespace {

// "models/" for "models/fox.glb".
std::string folder_of(const std::string& path) {
#ifdef _WIN32
    return path.substr(0, path.find_last_of("/\\:") + 1);
#else
    return path.substr(0, path.find_last_of('/') + 1);
#endif
}

Scene read(Bytes file, const std::string& path, FarOff far_off, Materials materials,
           Remarks& remarks) {
    const std::string folder = folder_of(path);
    Model model;
    parse(std::move(file), folder, materials, model, remarks);
    check_ranges(model);
    const Arrangement arrangement = arrange(model);
    decompress(model, arrangement.placements, remarks);

    Scene scene{.name = path.substr(folder.size()), .materials_read = materials};
    const std::vector<MaterialUse> uses = add_meshes(model, arrangement, far_off, scene, remarks);
    add_materials(model, folder, uses, scene, remarks);
    if (materials == Materials::whole) {
        add_shine(model, folder, uses, scene, remarks);
    }

    for (const std::string& note : remarks.notes) {
        problem("note", scene.name + ": " + note);
    }
    for (const std::string& warning : remarks.warnings) {
        problem("warning", scene.name + ": " + warning);
    }
    return scene;
}

Scene read_or_explain(const std::string& path, FarOff far_off, Materials materials,
                      const auto& get_file, const std::function<void()>& checkpoint = {}) {
    const std::string failed = "cannot read the model " + path + ": ";
    try {
        Remarks remarks{Progress{path, checkpoint}};
        return read(get_file(), path, far_off, materials, remarks);
    } catch (const Fault& fault) {
        throw Error{failed + fault.what(), fault.remedy};
    } catch (const std::bad_alloc&) {
        throw Error{failed + "there is not enough memory", "Simplify or split the model."};
    }
}

const tinygltf::Value nothing;

} // namespace

void require_within(uint64_t limit, uint64_t count, std::string_view things) {
    if (count > limit) {
        throw Fault{fmt::format("it is past the limit of {} {}", limit, things),
                    "Simplify or split the model; docs/models.md lists the limits."};
    }
}

std::string printable(std::string_view text) {
    constexpr size_t longest = 200;
    std::string shown{text.substr(0, longest)};
    for (char& letter : shown) {
        letter = static_cast<unsigned char>(letter) < ' ' ? '?' : letter;
    }
    return text.size() > longest ? shown + "..." : shown;
}

void Remarks::note_once(const std::string& note) {
    if (std::find(notes.begin(), notes.end(), note) == notes.end()) {
        notes.push_back(note);
    }
}

const tinygltf::Value& extension(const tinygltf::ExtensionMap& extensions, const char* name) {
    const auto found = extensions.find(name);
    return found == extensions.end() ? nothing : found->second;
}

const tinygltf::Value& member(const tinygltf::Value& object, const char* key) {
    return object.Has(key) ? object.Get(key) : nothing;
}

} // namespace gltf

Scene read_model(const std::string& path) {
    return read_model(path, FarOff::leave_in_place);
}

Scene read_model(const std::string& path, FarOff far_off) {
    return read_model(path, far_off, Materials::color_and_glow);
}

Scene read_model(const std::string& path, FarOff far_off, Materials materials) {
    return read_model(path, far_off, materials, {});
}

Scene read_model(const std::string& path, FarOff far_off, Materials materials,
                 const std::function<void()>& checkpoint) {
    const auto get_file = [&] { return gltf::read_file(path); };
    return gltf::read_or_explain(path, far_off, materials, get_file, checkpoint);
}

Scene read_model(std::span<const unsigned char> file, const std::string& path) {
    return read_model(file, path, Materials::color_and_glow);
}

Scene read_model(std::span<const unsigned char> file, const std::string& path,
                 Materials materials) {
    return gltf::read_or_explain(path, FarOff::leave_in_place, materials, [&] {
        gltf::require_within(gltf::most::bytes, file.size(), "bytes");
        return gltf::Bytes{file.begin(), file.end()};
    });
}

} // namespace ff
