#include "environment.hpp"
#include "descriptors.hpp"
#include "lanes.hpp"
#include "options.hpp"
#include "pipeline.hpp"
#include "textures.hpp"
#include "uniforms.hpp"

// Must match the block in blur_sky.comp.
struct BlurConstants {
    glm::vec3 to_sun;
    float roughness;
    int32_t count;
    VkBool32 has_panorama;
};

constexpr VkImageUsageFlags computed = VK_IMAGE_USAGE_STORAGE_BIT | VK_IMAGE_USAGE_SAMPLED_BIT;

VkDescriptorSetLayout environment_layout = VK_NULL_HANDLE;
VkDescriptorSet environment_set = VK_NULL_HANDLE;
VkPipelineLayout filling_layout = VK_NULL_HANDLE;

// Has the bound pipeline write each texel of a square view, whose side is a multiple of 8.
void fill(VkCommandBuffer commands, VkImageView view, uint32_t side, uint32_t layers) {
    VkDescriptorSet set = allocate_set(storage_layout, VK_DESCRIPTOR_TYPE_STORAGE_IMAGE);
    write_storage_descriptor(set, view);
    bind_set(commands, filling_layout, 1, set, VK_PIPELINE_BIND_POINT_COMPUTE);
    vkCmdDispatch(commands, side / 8, side / 8, layers);
}

// Level 0 is what a mirror sees, and each after it what a rougher surface does.
VkImageView blur_sky(VkCommandBuffer commands, VkDescriptorSet panorama, bool has_panorama) {
    ImageRecipe recipe{{128, 128}, hdr_format, computed};
    recipe.levels = 5;
    recipe.cube = true;
    const Image cube = create_image(recipe, at_exit);

    transition(commands, cube.handle, past_readers, storing);
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE,
                      create_compute_pipeline("blur_sky.comp", filling_layout));
    bind_set(commands, filling_layout, 0, panorama, VK_PIPELINE_BIND_POINT_COMPUTE);
    for (uint32_t level = 0; level < recipe.levels; ++level) {
        const float along = static_cast<float>(level) / static_cast<float>(recipe.levels - 1);
        const BlurConstants constants{sun_direction(), along * along, 1 << (2 * level),
                                      has_panorama};
        vkCmdPushConstants(commands, filling_layout, VK_SHADER_STAGE_COMPUTE_BIT, 0,
                           sizeof constants, &constants);
        recipe.range.baseMipLevel = level;
        recipe.range.levelCount = 1;
        fill(commands, create_view(cube.handle, recipe, at_exit), recipe.extent.width >> level, 6);
    }
    transition(commands, cube.handle, storing, reading);
    return cube.view;
}

VkImageView tabulate_reflectance(VkCommandBuffer commands) {
    const Image table = create_image({{32, 32}, hdr_format, computed}, at_exit);
    transition(commands, table.handle, past_readers, storing);
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE,
                      create_compute_pipeline("reflectance.comp", filling_layout));
    fill(commands, table.view, 32, 1);
    transition(commands, table.handle, storing, reading);
    return table.view;
}

void create_environment() {
    const std::string path = options.at("--environment");
    const Pixels pixels = path.empty() ? Pixels{{1, 1}, {0, 0, 0, 0}} : load_panorama(path);
    VkImageView panorama = upload_pixels(pixels).view;
    const VkSamplerAddressMode edge = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;
    VkSampler wrapping = create_sampler(VK_FILTER_LINEAR, VK_SAMPLER_ADDRESS_MODE_REPEAT, edge);
    VkSampler clamping = create_sampler(VK_FILTER_LINEAR, edge, edge);

    const VkDescriptorType type = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
    VkDescriptorSet source = allocate_set(texture_layout, type);
    write_image_descriptor(source, panorama, wrapping);
    const VkPushConstantRange pushed{VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof(BlurConstants)};
    filling_layout = create_pipeline_layout({texture_layout, storage_layout}, {pushed});

    environment_layout = create_set_layout(type, VK_SHADER_STAGE_FRAGMENT_BIT, 3);
    environment_set = allocate_set(environment_layout, type);
    VkCommandBuffer commands = begin_once(graphics_lane);
    write_image_descriptor(environment_set, panorama, wrapping, 0);
    write_image_descriptor(environment_set, blur_sky(commands, source, !path.empty()), clamping, 1);
    write_image_descriptor(environment_set, tabulate_reflectance(commands), clamping, 2);
    submit_and_wait(graphics_lane, commands);
}
