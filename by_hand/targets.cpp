#include "targets.hpp"
#include "descriptors.hpp"
#include "swapchain.hpp"
#include "textures.hpp"

VkSampler target_sampler = VK_NULL_HANDLE;
VkDescriptorSetLayout storage_layout = VK_NULL_HANDLE;

void start_targets() {
    const VkSamplerAddressMode edge = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;
    target_sampler = create_sampler(VK_FILTER_LINEAR, edge, edge);
    storage_layout =
        create_set_layout(VK_DESCRIPTOR_TYPE_STORAGE_IMAGE, VK_SHADER_STAGE_COMPUTE_BIT);
}

void create_target(Target& target, VkExtent2D size, VkImageUsageFlags usage) {
    target.image = create_image({size, hdr_format, usage | VK_IMAGE_USAGE_SAMPLED_BIT}, at_resize);
    target.size = size;
    if (target.source == VK_NULL_HANDLE) {
        target.source = allocate_set(texture_layout, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER);
        target.storage = allocate_set(storage_layout, VK_DESCRIPTOR_TYPE_STORAGE_IMAGE);
    }
    // A resize has waited for the GPU, so no frame in flight uses these sets.
    write_image_descriptor(target.source, target.image.view, target_sampler);
    if ((usage & VK_IMAGE_USAGE_STORAGE_BIT) != 0) {
        write_storage_descriptor(target.storage, target.image.view);
    }
}
