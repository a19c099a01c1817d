#pragma once

#include "image.hpp"
#include "image_set.hpp"
#include "material_options.hpp"

#include <glm/ext/vector_float3.hpp>

namespace ff {

// The light from all around, worked out once. It waits for the GPU, so it is for start-up.
class Environment {
public:
    Environment(const Device& device, Lighting lighting, glm::vec3 to_sun);

    bool has_panorama() const { return has_panorama_; }
    bool has_sun() const { return has_sun_; }

    // The panorama, the blurred sky and the table of reflectance, at bindings 0 to 2.
    const ImageSet& images() const { return images_; }

    friend void report(const Environment& environment);

private:
    void compute(const Device& device, glm::vec3 to_sun) const;

    bool has_panorama_;
    bool has_sun_;
    Image panorama_; // One black texel, if there is none.
    Image blurred_;
    Image reflectance_;
    Owned<VkSampler> wrapping_;
    Owned<VkSampler> clamping_;
    ImageSet images_;
};

void report(const Environment& environment);

} // namespace ff
