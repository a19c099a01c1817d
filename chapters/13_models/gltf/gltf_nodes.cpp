#include "gltf_nodes.hpp"

#include "gltf_limits.hpp"
#include "report.hpp"

#include <glm/ext/vector_float3.hpp>

namespace ff::gltf {
namespace {

glm::vec3 vec3_or(const std::vector<double>& numbers, float otherwise) {
    return numbers.empty() ? glm::vec3{otherwise} : glm::vec3{numbers[0], numbers[1], numbers[2]};
}

// A quaternion is four numbers that stand for a rotation. Its matrix's columns are where the three
// axes end up. Dividing by its length mends one that was rounded when it was written.
glm::mat4 rotation_of(const std::vector<double>& q) {
    const double squared = q.empty() ? 0 : q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3];
    if (squared == 0) {
        return glm::mat4{1};
    }
    const double x = q[0], y = q[1], z = q[2], w = q[3], s = 2 / squared;
    return {glm::vec4{1 - s * (y * y + z * z), s * (x * y + z * w), s * (x * z - y * w), 0},
            glm::vec4{s * (x * y - z * w), 1 - s * (x * x + z * z), s * (y * z + x * w), 0},
            glm::vec4{s * (x * z + y * w), s * (y * z - x * w), 1 - s * (x * x + y * y), 0},
            glm::vec4{0, 0, 0, 1}};
}

// [local]
// From a node's own space to its parent's: scale, then rotate, then move.
glm::mat4 local_transform(const Node& node) {
    glm::mat4 transform = rotation_of(node.rotation);
    const glm::vec3 scale = vec3_or(node.scale, 1);
    for (int axis = 0; axis < 3; ++axis) {
        transform[axis] *= scale[axis];
    }
    transform[3] = glm::vec4{vec3_or(node.translation, 0), 1};

    for (size_t i = 0; i < node.matrix.size(); ++i) { // A node may have a matrix in their place.
        transform[static_cast<int>(i / 4)][static_cast<int>(i % 4)] =
            static_cast<float>(node.matrix[i]);
    }
    return transform;
}
// [end]

// Each node's parent, or -1. Throws a Fault unless the nodes form trees.
std::vector<int> find_parents(const std::vector<Node>& nodes) {
    std::vector<int> parents(nodes.size(), -1);
    for (size_t node = 0; node < nodes.size(); ++node) {
        for (const int child : nodes[node].children) {
            int& parent = parents.at(static_cast<size_t>(child));
            if (parent >= 0) {
                throw Fault{fmt::format("nodes[{}] is a child twice, or is in a cycle", child)};
            }
            parent = static_cast<int>(node);
        }
    }
    // Climb from each node in turn. Meeting a node of the same climb again means a cycle.
    std::vector<int> climbed_from(nodes.size(), -1);
    for (int start = 0; start < static_cast<int>(nodes.size()); ++start) {
        int node = start;
        while (node >= 0 && climbed_from[static_cast<size_t>(node)] < 0) {
            climbed_from[static_cast<size_t>(node)] = start;
            node = parents[static_cast<size_t>(node)];
        }
        if (node >= 0 && climbed_from[static_cast<size_t>(node)] == start) {
            throw Fault{fmt::format("nodes[{}] is in a cycle: it is its own ancestor", node)};
        }
    }
    return parents;
}

std::vector<int> find_roots(const Document& document) {
    const std::vector<int> parents = find_parents(document.nodes);
    if (document.roots) {
        return *document.roots;
    }
    std::vector<int> roots;
    for (size_t node = 0; node < parents.size(); ++node) {
        if (parents[node] < 0) {
            roots.push_back(static_cast<int>(node));
        }
    }
    return roots;
}

} // namespace

std::vector<Placement> place_meshes(const Document& document) {
    std::vector<Placement> placements;
    if (document.nodes.empty()) { // A library of meshes: show them all.
        for (size_t mesh = 0; mesh < document.meshes.size(); ++mesh) {
            placements.push_back({mesh, glm::mat4{1}});
        }
        return placements;
    }

    // [walk]
    // A queue and not recursion, so that no depth of nodes can overflow the stack.
    struct Visit {
        size_t node;
        glm::mat4 parent_to_world;
    };
    std::vector<Visit> visits;
    for (const int root : find_roots(document)) {
        visits.push_back({static_cast<size_t>(root), glm::mat4{1}});
    }
    std::vector<char> visited(document.nodes.size());
    for (size_t next = 0; next < visits.size(); ++next) {
        const Visit visit = visits[next];
        if (visited.at(visit.node)++ != 0) {
            throw Fault{fmt::format("nodes[{}] is in the scene twice", visit.node)};
        }
        const Node& node = document.nodes[visit.node];
        const glm::mat4 to_world = visit.parent_to_world * local_transform(node);
        if (node.mesh) {
            placements.push_back({*node.mesh, to_world});
        }
        for (const int child : node.children) {
            visits.push_back({static_cast<size_t>(child), to_world});
        }
    }
    // [end]
    return placements;
}

} // namespace ff::gltf
