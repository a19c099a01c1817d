#include "field_camera.hpp"

#include "field.hpp"
#include "field_scene.hpp"
#include "sun.hpp"

namespace ff {

FieldCamera::FieldCamera(Window& window, const Options& options, const FieldScene& scene)
    : model_{scene.model_bounds()},
      field_{field_bounds(model_, scene.settings().copies)},
      culling_{chosen_culling(options)},
      orbit_{window, options, field_, scene.settings().orbit} {}

Views FieldCamera::update(double seconds, VkExtent2D extent, glm::vec3 to_sun) {
    Camera camera = orbit_.update(seconds, extent);
    // In floats, the far plane would be the difference of two rounded rows that are nearly equal.
    Frustum seen =
        frustum_of(glm::dmat4{projection_matrix(camera, extent)} * glm::dmat4{view_matrix(camera)});
    if (culling_ == Culling::frozen) {
        frozen_ = seen = frozen_.value_or(seen);
        const glm::vec3 outside = field_.centre + field_.radius * glm::vec3{0, 2.2F, 1.3F};
        camera = camera_for(field_, outside, field_.centre);
    }
    const Sphere shadowed = shadowed_part(model_, field_, camera.target);
    if (culling_ == Culling::off) {
        return {camera, shadowed};
    }
    return {camera, shadowed, seen, frustum_of(sun_matrix(shadowed, to_sun))};
}

} // namespace ff
