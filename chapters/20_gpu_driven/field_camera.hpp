#pragma once

#include "field_options.hpp"
#include "frustum.hpp"

namespace ff {

class FieldScene;

// Where a frame is drawn from, and what it keeps.
struct Views {
    Camera camera;
    Sphere shadowed; // What the shadow map covers.
    Frustum seen{};
    Frustum casting{};
};

// An orbit around a field, and the culling that --culling asks for.
class FieldCamera {
public:
    FieldCamera(Window& window, const Options& options, const FieldScene& scene);

    // Call it once a frame.
    Views update(double seconds, VkExtent2D extent, glm::vec3 to_sun);

private:
    Sphere model_;
    Sphere field_;
    Culling culling_;
    OrbitCamera orbit_;
    std::optional<Frustum> frozen_;
};

} // namespace ff
