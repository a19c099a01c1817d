#pragma once

#include <glm/ext/matrix_double4x4.hpp>
#include <glm/ext/vector_float4.hpp>

#include <array>

namespace ff {

// Six planes. For each, dot(xyz, point) + w is how far inside it the point lies. If they are all
// zero, nothing lies outside.
using Frustum = std::array<glm::vec4, 6>;

// What this matrix, from the world to clip space, lets through.
Frustum frustum_of(const glm::dmat4& to_clip);

} // namespace ff
