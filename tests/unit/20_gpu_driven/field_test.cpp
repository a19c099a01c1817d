#include "abilities.hpp"
#include "batches.hpp"
#include "field.hpp"
#include "frustum.hpp"
#include "texture_array.hpp"

#include <glm/geometric.hpp>
#include <gtest/gtest.h>

#include <cmath>

namespace {

constexpr ff::Sphere model{{30.1F, -2.7F, 5.3F}, 1.7F};

std::vector<uint32_t> lengths(const std::vector<ff::Batch>& batches) {
    std::vector<uint32_t> parts;
    for (const ff::Batch& batch : batches) {
        parts.push_back(batch.parts);
    }
    return parts;
}

ff::Offer generous() {
    return {
        .features{.multiDrawIndirect = VK_TRUE,
                  .drawIndirectFirstInstance = VK_TRUE,
                  .shaderSampledImageArrayDynamicIndexing = VK_TRUE},
        .newer{.shaderSampledImageArrayNonUniformIndexing = VK_TRUE,
               .descriptorBindingVariableDescriptorCount = VK_TRUE,
               .runtimeDescriptorArray = VK_TRUE},
        .limits{.maxPerStageDescriptorSamplers = 5000,
                .maxPerStageDescriptorSampledImages = 5000,
                .maxPerStageResources = 5000,
                .maxDescriptorSetSamplers = 5000,
                .maxDescriptorSetSampledImages = 5000,
                .maxDrawIndirectCount = 65535},
        .descriptors_in_a_set = 1024,
    };
}

} // namespace

TEST(Field, StartsWithTheModelAsItIs) {
    EXPECT_EQ(ff::place_copies(model, 1).at(0).transform, glm::mat4{1});
    EXPECT_EQ(ff::field_bounds(model, 1).radius, model.radius);
    const ff::Sphere shadowed = ff::shadowed_part(model, model, {1e30F, 0, 0});
    EXPECT_TRUE(shadowed.centre == model.centre && shadowed.radius == model.radius);
}

TEST(Field, EachSphereHoldsItsCopyAndLiesInTheField) {
    const ff::Sphere field = ff::field_bounds(model, 300);
    for (const auto& [transform, sphere] : ff::place_copies(model, 300)) {
        const glm::vec3 edge = model.centre + model.radius * glm::vec3{0.6F, 0, 0.8F};
        EXPECT_NEAR(glm::distance(glm::vec3{transform * glm::vec4{edge, 1}}, sphere.centre),
                    sphere.radius, 1e-4);
        EXPECT_LE(glm::distance(sphere.centre, field.centre) + sphere.radius, field.radius);
    }
}

TEST(Field, ShadowsFollowTheTargetToTheEdge) {
    const ff::Sphere unit{{0, 0, 0}, 1};
    const ff::Sphere field{{0, 0, 0}, 21};
    EXPECT_EQ(ff::shadowed_part(unit, field, {3, 0, 4}).centre, glm::vec3(3, 0, 4));
    EXPECT_EQ(ff::shadowed_part(unit, field, {0, 0, -99}).centre, glm::vec3(0, 0, -16));
    EXPECT_EQ(ff::shadowed_part(unit, field, {0, 0, 0}).radius, 5);
}

TEST(Field, IsHeldToAModelsLimits) {
    ff::Scene scene{.draws = {{.index_count = 1500}, {.index_count = 1500}}};
    EXPECT_NO_THROW(ff::check_copies(scene, 500'000));
    EXPECT_THROW(ff::check_copies(scene, 500'001), ff::Error);
    scene.bounds.radius = 1.5e15F;
    EXPECT_NO_THROW(ff::check_copies(scene, 1));
    EXPECT_THROW(ff::check_copies(scene, 2), ff::Error);
}

TEST(Frustum, MeasuresTheDistanceInsideEachPlane) {
    const ff::Camera camera{{0, 0, 3}, {0, 0, 0}, 1, 50};
    const ff::Frustum frustum =
        ff::frustum_of(ff::projection_matrix(camera, {100, 100}) * ff::view_matrix(camera));
    const float side = 10 * std::sin(ff::field_of_view / 2);
    const float expected[]{side, side, side, side, 9, 40};
    for (size_t plane = 0; plane < frustum.size(); ++plane) {
        EXPECT_NEAR(glm::dot(frustum[plane], glm::vec4{0, 0, -7, 1}), expected[plane], 1e-3);
    }
}

TEST(Batches, EndWhereACommandIsNeeded) {
    const ff::Material materials[]{
        {}, {.texture = 1}, {.two_sided = true}, {.alpha_mode = ff::AlphaMode::blend}};
    const ff::Draw parts[]{{},
                           {},
                           {.material = 1},
                           {.material = 3},
                           {.material = 3},
                           {},
                           {.mirrored = true},
                           {.material = 2, .mirrored = true}};
    using Lengths = std::vector<uint32_t>;
    const ff::BatchPlan bindless = ff::plan_batches(parts, materials, {10, 99, true});
    EXPECT_EQ(lengths(bindless.solid), (Lengths{3, 1, 1, 1}));
    EXPECT_EQ(lengths(bindless.blended), (Lengths{1, 1}));
    EXPECT_EQ(bindless.draws.at(2).firstInstance, 20U);
    EXPECT_EQ(lengths(ff::plan_batches(parts, materials, {10, 99, false}).solid),
              (Lengths{2, 1, 1, 1, 1}));

    const ff::BatchPlan featureless = ff::plan_batches(parts, materials, {10, 1, true});
    EXPECT_EQ(lengths(featureless.solid), Lengths(6, 1));
    for (const VkDrawIndexedIndirectCommand& draw : featureless.draws) {
        EXPECT_EQ(draw.firstInstance, 0U);
    }
}

TEST(Batches, NeverCountMoreInstancesThanAnIntHolds) {
    const std::vector<ff::Draw> parts(3000);
    const ff::Material materials[1]{};
    EXPECT_EQ(lengths(ff::plan_batches(parts, materials, {ff::most_copies, UINT32_MAX}).solid),
              (std::vector<uint32_t>{2147, 853}));
}

TEST(Abilities, NeedEveryFeatureThatTheyRestOn) {
    ff::Offer offer = generous();
    for (VkBool32* feature :
         {&offer.features.multiDrawIndirect, &offer.features.drawIndirectFirstInstance}) {
        EXPECT_EQ(ff::choose_abilities(offer).draws_at_once, 65535U);
        *feature = VK_FALSE;
        EXPECT_EQ(ff::choose_abilities(offer).draws_at_once, 1U);
        *feature = VK_TRUE;
    }
    for (VkBool32* feature : {&offer.features.shaderSampledImageArrayDynamicIndexing,
                              &offer.newer.shaderSampledImageArrayNonUniformIndexing,
                              &offer.newer.descriptorBindingVariableDescriptorCount,
                              &offer.newer.runtimeDescriptorArray}) {
        EXPECT_EQ(ff::choose_abilities(offer).array_capacity, 1024U);
        *feature = VK_FALSE;
        EXPECT_EQ(ff::choose_abilities(offer).array_capacity, 0U);
        *feature = VK_TRUE;
    }
    offer.limits.maxPerStageResources = 128;
    EXPECT_EQ(ff::choose_abilities(offer).array_capacity, 122U);
    offer.limits.maxPerStageDescriptorSamplers = 16;
    EXPECT_EQ(ff::choose_abilities(offer).array_capacity, 12U);
}

TEST(TextureList, HasEachPairOnce) {
    const ff::SceneTexture textures[]{
        {}, {.image = 1, .normal_image = 2}, {.image = 1, .sampling = 1, .occlusion_image = 2}};
    const ff::TextureList list = ff::list_textures(textures);
    EXPECT_EQ(list.pairs, (decltype(list.pairs){{0, 0}, {1, 0}, {2, 0}, {1, 1}}));
    EXPECT_EQ(list.places,
              (decltype(list.places){{0, 0, 0, 0, 0}, {1, 0, 0, 2, 0}, {3, 0, 0, 0, 2}}));
}
