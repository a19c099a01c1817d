#include "camera.hpp"

#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>

namespace ff {
namespace {

float length_of(glm::vec3 arrow) {
    // Unlike glm::length, this works at any scale.
    return std::hypot(std::hypot(arrow.x, arrow.y), arrow.z);
}

// The same way as `arrow`, with length 1. An arrow with no length points no way at all.
glm::vec3 direction_of(glm::vec3 arrow, glm::vec3 otherwise) {
    const float length = length_of(arrow);
    return length > 0 ? arrow / length : otherwise;
}

} // namespace

glm::mat4 view_matrix(const Camera& camera) {
    const glm::vec3 back = direction_of(camera.eye - camera.target, {0, 0, 1});
    const glm::vec3 right = direction_of(glm::cross(glm::vec3{0, 1, 0}, back), {1, 0, 0});
    const glm::vec3 up = glm::cross(back, right);

    glm::mat4 view{1.0F};
    view[0] = {right.x, up.x, back.x, 0}; // view[0] is a column, so `right` ends up as a row.
    view[1] = {right.y, up.y, back.y, 0};
    view[2] = {right.z, up.z, back.z, 0};
    view[3] = {-glm::dot(right, camera.eye), -glm::dot(up, camera.eye), -glm::dot(back, camera.eye),
               1};
    return view;
}

glm::mat4 projection_matrix(const Camera& camera, VkExtent2D extent) {
    const float aspect = static_cast<float>(extent.width) / static_cast<float>(extent.height);
    const float lens = 1 / std::tan(field_of_view / 2);
    const float stretch = camera.far_plane / (camera.far_plane - camera.near_plane);

    glm::mat4 projection{0.0F}; // Indexed by column, then row.
    projection[0][0] = lens / aspect;
    projection[1][1] = -lens; // Our y points up, and Vulkan's down.
    projection[2][2] = -stretch;
    projection[3][2] = -stretch * camera.near_plane;
    projection[2][3] = -1; // w becomes the distance ahead, which is -z.
    return projection;
}

float framing_distance(float radius, VkExtent2D extent) {
    // In a tall window it is the sides that cut the ball first.
    const float aspect = static_cast<float>(extent.width) / static_cast<float>(extent.height);
    const float half_angle = std::atan(std::tan(field_of_view / 2) * std::min(aspect, 1.0F));
    return radius / std::sin(half_angle);
}

Camera camera_for(Sphere scene, glm::vec3 eye, glm::vec3 target) {
    const glm::vec3 to_centre = scene.centre - eye;
    const float ahead = glm::dot(to_centre, direction_of(target - eye, {0, 0, -1}));

    // A hundredth to spare at each end. From inside the scene, near must still be more than 0.
    const float far_plane = 1.01F * (length_of(to_centre) + scene.radius);
    const float near_plane = std::max(0.99F * (ahead - scene.radius), far_plane / 1000);
    return {eye, target, near_plane, far_plane};
}

} // namespace ff
