#include "gpu_choice.hpp"

#include "error.hpp"
#include "support.hpp"

namespace {

constexpr auto discrete = VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU;
constexpr auto integrated = VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU;
constexpr auto software = VK_PHYSICAL_DEVICE_TYPE_CPU;

constexpr ff::QueueFamily draws_only{VK_QUEUE_GRAPHICS_BIT, 1, false};
constexpr ff::QueueFamily presents_only{VK_QUEUE_TRANSFER_BIT, 1, true};
constexpr ff::QueueFamily does_both{VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT, 1, true};

ff::Gpu gpu(const std::string& name, VkPhysicalDeviceType type,
            std::vector<ff::QueueFamily> families = {does_both}) {
    ff::Gpu made{.extensions = {"VK_KHR_swapchain"}, .families = std::move(families)};
    name.copy(made.properties.deviceName, VK_MAX_PHYSICAL_DEVICE_NAME_SIZE - 1);
    made.properties.deviceType = type;
    return made;
}

bool draws(ff::QueueFamily family) {
    return (family.flags & VK_QUEUE_GRAPHICS_BIT) != 0;
}

std::vector<ff::QueueFamily> any_families(Dice& dice) {
    std::vector<ff::QueueFamily> families(dice.between(1, 5));
    for (ff::QueueFamily& family : families) {
        family = {dice.between(1, 15), dice.between(1, 16), dice.flip()};
    }
    return families;
}

// By brute force: the fewest families that can draw and present between them, or 0.
int families_needed(const std::vector<ff::QueueFamily>& families) {
    int needed = 0;
    for (const auto& first : families) {
        for (const auto& second : families) {
            if (draws(first) && second.can_present && needed != 1) {
                needed = &first == &second ? 1 : 2;
            }
        }
    }
    return needed;
}

} // namespace

TEST(QueueFamilies, OneThatDoesBothBeatsAnEarlierPair) {
    const auto chosen = ff::choose_families({draws_only, presents_only, does_both}).value();
    EXPECT_EQ(chosen.graphics, 2U);
    EXPECT_EQ(chosen.present, 2U);
}

TEST(QueueFamilies, AreAbleAndAsFewAsPossible) {
    for_many([](Dice& dice) {
        const auto families = any_families(dice);
        const auto chosen = ff::choose_families(families);
        ASSERT_EQ(chosen.has_value(), families_needed(families) > 0);
        if (chosen) {
            EXPECT_TRUE(draws(families.at(chosen->graphics)));
            EXPECT_TRUE(families.at(chosen->present).can_present);
            EXPECT_EQ(chosen->graphics == chosen->present ? 1 : 2, families_needed(families));
        }
    });
}

TEST(GpuChoice, TakesAnIndexOrAnyPartOfAName) {
    const std::vector gpus{gpu("Intel UHD 630", integrated), gpu("llvmpipe (LLVM 15)", software),
                           gpu("GeForce RTX 4070", discrete), gpu("Intel Arc A770", discrete)};
    const std::pair<const char*, size_t> wishes[]{{"", 2},     {"0", 0},    {"1", 1},
                                                  {"uhd", 0},  {"630", 0},  {"PIPE", 1},
                                                  {"4070", 2}, {"intel", 3}};
    for (const auto& [wanted, index] : wishes) {
        EXPECT_EQ(ff::choose_gpu(gpus, {}, wanted).chosen, index) << wanted;
    }
    for (const char* wanted : {"4", "radeon", "{} %s", ".*"}) {
        EXPECT_TRUE(refuses<ff::Error>([&] { ff::choose_gpu(gpus, {}, wanted); },
                                       {"--gpu", wanted, "UHD 630", "llvmpipe", "4070", "A770"}));
    }
}

TEST(GpuChoice, SaysWhatEachGpuLacks) {
    std::vector gpus{gpu("Headless", discrete, {draws_only}),
                     gpu("Compute", discrete, {presents_only}), gpu("Bare", integrated)};
    gpus[2].extensions.clear();
    const ff::Needs needs{.extensions = {"VK_KHR_swapchain"}, .features = {.wideLines = VK_TRUE}};
    EXPECT_TRUE(refuses<ff::Error>([&] { ff::choose_gpu(gpus, needs, ""); },
                                   {"Headless", "can present", "Compute", "can draw", "Bare",
                                    "VK_KHR_swapchain", "wideLines"}));
    EXPECT_TRUE(refuses<ff::Error>([] { ff::choose_gpu({}, {}, ""); }, {"no GPU", "driver"}));
}

TEST(GpuChoice, DoesNotSwapAnUnusableNamedGpuForAnother) {
    const std::vector gpus{gpu("Headless", discrete, {draws_only}), gpu("Fine", integrated)};
    EXPECT_TRUE(refuses<ff::Error>([&] { ff::choose_gpu(gpus, {}, "0"); }, {"can present"}));
}

TEST(GpuChoice, IsTheFirstOfTheBestKindThatMeetsEveryNeed) {
    const std::vector best_first{discrete, integrated, VK_PHYSICAL_DEVICE_TYPE_VIRTUAL_GPU,
                                 software};
    const auto is_recent = [](const ff::Gpu& candidate) {
        EXPECT_GT(families_needed(candidate.families), 0) << "a test may ask about the surface";
        return candidate.properties.apiVersion >= VK_API_VERSION_1_1 ? "" : "too old";
    };
    const ff::Needs needs{{"VK_KHR_swapchain"}, {.samplerAnisotropy = VK_TRUE}, {is_recent}};

    for_many([&](Dice& dice) {
        std::vector<ff::Gpu> gpus(dice.between(1, 6));
        std::vector<bool> usable;
        for (ff::Gpu& made : gpus) {
            const uint32_t flaw = dice.between(0, 6);
            made = gpu("Any", dice.one_of(best_first));
            made.families = any_families(dice);
            made.extensions = {"VK_KHR_swapchain_mutable_format", flaw ? "VK_KHR_swapchain" : ""};
            made.features.samplerAnisotropy = flaw == 1 ? VK_FALSE : VK_TRUE;
            made.properties.apiVersion = flaw == 2 ? VK_API_VERSION_1_0 : VK_API_VERSION_1_3;
            usable.push_back(flaw > 2 && families_needed(made.families) > 0);
        }
        std::vector<size_t> ranked;
        for (const VkPhysicalDeviceType type : best_first) {
            for (size_t index = 0; index < gpus.size(); ++index) {
                if (usable[index] && gpus[index].properties.deviceType == type) {
                    ranked.push_back(index);
                }
            }
        }
        if (ranked.empty()) {
            EXPECT_THROW(ff::choose_gpu(gpus, needs, ""), ff::Error);
            return;
        }
        const ff::GpuChoice choice = ff::choose_gpu(gpus, needs, "");
        ASSERT_EQ(choice.chosen, ranked.front());
        EXPECT_TRUE(draws(gpus[choice.chosen].families.at(choice.families.graphics)));
        EXPECT_TRUE(gpus[choice.chosen].families.at(choice.families.present).can_present);
        for (size_t index = 0; index < gpus.size(); ++index) {
            EXPECT_EQ(choice.candidates.at(index).objection.empty(), bool{usable[index]});
        }
    });
}
