#include "gltf_images.hpp"

#include "error.hpp"
#include "gltf_accessors.hpp"
#include "gltf_files.hpp"
#include "gltf_limits.hpp"
#include "image_file.hpp"
#include "progress.hpp"
#include "report.hpp"

namespace ff::gltf {
namespace {

// Calls use(bytes, name) with an image's file. Returns what went wrong, or nothing.
std::string with_image(const Document& document, const std::string& folder, size_t index,
                       const auto& use) {
    const Image& image = document.images.at(index);
    const std::string name =
        image.file.empty() ? fmt::format("images[{}]", index) : printable(image.file);
    try {
        const Bytes file = image.file.empty() ? Bytes{} : read_file(local_path(folder, image.file));
        const Bytes& own = image.file.empty() ? image.bytes : file;
        use(std::as_bytes(image.view ? bytes_of(document, *image.view) : std::span{own}), name);
        return "";
    } catch (const Fault& fault) {
        return "cannot read " + name + ": " + fault.what();
    } catch (const Error& error) {
        const std::string message = error.what();
        return message.substr(0, message.find('\n'));
    }
}

} // namespace

std::vector<Pixels> read_images(const Document& document, const std::string& folder,
                                const std::vector<size_t>& needed, Remarks& remarks,
                                Progress& progress) {
    uint64_t texels = 0; // From the headers, before any memory is taken.
    for (size_t i = 0; i < needed.size(); ++i) {
        progress.show("measuring images", i, needed.size());
        with_image(document, folder, needed[i], [&](auto bytes, const std::string& name) {
            const VkExtent2D extent = image_extent(bytes, name);
            texels += uint64_t{extent.width} * extent.height;
        });
        require_within(most::texels, texels, "texels");
    }
    const Pixels white{{1, 1}, {255, 255, 255, 255}};
    std::vector<Pixels> images(1 + needed.size(), white);
    for (size_t i = 0; i < needed.size(); ++i) {
        progress.show("decoding images", i, needed.size());
        const std::string failure =
            with_image(document, folder, needed[i], [&](auto bytes, const std::string& name) {
                images[1 + i] = decode_image(bytes, name);
            });
        if (!failure.empty()) {
            remarks.warnings.push_back(failure + "; plain white stands in for it");
        }
    }
    return images;
}

} // namespace ff::gltf
