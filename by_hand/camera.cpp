#include "camera.hpp"
#include "swapchain.hpp"

glm::mat4 view_matrix(Camera camera) {
    const glm::vec3 back = glm::normalize(camera.eye - camera.target);
    const glm::vec3 side = glm::cross(glm::vec3(0, 1, 0), back);
    const glm::vec3 right = side == glm::vec3(0) ? glm::vec3(1, 0, 0) : glm::normalize(side);
    const glm::vec3 up = glm::cross(back, right);

    glm::mat4 view(1.0F);
    view[0] = {right.x, up.x, back.x, 0}; // view[0] is a column, so `right` ends up as a row.
    view[1] = {right.y, up.y, back.y, 0};
    view[2] = {right.z, up.z, back.z, 0};
    view[3] = {-glm::dot(right, camera.eye), -glm::dot(up, camera.eye), -glm::dot(back, camera.eye),
               1};
    return view;
}

glm::mat4 projection_matrix(Camera camera, Sphere scene) {
    // The two planes enclose the scene, with a hundredth to spare. Near is never 0.
    const glm::vec3 to_centre = scene.centre - camera.eye;
    const float ahead = glm::dot(to_centre, glm::normalize(camera.target - camera.eye));
    const float far_plane = 1.01F * (glm::length(to_centre) + scene.radius);
    const float near_plane = std::max(0.99F * (ahead - scene.radius), far_plane / 1000);

    const float aspect = static_cast<float>(extent.width) / static_cast<float>(extent.height);
    const float lens = 1 / std::tan(field_of_view / 2);
    const float stretch = far_plane / (far_plane - near_plane);

    glm::mat4 projection(0.0F); // Indexed by column, then row.
    projection[0][0] = lens / aspect;
    projection[1][1] = -lens; // Our y points up, and Vulkan's down.
    projection[2][2] = -stretch;
    projection[3][2] = -stretch * near_plane;
    projection[2][3] = -1; // w becomes the distance ahead, which is -z.
    return projection;
}

glm::mat4 sun_matrix(glm::vec3 to_sun, Sphere scene) {
    // Stand on the sphere, with the sun behind us, and look through its centre.
    const float radius = 1.01F * scene.radius;
    const glm::mat4 view = view_matrix({scene.centre + radius * to_sun, scene.centre});

    glm::mat4 projection(1.0F); // w stays 1, so nothing shrinks with distance.
    projection[0][0] = 1 / radius;
    projection[1][1] = -1 / radius;
    projection[2][2] = -1 / (2 * radius);
    return projection * view;
}
