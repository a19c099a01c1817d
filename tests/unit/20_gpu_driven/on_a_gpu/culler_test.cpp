// Culling on the GPU against the same test on the CPU.

#include "commands.hpp"
#include "culler.hpp"
#include "field.hpp"
#include "on_a_gpu.hpp"
#include "sun.hpp"
#include "upload.hpp"

#include <algorithm>
#include <cmath>

namespace {

// Storing each result keeps the compiler from fusing it with the next operation.
float rounded(float value) {
    const volatile float stored = value;
    return stored;
}

float how_far_inside(glm::vec4 plane, glm::vec3 point) {
    const float xy = rounded(rounded(plane.x * point.x) + rounded(plane.y * point.y));
    return rounded(rounded(xy + rounded(plane.z * point.z)) + plane.w);
}

float least_inside(const ff::Frustum& frustum, glm::vec3 point) {
    float least = INFINITY;
    for (const glm::vec4 plane : frustum) {
        least = std::min(least, how_far_inside(plane, point));
    }
    return least;
}

std::vector<uint32_t> on_the_cpu(const std::vector<ff::Copy>& copies, const ff::Frustum& frustum) {
    std::vector<uint32_t> kept;
    for (uint32_t number = 0; number < copies.size(); ++number) {
        const ff::Sphere sphere = copies[number].bounds;
        if (least_inside(frustum, sphere.centre) >= -sphere.radius) {
            kept.push_back(number);
        }
    }
    return kept;
}

// One list serves each frustum in turn, as it does from frame to frame. Returns the last count.
size_t compare(const ff::Device& device, const std::vector<ff::Copy>& copies,
               std::initializer_list<ff::Frustum> frustums) {
    const ff::Uploader uploader{device};
    const ff::Culler culler{device};
    const ff::AddressedBuffer stored{uploader, copies};
    const ff::DrawList list{uploader, static_cast<uint32_t>(copies.size()), {}};
    const ff::Owned<VkCommandPool> pool = ff::create_pool(device);
    std::vector<uint32_t> kept;
    for (const ff::Frustum& frustum : frustums) {
        VkCommandBuffer commands = ff::allocate_commands(device, pool.handle());
        ff::begin_commands(commands);
        culler.cull(commands, stored, frustum, list);
        ff::submit_and_wait(device, commands);
        kept = ff::read_kept(device, list);
        EXPECT_EQ(kept, on_the_cpu(copies, frustum));
    }
    return kept.size();
}

constexpr ff::Sphere model{{0.3F, 1.7F, -0.9F}, 1.3F};

ff::Frustum seen_from(glm::vec3 eye, glm::vec3 target) {
    const ff::Camera camera{eye, target, 0.5F, 150};
    return ff::frustum_of(ff::projection_matrix(camera, {800, 600}) * ff::view_matrix(camera));
}

} // namespace

TEST(Culler, KeepsWhatTheCpuKeepsInTheSameOrder) {
    on_a_gpu([](const ff::Device& device) {
        const ff::Frustum everything{};
        const ff::Frustum sky = seen_from({0, 9, 0}, {1, 99, 0});
        const ff::Frustum sun = ff::frustum_of(ff::sun_matrix({{2, 0, 1}, 6}, {0.6F, 0.8F, 0}));
        const ff::Frustum sea = seen_from({3, 4, 7}, model.centre);
        for (const uint32_t count : {1U, 31U, 32U, 33U, 4096U, 4097U, 100'003U}) {
            SCOPED_TRACE(count);
            const auto copies = ff::place_copies(model, count);
            EXPECT_EQ(on_the_cpu(copies, everything).size(), count);
            EXPECT_EQ(on_the_cpu(copies, sky).size(), 0U);
            const size_t kept = compare(device, copies, {everything, sky, sun, sea});
            EXPECT_TRUE(kept > 0 && (kept < count || count == 1));
        }
    });
}

TEST(Culler, AgreesToTheLastBit) {
    on_a_gpu([](const ff::Device& device) {
        // Each sphere either just touches the frustum, or is the next float smaller.
        const ff::Frustum frustum = seen_from({3, 4, 7}, model.centre);
        std::vector<ff::Copy> copies;
        for (ff::Copy copy : ff::place_copies(model, 5000)) {
            if (const float gap = -least_inside(frustum, copy.bounds.centre); gap > 0) {
                for (const float radius : {gap, std::nextafter(gap, 0.0F)}) {
                    copy.bounds.radius = radius;
                    copies.push_back(copy);
                }
            }
        }
        ASSERT_GT(copies.size(), 5000U);
        EXPECT_EQ(compare(device, copies, {frustum}), copies.size() / 2);
    });
}
