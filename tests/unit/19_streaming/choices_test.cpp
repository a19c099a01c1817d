#include "stream_options.hpp"
#include "streaming_extras.hpp"

#include <gtest/gtest.h>

namespace {

constexpr ff::QueueFamily all{VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT | VK_QUEUE_TRANSFER_BIT};
constexpr ff::QueueFamily compute{VK_QUEUE_COMPUTE_BIT | VK_QUEUE_TRANSFER_BIT};
constexpr ff::QueueFamily video{0x20 | VK_QUEUE_TRANSFER_BIT}; // Older headers have no name for it.
constexpr ff::QueueFamily sparse{VK_QUEUE_SPARSE_BINDING_BIT};
constexpr ff::QueueFamily copier{VK_QUEUE_TRANSFER_BIT | VK_QUEUE_SPARSE_BINDING_BIT};

TEST(TransferFamily, IsOneThatCanOnlyCopy) {
    EXPECT_EQ(ff::choose_transfer_family({all, compute, video, sparse, copier}), 4U);
    EXPECT_EQ(ff::choose_transfer_family({copier, all}), 0U);
    EXPECT_EQ(ff::choose_transfer_family({all, compute, video, sparse}), std::nullopt);
}

TEST(StreamOptions, PartTheFirstModelFromTheRest) {
    const ff::Options options{
        .given = {
            {"model", "a"}, {"model", "b"}, {"sun", "1,1,1"}, {"model", "a"}, {"model", "c"}}};
    EXPECT_EQ(ff::with_first_model(options).value_of("model"), "a");
    EXPECT_EQ(ff::with_first_model(options).value_of("sun"), "1,1,1");
    EXPECT_EQ(ff::later_models(options), (std::vector<std::string>{"b", "a", "c"}));

    EXPECT_EQ(ff::with_first_model({}).value_of("model"), std::nullopt);
    EXPECT_TRUE(ff::later_models({}).empty());
}

} // namespace
