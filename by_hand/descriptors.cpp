#include "descriptors.hpp"

VkDescriptorSetLayout create_set_layout(VkDescriptorType type, VkShaderStageFlags stages,
                                        uint32_t count) {
    std::vector<VkDescriptorSetLayoutBinding> bindings;
    for (uint32_t number = 0; number < count; ++number) {
        bindings.push_back({number, type, 1, stages});
    }
    const VkDescriptorSetLayoutCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
        .bindingCount = count,
        .pBindings = bindings.data(),
    };
    VkDescriptorSetLayout layout = VK_NULL_HANDLE;
    check(vkCreateDescriptorSetLayout(device, &info, nullptr, &layout), "creating a set layout");
    at_exit.push_back([=] { vkDestroyDescriptorSetLayout(device, layout, nullptr); });
    return layout;
}

// A pool, and how many more sets it has room for.
struct SetPool {
    VkDescriptorPool handle = VK_NULL_HANDLE;
    uint32_t room = 0;
};
std::map<VkDescriptorType, SetPool> set_pools;

VkDescriptorPool create_set_pool(VkDescriptorType type, uint32_t room, Cleanup& owner) {
    const VkDescriptorPoolSize size{.type = type, .descriptorCount = 5 * room};
    const VkDescriptorPoolCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
        .maxSets = room,
        .poolSizeCount = 1,
        .pPoolSizes = &size,
    };
    VkDescriptorPool handle = VK_NULL_HANDLE;
    check(vkCreateDescriptorPool(device, &info, nullptr, &handle), "creating a descriptor pool");
    owner.push_back([=] { vkDestroyDescriptorPool(device, handle, nullptr); }); // Its sets too.
    return handle;
}

VkDescriptorSet take_set(VkDescriptorPool source, VkDescriptorSetLayout layout) {
    const VkDescriptorSetAllocateInfo info{
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
        .descriptorPool = source,
        .descriptorSetCount = 1,
        .pSetLayouts = &layout,
    };
    VkDescriptorSet set = VK_NULL_HANDLE;
    check(vkAllocateDescriptorSets(device, &info, &set), "allocating a descriptor set");
    return set;
}

VkDescriptorSet allocate_set(VkDescriptorSetLayout layout, VkDescriptorType type) {
    SetPool& source = set_pools[type];
    if (source.room == 0) {
        source.room = 64;
        source.handle = create_set_pool(type, source.room, at_exit);
    }
    --source.room;
    return take_set(source.handle, layout);
}

void write_buffer_descriptor(VkDescriptorSet set, VkDescriptorType type, VkBuffer buffer) {
    const VkDescriptorBufferInfo whole{.buffer = buffer, .offset = 0, .range = VK_WHOLE_SIZE};
    const VkWriteDescriptorSet write{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = set,
        .dstBinding = 0,
        .descriptorCount = 1,
        .descriptorType = type,
        .pBufferInfo = &whole,
    };
    vkUpdateDescriptorSets(device, 1, &write, 0, nullptr); // One write, and no copies.
}

void write_image_descriptor(VkDescriptorSet set, VkImageView view, VkSampler sampler,
                            uint32_t binding, uint32_t element) {
    const VkDescriptorImageInfo image{
        .sampler = sampler,
        .imageView = view,
        .imageLayout = VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL,
    };
    const VkWriteDescriptorSet write{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = set,
        .dstBinding = binding,
        .dstArrayElement = element,
        .descriptorCount = 1,
        .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
        .pImageInfo = &image,
    };
    vkUpdateDescriptorSets(device, 1, &write, 0, nullptr);
}

void write_storage_descriptor(VkDescriptorSet set, VkImageView view) {
    const VkDescriptorImageInfo image{.imageView = view, .imageLayout = VK_IMAGE_LAYOUT_GENERAL};
    const VkWriteDescriptorSet write{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = set,
        .dstBinding = 0,
        .descriptorCount = 1,
        .descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_IMAGE,
        .pImageInfo = &image,
    };
    vkUpdateDescriptorSets(device, 1, &write, 0, nullptr);
}

void bind_set(VkCommandBuffer commands, VkPipelineLayout layout, uint32_t number,
              VkDescriptorSet set, VkPipelineBindPoint point) {
    vkCmdBindDescriptorSets(commands, point, layout, number, 1, &set, 0, nullptr);
}
