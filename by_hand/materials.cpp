#include "materials.hpp"
#include "descriptors.hpp"
#include "textures.hpp"

VkDescriptorSetLayout material_layout = VK_NULL_HANDLE;
constexpr VkDescriptorType material_type = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
constexpr uint32_t most_textures = 1000;

void create_material_layout() {
    const VkDescriptorSetLayoutBinding array{0, material_type, most_textures,
                                             VK_SHADER_STAGE_FRAGMENT_BIT};
    const VkDescriptorBindingFlags relaxed =
        VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT | VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT;
    const VkDescriptorSetLayoutBindingFlagsCreateInfo flags{
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO,
        .bindingCount = 1,
        .pBindingFlags = &relaxed,
    };
    const VkDescriptorSetLayoutCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
        .pNext = &flags,
        .flags = VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT,
        .bindingCount = 1,
        .pBindings = &array,
    };
    check(vkCreateDescriptorSetLayout(device, &info, nullptr, &material_layout),
          "creating a set layout");
    at_exit.push_back([] { vkDestroyDescriptorSetLayout(device, material_layout, nullptr); });
}

VkDescriptorSet create_materials(const Model& model, Cleanup& owner) {
    if (model.textures.size() > most_textures) {
        fail("this model has more textures than most_textures, in materials.cpp");
    }
    const VkDescriptorPoolSize size{material_type, most_textures};
    const VkDescriptorPoolCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
        .flags = VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT,
        .maxSets = 1,
        .poolSizeCount = 1,
        .pPoolSizes = &size,
    };
    VkDescriptorPool source = VK_NULL_HANDLE;
    check(vkCreateDescriptorPool(device, &info, nullptr, &source), "creating a descriptor pool");
    owner.push_back([=] { vkDestroyDescriptorPool(device, source, nullptr); });

    VkDescriptorSet set = take_set(source, material_layout);
    for (uint32_t element = 0; element < model.textures.size(); ++element) {
        const Texture& texture = model.textures[element];
        const Image image = upload_pixels(texture.pixels, owner);
        VkSampler sampler = create_sampler(texture.filter, texture.across, texture.down, owner);
        write_image_descriptor(set, image.view, sampler, 0, element);
    }
    return set;
}

std::vector<DrawRecord> draw_records(const Model& model) {
    std::vector<DrawRecord> records;
    for (const Draw& draw : model.draws) {
        const Material& material = draw.material;
        records.push_back({draw.transform, material.color, material.emission, material.alpha_cutoff,
                           material.unlit, material.metallic, material.roughness,
                           material.normal_scale, material.occlusion_strength, material.textures});
    }
    return records;
}
