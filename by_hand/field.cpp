#include "field.hpp"

// As the seeds lie in a sunflower: evenly, but in no rows.
Field plant_field(Sphere model, uint32_t count) {
    const float reach = 1 + 2 * std::sqrt(static_cast<float>(count - 1));
    Field field{.model = model, .bounds = {model.centre, reach * model.radius}};
    const glm::dvec3 centre = model.centre;
    for (uint32_t index = 0; index < count; ++index) {
        const double n = index;
        const glm::dvec3 outwards(std::cos(2.399963 * n), 0, std::sin(2.399963 * n));
        glm::dmat4 copy(1.0);
        copy = glm::translate(copy, centre + 2 * model.radius * std::sqrt(n) * outwards);
        copy = glm::rotate(copy, n, glm::dvec3(0, 1, 0));
        copy = glm::scale(copy, glm::dvec3(1 - 0.5 * glm::fract(0.7548777 * n)));
        field.copies.emplace_back(glm::translate(copy, -centre));
    }
    return field;
}

// A few copies' worth, as near to the target as it can be inside the field.
Sphere shadowed_part(const Field& field, glm::vec3 target) {
    const float radius = std::min(5 * field.model.radius, field.bounds.radius);
    const float room = field.bounds.radius - radius;
    const glm::vec3 away = target - field.bounds.centre;
    const float share = glm::length(away) > room ? room / glm::length(away) : 1;
    return {field.bounds.centre + share * away, radius};
}
