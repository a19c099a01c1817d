// What a simulated machine is made of. The machines themselves are in machines.cpp.
#pragma once

#include <vulkan/vulkan_core.h>

#include <string_view>
#include <vector>

namespace ff::sim {

struct Family {
    VkQueueFlags flags;
    bool presents;
};

constexpr VkQueueFlags no_graphics = VK_QUEUE_COMPUTE_BIT | VK_QUEUE_TRANSFER_BIT;
constexpr VkQueueFlags all_work = VK_QUEUE_GRAPHICS_BIT | no_graphics;

struct GpuTraits {
    std::vector<Family> families{{all_work, true}}; // Each has one queue.
    bool decoy = false;       // A discrete GPU that cannot present is listed first.
    bool portability = false; // Both of MoltenVK's opt-ins are required.
    bool vulkan_1_0 = false;
    bool swapchain = true;        // VK_KHR_swapchain is offered.
    bool separate_memory = false; // No memory is both device-local and host-visible.
    bool awkward_memory = false;  // memory.cpp has its types.
    bool dirty_memory = false;    // Whatever is undefined is filled with dirt.
    bool lags = false;            // Work is not begun until the program waits for it.
    bool least_limits = false;
    bool no_features = false;
    int depth_bits = 0;         // 24 or 32: that depth alone, and only the required formats.
    float timestamp_period = 0; // In nanoseconds. Zero leaves the driver's.
};

// An empty list or a zero leaves the real driver's answer as it is.
struct SurfaceTraits {
    std::vector<VkFormat> formats;
    std::vector<VkPresentModeKHR> modes;
    uint32_t min_images = 2;
    uint32_t max_images = 0;   // No limit, as in Vulkan.
    uint32_t extra_images = 0; // On top of what the program asks for.
    VkExtent2D any_size_up_to{};
    VkCompositeAlphaFlagsKHR alpha = 0;
    VkSurfaceTransformFlagBitsKHR transform{};
    bool lists_grow = false;
};

// Something that happens to the window. Each passes by itself, apart from the last two.
enum class Event { none, minimise, flatten, hide, drag, change_monitor, stay_suboptimal };

// Strikes the first call whose name begins with `call`, once `frame` frames have been presented.
struct Fault {
    std::string_view call;
    uint64_t frame = 0;
    VkResult result = VK_SUCCESS;
    Event event = Event::none;
    uint64_t every = 0; // Strikes again after this many frames.
};

// What `check` accepts from a correct program.
enum class Verdict { must_run, may_stop, may_sleep };

struct Machine {
    const char* name;
    const char* summary;
    const char* lesson; // The page in chapters/, and the heading, that teach the right behaviour.
    Verdict verdict = Verdict::must_run;
    GpuTraits gpu{};
    SurfaceTraits surface{};
    SurfaceTraits next_monitor{}; // Takes over at Event::change_monitor.
    std::vector<Fault> faults{};
};

const std::vector<Machine>& machines();
const Machine* find_machine(std::string_view name); // Null if there is none.

} // namespace ff::sim
