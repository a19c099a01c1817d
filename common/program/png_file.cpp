#include "png_file.hpp"

#include "error.hpp"

#include <cerrno>
#include <cstdio>
#include <filesystem>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>
#endif

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#include <stb_image_write.h>

namespace ff {
namespace {

namespace fs = std::filesystem;

fs::path to_path(const std::string& text) {
#ifdef __MINGW32__ // Some versions of its library take each byte of a string for a character.
    return std::u8string{text.begin(), text.end()};
#else
    return text;
#endif
}

// Fails with EEXIST rather than open a file that is there, so two runs cannot share a draft.
std::FILE* create_new(const fs::path& path) {
#ifdef _WIN32 // The C library that MinGW links by default is older than fopen's "x".
    const int file = _wopen(path.c_str(), _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY, _S_IWRITE);
    return file < 0 ? nullptr : _fdopen(file, "wb");
#else
    return std::fopen(path.c_str(), "wbx");
#endif
}

// A file beside the real one, which takes its place only once it is complete.
class Draft {
public:
    explicit Draft(std::string path) : path_{std::move(path)} {
        follow_links();
        std::error_code error;
        if (fs::exists(target_, error)) {
            require_replaceable();
        }
        for (int attempt = 0; file_ == nullptr; ++attempt) {
            draft_ = target_.parent_path() / (".first-frame-" + std::to_string(attempt) + ".part");
            file_ = create_new(draft_);
            if (file_ == nullptr && (errno != EEXIST || attempt == 999)) {
                refuse_with_errno();
            }
        }
    }

    ~Draft() {
        if (file_ != nullptr) {
            std::fclose(file_);
        }
        std::error_code ignored;
        fs::remove(draft_, ignored);
    }

    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;

    void write(const void* bytes, int count) {
        std::fwrite(bytes, 1, static_cast<size_t>(count), file_); // finish() sees any failure.
    }

    void finish() {
        const bool written = std::ferror(file_) == 0;
        const bool closed = std::fclose(file_) == 0;
        file_ = nullptr;
        if (!written || !closed) {
            refuse_with_errno();
        }
        std::error_code error;
        if (const fs::file_status old = fs::status(target_, error); fs::exists(old)) {
            fs::permissions(draft_, old.permissions(), error); // Not every file system has them.
        }
        fs::rename(draft_, target_, error);
        if (error) {
            refuse(error.message());
        }
        draft_.clear();
    }

    [[noreturn]] void refuse(const std::string& reason) const {
        throw Error{"cannot write the screenshot '" + path_ + "': " + reason,
                    "Give --screenshot a file name in a folder that exists, has room and is yours "
                    "to write in."};
    }

private:
    [[noreturn]] void refuse_with_errno() const { refuse(std::generic_category().message(errno)); }

    // Write through a link, not over it, even where its file has yet to be made.
    void follow_links() {
        std::error_code error;
        std::error_code absent;
        target_ = fs::weakly_canonical(to_path(path_), error);
        for (int hops = 0; !error && fs::is_symlink(target_, absent); ++hops) {
            if (hops == 40) {
                refuse("its links go round in a circle");
            }
            target_ = target_.parent_path() / fs::read_symlink(target_, error);
        }
        if (error) {
            refuse(error.message());
        }
    }

    // Renaming would replace a device or a read-only file without a murmur.
    void require_replaceable() const {
        std::error_code ignored;
        if (!fs::is_regular_file(target_, ignored)) {
            refuse("it is not an ordinary file");
        }
        std::FILE* existing = std::fopen(target_.string().c_str(), "ab");
        if (existing == nullptr) {
            refuse_with_errno();
        }
        std::fclose(existing);
    }

    std::string path_;
    fs::path target_;
    fs::path draft_;
    std::FILE* file_ = nullptr;
};

} // namespace

void require_writable(const std::string& path) {
    const Draft trial{path};
}

void save_png(const std::string& path, VkExtent2D size, const std::vector<uint8_t>& rgb) {
    Draft draft{path};
    const auto write = [](void* context, void* bytes, int count) {
        static_cast<Draft*>(context)->write(bytes, count);
    };
    if (stbi_write_png_to_func(write, &draft, static_cast<int>(size.width),
                               static_cast<int>(size.height), 3, rgb.data(), 0) == 0) {
        draft.refuse("there is not enough memory to encode it");
    }
    draft.finish();
}

} // namespace ff
