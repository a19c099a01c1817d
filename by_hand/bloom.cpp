#include "bloom.hpp"
#include "descriptors.hpp"
#include "pipeline.hpp"
#include "textures.hpp"

std::vector<Target> bloom_levels(6);
VkPipelineLayout bloom_layout = VK_NULL_HANDLE;
VkPipeline bloom_pipeline = VK_NULL_HANDLE;

void create_bloom() {
    const VkPushConstantRange keep{VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof(float)};
    bloom_layout = create_pipeline_layout({texture_layout, storage_layout}, {keep});
    bloom_pipeline = create_compute_pipeline("bloom.comp", bloom_layout);
}

void create_bloom_levels(VkExtent2D size) {
    for (Target& level : bloom_levels) {
        size = {(size.width + 1) / 2, (size.height + 1) / 2};
        create_target(level, size, VK_IMAGE_USAGE_STORAGE_BIT);
    }
}

// Blurs one image into another, which keeps this share of what it had.
void blur(VkCommandBuffer commands, const Target& from, const Target& to, float keep) {
    transition(commands, to.image.handle, keep > 0 ? reading : past_readers, storing);
    bind_set(commands, bloom_layout, 0, from.source, VK_PIPELINE_BIND_POINT_COMPUTE);
    bind_set(commands, bloom_layout, 1, to.storage, VK_PIPELINE_BIND_POINT_COMPUTE);
    vkCmdPushConstants(commands, bloom_layout, VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof keep, &keep);
    vkCmdDispatch(commands, (to.size.width + 7) / 8, (to.size.height + 7) / 8, 1);
    transition(commands, to.image.handle, storing, reading);
}

void record_bloom(VkCommandBuffer commands, const Target& picture) {
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, bloom_pipeline);
    for (size_t level = 0; level < bloom_levels.size(); ++level) {
        blur(commands, level == 0 ? picture : bloom_levels[level - 1], bloom_levels[level], 0);
    }
    for (size_t level = bloom_levels.size() - 1; level > 0; --level) {
        blur(commands, bloom_levels[level], bloom_levels[level - 1], 0.25F);
    }
}
