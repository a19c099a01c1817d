// Where the nodes put the meshes, and how the joints stand.
#include "gltf_reader.hpp"

#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/quaternion.hpp>
#include <glm/gtc/type_ptr.hpp>

#include <algorithm>
#include <cmath>

namespace ff::gltf {
namespace {

// From a node's own space to its parent's: scale, then rotate, then move.
glm::dmat4 local_transform(const tinygltf::Node& node) {
    if (!node.matrix.empty()) {
        return glm::make_mat4(node.matrix.data());
    }
    glm::dmat4 transform{1};
    if (!node.translation.empty()) {
        transform = glm::translate(transform, glm::make_vec3(node.translation.data()));
    }
    if (const std::vector<double>& q = node.rotation; !q.empty()) {
        // glm takes w first. Normalising mends a quaternion that was rounded when it was written.
        transform *= glm::mat4_cast(glm::normalize(glm::dquat{q[3], q[0], q[1], q[2]}));
    }
    if (!node.scale.empty()) {
        transform = glm::scale(transform, glm::make_vec3(node.scale.data()));
    }
    return transform;
}

std::vector<int> nodes_with_no_parent(const Model& model) {
    std::vector<char> has_parent(model.nodes.size());
    for (const tinygltf::Node& node : model.nodes) {
        for (const int child : node.children) {
            if (at(has_parent, child)++ != 0) {
                throw Fault{fmt::format("nodes[{}] is a child twice, or is in a cycle", child)};
            }
        }
    }
    std::vector<int> roots;
    for (int node = 0; node < std::ssize(model.nodes); ++node) {
        if (at(has_parent, node) == 0) {
            roots.push_back(node);
        }
    }
    return roots;
}

// Returns the roots and all beneath them, having set their transforms in `world`. It is a queue and
// not recursion, so that no depth of nodes can overflow the stack.
std::vector<int> walk(const Model& model, const std::vector<int>& roots,
                      std::vector<glm::dmat4>& world) {
    std::vector<int> queue;
    std::vector<char> queued(model.nodes.size());
    const auto add = [&](int node, const glm::dmat4& parent_to_world) {
        if (at(queued, node)++ != 0) {
            throw Fault{fmt::format("nodes[{}] is in the scene twice", node)};
        }
        at(world, node) = parent_to_world * local_transform(at(model.nodes, node));
        queue.push_back(node);
    };
    for (const int root : roots) {
        add(root, glm::dmat4{1});
    }
    for (size_t next = 0; next < queue.size(); ++next) { // It grows as we go.
        const int parent = queue[next];
        for (const int child : at(model.nodes, parent).children) {
            add(child, at(world, parent));
        }
    }
    return queue;
}

// A joint's inverse bind matrix takes a vertex into the joint's own space, and the joint's node
// takes it on to the world. The mesh's own node has no part in it.
Pose pose_of(const Model& model, int index, const std::vector<glm::dmat4>& world,
             uint64_t& joints_so_far) {
    const tinygltf::Skin& skin = at(model.skins, index);
    const int accessor = skin.inverseBindMatrices;
    const size_t count =
        accessor < 0 ? skin.joints.size() : count_elements(model, accessor, "matrices", 16, 16);
    if (skin.joints.empty() || count < skin.joints.size()) {
        throw Fault{fmt::format("skins[{}] has {} joints and {} inverse bind matrices", index,
                                skin.joints.size(), count)};
    }
    require_within(most::items, joints_so_far += count, "joints");
    std::vector<glm::mat4> inverse_binds(count, glm::mat4{1});
    if (accessor >= 0) {
        read_floats(model, accessor, inverse_binds.data(), sizeof(glm::mat4));
    }
    Pose pose{};
    for (size_t i = 0; i < skin.joints.size(); ++i) {
        pose.joints.push_back(at(world, skin.joints[i]) * glm::dmat4{inverse_binds[i]});
    }
    // The pose's own space has the first joint's place and handedness. So the vertices of a far-off
    // model stay small, and a mirrored one is drawn as any other is.
    const glm::dmat4 first = pose.joints.front();
    pose.transform = glm::scale(glm::translate(glm::dmat4{1}, glm::dvec3{first[3]}),
                                glm::dvec3{mirrors(first) ? -1 : 1, 1, 1});
    const glm::dmat4 world_to_pose = glm::inverse(pose.transform);
    for (glm::dmat4& joint : pose.joints) {
        joint = world_to_pose * joint;
    }
    return pose;
}

} // namespace

Arrangement arrange(const Model& model) {
    Arrangement result;
    if (model.nodes.empty()) { // A library of meshes: show them all.
        for (int mesh = 0; mesh < std::ssize(model.meshes); ++mesh) {
            result.placements.push_back({mesh, -1, glm::dmat4{1}});
        }
        return result;
    }
    // Every node comes first, as a joint need not be in the scene.
    std::vector<glm::dmat4> world(model.nodes.size());
    std::vector<int> shown = walk(model, nodes_with_no_parent(model), world);
    if (shown.size() < model.nodes.size()) {
        throw Fault{"some of its nodes are in a cycle: each is its own ancestor"};
    }
    if (!model.scenes.empty()) {
        shown = walk(model, at(model.scenes, std::max(model.defaultScene, 0)).nodes, world);
    }
    uint64_t joints = 0;
    for (const int index : shown) {
        const tinygltf::Node& node = at(model.nodes, index);
        if (node.mesh >= 0) {
            result.placements.push_back({node.mesh, node.skin, at(world, index)});
            if (node.skin >= 0 && !result.poses.contains(node.skin)) {
                result.poses[node.skin] = pose_of(model, node.skin, world, joints);
            }
        }
    }
    return result;
}

void apply_pose(const Model& model, const Pose& pose, std::span<const std::pair<int, int>> sets,
                std::span<SceneVertex> vertices, std::span<glm::vec4> tangents) {
    const size_t each = 4 * sets.size();
    std::vector<float> joints(each * vertices.size());
    std::vector<float> weights(joints.size());
    for (size_t set = 0; set < sets.size(); ++set) {
        read_floats(model, sets[set].first, &joints[4 * set], each * sizeof(float));
        read_floats(model, sets[set].second, &weights[4 * set], each * sizeof(float));
    }
    for (size_t v = 0; v < vertices.size(); ++v) {
        glm::dmat4 sum{0};
        double total = 0;
        for (size_t i = each * v; i < each * (v + 1); ++i) {
            if (weights[i] == 0) {
                continue; // Exporters leave any number as its joint.
            }
            if (!(joints[i] >= 0 && joints[i] < static_cast<float>(pose.joints.size()))) {
                throw Fault{fmt::format("accessors[{}] has a joint, {}, past its skin's {}",
                                        sets[i % each / 4].first, joints[i], pose.joints.size())};
            }
            if (!std::isfinite(weights[i])) {
                throw Fault{fmt::format("accessors[{}] has a weight that is not a number",
                                        sets[i % each / 4].second)};
            }
            sum += pose.joints[static_cast<size_t>(joints[i])] * double{weights[i]};
            total += weights[i];
        }
        // Weights should add up to 1, but are rounded, and sometimes forgotten.
        const glm::dmat4 transform = total > 0 ? sum / total : pose.joints.front();
        SceneVertex& vertex = vertices[v];
        vertex.position = glm::vec3{transform * glm::dvec4{vertex.position, 1}};
        // Multiplying from the left is by the transpose. With no inverse there is no normal.
        const glm::dvec3 normal = glm::dvec3{vertex.normal} * glm::inverse(glm::dmat3{transform});
        const double length = glm::length(normal);
        vertex.normal = std::isnormal(length) ? normal / length : glm::dvec3{0};
        if (!tangents.empty()) {
            tangents[v] = {glm::mat3{transform} * glm::vec3{tangents[v]}, tangents[v].w};
        }
    }
}

bool mirrors(const glm::dmat4& transform) {
    return glm::determinant(glm::dmat3{transform}) < 0;
}

} // namespace ff::gltf
