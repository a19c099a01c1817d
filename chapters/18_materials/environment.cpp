#include "environment.hpp"

#include "commands.hpp"
#include "image_kernel.hpp"
#include "names.hpp"
#include "report.hpp"
#include "texture.hpp"
#include "upload.hpp"

namespace ff {
namespace {

constexpr uint32_t blur_code[]{
#include "blur_sky.comp.inc"
};
constexpr uint32_t reflectance_code[]{
#include "reflectance.comp.inc"
};

// Must match the block in blur_sky.comp.
struct BlurConstants {
    glm::vec3 to_sun;
    float roughness;
    int32_t count;
    VkBool32 has_panorama;
};

constexpr VkImageUsageFlags computed = VK_IMAGE_USAGE_STORAGE_BIT | VK_IMAGE_USAGE_SAMPLED_BIT;

// Level 0 is what a mirror sees, and each after it what a rougher surface does.
constexpr ImageRecipe sky_cube{
    .extent = {128, 128}, .format = hdr_format, .usage = computed, .levels = 5, .cube = true};
constexpr ImageRecipe table{.extent = {32, 32}, .format = hdr_format, .usage = computed};

} // namespace

Environment::Environment(const Device& device, Lighting lighting, glm::vec3 to_sun)
    : has_panorama_{lighting.panorama.has_value()},
      has_sun_{lighting.has_sun},
      panorama_{upload_panorama(
          device, std::move(lighting.panorama).value_or(Panorama{{1, 1}, {0, 0, 0, 0}}))},
      blurred_{device, sky_cube},
      reflectance_{device, table},
      wrapping_{create_linear_sampler(device, VK_SAMPLER_ADDRESS_MODE_REPEAT)},
      clamping_{create_linear_sampler(device)},
      images_{ImageSet::sampling(device, {{panorama_.view(), wrapping_.handle()},
                                          {blurred_.view(), clamping_.handle()},
                                          {reflectance_.view(), clamping_.handle()}})} {
    compute(device, to_sun);
}

void Environment::compute(const Device& device, glm::vec3 to_sun) const {
    const ImageKernel blur{device, blur_code, sizeof(BlurConstants)};
    const ImageKernel tabulate{device, reflectance_code, 0};
    const ImageSet source = ImageSet::sampling(device, {{panorama_.view(), wrapping_.handle()}});
    std::vector<Owned<VkImageView>> views; // These two must last until the GPU has finished.
    std::vector<ImageSet> targets;

    const Owned<VkCommandPool> pool = create_pool(device);
    VkCommandBuffer commands = allocate_commands(device, pool.handle());
    begin_commands(commands);
    image_barrier(commands, blurred_.handle(), never_used, being_stored, {.layers = 6});
    for (uint32_t level = 0; level < sky_cube.levels; ++level) {
        ImageRecipe one_level = sky_cube;
        one_level.first_level = level;
        one_level.levels = 1;
        views.push_back(create_image_view(device, blurred_.handle(), one_level));
        targets.push_back(ImageSet::storing(device, views.back().handle()));

        const float along = static_cast<float>(level) / static_cast<float>(sky_cube.levels - 1);
        const BlurConstants constants{to_sun, along * along, 1 << (2 * level), has_panorama_};
        const uint32_t side = sky_cube.extent.width >> level;
        blur.run(commands, source, targets.back(), {side, side, 6}, &constants);
    }
    image_barrier(commands, blurred_.handle(), being_stored, being_read, {.layers = 6});

    targets.push_back(ImageSet::storing(device, reflectance_.view()));
    image_barrier(commands, reflectance_.handle(), never_used, being_stored);
    tabulate.run(commands, source, targets.back(), {table.extent.width, table.extent.height, 1},
                 nullptr);
    image_barrier(commands, reflectance_.handle(), being_stored, being_read);
    submit_and_wait(device, commands);
}

void report(const Environment& environment) {
    const std::string sky = environment.has_panorama_
                                ? "a panorama of " + name_of(environment.panorama_.recipe().extent)
                                : "the built-in sky";
    heading("Environment");
    row("light", sky + (environment.has_sun_ ? ", and the sun" : ", with no sun but its own"));
    row("cube map", fmt::format("{} a face, in {} levels from a mirror to the roughest",
                                name_of(sky_cube.extent), sky_cube.levels));
}

} // namespace ff
