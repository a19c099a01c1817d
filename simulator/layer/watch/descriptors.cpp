// What each descriptor set points to. One that is filled from a template, or copied to, is taken to
// point to nothing: we may then miss a mistake, but will not invent one.
#include "contents.hpp"
#include "ordering.hpp"
#include "ownership.hpp"

namespace ff::sim {
namespace {

// Stale entries do no harm: they are overwritten when the driver uses the handle again.
struct Sets {
    std::map<VkDescriptorSetLayout, DescriptorSet> empty;
    std::map<VkDescriptorSet, std::shared_ptr<DescriptorSet>> allocated;
};

bool is_dynamic_buffer(VkDescriptorType type) {
    return type == VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC ||
           type == VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC;
}

bool is_uniform(VkDescriptorType type) {
    return type == VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER ||
           type == VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC;
}

bool is_buffer(VkDescriptorType type) {
    return is_uniform(type) || is_dynamic_buffer(type) || type == VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
}

bool is_image(VkDescriptorType type) {
    return type == VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER ||
           type == VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE || type == VK_DESCRIPTOR_TYPE_STORAGE_IMAGE;
}

const std::shared_ptr<DescriptorSet>& set_of(VkDescriptorSet handle) {
    auto& set = global<Sets>().allocated[handle];
    return set ? set : set = std::make_shared<DescriptorSet>();
}

void note_layout(VkDevice /*device*/, const VkDescriptorSetLayoutCreateInfo* info,
                 const VkAllocationCallbacks* /*allocator*/, const VkDescriptorSetLayout* handle) {
    DescriptorSet& set = global<Sets>().empty[*handle] = {};
    for (const auto& binding : std::span{info->pBindings, info->bindingCount}) {
        set.layout[binding.binding] = binding;
    }
}

void note_sets(VkDevice /*device*/, const VkDescriptorSetAllocateInfo* info,
               const VkDescriptorSet* handles) {
    Sets& sets = global<Sets>();
    for (uint32_t index = 0; index < info->descriptorSetCount; ++index) {
        sets.allocated[handles[index]] =
            std::make_shared<DescriptorSet>(sets.empty[info->pSetLayouts[index]]);
    }
}

void write_descriptors(DescriptorSet& set, const VkWriteDescriptorSet& write) {
    uint32_t binding = write.dstBinding;
    uint32_t element = write.dstArrayElement;
    for (uint32_t index = 0; index < write.descriptorCount; ++index, ++element) {
        // What does not fit in one binding runs on into the next.
        for (auto at = set.layout.find(binding);
             at != set.layout.end() && element >= at->second.descriptorCount;) {
            element -= at->second.descriptorCount;
            binding = ++at == set.layout.end() ? binding + 1 : at->first;
        }
        Descriptor& descriptor = set.contents[{binding, element}] = {write.descriptorType};
        if (is_buffer(write.descriptorType) && write.pBufferInfo) {
            const VkDescriptorBufferInfo& info = write.pBufferInfo[index];
            descriptor.buffer = {info.buffer, info.offset, info.range};
        } else if (is_image(write.descriptorType) && write.pImageInfo) {
            descriptor.view = write.pImageInfo[index].imageView;
        }
    }
}

void note_updates(VkDevice /*device*/, uint32_t write_count, const VkWriteDescriptorSet* writes,
                  uint32_t copy_count, const VkCopyDescriptorSet* copies) {
    for (const VkWriteDescriptorSet& write : std::span{writes, write_count}) {
        write_descriptors(*set_of(write.dstSet), write);
    }
    for (const VkCopyDescriptorSet& copy : std::span{copies, copy_count}) {
        set_of(copy.dstSet)->contents.clear();
    }
}

Bound& changing_sets(VkCommandBuffer commands, VkPipelineBindPoint point) {
    global<Tally>().binds += point == VK_PIPELINE_BIND_POINT_GRAPHICS ? 1 : 0;
    Bound& bound = recording_of(commands).bound[point];
    bound.noted = false;
    return bound;
}

void note_bound_sets(VkCommandBuffer commands, VkPipelineBindPoint point,
                     VkPipelineLayout /*layout*/, uint32_t first, uint32_t count,
                     const VkDescriptorSet* handles, uint32_t offset_count,
                     const uint32_t* offsets) {
    Bound& bound = changing_sets(commands, point);
    uint32_t used = 0;
    for (uint32_t index = 0; index < count; ++index) {
        BoundSet& slot = bound.sets[first + index] = {set_of(handles[index])};
        for (const auto& [number, binding] : slot.set->layout) {
            for (uint32_t element = 0; is_dynamic_buffer(binding.descriptorType) &&
                                       element < binding.descriptorCount && used < offset_count;
                 ++element) {
                slot.dynamic_offsets[{number, element}] = offsets[used++];
            }
        }
    }
}

void note_pushed_set(VkCommandBuffer commands, VkPipelineBindPoint point,
                     VkPipelineLayout /*layout*/, uint32_t number, uint32_t count,
                     const VkWriteDescriptorSet* writes) {
    Bound& bound = changing_sets(commands, point);
    // Only what this call pushes, as we do not know whether the earlier ones still stand.
    const BoundSet& slot = bound.sets[number] = {std::make_shared<DescriptorSet>()};
    for (const VkWriteDescriptorSet& write : std::span{writes, count}) {
        write_descriptors(*slot.set, write);
    }
}

void use_descriptor(Playing& playing, Descriptor descriptor, Access access, uint32_t offset,
                    bool alone) {
    descriptor.buffer.offset += offset;
    if (is_image(descriptor.type)) {
        sample(playing.gpu, range_of(descriptor.view), alone);
        if (alone && descriptor.type != VK_DESCRIPTOR_TYPE_STORAGE_IMAGE) {
            check_sampling_order(playing, range_of(descriptor.view));
            check_owner(playing, range_of(descriptor.view), Reads::some);
        } else if (descriptor.type == VK_DESCRIPTOR_TYPE_STORAGE_IMAGE) {
            take_over(playing, range_of(descriptor.view));
        }
    } else if (is_buffer(descriptor.type) && access.reads) {
        playing.read_buffer(descriptor.buffer,
                            is_uniform(descriptor.type) ? Reads::some_uniforms : Reads::some,
                            access.writes || !alone);
    }
    if (is_buffer(descriptor.type) && access.writes) {
        playing.written[descriptor.buffer.buffer] = descriptor.buffer;
        forget_owner(descriptor.buffer);
    }
}

} // namespace

void use_descriptors(Playing& playing, const Bound& bound) {
    for (const auto& [place, access] : bound.pipeline->accesses) {
        const auto [number, binding] = place;
        const BoundSet* slot = known(bound.sets, number);
        if (slot == nullptr) {
            continue;
        }
        const auto first = slot->set->contents.lower_bound({binding, 0});
        const auto last = slot->set->contents.upper_bound({binding, UINT32_MAX});
        for (auto at = first; at != last; ++at) {
            const uint32_t* offset = known(slot->dynamic_offsets, at->first);
            use_descriptor(playing, at->second, access, offset ? *offset : 0,
                           std::next(first) == last);
        }
    }
}

Hooks descriptor_watchers() {
    return {ON_SUCCESS(vkCreateDescriptorSetLayout, note_layout),
            ON_SUCCESS(vkAllocateDescriptorSets, note_sets),
            BEFORE(vkUpdateDescriptorSets, note_updates),
            BEFORE(vkUpdateDescriptorSetWithTemplate,
                   [](auto, auto set, auto...) { set_of(set)->contents.clear(); }),
            BEFORE(vkCmdBindDescriptorSets, note_bound_sets),
            BEFORE(vkCmdPushDescriptorSetKHR, note_pushed_set),
            BEFORE(vkCmdPushDescriptorSetWithTemplateKHR,
                   [](auto commands, auto, auto, uint32_t number, auto) {
                       for (auto& [point, bound] : recording_of(commands).bound) {
                           bound.sets.erase(number);
                       }
                   })};
}

} // namespace ff::sim
