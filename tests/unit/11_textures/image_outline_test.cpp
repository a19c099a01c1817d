#include "image_outline.hpp"

#include "support.hpp"

#include <string>

namespace {

using namespace std::string_literals;

// The framing of each, for a picture of 3x2.
std::vector<std::string> skeletons() {
    return {"\x89PNG\r\n\x1A\n\0\0\0\x0DIHDR\0\0\0\3\0\0\0\2.....sum.\0\0\0\0IENDsum."s,
            "\xFF\xD8\xFF\xE1\0\4\xFF\xD9\xFF\xC0\0\7\x08\0\2\0\3..\xFF\0.\xFF\xD0.\xFF\xFF\xD9"s};
}

// From a block of just that size, so that a sanitizer sees any read past its end.
std::optional<ff::ImageOutline> outline(const std::string& file) {
    const std::vector<char> exact{file.begin(), file.end()};
    return ff::outline_of(std::as_bytes(std::span{exact}));
}

} // namespace

TEST(ImageOutline, IsWholeOnlyAtTheLastByte) {
    for (const std::string& file : skeletons()) {
        for (size_t size = 0; size <= file.size(); ++size) {
            EXPECT_EQ(outline(file.substr(0, size)).value().whole, size == file.size()) << size;
        }
        const VkExtent2D extent = outline(file).value().extent.value();
        EXPECT_EQ(extent.width, 3U);
        EXPECT_EQ(extent.height, 2U);
    }
}

TEST(ImageOutline, FindsAsMuchExifAsThereIs) {
    const std::string jpeg = "\xFF\xD8\xFF\xE1\0\4no\xFF\xE1\0\014Exif\0\0data\xFF\xD9"s;
    for (size_t size = 0; size <= jpeg.size(); ++size) {
        const std::vector<char> exact{jpeg.data(), jpeg.data() + size};
        const std::string_view exif = ff::outline_of(std::as_bytes(std::span{exact})).value().exif;
        if (size != 17) { // There it is cut within the label.
            EXPECT_EQ(exif, "data"s.substr(0, size < 18 ? 0 : size - 18)) << size;
        }
    }
}

TEST(ImageOutline, SurvivesDamageAfterTheSignature) {
    for_many([](Dice& dice) {
        std::string file = dice.one_of(skeletons());
        file.resize(dice.between(9, static_cast<uint32_t>(file.size())));
        for (int count = 0; count < 3; ++count) {
            file[dice.between(8, static_cast<uint32_t>(file.size()) - 1)] =
                static_cast<char>(dice.flip() ? 255 : dice.between(0, 255));
        }
        EXPECT_TRUE(outline(file).has_value());
    });
}
