#include "image_file.hpp"

#include "error.hpp"
#include "image_outline.hpp"
#include "names.hpp"
#include "orientation.hpp"
#include "report.hpp"
#include "wrong_file.hpp"

#include <stb_image.h>

#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstring>
#include <memory>

#ifdef _WIN32
#include <filesystem>
#endif

namespace ff {
namespace {

constexpr const char* save_again = "Save it again as a PNG or an ordinary JPEG, from an editor.";
constexpr const char* make_smaller = "Scale it down in an editor.";
constexpr const char* check_path = "Check the path, and that you may read the file.";

Error unusable(const std::string& name, const std::string& cause, const std::string& remedy) {
    return {fmt::format("cannot use the image '{}': {}", name, cause), remedy};
}

std::FILE* open_to_read(const std::string& path) {
#ifdef _WIN32 // Its fopen takes UTF-8 only in a program whose manifest asks for that.
    return _wfopen(std::filesystem::path{std::u8string{path.begin(), path.end()}}.c_str(), L"rb");
#else
    return std::fopen(path.c_str(), "rb");
#endif
}

// Refuses what the start of a file is enough to rule out.
ImageOutline check_start(std::span<const std::byte> file, const std::string& name) {
    if (file.empty()) {
        throw unusable(name, "it is empty", "Copy or download it again.");
    }
    if (file.size() > INT_MAX) { // stb_image counts bytes in an int.
        throw unusable(name, "it is too large, at over 2 GiB", make_smaller);
    }
    const std::optional<ImageOutline> outline = outline_of(file);
    if (!outline) {
        const WrongFile wrong = explain_wrong_file(file, Wanted::image);
        throw unusable(name, wrong.cause, wrong.remedy);
    }
    const VkExtent2D size = outline->extent.value_or(VkExtent2D{});
    if (size.width > max_image_side || size.height > max_image_side ||
        uint64_t{size.width} * size.height > max_image_pixels) {
        throw unusable(name,
                       fmt::format("it is too large, at {}; the limit is {} a side, and as many "
                                   "pixels as 16384x16384",
                                   name_of(size), max_image_side),
                       make_smaller);
    }
    return *outline;
}

} // namespace

VkExtent2D image_extent(std::span<const std::byte> file, const std::string& name) {
    const ImageOutline outline = check_start(file, name);
    if (!outline.whole) {
        throw unusable(name, "it is cut short", "Copy or download it again.");
    }
    if (!outline.extent || outline.extent->width == 0 || outline.extent->height == 0) {
        throw unusable(name, "it is damaged: its header gives no size", save_again);
    }
    return *outline.extent;
}

Pixels decode_image(std::span<const std::byte> file, const std::string& name) {
    image_extent(file, name); // Throws, before any memory is taken, if the file will not do.

    int width = 0;
    int height = 0;
    int channels_in_file = 0;
    const std::unique_ptr<stbi_uc, void (*)(void*)> rgba{
        stbi_load_from_memory(reinterpret_cast<const stbi_uc*>(file.data()),
                              static_cast<int>(file.size()), &width, &height, &channels_in_file, 4),
        stbi_image_free};
    if (!rgba) {
        const char* reason = stbi_failure_reason();
        throw unusable(name, fmt::format("decoding failed ({})", reason ? reason : "it is damaged"),
                       save_again);
    }
    const VkExtent2D extent{static_cast<uint32_t>(width), static_cast<uint32_t>(height)};
    const size_t size = size_t{4} * extent.width * extent.height;
    return {extent, std::vector<uint8_t>(rgba.get(), rgba.get() + size)};
}

Pixels read_image(const std::string& path) {
    const auto close = [](std::FILE* file) { std::fclose(file); };
    const std::unique_ptr<std::FILE, decltype(close)> file{open_to_read(path), close};
    if (!file) {
        throw unusable(path, std::strerror(errno), check_path);
    }
    // In growing steps, so that a film given by mistake is refused before it is all in memory.
    std::vector<uint8_t> bytes;
    for (size_t step = 65536; std::feof(file.get()) == 0; step *= 2) {
        const size_t had = bytes.size();
        bytes.resize(had + step);
        const size_t got = std::fread(&bytes[had], 1, step, file.get());
        if (std::ferror(file.get()) != 0) {
            throw unusable(path, std::strerror(errno), check_path);
        }
        bytes.resize(had + got);
        check_start(std::as_bytes(std::span{bytes}), path);
    }
    const std::span<const std::byte> whole = std::as_bytes(std::span{bytes});
    Pixels stored = decode_image(whole, path);
    const std::optional<uint32_t> orientation = exif_orientation(outline_of(whole).value().exif);
    if (!orientation) {
        problem("note", fmt::format("the EXIF data in '{}' is damaged, so the picture may be "
                                    "turned or mirrored",
                                    path));
    }
    return turn_upright(std::move(stored), orientation.value_or(1));
}

} // namespace ff
