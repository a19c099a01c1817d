#pragma once

#include <glm/ext/matrix_float4x4.hpp>
#include <glm/ext/vector_float3.hpp>
#include <vulkan/vulkan.h>

namespace ff {

// The angle from the bottom of the picture to the top: 45 degrees, in radians.
inline constexpr float field_of_view = 0.7853982F;

// It stands at `eye` and looks at `target`, with +Y up. It sees what lies between two distances.
struct Camera {
    glm::vec3 eye;
    glm::vec3 target;
    float near_plane;
    float far_plane;
};

// A ball that holds everything that is drawn.
struct Sphere {
    glm::vec3 centre;
    float radius;
};

// From the world to the camera's own space, where it looks along -Z.
glm::mat4 view_matrix(const Camera& camera);

// From there to clip space. Triangles that were anticlockwise stay so on the screen.
glm::mat4 projection_matrix(const Camera& camera, VkExtent2D extent);

// A camera whose near and far planes suit `scene`.
Camera camera_for(Sphere scene, glm::vec3 eye, glm::vec3 target);

// How far from its centre a ball of this radius just fits a picture of this extent.
float framing_distance(float radius, VkExtent2D extent);

} // namespace ff
