#include "field.hpp"

#include "error.hpp"
#include "report.hpp"

#include <glm/ext/matrix_double4x4.hpp>
#include <glm/ext/matrix_transform.hpp>
#include <glm/ext/vector_double3.hpp>
#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>

namespace ff {

std::vector<Copy> place_copies(Sphere model, uint32_t count) {
    const glm::dvec3 centre{model.centre};
    std::vector<Copy> copies;
    copies.reserve(count);
    for (uint32_t number = 0; number < count; ++number) {
        const double n = number;
        const double scale = 1 - 0.5 * std::fmod(0.7548777 * n, 1);
        const double angle = 2.399963 * n; // The golden angle, so that no two line up.
        const glm::dvec3 outwards{std::cos(angle), 0, std::sin(angle)};
        const glm::dvec3 place = centre + 2 * std::sqrt(n) * model.radius * outwards;

        glm::dmat4 transform = glm::translate(glm::dmat4{1}, place);
        transform = glm::rotate(transform, n, glm::dvec3{0, 1, 0});
        transform = glm::scale(transform, glm::dvec3{scale});
        transform = glm::translate(transform, -centre);
        copies.push_back({transform, {place, static_cast<float>(scale * model.radius)}});
    }
    return copies;
}

Sphere field_bounds(Sphere model, uint32_t count) {
    return {model.centre, static_cast<float>(model.radius * (1 + 2 * std::sqrt(count - 1)))};
}

void check_copies(const Scene& model, uint32_t count) {
    constexpr uint64_t most_triangles = 500'000'000;
    uint64_t triangles = 0;
    for (const Draw& draw : model.draws) {
        triangles += draw.index_count / 3;
    }
    if (triangles * count > most_triangles) {
        throw Error{fmt::format("{} copies of {} have {} triangles, past the limit of {}", count,
                                model.name, triangles * count, most_triangles),
                    fmt::format("Ask for --copies {} or fewer.", most_triangles / triangles)};
    }
    if (count > 1 && field_bounds(model.bounds, count).radius > 1e15F) {
        throw Error{
            fmt::format("{} copies of {} reach past the limit of 1e15 units", count, model.name),
            "Ask for fewer --copies, or scale the model down."};
    }
}

Sphere shadowed_part(Sphere model, Sphere field, glm::vec3 target) {
    const float radius = std::min(field.radius, 5 * model.radius);
    const double leeway = field.radius - radius; // How far it can stray, and stay in the field.
    const glm::dvec3 stray = glm::dvec3{target} - glm::dvec3{field.centre};
    const double distance = glm::length(stray);
    return {distance <= leeway ? target : field.centre + glm::vec3{stray * leeway / distance},
            radius};
}

} // namespace ff
