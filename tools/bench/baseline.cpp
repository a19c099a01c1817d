// The least that clears and presents with chapter 5's settings, for ./run bench to compare it with.
// It is a yardstick and no example: it takes the first GPU and queue family, and cannot be resized.

#include <vulkan/vulkan.h>

#include <GLFW/glfw3.h>

#include <cstdio>
#include <cstdlib>

namespace {

void require(bool condition, const char* what) {
    if (!condition) {
        std::fprintf(stderr, "error: the baseline needs %s\n", what);
        std::exit(1);
    }
}

#define CHECK(call) require((call) >= 0, "success from " #call)

} // namespace

int main(int argc, char** argv) {
    const long frames = argc == 2 ? std::strtol(argv[1], nullptr, 10) : 0;
    require(frames > 0, "one argument, a number of frames");
    constexpr VkExtent2D extent{64, 64};
    constexpr VkFormat format = VK_FORMAT_B8G8R8A8_SRGB;
    constexpr uint32_t slots = 2;
    constexpr uint32_t max_images = 16;

    require(glfwInit() == GLFW_TRUE, "a display");
    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
    GLFWwindow* window = glfwCreateWindow(extent.width, extent.height, "", nullptr, nullptr);
    require(window != nullptr, "a window");

    const VkApplicationInfo application{.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO,
                                        .apiVersion = VK_API_VERSION_1_3};
    VkInstanceCreateInfo instance_info{.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
                                       .pApplicationInfo = &application};
    instance_info.ppEnabledExtensionNames =
        glfwGetRequiredInstanceExtensions(&instance_info.enabledExtensionCount);
    VkInstance instance{};
    CHECK(vkCreateInstance(&instance_info, nullptr, &instance));
    VkSurfaceKHR surface{};
    CHECK(glfwCreateWindowSurface(instance, window, nullptr, &surface));

    uint32_t gpu_count = 1;
    VkPhysicalDevice gpu{};
    CHECK(vkEnumeratePhysicalDevices(instance, &gpu_count, &gpu));
    require(gpu_count == 1, "a GPU");
    const float priority = 1;
    const VkDeviceQueueCreateInfo queue_info{.sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
                                             .queueCount = 1,
                                             .pQueuePriorities = &priority};
    const char* extension = VK_KHR_SWAPCHAIN_EXTENSION_NAME;
    const VkDeviceCreateInfo device_info{.sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
                                         .queueCreateInfoCount = 1,
                                         .pQueueCreateInfos = &queue_info,
                                         .enabledExtensionCount = 1,
                                         .ppEnabledExtensionNames = &extension};
    VkDevice device{};
    CHECK(vkCreateDevice(gpu, &device_info, nullptr, &device));
    VkQueue queue{};
    vkGetDeviceQueue(device, 0, 0, &queue);

    VkSurfaceCapabilitiesKHR caps{};
    CHECK(vkGetPhysicalDeviceSurfaceCapabilitiesKHR(gpu, surface, &caps));
    const VkSwapchainCreateInfoKHR swapchain_info{
        .sType = VK_STRUCTURE_TYPE_SWAPCHAIN_CREATE_INFO_KHR,
        .surface = surface,
        .minImageCount = caps.minImageCount + 1,
        .imageFormat = format,
        .imageExtent = extent,
        .imageArrayLayers = 1,
        .imageUsage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT,
        .preTransform = caps.currentTransform,
        .compositeAlpha = VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR,
        .presentMode = VK_PRESENT_MODE_IMMEDIATE_KHR,
        .clipped = VK_TRUE};
    VkSwapchainKHR swapchain{};
    CHECK(vkCreateSwapchainKHR(device, &swapchain_info, nullptr, &swapchain));
    uint32_t image_count = 0;
    VkImage images[max_images]{};
    CHECK(vkGetSwapchainImagesKHR(device, swapchain, &image_count, nullptr));
    require(image_count <= max_images, "fewer images");
    CHECK(vkGetSwapchainImagesKHR(device, swapchain, &image_count, images));

    const VkAttachmentDescription attachment{.format = format,
                                             .samples = VK_SAMPLE_COUNT_1_BIT,
                                             .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
                                             .stencilLoadOp = VK_ATTACHMENT_LOAD_OP_DONT_CARE,
                                             .stencilStoreOp = VK_ATTACHMENT_STORE_OP_DONT_CARE,
                                             .finalLayout = VK_IMAGE_LAYOUT_PRESENT_SRC_KHR};
    const VkAttachmentReference color{0, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL};
    const VkSubpassDescription subpass{.colorAttachmentCount = 1, .pColorAttachments = &color};
    const VkPipelineStageFlags stage = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
    const VkSubpassDependency dependency{.srcSubpass = VK_SUBPASS_EXTERNAL,
                                         .srcStageMask = stage,
                                         .dstStageMask = stage,
                                         .dstAccessMask = VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT};
    const VkRenderPassCreateInfo pass_info{.sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
                                           .attachmentCount = 1,
                                           .pAttachments = &attachment,
                                           .subpassCount = 1,
                                           .pSubpasses = &subpass,
                                           .dependencyCount = 1,
                                           .pDependencies = &dependency};
    VkRenderPass pass{};
    CHECK(vkCreateRenderPass(device, &pass_info, nullptr, &pass));

    const VkSemaphoreCreateInfo semaphore_info{.sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO};
    VkImageView views[max_images]{};
    VkFramebuffer framebuffers[max_images]{};
    VkSemaphore drawn[max_images]{};
    for (uint32_t i = 0; i < image_count; ++i) {
        const VkImageViewCreateInfo view_info{
            .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
            .image = images[i],
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .format = format,
            .subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1}};
        CHECK(vkCreateImageView(device, &view_info, nullptr, &views[i]));
        const VkFramebufferCreateInfo info{.sType = VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
                                           .renderPass = pass,
                                           .attachmentCount = 1,
                                           .pAttachments = &views[i],
                                           .width = extent.width,
                                           .height = extent.height,
                                           .layers = 1};
        CHECK(vkCreateFramebuffer(device, &info, nullptr, &framebuffers[i]));
        CHECK(vkCreateSemaphore(device, &semaphore_info, nullptr, &drawn[i]));
    }

    VkCommandPool pools[slots]{};
    VkCommandBuffer commands[slots]{};
    VkSemaphore acquired[slots]{};
    VkFence done[slots]{};
    for (uint32_t i = 0; i < slots; ++i) {
        const VkCommandPoolCreateInfo pool_info{.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
                                                .flags = VK_COMMAND_POOL_CREATE_TRANSIENT_BIT};
        CHECK(vkCreateCommandPool(device, &pool_info, nullptr, &pools[i]));
        const VkCommandBufferAllocateInfo info{.sType =
                                                   VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
                                               .commandPool = pools[i],
                                               .commandBufferCount = 1};
        CHECK(vkAllocateCommandBuffers(device, &info, &commands[i]));
        CHECK(vkCreateSemaphore(device, &semaphore_info, nullptr, &acquired[i]));
        const VkFenceCreateInfo fence_info{.sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO,
                                           .flags = VK_FENCE_CREATE_SIGNALED_BIT};
        CHECK(vkCreateFence(device, &fence_info, nullptr, &done[i]));
    }

    for (long frame = 0; frame < frames; ++frame) {
        glfwPollEvents();
        const long slot = frame % slots;
        uint32_t image = 0;
        CHECK(vkWaitForFences(device, 1, &done[slot], VK_TRUE, UINT64_MAX));
        CHECK(vkAcquireNextImageKHR(device, swapchain, UINT64_MAX, acquired[slot], {}, &image));

        CHECK(vkResetCommandPool(device, pools[slot], 0));
        const VkCommandBufferBeginInfo begin{.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
                                             .flags = VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT};
        CHECK(vkBeginCommandBuffer(commands[slot], &begin));
        const VkClearValue blue{.color = {.float32 = {0.01F, 0.08F, 0.34F, 1}}};
        const VkRenderPassBeginInfo clear{.sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
                                          .renderPass = pass,
                                          .framebuffer = framebuffers[image],
                                          .renderArea = {.extent = extent},
                                          .clearValueCount = 1,
                                          .pClearValues = &blue};
        vkCmdBeginRenderPass(commands[slot], &clear, VK_SUBPASS_CONTENTS_INLINE);
        vkCmdEndRenderPass(commands[slot]);
        CHECK(vkEndCommandBuffer(commands[slot]));

        const VkSubmitInfo submit{.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
                                  .waitSemaphoreCount = 1,
                                  .pWaitSemaphores = &acquired[slot],
                                  .pWaitDstStageMask = &stage,
                                  .commandBufferCount = 1,
                                  .pCommandBuffers = &commands[slot],
                                  .signalSemaphoreCount = 1,
                                  .pSignalSemaphores = &drawn[image]};
        CHECK(vkResetFences(device, 1, &done[slot]));
        CHECK(vkQueueSubmit(queue, 1, &submit, done[slot]));
        const VkPresentInfoKHR present{.sType = VK_STRUCTURE_TYPE_PRESENT_INFO_KHR,
                                       .waitSemaphoreCount = 1,
                                       .pWaitSemaphores = &drawn[image],
                                       .swapchainCount = 1,
                                       .pSwapchains = &swapchain,
                                       .pImageIndices = &image};
        CHECK(vkQueuePresentKHR(queue, &present));
        if (frame == 0) {
            std::puts("presented the first frame");
            std::fflush(stdout);
        }
    }

    CHECK(vkDeviceWaitIdle(device));
    for (uint32_t i = 0; i < slots; ++i) {
        vkDestroyFence(device, done[i], nullptr);
        vkDestroySemaphore(device, acquired[i], nullptr);
        vkDestroyCommandPool(device, pools[i], nullptr);
    }
    for (uint32_t i = 0; i < image_count; ++i) {
        vkDestroySemaphore(device, drawn[i], nullptr);
        vkDestroyFramebuffer(device, framebuffers[i], nullptr);
        vkDestroyImageView(device, views[i], nullptr);
    }
    vkDestroyRenderPass(device, pass, nullptr);
    vkDestroySwapchainKHR(device, swapchain, nullptr);
    vkDestroyDevice(device, nullptr);
    vkDestroySurfaceKHR(instance, surface, nullptr);
    vkDestroyInstance(instance, nullptr);
    glfwTerminate();
}
