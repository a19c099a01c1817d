// stb_image can read these too, but it takes half a file for a whole one, or never returns.
#include "error.hpp"
#include "image_file.hpp"
#include "panorama.hpp"
#include "report.hpp"
#include "wrong_file.hpp"

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace ff {
namespace {

constexpr const char* save_again = "Save it again as a Radiance .hdr file, from an editor.";
constexpr const char* check_path = "Check the path, and that you may read the file.";

std::filesystem::path native(const std::string& path) {
#ifdef _WIN32
    return std::u8string{path.begin(), path.end()};
#else
    return path;
#endif
}

class Reader {
public:
    explicit Reader(const std::string& path) : path_{path}, file_{native(path), std::ios::binary} {
        if (!file_) {
            refuse(std::strerror(errno), check_path);
        }
    }

    // Memory is taken a row at a time, so a header cannot ask for more than the file holds.
    Panorama read() {
        check_kind();
        Panorama panorama{.extent = read_header()};
        const size_t row = size_t{4} * panorama.extent.width;
        for (size_t y = 0; y < panorama.extent.height; ++y) {
            panorama.rgbe.resize((y + 1) * row);
            read_row(&panorama.rgbe[y * row], panorama.extent.width);
        }
        return panorama;
    }

private:
    [[noreturn]] void refuse(const std::string& cause, const std::string& remedy) const {
        throw Error{fmt::format("cannot use the panorama '{}': {}", path_, cause), remedy};
    }

    // Returns how many bytes there were.
    size_t take_some(void* out, size_t count) {
        file_.read(static_cast<char*>(out), static_cast<std::streamsize>(count));
        if (file_.bad()) {
            refuse(std::strerror(errno), check_path);
        }
        return static_cast<size_t>(file_.gcount());
    }

    void take(void* out, size_t count) {
        if (take_some(out, count) < count) {
            refuse("it is cut short", "Copy or download it again.");
        }
    }

    void check_kind() {
        std::string start(4096, '\0');
        size_t length = take_some(start.data(), 2);
        if (!start.starts_with("#?")) {
            length += take_some(&start[length], start.size() - length);
            const WrongFile wrong = explain_wrong_file(
                std::as_bytes(std::span{start.data(), length}), Wanted::panorama);
            refuse(wrong.cause, wrong.remedy);
        }
    }

    std::string take_line() {
        std::string text;
        for (char letter = 0; letter != '\n';) {
            if (++header_bytes_ > 1 << 20) {
                refuse("it is damaged: its header has no end", save_again);
            }
            take(&letter, 1);
            text += letter;
        }
        return text.substr(0, text.find_last_not_of(" \r\n") + 1);
    }

    // Lines of settings, an empty one, and then the size.
    VkExtent2D read_header() {
        take_line(); // The rest of the first names the program that wrote it.
        for (std::string text = take_line(); !text.empty(); text = take_line()) {
            if (text.starts_with("FORMAT=") && !text.ends_with("32-bit_rle_rgbe")) {
                refuse("its colours are not red, green and blue", save_again);
            }
        }
        std::istringstream size{take_line()};
        std::string down;
        std::string across;
        int64_t height = 0;
        int64_t width = 0;
        if (!(size >> down >> height >> across >> width) || height < 1 || width < 1) {
            refuse("it is damaged: its header gives no size", save_again);
        }
        if (down != "-Y" || across != "+X") {
            refuse("its rows do not run from the top left", save_again);
        }
        if (width > max_image_side || height > max_image_side ||
            static_cast<uint64_t>(width * height) > max_image_pixels) {
            refuse(fmt::format("it is too large, at {}x{}; the limit is {} a side, and as many "
                               "pixels as 16384x16384",
                               width, height, max_image_side),
                   "Scale it down in an editor.");
        }
        return {static_cast<uint32_t>(width), static_cast<uint32_t>(height)};
    }

    // A row is plain pixels, unless it starts with 2, 2 and its width.
    void read_row(uint8_t* row, size_t width) {
        take(row, 4);
        if (width < 8 || width > 0x7FFF || row[0] != 2 || row[1] != 2 || row[2] >= 128) {
            take(row + 4, 4 * (width - 1));
            return;
        }
        if (size_t{row[2]} * 256 + row[3] != width) {
            refuse("it is damaged: a row has the wrong length", save_again);
        }
        for (size_t channel = 0; channel < 4; ++channel) {
            read_runs(row + channel, width);
        }
    }

    // Each run is a count and that many bytes, or 128 more than the count and one byte to repeat.
    void read_runs(uint8_t* channel, size_t width) {
        for (size_t x = 0; x < width;) {
            uint8_t code = 0;
            take(&code, 1);
            const bool repeats = code > 128;
            const size_t count = repeats ? code - 128U : code;
            if (count == 0 || count > width - x) {
                refuse("it is damaged: a row has the wrong length", save_again);
            }
            uint8_t bytes[128]{};
            take(bytes, repeats ? 1 : count);
            for (size_t i = 0; i < count; ++i, ++x) {
                channel[4 * x] = bytes[repeats ? 0 : i];
            }
        }
    }

    std::string path_;
    std::ifstream file_;
    size_t header_bytes_ = 0;
};

} // namespace

Panorama read_panorama(const std::string& path) {
    return Reader{path}.read();
}

} // namespace ff
