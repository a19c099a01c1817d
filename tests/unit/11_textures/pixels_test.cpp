#include "orientation.hpp"
#include "pixels.hpp"

#include "support.hpp"

#include <string>

namespace {

using namespace std::string_literals;
using Bytes = std::vector<uint8_t>;

// One entry, which gives orientation 6, in each byte order.
std::vector<std::string> exifs() {
    return {"II*\0\x08\0\0\0\1\0\x12\1\3\0\1\0\0\0\6\0\0\0"s,
            "MM\0*\0\0\0\x08\0\1\1\x12\0\3\0\0\0\1\0\6\0\0"s};
}

// From a block of just that size, so that a sanitizer sees any read past its end.
std::optional<uint32_t> orientation(const std::string& exif) {
    const std::vector<char> exact{exif.begin(), exif.end()};
    return ff::exif_orientation({exact.data(), exact.size()});
}

void expect_average(const Bytes& two_pixels, const Bytes& expected) {
    const ff::Pixels one = ff::shrink_to_fit({{2, 1}, two_pixels}, 1);
    ASSERT_EQ(one.rgba.size(), 4U);
    for (size_t channel = 0; channel < 4; ++channel) {
        EXPECT_NEAR(one.rgba[channel], expected[channel], 1) << channel;
    }
}

} // namespace

TEST(Orientation, IsReadOnlyFromAWholeEntry) {
    for (const std::string& exif : exifs()) {
        EXPECT_EQ(orientation(exif), 6U);
        for (size_t size = 1; size < exif.size(); ++size) {
            EXPECT_EQ(orientation(exif.substr(0, size)), std::nullopt) << size;
        }
    }
}

TEST(Orientation, IsUprightWhereNoneIsGiven) {
    EXPECT_EQ(orientation(""), 1U);
    EXPECT_EQ(orientation(exifs()[0].replace(10, 1, "\x0F")), 1U); // Another tag.
    EXPECT_EQ(orientation(exifs()[0].replace(18, 1, "\0"s)), 1U);
}

TEST(Orientation, IsOneOfTheEightWhateverTheDamage) {
    for_many([](Dice& dice) {
        std::string exif = dice.one_of(exifs());
        for (int count = 0; count < 2; ++count) {
            exif[dice.between(0, 21)] = static_cast<char>(dice.flip() ? 255 : dice.between(0, 24));
        }
        const uint32_t found = orientation(exif).value_or(1);
        EXPECT_TRUE(found >= 1 && found <= 8) << found;
    });
}

TEST(Shrink, AveragesLightAndWeighsItByAlpha) {
    // Half the light is 188 in sRGB. Alpha is not sRGB, so its half is 128.
    expect_average({0, 0, 0, 255, 255, 255, 255, 255}, {188, 188, 188, 255});
    expect_average({255, 0, 0, 255, 0, 255, 0, 0}, {255, 0, 0, 128});
    expect_average({255, 0, 0, 150, 0, 255, 0, 50}, {225, 137, 0, 100}); // Three parts to one.
    expect_average({40, 90, 200, 0, 40, 90, 200, 0}, {40, 90, 200, 0});  // Alpha may go unused.
}

TEST(Shrink, KeepsAFlatColourAtAnySize) {
    Dice dice{1};
    for (int trial = 0; trial < 20; ++trial) {
        VkExtent2D extent{dice.between(4097, 9000), dice.between(1, 7)};
        if (dice.flip()) {
            std::swap(extent.width, extent.height);
        }
        const auto flat = [](VkExtent2D size) {
            Bytes rgba(size_t{4} * size.width * size.height, 77);
            for (size_t alpha = 3; alpha < rgba.size(); alpha += 4) {
                rgba[alpha] = 255;
            }
            return rgba;
        };
        const ff::Pixels smaller = ff::shrink_to_fit({extent, flat(extent)}, 4096);
        EXPECT_TRUE(smaller.rgba == flat(ff::fitted_extent(extent, 4096))) << trial;
    }
}
