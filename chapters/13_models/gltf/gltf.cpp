#include "gltf.hpp"

#include "error.hpp"
#include "gltf_accessors.hpp"
#include "gltf_files.hpp"
#include "gltf_limits.hpp"
#include "gltf_parse.hpp"
#include "gltf_steps.hpp"
#include "progress.hpp"
#include "report.hpp"

#include <algorithm>

namespace ff {

void gltf::Remarks::note_once(const std::string& note) {
    if (std::find(notes.begin(), notes.end(), note) == notes.end()) {
        notes.push_back(note);
    }
}

namespace {

Scene read(gltf::Bytes file, const std::string& path, Progress& progress) {
    const std::string folder = gltf::folder_of(path);
    gltf::Document document;
    gltf::parse(std::move(file), folder, document, progress);
    gltf::check_ranges(document);

    Scene scene{.name = path.substr(folder.size())};
    gltf::Remarks remarks{.notes = document.notes};
    gltf::add_meshes(document, gltf::place_meshes(document), scene, remarks, progress);
    gltf::add_materials(document, folder, scene, remarks, progress);

    for (const std::string& note : remarks.notes) {
        problem("note", scene.name + ": " + note);
    }
    for (const std::string& warning : remarks.warnings) {
        problem("warning", scene.name + ": " + warning);
    }
    return scene;
}

Scene read_or_explain(const std::string& path, const auto& get_file) {
    const std::string failed = "cannot read the model " + path + ": ";
    try {
        Progress progress{path};
        return read(get_file(), path, progress);
    } catch (const gltf::Fault& fault) {
        throw Error{failed + fault.what(), fault.remedy};
    } catch (const std::bad_alloc&) {
        throw Error{failed + "there is not enough memory", "Simplify or split the model."};
    }
}

} // namespace

Scene read_model(const std::string& path) {
    return read_or_explain(path, [&] { return gltf::read_file(path); });
}

Scene read_model(std::span<const unsigned char> file, const std::string& path) {
    return read_or_explain(path, [&] {
        gltf::require_within(gltf::most::bytes, file.size(), "bytes");
        return gltf::Bytes{file.data(), file.data() + file.size()};
    });
}

} // namespace ff
