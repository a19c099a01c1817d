#include "descriptors.hpp"

#include "check.hpp"
#include "count.hpp"

namespace ff {

Owned<VkDescriptorSetLayout>
create_set_layout(const Device& device, std::span<const VkDescriptorSetLayoutBinding> bindings) {
    const VkDescriptorSetLayoutCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
        .bindingCount = count_of(bindings),
        .pBindings = bindings.data(),
    };
    VkDescriptorSetLayout layout = VK_NULL_HANDLE;
    FF_CHECK(vkCreateDescriptorSetLayout(device.handle(), &info, nullptr, &layout));
    return {device.handle(), layout, vkDestroyDescriptorSetLayout};
}

Owned<VkDescriptorPool> create_descriptor_pool(const Device& device, uint32_t sets,
                                               std::span<const VkDescriptorPoolSize> sizes) {
    const VkDescriptorPoolCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
        .maxSets = sets,
        .poolSizeCount = count_of(sizes),
        .pPoolSizes = sizes.data(),
    };
    VkDescriptorPool pool = VK_NULL_HANDLE;
    FF_CHECK(vkCreateDescriptorPool(device.handle(), &info, nullptr, &pool));
    return {device.handle(), pool, vkDestroyDescriptorPool};
}

VkDescriptorSet allocate_set(const Device& device, VkDescriptorPool pool,
                             VkDescriptorSetLayout layout) {
    const VkDescriptorSetAllocateInfo info{
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
        .descriptorPool = pool,
        .descriptorSetCount = 1,
        .pSetLayouts = &layout,
    };
    VkDescriptorSet set = VK_NULL_HANDLE;
    FF_CHECK(vkAllocateDescriptorSets(device.handle(), &info, &set));
    return set;
}

void point_at_buffer(const Device& device, VkDescriptorSet set, uint32_t binding,
                     VkDescriptorType type, VkDescriptorBufferInfo part) {
    const VkWriteDescriptorSet write{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = set,
        .dstBinding = binding,
        .descriptorCount = 1,
        .descriptorType = type,
        .pBufferInfo = &part,
    };
    vkUpdateDescriptorSets(device.handle(), 1, &write, 0, nullptr);
}

} // namespace ff
