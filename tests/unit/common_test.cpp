#include "../../simulator/system.hpp"
#include "enumerate.hpp"
#include "gpu_details.hpp"
#include "names.hpp"
#include "owned.hpp"
#include "remedies.hpp"
#include "support.hpp"
#include "validation_log.hpp"

#include <cstring>
#include <set>

namespace {

// Lists 1, 2, 3... Its length at each call comes from `lengths`, whose last entry then holds.
VkResult changing_list(std::vector<uint32_t>* lengths, uint32_t* count, uint32_t* items) {
    const uint32_t length = lengths->front();
    if (lengths->size() > 1) {
        lengths->erase(lengths->begin());
    }
    if (items == nullptr || length <= *count) {
        *count = length;
    }
    for (uint32_t i = 0; items != nullptr && i < *count; ++i) {
        items[i] = i + 1;
    }
    return *count == length ? VK_SUCCESS : VK_INCOMPLETE;
}

std::vector<uint32_t> fetch(std::vector<uint32_t> lengths) {
    return FF_LIST(uint32_t, changing_list, &lengths);
}

VkResult vkPretend(VkResult result) {
    return result;
}

} // namespace

TEST(Enumerate, FollowsAListThatChangesBetweenTheCalls) {
    EXPECT_EQ(fetch({0}), std::vector<uint32_t>{});
    EXPECT_EQ(fetch({2}), (std::vector{1U, 2U}));
    EXPECT_EQ(fetch({3, 1}), std::vector{1U});
    EXPECT_EQ(fetch({1, 2, 2, 3}), (std::vector{1U, 2U, 3U}));
    EXPECT_FALSE(has(fetch({0, 2}), 0U)) << "an item that nobody filled in";
}

TEST(Enumerate, GivesUpOnAListThatNeverSettles) {
    std::vector<uint32_t> growing;
    for (uint32_t length = 1; length < 1000; ++length) {
        growing.push_back(length);
    }
    EXPECT_TRUE(refuses<ff::Error>([&] { fetch(growing); }, {"changing_list", "VK_INCOMPLETE"}));
}

TEST(Check, PassesSuccessesOnAndExplainsErrors) {
    EXPECT_EQ(FF_CHECK(vkPretend(VK_SUBOPTIMAL_KHR)), VK_SUBOPTIMAL_KHR);
    EXPECT_TRUE(refuses<ff::Error>(
        [] { FF_CHECK(vkPretend(VK_ERROR_DEVICE_LOST)); },
        {"vkPretend returned VK_ERROR_DEVICE_LOST (common_test.cpp:", "\nThe GPU was reset"}));
}

TEST(Owned, DestroysEachHandleExactlyOnce) {
    std::string destroyed;
    const auto destroy = [&](const char* handle, const void*) { destroyed += handle; };
    using Owned = ff::Owned<const char*>;
    {
        const Owned empty;
        Owned first{"a", destroy};
        Owned second{"b", destroy};
        first = std::move(second);
        EXPECT_EQ(destroyed, "a");
        const Owned third{std::move(first)};
        EXPECT_STREQ(third.handle(), "b");
    }
    EXPECT_EQ(destroyed, "ab");
}

TEST(Names, FallBackToNumbers) {
    EXPECT_EQ(ff::name_of(VK_FORMAT_S8_UINT), "VkFormat(127)");
    EXPECT_EQ(ff::queue_flag_names(VK_QUEUE_GRAPHICS_BIT | 0x4000), "GRAPHICS 0x4000");
    EXPECT_EQ(ff::memory_flag_names(0), "none");
}

// A feature left out of the list could be asked for, and never checked.
TEST(Names, CoverEveryCoreFeature) {
    const std::vector<VkBool32> all(sizeof(VkPhysicalDeviceFeatures) / sizeof(VkBool32), VK_TRUE);
    VkPhysicalDeviceFeatures features{};
    std::memcpy(&features, all.data(), sizeof features);
    const std::vector<std::string> names = ff::feature_names(features);
    EXPECT_EQ(std::set(names.begin(), names.end()).size(), all.size());
}

TEST(ValidationLog, ForgivesOnlyAnExcusedComplaintAboutTheExtent) {
    const auto errors = [](const char* id, bool excused) {
        const int before = ff::validation_error_count();
        {
            ff::ExtentComplaint complaint;
            ff::log_validation_error(id, "a deliberate message");
            if (excused) {
                complaint.excuse();
            }
        }
        return ff::validation_error_count() - before;
    };
    for (const char* id : {"VUID-VkSwapchainCreateInfoKHR-imageExtent-01274",
                           "VUID-VkSwapchainCreateInfoKHR-pNext-07781"}) {
        EXPECT_EQ(errors(id, true), 0);
        EXPECT_EQ(errors(id, false), 1);
    }
    EXPECT_EQ(errors("VUID-VkSwapchainCreateInfoKHR-imageExtent-01689", true), 1);
}

TEST(NoDisplay, NamesOnlyTheSettingsThatGlfwFollowed) {
    const auto advice = [](const char* glfw, const char* x11, const char* wayland,
                           const char* session) {
        ff::sim::set_variable("DISPLAY", x11);
        ff::sim::set_variable("WAYLAND_DISPLAY", wayland);
        ff::sim::set_variable("XDG_SESSION_TYPE", session);
        return ff::remedy::no_display(glfw);
    };
    const auto says = [](const std::string& text, const char* words) {
        return text.find(words) != text.npos;
    };
    EXPECT_PRED2(says, advice("3.3.8 X11 GLX", "", "w-0", ""),
                 "WAYLAND_DISPLAY=w-0 is for Wayland");
    EXPECT_PRED2(says, advice("3.3.8 Wayland EGL", ":7", "", ""), "DISPLAY=:7 is for X11");

    const std::string either = advice("3.4.0 Wayland X11", ":7", "w-0", "");
    EXPECT_PRED2(says, either, "DISPLAY=:7 is set, but");
    EXPECT_PRED2(says, either, "WAYLAND_DISPLAY=w-0 is set, but");

    const std::string steered = advice("3.4.0 Wayland X11", ":7", "w-0", "wayland");
    EXPECT_PRED2(says, steered, "XDG_SESSION_TYPE=wayland");
    EXPECT_FALSE(says(steered, "DISPLAY=:7"));
}
