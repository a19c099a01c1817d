// Every simulated machine. Each says only how it differs from the defaults in machines.hpp.
#include "machines.hpp"

namespace ff::sim {
namespace {

// clang-format off
std::vector<Machine> describe_machines() {
  constexpr std::string_view acquire = "vkAcquireNextImage";
  constexpr std::string_view present = "vkQueuePresentKHR";

  return {
    {.name = "ordinary",
     .summary = "One queue family, images in rotation, and no trouble",
     .lesson = "05_renderpass_present/in-flight.md#frame-slot-versus-image-index"},

    {.name = "split-queues",
     .summary = "Family 0 draws, and only family 1 presents",
     .lesson = "03_devices_queues/everywhere.md#two-queue-families",
     .gpu{.families{{all_work, false}, {no_graphics, true}}}},

    {.name = "transfer-family",
     .summary = "Family 1 only copies, as on a desktop card, and must hand over what it writes",
     .lesson = "19_streaming/transfer.md#a-second-queue",
     .gpu{.families{{all_work, true}, {VK_QUEUE_TRANSFER_BIT, false}}}},

    {.name = "hybrid",
     .summary = "The first GPU is discrete, and cannot present",
     .lesson = "03_devices_queues/README.md#choosing-a-gpu",
     .gpu{.decoy = true}},

    {.name = "moltenvk",
     .summary = "A portability driver, as on a Mac, which needs two opt-ins",
     .lesson = "01_instance/README.md#portability-drivers",
     .gpu{.portability = true}},

    {.name = "vulkan-1.0",
     .summary = "An old GPU: Vulkan 1.0 and a swapchain, nothing more",
     .lesson = "01_instance/everywhere.md#versions",
     .verdict = Verdict::may_stop,
     .gpu{.vulkan_1_0 = true}},

    {.name = "separate-memory",
     .summary = "Device-local memory cannot be mapped, as on a discrete card",
     .lesson = "07_vertex_buffers/README.md#memory-types",
     .gpu{.separate_memory = true}},

    {.name = "awkward-memory",
     .summary = "The first memory type is not coherent, and images and buffers share none",
     .lesson = "07_vertex_buffers/README.md#memory-types",
     .gpu{.awkward_memory = true}},

    {.name = "dirty-memory",
     .summary = "New memory, and whatever is discarded, is magenta or nonsense",
     .lesson = "05_renderpass_present/README.md#the-render-pass",
     .gpu{.dirty_memory = true}},

    {.name = "lagging",
     .summary = "A slow GPU, which gets to a frame only when the program waits for it",
     .lesson = "05_renderpass_present/in-flight.md#two-frames-in-flight",
     .gpu{.lags = true}},

    {.name = "least-limits",
     .summary = "Every limit is the least that Vulkan 1.3 allows, and every alignment the most",
     .lesson = "09_camera/uniforms.md#alignment",
     .verdict = Verdict::may_stop,
     .gpu{.least_limits = true}},

    {.name = "no-features",
     .summary = "No optional feature, and no timestamps",
     .lesson = "12_mipmaps/anisotropy.md#optional-features",
     .verdict = Verdict::may_stop,
     .gpu{.no_features = true}},

    {.name = "no-d24",
     .summary = "No 24-bit depth, as on AMD and Apple, and only the required formats",
     .lesson = "10_depth/README.md#choosing-a-format",
     .gpu{.depth_bits = 32}},

    {.name = "no-d32",
     .summary = "No 32-bit depth to draw to, and only the required formats",
     .lesson = "10_depth/README.md#choosing-a-format",
     .gpu{.depth_bits = 24}},

    {.name = "other-clock",
     .summary = "A timestamp's tick lasts 52 nanoseconds",
     .lesson = "16_compute/timing.md",
     .gpu{.timestamp_period = 52.083F}},

    {.name = "no-swapchain",
     .summary = "The GPU lacks VK_KHR_swapchain",
     .lesson = "03_devices_queues/README.md#choosing-a-gpu",
     .verdict = Verdict::may_stop,
     .gpu{.swapchain = false}},

    {.name = "no-present",
     .summary = "No queue family can present",
     .lesson = "03_devices_queues/README.md#choosing-queue-families",
     .verdict = Verdict::may_stop,
     .gpu{.families{{all_work, false}}}},

    {.name = "undefined-extent",
     .summary = "The program picks the size, as on Wayland, up to 640x480",
     .lesson = "04_swapchain/README.md#extent",
     .surface{.any_size_up_to{640, 480}}},

    {.name = "phone",
     .summary = "RGBA formats only, inherited alpha only, and a rotated screen",
     .lesson = "04_swapchain/everywhere.md#transform-alpha-and-usage",
     .surface{.formats{VK_FORMAT_R8G8B8A8_UNORM, VK_FORMAT_R8G8B8A8_SRGB},
              .alpha = VK_COMPOSITE_ALPHA_INHERIT_BIT_KHR,
              .transform = VK_SURFACE_TRANSFORM_ROTATE_90_BIT_KHR}},

    {.name = "fifo-only",
     .summary = "FIFO is the only present mode",
     .lesson = "04_swapchain/README.md#present-mode",
     .surface{.modes{VK_PRESENT_MODE_FIFO_KHR}}},

    {.name = "unorm-only",
     .summary = "No sRGB format",
     .lesson = "04_swapchain/README.md#format-and-colour-space",
     .surface{.formats{VK_FORMAT_B8G8R8A8_UNORM}}},

    {.name = "fixed-images",
     .summary = "At least two images, and at most two",
     .lesson = "04_swapchain/README.md#image-count",
     .surface{.min_images = 2, .max_images = 2}},

    {.name = "many-images",
     .summary = "Four more images than were asked for, handed out in rotation",
     .lesson = "04_swapchain/README.md#images-and-views",
     .surface{.extra_images = 4}},

    {.name = "incomplete",
     .summary = "The lists of formats and present modes grow between the two calls",
     .lesson = "01_instance/everywhere.md#lists-take-two-calls",
     .surface{.lists_grow = true}},

    {.name = "starts-minimised",
     .summary = "The surface is 0x0 for the first half second",
     .lesson = "04_swapchain/README.md#a-window-with-no-area",
     .verdict = Verdict::may_sleep,
     .faults{{.call = "vkGetPhysicalDeviceSurfaceCapabilities", .event = Event::minimise}}},

    {.name = "minimised",
     .summary = "For half a second the surface is 0x0, and later it has no height",
     .lesson = "04_swapchain/README.md#a-window-with-no-area",
     .verdict = Verdict::may_sleep,
     .faults{{.call = acquire, .frame = 3, .event = Event::minimise},
             {.call = present, .frame = 6, .event = Event::flatten}}},

    {.name = "hidden",
     .summary = "For half a second, acquire has no image to give",
     .lesson = "05_renderpass_present/everywhere.md#a-hidden-window",
     .faults{{.call = acquire, .frame = 3, .event = Event::hide}}},

    {.name = "out-of-date",
     .summary = "Out of date from the very first acquire, then a present, then an acquire",
     .lesson = "05_renderpass_present/in-flight.md#out-of-date-and-suboptimal",
     .faults{{acquire, 0, VK_ERROR_OUT_OF_DATE_KHR},
             {present, 2, VK_ERROR_OUT_OF_DATE_KHR},
             {acquire, 4, VK_ERROR_OUT_OF_DATE_KHR}}},

    {.name = "suboptimal",
     .summary = "An acquire is suboptimal, and later a present; a rebuild cures each",
     .lesson = "05_renderpass_present/in-flight.md#out-of-date-and-suboptimal",
     .faults{{acquire, 3, VK_SUBOPTIMAL_KHR}, {present, 7, VK_SUBOPTIMAL_KHR}}},

    {.name = "always-suboptimal",
     .summary = "Suboptimal for ever, however often the swapchain is rebuilt",
     .lesson = "05_renderpass_present/everywhere.md#suboptimal-for-ever",
     .faults{{.call = acquire, .frame = 3, .event = Event::stay_suboptimal}}},

    {.name = "new-monitor",
     .summary = "After a rebuild, the format and the number of images are different",
     .lesson = "05_renderpass_present/everywhere.md#a-new-monitor",
     .next_monitor{.formats{VK_FORMAT_R8G8B8A8_UNORM}, .min_images = 4},
     .faults{{acquire, 4, VK_ERROR_OUT_OF_DATE_KHR, Event::change_monitor}}},

    {.name = "resize-race",
     .summary = "The window changes size between the query and the new swapchain",
     .lesson = "05_renderpass_present/in-flight.md#rebuilding-the-swapchain",
     .faults{{acquire, 3, VK_ERROR_OUT_OF_DATE_KHR, Event::drag}}},

    {.name = "restless",
     .summary = "Out of date every twenty frames, for ever",
     .lesson = "05_renderpass_present/in-flight.md#rebuilding-the-swapchain",
     .faults{{.call = present, .frame = 5, .result = VK_ERROR_OUT_OF_DATE_KHR, .every = 20}}},

    {.name = "surface-lost",
     .summary = "The surface is lost after three frames; a new one would work",
     .lesson = "01_instance/README.md#checking-results",
     .verdict = Verdict::may_stop,
     .faults{{acquire, 3, VK_ERROR_SURFACE_LOST_KHR}}},

    // Not from a submit: older validation takes a failed one for work in progress.
    {.name = "device-lost",
     .summary = "The device is lost after three frames; a new one would work",
     .lesson = "05_renderpass_present/everywhere.md#shutting-down",
     .verdict = Verdict::may_stop,
     .faults{{acquire, 3, VK_ERROR_DEVICE_LOST}}},

    // The rebuild is there for tests that move the first fault into it.
    {.name = "out-of-memory",
     .summary = "There is no memory for the first swapchain",
     .lesson = "01_instance/README.md#checking-results",
     .verdict = Verdict::may_stop,
     .faults{{"vkCreateSwapchainKHR", 0, VK_ERROR_OUT_OF_DEVICE_MEMORY},
             {present, 2, VK_ERROR_OUT_OF_DATE_KHR}}},
  };
}
// clang-format on

} // namespace

const std::vector<Machine>& machines() {
    // Never destroyed, because a program may still use Vulkan in its own static destructors.
    static const auto* const all = new std::vector<Machine>{describe_machines()};
    return *all;
}

const Machine* find_machine(std::string_view name) {
    for (const Machine& machine : machines()) {
        if (machine.name == name) {
            return &machine;
        }
    }
    return nullptr;
}

} // namespace ff::sim
