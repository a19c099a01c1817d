#include <vulkan/vulkan.h> // First, so that GLFW declares its functions for Vulkan.

#define GLFW_INCLUDE_NONE // Leaves OpenGL's header out.
#include <GLFW/glfw3.h>
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <optional>
#include <string>
#include <vector>

[[noreturn]] void fail(const std::string& reason) {
    std::cerr << "error: " << reason << '\n';
    std::exit(1);
}

void check(VkResult result, const char* doing) {
    if (result < 0) {
        fail(std::string(doing) + " failed with VkResult " + std::to_string(result));
    }
}

void start_glfw() {
    glfwSetErrorCallback([](int, const char* text) { std::cerr << "GLFW: " << text << '\n'; });
    if (!glfwInit()) {
        fail("GLFW could not start. Is there a desktop to connect to?");
    }
}

VkInstance instance = VK_NULL_HANDLE;

bool loader_offers(const std::string& extension) {
    uint32_t count = 0;
    check(vkEnumerateInstanceExtensionProperties(nullptr, &count, nullptr), "counting extensions");
    std::vector<VkExtensionProperties> offered(count);
    check(vkEnumerateInstanceExtensionProperties(nullptr, &count, offered.data()),
          "listing extensions");
    return std::any_of(offered.begin(), offered.end(),
                       [&](const auto& each) { return extension == each.extensionName; });
}

bool has_layer(const std::string& layer) {
    uint32_t count = 0;
    check(vkEnumerateInstanceLayerProperties(&count, nullptr), "counting layers");
    std::vector<VkLayerProperties> installed(count);
    check(vkEnumerateInstanceLayerProperties(&count, installed.data()), "listing layers");
    return std::any_of(installed.begin(), installed.end(),
                       [&](const auto& each) { return layer == each.layerName; });
}

void create_instance() {
    uint32_t count = 0;
    const char** needed = glfwGetRequiredInstanceExtensions(&count);
    if (needed == nullptr) {
        fail("no Vulkan driver here can draw in a window");
    }
    std::vector<const char*> extensions(needed, needed + count);

    const VkApplicationInfo application{
        .sType = VK_STRUCTURE_TYPE_APPLICATION_INFO,
        .apiVersion = VK_API_VERSION_1_3, // The newest that we may use. A GPU can be older.
    };
    VkInstanceCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
        .pApplicationInfo = &application,
    };
    if (loader_offers("VK_KHR_portability_enumeration")) { // For a Mac.
        extensions.push_back("VK_KHR_portability_enumeration");
        info.flags = VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR;
    }
    const char* validation = "VK_LAYER_KHRONOS_validation";
    if (has_layer(validation)) {
        info.enabledLayerCount = 1;
        info.ppEnabledLayerNames = &validation;
    }
    std::cout << "Validation is " << (info.enabledLayerCount == 1 ? "on" : "NOT installed") << '\n';
    // A list is a count and a pointer.
    info.enabledExtensionCount = static_cast<uint32_t>(extensions.size());
    info.ppEnabledExtensionNames = extensions.data();
    check(vkCreateInstance(&info, nullptr, &instance), "creating the instance");
    std::cout << "Created an instance with " << extensions.size() << " extensions\n";
}

std::vector<VkPhysicalDevice> all_gpus() {
    uint32_t count = 0;
    check(vkEnumeratePhysicalDevices(instance, &count, nullptr), "counting GPUs");
    std::vector<VkPhysicalDevice> gpus(count);
    check(vkEnumeratePhysicalDevices(instance, &count, gpus.data()), "listing GPUs");
    return gpus;
}

GLFWwindow* window = nullptr;

void create_window() {
    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
    window = glfwCreateWindow(800, 600, "By hand", nullptr, nullptr);
    if (window == nullptr) {
        fail("the window could not be opened");
    }
}

VkExtent2D window_pixels() {
    int width = 0;
    int height = 0;
    glfwGetFramebufferSize(window, &width, &height);
    return {static_cast<uint32_t>(width), static_cast<uint32_t>(height)};
}

VkSurfaceKHR surface = VK_NULL_HANDLE;

void create_surface() {
    check(glfwCreateWindowSurface(instance, window, nullptr, &surface), "creating the surface");
    std::cout << "Created a surface\n";
}

std::optional<uint32_t> find_family(VkPhysicalDevice candidate) {
    uint32_t count = 0;
    vkGetPhysicalDeviceQueueFamilyProperties(candidate, &count, nullptr);
    std::vector<VkQueueFamilyProperties> families(count);
    vkGetPhysicalDeviceQueueFamilyProperties(candidate, &count, families.data());

    for (uint32_t index = 0; index < count; ++index) {
        const bool draws = (families[index].queueFlags & VK_QUEUE_GRAPHICS_BIT) != 0;
        VkBool32 presents = VK_FALSE;
        check(vkGetPhysicalDeviceSurfaceSupportKHR(candidate, index, surface, &presents),
              "asking whether a family can present");
        if (draws && presents) {
            return index;
        }
    }
    return std::nullopt;
}

bool gpu_offers(VkPhysicalDevice candidate, const std::string& extension) {
    uint32_t count = 0;
    check(vkEnumerateDeviceExtensionProperties(candidate, nullptr, &count, nullptr),
          "counting a GPU's extensions");
    std::vector<VkExtensionProperties> offered(count);
    check(vkEnumerateDeviceExtensionProperties(candidate, nullptr, &count, offered.data()),
          "listing a GPU's extensions");
    return std::any_of(offered.begin(), offered.end(),
                       [&](const auto& each) { return extension == each.extensionName; });
}

VkPhysicalDevice gpu = VK_NULL_HANDLE;
uint32_t family = 0;

void choose_gpu() {
    for (VkPhysicalDevice candidate : all_gpus()) {
        VkPhysicalDeviceProperties properties{};
        vkGetPhysicalDeviceProperties(candidate, &properties);
        const std::string name = properties.deviceName;
        const std::optional<uint32_t> found = find_family(candidate);
        if (!found) {
            std::cout << "Skipped " << name << ": no queue family both draws and presents\n";
        } else if (!gpu_offers(candidate, "VK_KHR_swapchain")) {
            std::cout << "Skipped " << name << ": it has no swapchain\n";
        } else if (properties.apiVersion < VK_API_VERSION_1_3) {
            std::cout << "Skipped " << name << ": it is older than Vulkan 1.3\n";
        } else {
            gpu = candidate;
            family = *found;
            std::cout << "Chose " << name << ", and queue family " << family << '\n';
            return;
        }
    }
    fail("no GPU will do");
}

VkDevice device = VK_NULL_HANDLE;
VkQueue queue = VK_NULL_HANDLE;

void create_device() {
    const float priority = 1.0F;
    const VkDeviceQueueCreateInfo queue_info{
        .sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
        .queueFamilyIndex = family,
        .queueCount = 1,
        .pQueuePriorities = &priority,
    };
    std::vector<const char*> extensions{"VK_KHR_swapchain"};
    if (gpu_offers(gpu, "VK_KHR_portability_subset")) { // For a Mac.
        extensions.push_back("VK_KHR_portability_subset");
    }
    const VkPhysicalDeviceVulkan13Features features{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES,
        .dynamicRendering = VK_TRUE,
    };
    const VkDeviceCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
        .pNext = &features,
        .queueCreateInfoCount = 1,
        .pQueueCreateInfos = &queue_info,
        .enabledExtensionCount = static_cast<uint32_t>(extensions.size()),
        .ppEnabledExtensionNames = extensions.data(),
    };
    check(vkCreateDevice(gpu, &info, nullptr, &device), "creating the device");
    vkGetDeviceQueue(device, family, 0, &queue);
    std::cout << "Created a device, with one queue\n";
}

VkFormat format = VK_FORMAT_UNDEFINED;

VkFormat choose_format() {
    uint32_t count = 0;
    check(vkGetPhysicalDeviceSurfaceFormatsKHR(gpu, surface, &count, nullptr), "counting formats");
    std::vector<VkSurfaceFormatKHR> offered(count);
    check(vkGetPhysicalDeviceSurfaceFormatsKHR(gpu, surface, &count, offered.data()),
          "listing formats");
    for (const VkSurfaceFormatKHR& each : offered) {
        if (each.colorSpace == VK_COLOR_SPACE_SRGB_NONLINEAR_KHR &&
            (each.format == VK_FORMAT_B8G8R8A8_SRGB || each.format == VK_FORMAT_R8G8B8A8_SRGB)) {
            return each.format;
        }
    }
    fail("this window offers no sRGB format");
}

VkSurfaceCapabilitiesKHR surface_capabilities() {
    VkSurfaceCapabilitiesKHR caps{};
    check(vkGetPhysicalDeviceSurfaceCapabilitiesKHR(gpu, surface, &caps),
          "asking about the surface");
    return caps;
}

VkExtent2D choose_extent(const VkSurfaceCapabilitiesKHR& caps) {
    if (caps.currentExtent.width != 0xFFFFFFFF) {
        return caps.currentExtent;
    }
    const VkExtent2D pixels = window_pixels();
    return {std::clamp(pixels.width, caps.minImageExtent.width, caps.maxImageExtent.width),
            std::clamp(pixels.height, caps.minImageExtent.height, caps.maxImageExtent.height)};
}

uint32_t choose_image_count(const VkSurfaceCapabilitiesKHR& caps) {
    const uint32_t wanted = caps.minImageCount + 1;
    return caps.maxImageCount == 0 ? wanted : std::min(wanted, caps.maxImageCount);
}

VkSwapchainKHR swapchain = VK_NULL_HANDLE;
VkExtent2D extent{};

std::vector<VkImage> images;
std::vector<VkImageView> views;
const VkImageSubresourceRange whole_image{
    .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT, .levelCount = 1, .layerCount = 1};

std::vector<VkSemaphore> render_finished; // One for each image.

VkSemaphore create_semaphore() {
    const VkSemaphoreCreateInfo info{.sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO};
    VkSemaphore semaphore = VK_NULL_HANDLE;
    check(vkCreateSemaphore(device, &info, nullptr, &semaphore), "creating a semaphore");
    return semaphore;
}

void create_views() {
    uint32_t count = 0;
    check(vkGetSwapchainImagesKHR(device, swapchain, &count, nullptr), "counting images");
    images.resize(count);
    check(vkGetSwapchainImagesKHR(device, swapchain, &count, images.data()), "listing images");
    views.resize(count);
    for (uint32_t index = 0; index < count; ++index) {
        render_finished.push_back(create_semaphore());
        const VkImageViewCreateInfo info{
            .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
            .image = images[index],
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .format = format,
            .subresourceRange = whole_image,
        };
        check(vkCreateImageView(device, &info, nullptr, &views[index]), "creating a view");
    }
    std::cout << "It has " << count << " images\n";
}

void create_swapchain() {
    VkSurfaceCapabilitiesKHR caps = surface_capabilities();
    extent = choose_extent(caps);
    while (extent.width == 0 || extent.height == 0) { // Minimised.
        glfwWaitEventsTimeout(0.1);
        if (glfwWindowShouldClose(window)) {
            return;
        }
        caps = surface_capabilities();
        extent = choose_extent(caps);
    }
    if ((caps.supportedCompositeAlpha & VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR) == 0) {
        fail("this window cannot be opaque");
    }
    const VkSwapchainCreateInfoKHR info{
        .sType = VK_STRUCTURE_TYPE_SWAPCHAIN_CREATE_INFO_KHR,
        .surface = surface,
        .minImageCount = choose_image_count(caps),
        .imageFormat = format,
        .imageColorSpace = VK_COLOR_SPACE_SRGB_NONLINEAR_KHR,
        .imageExtent = extent,
        .imageArrayLayers = 1, // Pictures in each image. A stereo display would take 2.
        .imageUsage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT,
        .imageSharingMode = VK_SHARING_MODE_EXCLUSIVE,
        .preTransform = caps.currentTransform,
        .compositeAlpha = VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR,
        .presentMode = VK_PRESENT_MODE_FIFO_KHR,
        .clipped = VK_TRUE, // The driver may skip pixels that other windows cover.
    };
    check(vkCreateSwapchainKHR(device, &info, nullptr, &swapchain), "creating the swapchain");
    std::cout << "Created a swapchain of " << extent.width << 'x' << extent.height << '\n';
    create_views();
}

void destroy_swapchain() {
    for (VkSemaphore semaphore : render_finished) {
        vkDestroySemaphore(device, semaphore, nullptr);
    }
    render_finished.clear();
    for (VkImageView view : views) {
        vkDestroyImageView(device, view, nullptr);
    }
    views.clear();
    vkDestroySwapchainKHR(device, swapchain, nullptr);
    swapchain = VK_NULL_HANDLE; // In case no new one is made. Destroying null does nothing.
}

VkCommandPool pool = VK_NULL_HANDLE;

void create_pool() {
    const VkCommandPoolCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
        .flags = VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT,
        .queueFamilyIndex = family,
    };
    check(vkCreateCommandPool(device, &info, nullptr, &pool), "creating the command pool");
}

VkCommandBuffer allocate_commands() {
    const VkCommandBufferAllocateInfo info{
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
        .commandPool = pool,
        .level = VK_COMMAND_BUFFER_LEVEL_PRIMARY, // The kind that a queue accepts.
        .commandBufferCount = 1,
    };
    VkCommandBuffer commands = VK_NULL_HANDLE;
    check(vkAllocateCommandBuffers(device, &info, &commands), "allocating a command buffer");
    return commands;
}

void begin_commands(VkCommandBuffer commands) {
    const VkCommandBufferBeginInfo info{.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
                                        .flags = VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT};
    check(vkBeginCommandBuffer(commands, &info), "beginning to record");
}

std::filesystem::path program_folder;

VkShaderModule load_shader(const std::string& name) {
    std::ifstream file(program_folder / name, std::ios::binary | std::ios::ate);
    const std::streamsize size = file.tellg(); // "ate" opened it at the end.
    if (size <= 0 || size % 4 != 0) {
        fail(name + " is not beside the program, or is not SPIR-V. Compile the shaders.");
    }
    std::vector<uint32_t> words(static_cast<size_t>(size) / 4);
    if (!file.seekg(0).read(reinterpret_cast<char*>(words.data()), size)) {
        fail(name + " could not be read");
    }
    const VkShaderModuleCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO,
        .codeSize = 4 * words.size(), // In bytes, although pCode points to words.
        .pCode = words.data(),
    };
    VkShaderModule shader = VK_NULL_HANDLE;
    check(vkCreateShaderModule(device, &info, nullptr, &shader), "creating a shader module");
    std::cout << "Loaded " << name << ", " << size << " bytes\n";
    return shader;
}

VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
VkPipeline pipeline = VK_NULL_HANDLE;

void create_pipeline_layout() {
    const VkPushConstantRange transform{
        .stageFlags = VK_SHADER_STAGE_VERTEX_BIT, .offset = 0, .size = sizeof(glm::mat4)};
    const VkPipelineLayoutCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = &transform,
    };
    check(vkCreatePipelineLayout(device, &info, nullptr, &pipeline_layout), "creating a layout");
}

struct Vertex {
    glm::vec2 position;
    glm::vec3 color; // Linear light.
};

void create_pipeline() {
    VkShaderModule vertex_shader = load_shader("shader.vert.spv");
    VkShaderModule fragment_shader = load_shader("shader.frag.spv");
    const VkPipelineShaderStageCreateInfo stages[]{
        {.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
         .stage = VK_SHADER_STAGE_VERTEX_BIT,
         .module = vertex_shader,
         .pName = "main"},
        {.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
         .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
         .module = fragment_shader,
         .pName = "main"},
    };
    const VkVertexInputBindingDescription binding{
        .binding = 0, .stride = sizeof(Vertex), .inputRate = VK_VERTEX_INPUT_RATE_VERTEX};
    const VkVertexInputAttributeDescription attributes[]{
        // Location, binding, format, offset.
        {0, 0, VK_FORMAT_R32G32_SFLOAT, offsetof(Vertex, position)},
        {1, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(Vertex, color)},
    };
    const VkPipelineVertexInputStateCreateInfo vertex_input{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        .vertexBindingDescriptionCount = 1,
        .pVertexBindingDescriptions = &binding,
        .vertexAttributeDescriptionCount = 2,
        .pVertexAttributeDescriptions = attributes,
    };
    const VkPipelineInputAssemblyStateCreateInfo input_assembly{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST,
    };
    const VkPipelineViewportStateCreateInfo viewport{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO,
        .viewportCount = 1,
        .scissorCount = 1,
    };
    const VkDynamicState set_later[]{VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR};
    const VkPipelineDynamicStateCreateInfo dynamic{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
        .dynamicStateCount = 2,
        .pDynamicStates = set_later,
    };
    const VkPipelineRasterizationStateCreateInfo rasterization{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO,
        .polygonMode = VK_POLYGON_MODE_FILL,
        .cullMode = VK_CULL_MODE_BACK_BIT,
        .frontFace = VK_FRONT_FACE_CLOCKWISE,
        .lineWidth = 1.0F, // Required, even with no lines in sight.
    };
    const VkPipelineMultisampleStateCreateInfo multisample{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
        .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT,
    };
    const VkPipelineColorBlendAttachmentState overwrite{
        .colorWriteMask = VK_COLOR_COMPONENT_R_BIT | VK_COLOR_COMPONENT_G_BIT |
                          VK_COLOR_COMPONENT_B_BIT | VK_COLOR_COMPONENT_A_BIT,
    };
    const VkPipelineColorBlendStateCreateInfo blend{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
        .attachmentCount = 1,
        .pAttachments = &overwrite,
    };
    const VkPipelineRenderingCreateInfo formats{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
        .colorAttachmentCount = 1,
        .pColorAttachmentFormats = &format,
    };
    const VkGraphicsPipelineCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &formats,
        .stageCount = 2,
        .pStages = stages,
        .pVertexInputState = &vertex_input,
        .pInputAssemblyState = &input_assembly,
        .pViewportState = &viewport,
        .pRasterizationState = &rasterization,
        .pMultisampleState = &multisample,
        .pColorBlendState = &blend,
        .pDynamicState = &dynamic,
        .layout = pipeline_layout,
    };
    check(vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, &info, nullptr, &pipeline),
          "creating the pipeline");
    // Done with the modules.
    vkDestroyShaderModule(device, fragment_shader, nullptr);
    vkDestroyShaderModule(device, vertex_shader, nullptr);
}

uint32_t choose_memory_type(uint32_t allowed, VkMemoryPropertyFlags wanted) {
    VkPhysicalDeviceMemoryProperties memory{};
    vkGetPhysicalDeviceMemoryProperties(gpu, &memory);
    for (uint32_t type = 0; type < memory.memoryTypeCount; ++type) {
        const bool is_allowed = (allowed & (1U << type)) != 0;
        if (is_allowed && (memory.memoryTypes[type].propertyFlags & wanted) == wanted) {
            return type;
        }
    }
    fail("no memory type suits this buffer");
}

struct Buffer {
    VkBuffer handle = VK_NULL_HANDLE;
    VkDeviceMemory memory = VK_NULL_HANDLE;
};

Buffer create_buffer(VkDeviceSize size, VkBufferUsageFlags usage, VkMemoryPropertyFlags wanted) {
    Buffer buffer;
    const VkBufferCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, .size = size, .usage = usage};
    check(vkCreateBuffer(device, &info, nullptr, &buffer.handle), "creating a buffer");

    VkMemoryRequirements requirements{};
    vkGetBufferMemoryRequirements(device, buffer.handle, &requirements);
    const VkMemoryAllocateInfo allocation{
        .sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO,
        .allocationSize = requirements.size, // May be more than we asked for.
        .memoryTypeIndex = choose_memory_type(requirements.memoryTypeBits, wanted),
    };
    check(vkAllocateMemory(device, &allocation, nullptr, &buffer.memory), "allocating memory");
    check(vkBindBufferMemory(device, buffer.handle, buffer.memory, 0), "binding memory");
    return buffer;
}

void destroy_buffer(Buffer buffer) {
    vkDestroyBuffer(device, buffer.handle, nullptr);
    vkFreeMemory(device, buffer.memory, nullptr);
}

Buffer create_host_buffer(const void* data, size_t size, VkBufferUsageFlags usage) {
    const Buffer buffer = create_buffer(
        size, usage, VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT);
    void* mapped = nullptr;
    check(vkMapMemory(device, buffer.memory, 0, VK_WHOLE_SIZE, 0, &mapped), "mapping memory");
    std::memcpy(mapped, data, size);
    vkUnmapMemory(device, buffer.memory);
    return buffer;
}

Buffer vertex_buffer;

void record_copy(VkCommandBuffer commands, Buffer from, Buffer to, size_t size) {
    const VkBufferCopy everything{.size = size};
    vkCmdCopyBuffer(commands, from.handle, to.handle, 1, &everything);

    const VkMemoryBarrier copied{
        .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER,
        .srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
        .dstAccessMask = VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT | VK_ACCESS_INDEX_READ_BIT,
    };
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT,
                         VK_PIPELINE_STAGE_VERTEX_INPUT_BIT, 0, 1, &copied, 0, nullptr, 0, nullptr);
}

Buffer upload(const void* data, size_t size, VkBufferUsageFlags usage) {
    const Buffer staging = create_host_buffer(data, size, VK_BUFFER_USAGE_TRANSFER_SRC_BIT);
    const Buffer buffer = create_buffer(size, usage | VK_BUFFER_USAGE_TRANSFER_DST_BIT,
                                        VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT);
    VkCommandBuffer commands = allocate_commands();
    begin_commands(commands);
    record_copy(commands, staging, buffer, size);
    check(vkEndCommandBuffer(commands), "recording a copy");

    const VkSubmitInfo info{
        .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
        .commandBufferCount = 1,
        .pCommandBuffers = &commands,
    };
    check(vkQueueSubmit(queue, 1, &info, VK_NULL_HANDLE), "submitting a copy");
    check(vkQueueWaitIdle(queue), "waiting for a copy");
    vkFreeCommandBuffers(device, pool, 1, &commands);
    destroy_buffer(staging);
    std::cout << "Uploaded " << size << " bytes\n";
    return buffer;
}

Buffer index_buffer;

void create_shape() {
    const Vertex vertices[]{
        {{0.0F, 0.0F}, {1, 1, 1}},     // 0: the middle, white
        {{0.8F, 0.0F}, {1, 0, 0}},     // 1: on the right, red, and from there clockwise
        {{0.4F, 0.693F}, {1, 1, 0}},   // 2: yellow
        {{-0.4F, 0.693F}, {0, 1, 0}},  // 3: green
        {{-0.8F, 0.0F}, {0, 1, 1}},    // 4: cyan
        {{-0.4F, -0.693F}, {0, 0, 1}}, // 5: blue
        {{0.4F, -0.693F}, {1, 0, 1}},  // 6: magenta
    };
    const uint16_t indices[]{0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 5, 0, 5, 6, 0, 6, 1};
    vertex_buffer = upload(vertices, sizeof vertices, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT);
    index_buffer = upload(indices, sizeof indices, VK_BUFFER_USAGE_INDEX_BUFFER_BIT);
}

glm::mat4 spin(double seconds) {
    const auto angle = static_cast<float>(glm::radians(45 * seconds));
    const glm::vec2 size(extent.width, extent.height);
    const glm::vec2 shrink = std::min(size.x, size.y) / size; // 0.75 and 1, for 800 by 600.

    const glm::mat4 identity(1.0F);
    const glm::mat4 turn = glm::rotate(identity, angle, glm::vec3(0, 0, 1));
    const glm::mat4 fit = glm::scale(identity, glm::vec3(shrink, 1));
    return fit * turn; // Read from the right: turn first, then fit.
}

void draw_shape(VkCommandBuffer commands) {
    const VkViewport viewport{
        .width = static_cast<float>(extent.width),
        .height = static_cast<float>(extent.height),
        .maxDepth = 1.0F,
    };
    const VkRect2D scissor{.offset = {0, 0}, .extent = extent};
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdSetViewport(commands, 0, 1, &viewport);
    vkCmdSetScissor(commands, 0, 1, &scissor);
    const VkDeviceSize start = 0;
    vkCmdBindVertexBuffers(commands, 0, 1, &vertex_buffer.handle, &start);
    vkCmdBindIndexBuffer(commands, index_buffer.handle, 0, VK_INDEX_TYPE_UINT16);
    const glm::mat4 transform = spin(glfwGetTime());
    vkCmdPushConstants(commands, pipeline_layout, VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof transform,
                       &transform);
    vkCmdDrawIndexed(commands, 18, 1, 0, 0, 0);
}

// One side of a barrier: who touches the image, how, and in which layout.
struct Use {
    VkPipelineStageFlags stage;
    VkAccessFlags access;
    VkImageLayout layout;
};

void transition(VkCommandBuffer commands, VkImage image, Use before, Use after) {
    const VkImageMemoryBarrier barrier{
        .sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
        .srcAccessMask = before.access,
        .dstAccessMask = after.access,
        .oldLayout = before.layout,
        .newLayout = after.layout,
        .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED, // No hand-over.
        .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .image = image,
        .subresourceRange = whole_image,
    };
    vkCmdPipelineBarrier(commands, before.stage, after.stage, 0, 0, nullptr, 0, nullptr, 1,
                         &barrier);
}

const Use just_acquired{VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT, 0,
                        VK_IMAGE_LAYOUT_UNDEFINED};
const Use drawing{VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT,
                  VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL};
const Use presenting{VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, 0, VK_IMAGE_LAYOUT_PRESENT_SRC_KHR};

void record_commands(VkCommandBuffer commands, uint32_t image_index) {
    begin_commands(commands);
    const VkRenderingAttachmentInfo attachment{
        .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
        .imageView = views[image_index],
        .imageLayout = drawing.layout,
        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
        .storeOp = VK_ATTACHMENT_STORE_OP_STORE,
        .clearValue = {.color = {.float32 = {0.014F, 0.076F, 0.342F, 1.0F}}},
    };
    const VkRenderingInfo info{
        .sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
        .renderArea = {.offset = {0, 0}, .extent = extent},
        .layerCount = 1,
        .colorAttachmentCount = 1,
        .pColorAttachments = &attachment,
    };
    transition(commands, images[image_index], just_acquired, drawing);
    vkCmdBeginRendering(commands, &info);
    draw_shape(commands);
    vkCmdEndRendering(commands);
    transition(commands, images[image_index], drawing, presenting);
    check(vkEndCommandBuffer(commands), "recording a frame");
}

struct FrameSlot {
    VkCommandBuffer commands;
    VkSemaphore image_acquired; // Tells the GPU that it may draw.
    VkFence work_done;          // Tells the CPU that the slot is free again.
};
std::vector<FrameSlot> slots;

void add_slot() {
    const VkFenceCreateInfo info{.sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO,
                                 .flags = VK_FENCE_CREATE_SIGNALED_BIT};
    VkFence fence = VK_NULL_HANDLE;
    check(vkCreateFence(device, &info, nullptr, &fence), "creating a fence");
    slots.push_back({allocate_commands(), create_semaphore(), fence});
}

VkResult acquire(const FrameSlot& slot, uint32_t& image_index) {
    return vkAcquireNextImageKHR(device, swapchain, UINT64_MAX, slot.image_acquired, VK_NULL_HANDLE,
                                 &image_index);
}

void submit(const FrameSlot& slot, uint32_t image_index) {
    const VkPipelineStageFlags waiting_stage = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
    const VkSubmitInfo info{
        .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
        .waitSemaphoreCount = 1,
        .pWaitSemaphores = &slot.image_acquired,
        .pWaitDstStageMask = &waiting_stage,
        .commandBufferCount = 1,
        .pCommandBuffers = &slot.commands,
        .signalSemaphoreCount = 1,
        .pSignalSemaphores = &render_finished[image_index],
    };
    check(vkQueueSubmit(queue, 1, &info, slot.work_done), "submitting a frame");
}

VkResult present(uint32_t image_index) {
    const VkPresentInfoKHR info{
        .sType = VK_STRUCTURE_TYPE_PRESENT_INFO_KHR,
        .waitSemaphoreCount = 1,
        .pWaitSemaphores = &render_finished[image_index],
        .swapchainCount = 1,
        .pSwapchains = &swapchain,
        .pImageIndices = &image_index,
    };
    return vkQueuePresentKHR(queue, &info);
}

size_t frame_number = 0;

// Returns false if the swapchain is out of date.
bool draw_frame() {
    const FrameSlot& slot = slots[frame_number % slots.size()];
    check(vkWaitForFences(device, 1, &slot.work_done, VK_TRUE, UINT64_MAX), "waiting for a slot");

    uint32_t image_index = 0;
    const VkResult acquired = acquire(slot, image_index);
    if (acquired == VK_ERROR_OUT_OF_DATE_KHR) {
        return false; // No image, and nothing has changed: the slot is still free.
    }
    check(acquired, "acquiring an image");

    record_commands(slot.commands, image_index);
    check(vkResetFences(device, 1, &slot.work_done), "resetting a fence");
    submit(slot, image_index);
    ++frame_number;

    const VkResult presented = present(image_index);
    if (presented == VK_ERROR_OUT_OF_DATE_KHR) {
        return false;
    }
    check(presented, "presenting");
    return true;
}

void rebuild_swapchain() {
    check(vkDeviceWaitIdle(device), "waiting for the GPU");
    if (choose_format() != format) {
        fail("the window's format has changed");
    }
    destroy_swapchain();
    create_swapchain();
}

void main_loop() {
    while (!glfwWindowShouldClose(window)) {
        const VkExtent2D wanted = choose_extent(surface_capabilities());
        const bool resized = wanted.width != extent.width || wanted.height != extent.height;
        if (glfwGetWindowAttrib(window, GLFW_ICONIFIED)) {
            glfwWaitEventsTimeout(0.1); // Minimised, so nobody would see a frame.
        } else if (resized || !draw_frame()) {
            rebuild_swapchain();
        }
        glfwPollEvents();
    }
    check(vkDeviceWaitIdle(device), "waiting for the GPU");
}

void clean_up() {
    destroy_buffer(index_buffer);
    destroy_buffer(vertex_buffer);
    vkDestroyPipeline(device, pipeline, nullptr);
    vkDestroyPipelineLayout(device, pipeline_layout, nullptr);
    for (const FrameSlot& slot : slots) {
        vkDestroyFence(device, slot.work_done, nullptr);
        vkDestroySemaphore(device, slot.image_acquired, nullptr);
    }
    vkDestroyCommandPool(device, pool, nullptr);
    destroy_swapchain();
    vkDestroyDevice(device, nullptr);
    vkDestroySurfaceKHR(instance, surface, nullptr);
    glfwDestroyWindow(window);
    vkDestroyInstance(instance, nullptr);
    glfwTerminate();
}

int main(int, char** argv) {
    program_folder = std::filesystem::path(argv[0]).parent_path();
    std::cout << std::unitbuf; // Print at once, so that a crash loses nothing.
    start_glfw();
    create_instance();
    create_window();
    create_surface();
    choose_gpu();
    create_device();
    format = choose_format();
    std::cout << "Pixels are " << (format == VK_FORMAT_B8G8R8A8_SRGB ? "BGRA" : "RGBA") << '\n';
    create_swapchain();
    create_pool();
    add_slot();
    add_slot(); // Two frames in flight.
    create_pipeline_layout();
    create_pipeline();
    create_shape();
    main_loop();
    clean_up();
    std::cout << "All cleaned up\n";
}
