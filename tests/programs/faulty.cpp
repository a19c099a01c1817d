// Chapter 5 with a mistake of your choice, to show that the tests would notice one.
// Usage: faulty MISTAKE [OPTIONS]

#include "check.hpp"
#include "commands.hpp"
#include "frame_loop.hpp"
#include "program.hpp"
#include "render_pass.hpp"
#include "report.hpp"

#include <GLFW/glfw3.h>

#include <bit>
#include <climits>

namespace {

std::string_view mistake;

struct Buffer {
    ff::Owned<VkDeviceMemory> memory;
    ff::Owned<VkBuffer> buffer;
};

Buffer create_buffer(VkDevice device) {
    const VkBufferCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 16,
        .usage = VK_BUFFER_USAGE_TRANSFER_DST_BIT,
    };
    VkBuffer buffer = VK_NULL_HANDLE;
    FF_CHECK(vkCreateBuffer(device, &info, nullptr, &buffer));
    VkMemoryRequirements needs{};
    vkGetBufferMemoryRequirements(device, buffer, &needs);
    const VkMemoryAllocateInfo allocation{
        .sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO,
        .allocationSize = needs.size,
        .memoryTypeIndex = static_cast<uint32_t>(std::countr_zero(needs.memoryTypeBits)),
    };
    VkDeviceMemory memory = VK_NULL_HANDLE;
    FF_CHECK(vkAllocateMemory(device, &allocation, nullptr, &memory));
    FF_CHECK(vkBindBufferMemory(device, buffer, memory, 0));
    return {{device, memory, vkFreeMemory}, {device, buffer, vkDestroyBuffer}};
}

void misuse_objects(VkInstance instance, VkDevice device, const ff::Window& window) {
    const VkFenceCreateInfo info{
        .sType = mistake == "wrong-structure-type" ? VK_STRUCTURE_TYPE_EVENT_CREATE_INFO
                                                   : VK_STRUCTURE_TYPE_FENCE_CREATE_INFO,
    };
    VkFence fence = VK_NULL_HANDLE;
    FF_CHECK(vkCreateFence(device, &info, nullptr, &fence));
    if (mistake != "leaked-fence") {
        vkDestroyFence(device, fence, nullptr);
    }
    if (mistake == "leaked-surface") {
        VkSurfaceKHR surface = VK_NULL_HANDLE;
        FF_CHECK(glfwCreateWindowSurface(instance, window.handle(), nullptr, &surface));
    }
}

// Writes to a buffer again and again, with no barrier in between.
void fill_buffer(const ff::Device& device, int submits, int fills_in_each) {
    const Buffer target = create_buffer(device.handle());
    const ff::Owned<VkCommandPool> pool = ff::create_pool(device);
    for (int submit = 0; submit < submits; ++submit) {
        VkCommandBuffer commands = ff::allocate_commands(device, pool.handle());
        ff::begin_commands(commands);
        for (int fill = 0; fill < fills_in_each; ++fill) {
            vkCmdFillBuffer(commands, target.buffer.handle(), 0, VK_WHOLE_SIZE, 0);
        }
        FF_CHECK(vkEndCommandBuffer(commands));
        const VkSubmitInfo info{
            .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
            .commandBufferCount = 1,
            .pCommandBuffers = &commands,
        };
        FF_CHECK(vkQueueSubmit(device.graphics_queue(), 1, &info, VK_NULL_HANDLE));
    }
    FF_CHECK(vkQueueWaitIdle(device.graphics_queue()));
}

// Only for the sanitizer build. Being volatile hides the mistakes from the compiler.
void misuse_the_language() {
    volatile int one = 1;
    if (mistake == "overrun") {
        std::vector<int> single(1);
        one = *(single.data() + one);
    } else if (mistake == "overflow") {
        one = one + INT_MAX;
    } else if (mistake == "lost-memory") {
        for (int i = 0; i < 100; ++i) { // A stale register may still point to the last.
            one = *new int{1};          // NOLINT(clang-analyzer-cplusplus.NewDeleteLeaks)
        }
    }
}

void run(const ff::Options& options) {
    ff::Window window{options.window};
    const ff::Instance instance{window.required_extensions(), options.instance};
    const ff::Surface surface{instance, window, options.surface};
    const ff::Device device{instance, ff::choose_gpu(ff::describe_gpus(instance, surface),
                                                     ff::swapchain_needs(surface), options.gpu)};
    misuse_objects(instance.handle(), device.handle(), window);
    fill_buffer(device, mistake == "hazard-across-submits" ? 2 : 1,
                mistake == "hazard-in-one-submit" ? 2 : 1);
    misuse_the_language();

    auto plan = ff::wait_for_plan(window, device, surface, options.swapchain).value();
    if (mistake == "wrong-extent") {
        ++plan.extent.width;
    } else if (mistake == "resized-after-planning") { // Nobody's mistake, but it looks the same.
        glfwSetWindowSize(window.handle(), 123, 45);
        while (ff::query_support(device.gpu(), surface).caps.currentExtent.width != 123) {
            window.wait_events();
        }
    }
    ff::Swapchain swapchain{device, surface, plan};
    if (mistake == "wrong-extent" || mistake == "resized-after-planning") {
        return;
    }

    ff::RenderPass pass{device, swapchain};
    const auto record = [&](const ff::Frame& frame) {
        pass.begin(frame, {});
        pass.end(frame);
        if (mistake == "exception-in-flight" && frame.slot == 1) {
            throw ff::Error{"thrown with a frame in flight", "Nothing: it was deliberate."};
        }
        while (mistake == "hang") {
            ff::line("stuck");
            window.wait_events();
        }
    };
    ff::FrameLoop loop{window, device, surface, swapchain, options};
    loop.run(record, [&] { pass = ff::RenderPass{device, swapchain}; });
}

} // namespace

int main(int argc, char** argv) {
    mistake = argc > 1 ? argv[1] : "";
    return ff::run_chapter(5, argc - 1, argv + 1, run);
}
