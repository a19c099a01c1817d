#include "swapchain_plan.hpp"

#include "clear_color.hpp"
#include "error.hpp"
#include "support.hpp"

#include <bit>
#include <cmath>

namespace {

constexpr auto srgb = VK_COLOR_SPACE_SRGB_NONLINEAR_KHR;
constexpr auto hdr = VK_COLOR_SPACE_HDR10_ST2084_EXT;
constexpr auto fifo = VK_PRESENT_MODE_FIFO_KHR;
constexpr auto mailbox = VK_PRESENT_MODE_MAILBOX_KHR;
constexpr auto immediate = VK_PRESENT_MODE_IMMEDIATE_KHR;
constexpr auto relaxed = VK_PRESENT_MODE_FIFO_RELAXED_KHR;
constexpr VkExtent2D undefined{0xFFFFFFFF, 0xFFFFFFFF};

VkExtent2D any_extent(Dice& dice, VkExtent2D least, VkExtent2D most) {
    return {dice.between(least.width, most.width), dice.between(least.height, most.height)};
}

// Anything that the specification lets a surface with some area report.
ff::SurfaceSupport any_support(Dice& dice) {
    VkSurfaceCapabilitiesKHR caps{.minImageCount = dice.between(1, 8), .maxImageArrayLayers = 1};
    caps.maxImageCount = dice.flip() ? 0 : caps.minImageCount + dice.between(0, 3);
    caps.minImageExtent = any_extent(dice, {1, 1}, {1000, 1000});
    caps.maxImageExtent = any_extent(dice, caps.minImageExtent, {4096, 4096});
    caps.currentExtent =
        dice.flip() ? undefined : any_extent(dice, caps.minImageExtent, caps.maxImageExtent);
    caps.currentTransform = static_cast<VkSurfaceTransformFlagBitsKHR>(1U << dice.between(0, 8));
    caps.supportedTransforms = dice.between(0, 511) | caps.currentTransform;
    caps.supportedCompositeAlpha = dice.between(1, 15);
    caps.supportedUsageFlags = dice.between(0, 255) | VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;

    std::vector<VkSurfaceFormatKHR> formats;
    for (const VkFormat format :
         {VK_FORMAT_B8G8R8A8_SRGB, VK_FORMAT_R8G8B8A8_SRGB, VK_FORMAT_B8G8R8A8_UNORM,
          VK_FORMAT_A2B10G10R10_UNORM_PACK32, VK_FORMAT_R5G6B5_UNORM_PACK16}) {
        formats.push_back({format, dice.flip() ? srgb : hdr});
    }
    return {caps, dice.some_of(formats, {dice.one_of(formats)}),
            dice.some_of<VkPresentModeKHR>({immediate, mailbox, relaxed}, {fifo})};
}

bool is_one_of(VkFlags bit, VkFlags supported) {
    return std::has_single_bit(bit) && (bit & supported) != 0;
}

} // namespace

// The rules are the valid usage of VkSwapchainCreateInfoKHR.
TEST(SwapchainPlan, IsValidForAnySurface) {
    for_many([](Dice& dice) {
        const auto support = any_support(dice);
        const VkSurfaceCapabilitiesKHR& caps = support.caps;
        ff::SwapchainOptions options;
        if (dice.flip()) {
            options.present_mode = dice.one_of(std::vector{immediate, mailbox, fifo, relaxed});
        }
        options.readable =
            dice.flip() && (caps.supportedUsageFlags & VK_IMAGE_USAGE_TRANSFER_SRC_BIT) != 0;
        const auto plan = plan_swapchain(support, any_extent(dice, {0, 0}, {5000, 5000}), options);

        bool offered = false;
        for (const auto& [format, space] : support.formats) {
            offered |= format == plan.format && space == plan.color_space;
        }
        EXPECT_TRUE(offered);
        EXPECT_TRUE(has(support.modes, plan.present_mode));
        EXPECT_GE(plan.min_image_count, caps.minImageCount);
        EXPECT_TRUE(caps.maxImageCount == 0 || plan.min_image_count <= caps.maxImageCount);
        EXPECT_GE(plan.extent.width, caps.minImageExtent.width);
        EXPECT_GE(plan.extent.height, caps.minImageExtent.height);
        EXPECT_LE(plan.extent.width, caps.maxImageExtent.width);
        EXPECT_LE(plan.extent.height, caps.maxImageExtent.height);
        EXPECT_TRUE(is_one_of(plan.transform, caps.supportedTransforms));
        EXPECT_TRUE(is_one_of(plan.composite_alpha, caps.supportedCompositeAlpha));
        EXPECT_EQ(plan.usage & ~caps.supportedUsageFlags, 0U);
        EXPECT_TRUE(is_one_of(VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, plan.usage));
        EXPECT_EQ(is_one_of(VK_IMAGE_USAGE_TRANSFER_SRC_BIT, plan.usage), options.readable);
        EXPECT_EQ(plan.clipped == VK_FALSE, options.readable);
    });
}

TEST(SwapchainPlan, TakesTheBestWheneverItIsOffered) {
    for_many([](Dice& dice) {
        const auto support = any_support(dice);
        const auto plan = plan_swapchain(support, {800, 600}, {});
        for (const auto& [format, space] : support.formats) {
            const bool encodes =
                format == VK_FORMAT_B8G8R8A8_SRGB || format == VK_FORMAT_R8G8B8A8_SRGB;
            EXPECT_TRUE(space != srgb || plan.color_space == srgb);
            EXPECT_TRUE(space != srgb || !encodes || ff::encodes_srgb(plan.format));
        }
        EXPECT_EQ(plan.present_mode, has(support.modes, mailbox) ? mailbox : fifo);
        EXPECT_EQ(
            plan.transform == VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR,
            is_one_of(VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR, support.caps.supportedTransforms));
        EXPECT_EQ(
            plan.composite_alpha == VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR,
            is_one_of(VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR, support.caps.supportedCompositeAlpha));
        const bool room_for_a_spare = support.caps.maxImageCount != support.caps.minImageCount;
        EXPECT_EQ(plan.min_image_count - support.caps.minImageCount, room_for_a_spare ? 1U : 0U);
    });
}

TEST(SwapchainPlan, PrefersEightBitsWhereThereIsNoSrgbFormat) {
    const VkSurfaceFormatKHR chosen = ff::choose_format(
        {{VK_FORMAT_R5G6B5_UNORM_PACK16, srgb}, {VK_FORMAT_R8G8B8A8_UNORM, srgb}});
    EXPECT_EQ(chosen.format, VK_FORMAT_R8G8B8A8_UNORM);
}

TEST(SwapchainPlan, HonoursAPresentModeOrFallsBackToFifo) {
    EXPECT_EQ(ff::choose_present_mode({mailbox, fifo, immediate}, immediate), immediate);
    EXPECT_EQ(ff::choose_present_mode({mailbox, fifo, immediate}, fifo), fifo);
    EXPECT_EQ(ff::choose_present_mode({mailbox, fifo}, relaxed), fifo);
}

TEST(SwapchainPlan, UsesTheFramebufferOnlyWhereTheSurfaceHasNoSize) {
    const auto extent = [](VkExtent2D current, VkExtent2D framebuffer) {
        const VkExtent2D chosen = ff::choose_extent(
            {.currentExtent = current, .minImageExtent{0, 10}, .maxImageExtent{2000, 1500}},
            framebuffer);
        return std::pair{chosen.width, chosen.height};
    };
    EXPECT_EQ(extent({640, 480}, {800, 600}), std::pair(640U, 480U));
    EXPECT_EQ(extent({0, 0}, {800, 600}), std::pair(0U, 0U));
    EXPECT_EQ(extent(undefined, {1600, 1200}), std::pair(1600U, 1200U));
    EXPECT_EQ(extent(undefined, {3000, 1}), std::pair(2000U, 10U));
}

TEST(SwapchainPlan, RefusesAScreenshotOfImagesThatCannotBeRead) {
    const VkSurfaceCapabilitiesKHR caps{.supportedUsageFlags = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT};
    EXPECT_TRUE(refuses<ff::Error>([&] { ff::choose_usage(caps, true); }, {"--screenshot"}));
}

TEST(SwapchainPlan, ShowsTheSameClearColourInEitherKindOfFormat) {
    const auto encode = [](double light) {
        return light <= 0.0031308 ? 12.92 * light : 1.055 * std::pow(light, 1 / 2.4) - 0.055;
    };
    for (uint32_t level = 0; level < 256; ++level) {
        for (uint32_t channel = 0; channel < 3; ++channel) {
            const uint32_t rgb = level << (16 - 8 * channel);
            const auto linear = ff::clear_color(rgb, 1, VK_FORMAT_R8G8B8A8_SRGB);
            const auto plain = ff::clear_color(rgb, 1, VK_FORMAT_B8G8R8A8_UNORM);
            ASSERT_NEAR(255 * encode(linear.float32[channel]), level, 0.01);
            ASSERT_NEAR(255 * plain.float32[channel], level, 0.01);
        }
    }
}
