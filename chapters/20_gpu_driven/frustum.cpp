#include "frustum.hpp"

#include <glm/ext/vector_double3.hpp>
#include <glm/ext/vector_double4.hpp>
#include <glm/geometric.hpp>
#include <glm/matrix.hpp>

namespace ff {

Frustum frustum_of(const glm::dmat4& to_clip) {
    const auto normalised = [](glm::dvec4 plane) {
        return glm::vec4{plane / glm::length(glm::dvec3{plane})};
    };
    // Clip space keeps x and y from -w to w, and z from 0 to w.
    const glm::dmat4 rows = glm::transpose(to_clip);
    return {normalised(rows[3] + rows[0]), normalised(rows[3] - rows[0]),
            normalised(rows[3] + rows[1]), normalised(rows[3] - rows[1]),
            normalised(rows[2]),           normalised(rows[3] - rows[2])};
}

} // namespace ff
