#include "wrong_file.hpp"

#include "report.hpp"

#include <algorithm>
#include <cctype>
#include <cstdint>
#include <optional>
#include <string_view>

namespace ff {
namespace {

using namespace std::string_view_literals;

// Files of one family need the same remedy.
enum Family { image, model, blend, zip, archive, compressed, download, lfs, other };

struct Kind {
    const char* name;
    Family family;
};

struct Signature {
    size_t at;
    std::string_view bytes;
    Kind kind;
};

// The first that matches counts.
constexpr Signature signatures[] = {
    {0, "PK\3\4", {"a ZIP archive", zip}},
    {0, "PK\5\6", {"a ZIP archive", zip}},
    {0, "Rar!\x1A\7", {"a RAR archive", archive}},
    {0, "7z\xBC\xAF\x27\x1C", {"a 7-Zip archive", archive}},
    {0, "\3757zXZ", {"an xz archive", archive}},
    {4, "1AY&SY", {"a bzip2 archive", archive}},
    {257, "ustar", {"a tar archive", archive}},
    {0, "\x1F\x8B", {"compressed with gzip", compressed}},
    {0, "\x28\xB5\x2F\xFD", {"compressed with Zstandard", compressed}},

    {0, "glTF", {"a glTF model", model}},
    {0, "Kaydara FBX Binary", {"an FBX model", model}},
    {0, "BLENDER", {"a Blender file", blend}},
    {0, "PXR-USDC", {"a USD model", model}},
    {0, "DRACO", {"a bare Draco mesh", model}},

    {0, "\x89PNG", {"a PNG image", image}},
    {0, "\xFF\xD8\xFF", {"a JPEG image", image}},
    {0, "GIF8", {"a GIF image", image}},
    {8, "WEBP", {"a WebP image", image}},
    {4, "ftypavi", {"an AVIF image", image}},
    {4, "ftyphe", {"a HEIC image", image}},
    {4, "ftypmif1", {"a HEIC or AVIF image", image}},
    {4, "ftypmsf1", {"a HEIC or AVIF image", image}},
    {4, "ftypcrx", {"a camera's raw image", image}},
    {0, "\xABKTX 20", {"a KTX2 texture", image}},
    {0, "\xABKTX 11", {"a KTX texture", image}},
    {0, "DDS |", {"a DDS texture", image}},
    {0, "II*\0"sv, {"a TIFF or a camera's raw image", image}},
    {0, "MM\0*"sv, {"a TIFF or a camera's raw image", image}},
    {0, "8BPS", {"a Photoshop image", image}},
    {0, "gimp xcf", {"a GIMP image", image}},
    {0, "\x76\x2F\x31\x01", {"an OpenEXR image", image}},
    {0, "#?RADIANCE", {"a Radiance HDR image", image}},
    {0, "#?RGBE", {"a Radiance HDR image", image}},
    {0, "\xFF\x0A", {"a JPEG XL image", image}},
    {4, "JXL \r\n", {"a JPEG XL image", image}},
    {4, "jP  \r\n", {"a JPEG 2000 image", image}},

    {4, "ftyp", {"a video", other}},
    {0, "%PDF", {"a PDF document", other}},
};

// Text has no signature, but it has words that give it away. These are in lower case, and one that
// starts with a line break must start a line.
constexpr struct {
    std::string_view words;
    Kind kind;
} telltales[] = {
    {"\nversion https://git-lfs", {"a Git LFS pointer", lfs}},
    {"<!doctype html", {"a web page", download}},
    {"<html", {"a web page", download}},
    {"<head>", {"a web page", download}},
    {"<error>", {"a server's error message", download}},
    {"\n404", {"a server's error message", download}},
    {"\nnot found", {"a server's error message", download}},
    {"<svg", {"an SVG drawing", image}},
    {"<collada", {"a COLLADA model", model}},
    {"\"asset\"", {"a glTF model", model}},
    {"\"accessors\"", {"a glTF model", model}},
    {"\n; fbx", {"an FBX model", model}},
    {"\n#usda", {"a USD model", model}},
    {"\nply\nformat ", {"a PLY model", model}},
    {"facet normal", {"an STL model", model}},
    {"\nmtllib ", {"an OBJ model", model}},
    {"\nv ", {"an OBJ model", model}},
    {"\nnewmtl ", {"an OBJ model's list of materials", model}},
};

bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != text.npos;
}

// A header of 80 bytes that may say anything, a count, and 50 bytes for each triangle.
bool is_binary_stl(std::string_view file) {
    uint64_t triangles = 0;
    for (size_t at = 83; at >= 80 && file.size() > 84; --at) {
        triangles = triangles << 8 | static_cast<uint8_t>(file[at]);
    }
    return triangles > 0 && file.size() == 84 + 50 * triangles;
}

// The text that a file starts with, if any, spelt as the telltales are.
std::string opening_text(std::string_view file) {
    file.remove_prefix(file.starts_with("\xEF\xBB\xBF") ? 3 : 0); // A byte-order mark.
    std::string text = "\n";
    for (const char byte : file.substr(0, 4096)) {
        const auto letter = static_cast<unsigned char>(byte);
        if (letter < ' ' && std::isspace(letter) == 0) {
            break;
        }
        if (letter != '\r') {
            text += letter == '\t' ? ' ' : static_cast<char>(std::tolower(letter));
        }
    }
    return text;
}

std::optional<Kind> kind_of(std::string_view file) {
    // Two kinds of model are ZIP archives inside, and unzipping those would not help.
    if (file.starts_with("PK\3\4") && contains(file.substr(0, 128), ".usdc")) {
        return Kind{"a USDZ model", model};
    }
    if (file.starts_with("PK\3\4") && contains(file.substr(0, 4096), "3D/3dmodel.model")) {
        return Kind{"a 3MF model", model};
    }
    for (const auto& [at, bytes, kind] : signatures) {
        if (file.substr(std::min(at, file.size())).starts_with(bytes)) {
            return kind;
        }
    }
    if (is_binary_stl(file)) {
        return Kind{"an STL model", model};
    }
    if (file.size() > 18 && file.starts_with("BM") && file.substr(15, 3) == "\0\0\0"sv) {
        return Kind{"a BMP image", image}; // Two letters alone would be too weak a sign.
    }
    const std::string text = opening_text(file);
    for (const auto& [words, kind] : telltales) {
        if (contains(text, words)) {
            return kind;
        }
    }
    return std::nullopt;
}

std::string remedy_for(Family family, Wanted wanted) {
    const bool for_image = wanted != Wanted::model;
    constexpr const char* right_files[]{"PNG or JPEG", ".gltf or .glb", "Radiance .hdr"};
    const char* right_file = right_files[static_cast<int>(wanted)];
    const char* export_it = "choose File > Export > glTF 2.0.";
    if (family == zip || family == archive || family == compressed) {
        const bool may_be_blend = family == compressed && !for_image;
        return fmt::format("{} all of it, and give the {} file that is inside.{}{}",
                           family == zip ? "Unzip" : "Unpack", right_file,
                           may_be_blend ? " If it is a .blend, open it in Blender and " : "",
                           may_be_blend ? export_it : "");
    }
    if (family == download) {
        return "Download it again, with the site's Download or Raw button. You may have to sign "
               "in.";
    }
    if (family == lfs) {
        return "Run `git lfs pull` in its repository, or download it again with the site's "
               "Download button.";
    }
    if (family == image && for_image) {
        return fmt::format("Convert it to {}, in an image editor. Renaming it is not enough.",
                           right_file);
    }
    if ((family == model || family == blend) && !for_image) {
        return fmt::format("Convert it: {} Blender, and {}",
                           family == blend ? "open it in" : "import it into", export_it);
    }
    return fmt::format("Give {}: a {} file.", for_image ? "a picture" : "a model", right_file);
}

} // namespace

WrongFile explain_wrong_file(std::span<const std::byte> file, Wanted wanted) {
    constexpr const char* right_kinds[]{"a PNG or JPEG", "glTF", "a Radiance .hdr file"};
    const char* right_kind = right_kinds[static_cast<int>(wanted)];
    if (file.empty()) {
        return {"it is empty", "Copy or download it again."};
    }
    if (const auto kind = kind_of({reinterpret_cast<const char*>(file.data()), file.size()})) {
        return {fmt::format("it is {}, not {}", kind->name, right_kind),
                remedy_for(kind->family, wanted), kind->family == download || kind->family == lfs};
    }
    return {fmt::format("it is not {}", right_kind),
            remedy_for(other, wanted) + " Convert any other kind first."};
}

} // namespace ff
