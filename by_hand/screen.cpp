#include "screen.hpp"
#include "bloom.hpp"
#include "descriptors.hpp"
#include "options.hpp"
#include "pipeline.hpp"
#include "textures.hpp"

const Use just_acquired{VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT, VK_ACCESS_2_NONE};
const Use presenting{VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT, VK_ACCESS_2_NONE,
                     VK_IMAGE_LAYOUT_PRESENT_SRC_KHR};

float exposure = 1;
VkPipelineLayout screen_layout = VK_NULL_HANDLE;
VkPipeline screen_pipeline = VK_NULL_HANDLE;

void create_screen_pass() {
    exposure = std::exp2(number_option("--exposure", 0)); // Each stop doubles the light.
    const VkPushConstantRange pushed{VK_SHADER_STAGE_FRAGMENT_BIT, 0, sizeof exposure};
    screen_layout = create_pipeline_layout({texture_layout, texture_layout}, {pushed});
    PipelineRecipe recipe{"fullscreen.vert", "screen.frag"};
    recipe.layout = screen_layout;
    recipe.color_format = format;
    recipe.depth_format = VK_FORMAT_UNDEFINED;
    recipe.samples = VK_SAMPLE_COUNT_1_BIT;
    screen_pipeline = create_pipeline(recipe);
}

void draw_to_screen(VkCommandBuffer commands, uint32_t image_index) {
    const VkRenderingAttachmentInfo color{
        .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
        .imageView = views[image_index],
        .imageLayout = drawing.layout,
        .loadOp = VK_ATTACHMENT_LOAD_OP_DONT_CARE, // We are about to cover every pixel.
        .storeOp = VK_ATTACHMENT_STORE_OP_STORE,
    };
    const VkRenderingInfo info{
        .sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
        .renderArea = {.offset = {0, 0}, .extent = extent},
        .layerCount = 1,
        .colorAttachmentCount = 1,
        .pColorAttachments = &color,
    };
    transition(commands, images[image_index], just_acquired, drawing);
    vkCmdBeginRendering(commands, &info);
    set_viewport(commands, extent);
    bind_set(commands, screen_layout, 0, hdr_picture.source);
    bind_set(commands, screen_layout, 1, bloom_levels[0].source);
    vkCmdPushConstants(commands, screen_layout, VK_SHADER_STAGE_FRAGMENT_BIT, 0, sizeof exposure,
                       &exposure);
    draw_fullscreen(commands, screen_pipeline);
    vkCmdEndRendering(commands);
    transition(commands, images[image_index], drawing, presenting);
}
