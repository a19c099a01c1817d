#include "gpu.hpp"

[[noreturn]] void fail(const std::string& reason) {
    throw std::runtime_error(reason);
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
    const auto synchronization = VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT;
    const VkValidationFeaturesEXT further_checks{
        .sType = VK_STRUCTURE_TYPE_VALIDATION_FEATURES_EXT,
        .enabledValidationFeatureCount = 1,
        .pEnabledValidationFeatures = &synchronization,
    };
    if (has_layer(validation)) {
        info.enabledLayerCount = 1;
        info.ppEnabledLayerNames = &validation;
        extensions.push_back("VK_EXT_validation_features"); // The layer itself provides this.
        info.pNext = &further_checks;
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

uint32_t transfer_family = 0;

uint32_t find_transfer_family() {
    uint32_t count = 0;
    vkGetPhysicalDeviceQueueFamilyProperties(gpu, &count, nullptr);
    std::vector<VkQueueFamilyProperties> families(count);
    vkGetPhysicalDeviceQueueFamilyProperties(gpu, &count, families.data());

    const VkQueueFlags jobs = VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT | VK_QUEUE_TRANSFER_BIT;
    for (uint32_t index = 0; index < count; ++index) {
        if ((families[index].queueFlags & jobs) == VK_QUEUE_TRANSFER_BIT) {
            return index;
        }
    }
    return family;
}

VkDevice device = VK_NULL_HANDLE;
VkQueue queue = VK_NULL_HANDLE;
std::mutex queue_lock;

void require_bindless() {
    VkPhysicalDeviceVulkan12Features older{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES};
    VkPhysicalDeviceFeatures2 offered{.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2,
                                      .pNext = &older};
    vkGetPhysicalDeviceFeatures2(gpu, &offered);
    if (!older.descriptorIndexing) { // It promises all the parts that we ask for.
        fail("this GPU has no descriptor indexing. Try a newer driver, or stop a page earlier.");
    }
    if (!offered.features.multiDrawIndirect || !offered.features.drawIndirectFirstInstance) {
        fail("this GPU has no multi-draw indirect. Try a newer driver, or stop a page earlier.");
    }
}

void create_device() {
    require_bindless();
    const float priority = 1.0F;
    const VkDeviceQueueCreateInfo queue_info{
        .sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
        .queueFamilyIndex = family,
        .queueCount = 1,
        .pQueuePriorities = &priority,
    };
    transfer_family = find_transfer_family();
    VkDeviceQueueCreateInfo queue_infos[]{queue_info, queue_info};
    queue_infos[1].queueFamilyIndex = transfer_family;
    std::vector<const char*> extensions{"VK_KHR_swapchain"};
    if (gpu_offers(gpu, "VK_KHR_portability_subset")) { // For a Mac.
        extensions.push_back("VK_KHR_portability_subset");
    }
    VkPhysicalDeviceVulkan12Features older_features{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES,
        .shaderSampledImageArrayNonUniformIndexing = VK_TRUE,
        .descriptorBindingSampledImageUpdateAfterBind = VK_TRUE,
        .descriptorBindingPartiallyBound = VK_TRUE,
        .runtimeDescriptorArray = VK_TRUE,
        .timelineSemaphore = VK_TRUE,
        .bufferDeviceAddress = VK_TRUE,
    };
    const VkPhysicalDeviceVulkan13Features features{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES,
        .pNext = &older_features,
        .synchronization2 = VK_TRUE,
        .dynamicRendering = VK_TRUE,
    };
    VkPhysicalDeviceFeatures extras = optional_features();
    extras.shaderSampledImageArrayDynamicIndexing = VK_TRUE;
    extras.multiDrawIndirect = VK_TRUE;
    extras.drawIndirectFirstInstance = VK_TRUE;
    const VkDeviceCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
        .pNext = &features,
        .queueCreateInfoCount = transfer_family == family ? 1U : 2U,
        .pQueueCreateInfos = queue_infos,
        .enabledExtensionCount = static_cast<uint32_t>(extensions.size()),
        .ppEnabledExtensionNames = extensions.data(),
        .pEnabledFeatures = &extras,
    };
    check(vkCreateDevice(gpu, &info, nullptr, &device), "creating the device");
    vkGetDeviceQueue(device, family, 0, &queue);
    std::cout << "Created a device, which copies on family " << transfer_family << '\n';
}

Cleanup at_exit;

void clean_up(Cleanup& jobs) {
    while (!jobs.empty()) {
        jobs.back()();
        jobs.pop_back();
    }
}

std::atomic<bool> interrupted = false;

bool should_stop() {
    return interrupted || glfwWindowShouldClose(window);
}

void start_gpu() {
    std::signal(SIGINT, [](int) { interrupted = true; }); // Ctrl-C.
    start_glfw();
    at_exit.push_back(glfwTerminate);
    create_instance();
    at_exit.push_back([] { vkDestroyInstance(instance, nullptr); });
    create_window();
    at_exit.push_back([] { glfwDestroyWindow(window); });
    create_surface();
    at_exit.push_back([] { vkDestroySurfaceKHR(instance, surface, nullptr); });
    choose_gpu();
    create_device();
    at_exit.push_back([] { vkDestroyDevice(device, nullptr); });
}

VkPhysicalDeviceLimits gpu_limits() {
    VkPhysicalDeviceProperties properties{};
    vkGetPhysicalDeviceProperties(gpu, &properties);
    return properties.limits;
}

// Those that we would like, and that this GPU offers.
VkPhysicalDeviceFeatures optional_features() {
    VkPhysicalDeviceFeatures offered{};
    vkGetPhysicalDeviceFeatures(gpu, &offered);
    return {.samplerAnisotropy = offered.samplerAnisotropy};
}
