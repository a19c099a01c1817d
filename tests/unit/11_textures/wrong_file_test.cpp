#include "wrong_file.hpp"

#include "support.hpp"

#include <string>

namespace {

using namespace std::string_literals;
using ff::Wanted;

struct Sample {
    std::string file;
    const char* name;
    const char* as_image; // A part of each remedy.
    const char* as_model;
};

std::vector<Sample> samples() {
    const std::string zip = "PK\3\4" + std::string(26, '\0');
    const std::string triangle = "\1\0\0\0"s + std::string(50, '\0');
    return {
        {zip + "scene.gltf", "a ZIP archive", "Unzip", "Unzip"},
        {"Rar!\x1A\7\1", "RAR", "Unpack", "Unpack"},
        {"7z\xBC\xAF\x27\x1C", "7-Zip", "Unpack", "Unpack"},
        {"\xFD"s + "7zXZ", "xz", "Unpack", "Unpack"},
        {"BZh91AY&SY", "bzip2", "Unpack", "Unpack"},
        {std::string(257, '\0') + "ustar", "tar", "Unpack", "Unpack"},
        {"\x1F\x8B\x08", "gzip", "Unpack", ".blend"},
        {"\x28\xB5\x2F\xFD", "Zstandard", "Unpack", ".blend"},
        {zip + "scene.usdc", "USDZ", "Give a picture", "Convert"},
        {zip + "3D/3dmodel.model", "3MF", "Give a picture", "Convert"},
        {"# A triangle\r\no thing\r\nv\t0 0 0\r\n", "OBJ", "Give a picture", "Convert"},
        {"v 0 0 0\n", "OBJ", "Give a picture", "Convert"},
        {"Kaydara FBX Binary  \0"s, "FBX", "Give a picture", "import it into Blender"},
        {"; FBX 7.4.0 project file", "FBX", "Give a picture", "Convert"},
        {"BLENDER-v306", "Blender", "Give a picture", "open it in Blender"},
        {"solid a\n facet normal 0 0 1", "STL", "Give a picture", "Convert"},
        {std::string(80, 'x') + triangle, "STL", "Give a picture", "Convert"},
        {"ply\r\nformat binary_little_endian 1.0\n\0"s, "PLY", "Give a picture", "Convert"},
        {"<?xml version='1.0'?>\n<COLLADA>", "COLLADA", "Give a picture", "Convert"},
        {"\xEF\xBB\xBF\n\n<!DOCTYPE html>\n<svg>", "a web page", "Download it", "Download it"},
        {"<?xml version='1.0'?><Error><Code>", "error message", "Download it", "Download it"},
        {"404: Not Found", "error message", "Download it", "Download it"},
        {"version https://git-lfs.github.com/spec/v1\n", "Git LFS", "lfs pull", "lfs pull"},
        {"RIFF\0\1\0\0WEBPVP8 "s, "WebP", "Convert", "Give a model"},
        {"\0\0\0\030ftypheic"s, "a HEIC image", "Convert", "Give a model"},
        {"\0\0\0\030ftypavif"s, "an AVIF image", "Convert", "Give a model"},
        {"GIF89a", "GIF", "Convert", "Give a model"},
        {"\xABKTX 20\xBB\r\n\x1A\n", "KTX2", "Convert", "Give a model"},
        {"BM............\x28\0\0\0."s, "BMP", "Convert", "Give a model"},
        {"II*\0"s, "TIFF", "Convert", "Give a model"},
        {"\0\0\0\030ftypisom"s, "a video", "Give a picture", "Give a model"},
        {"BMW is not a bitmap, nor II* a TIFF", "it is not", "Give a picture", "Give a model"},
        {"\1\2\nv <html", "it is not", "Give a picture", "Give a model"},
        {"", "it is empty", "download it again", "download it again"},
    };
}

// From a block of just that size, so that a sanitizer sees any read past its end.
ff::WrongFile explain(const std::string& file, Wanted wanted) {
    const std::vector<char> exact{file.begin(), file.end()};
    return ff::explain_wrong_file(std::as_bytes(std::span{exact}), wanted);
}

bool says(const std::string& text, const char* words) {
    return text.find(words) != text.npos;
}

} // namespace

TEST(WrongFile, NamesTheKindAndARemedyThatFits) {
    for (const Sample& sample : samples()) {
        for (const Wanted wanted : {Wanted::image, Wanted::model}) {
            const auto [cause, remedy, failed_download] = explain(sample.file, wanted);
            EXPECT_TRUE(says(cause, sample.name)) << sample.name << ": " << cause;
            EXPECT_TRUE(says(remedy, wanted == Wanted::image ? sample.as_image : sample.as_model))
                << sample.name << ": " << remedy;
        }
    }
}

TEST(WrongFile, KnowsOneWantedKindGivenForTheOther) {
    EXPECT_EQ(explain("\x89PNG\r\n", Wanted::model).cause, "it is a PNG image, not glTF");
    EXPECT_EQ(explain("\xFF\xD8\xFF\xE0", Wanted::model).cause, "it is a JPEG image, not glTF");
    for (const char* model : {"glTF\2", R"({"asset": {"version": "2.0"}})"}) {
        EXPECT_EQ(explain(model, Wanted::image).cause, "it is a glTF model, not a PNG or JPEG");
    }
}

TEST(WrongFile, ExplainsAFileCutAnywhere) {
    for (const Sample& sample : samples()) {
        for (size_t size = 1; size < sample.file.size(); ++size) {
            EXPECT_TRUE(
                says(explain(sample.file.substr(0, size), Wanted::model).cause, "not glTF"));
        }
    }
}
