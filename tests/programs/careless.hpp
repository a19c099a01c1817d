// The parts of careless.cpp that only some habits use.
#pragma once

#include "check.hpp"
#include "commands.hpp"
#include "frame.hpp"
#include "habits.hpp"
#include "image.hpp"
#include "swapchain.hpp"

#include <cstring>

constexpr VkShaderStageFlags every_stage = VK_SHADER_STAGE_ALL;
constexpr VkPipelineStageFlags all = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
constexpr VkAccessFlags any_access = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT;
constexpr uint32_t part_size = 256;
constexpr uint32_t vertices_at = 2 * part_size;
constexpr uint32_t staging_at = 4 * part_size;

inline void wait_for_all(VkCommandBuffer commands) {
    const VkMemoryBarrier barrier{VK_STRUCTURE_TYPE_MEMORY_BARRIER, nullptr, any_access,
                                  any_access};
    vkCmdPipelineBarrier(commands, all, all, 0, 1, &barrier, 0, nullptr, 0, nullptr);
}

// Uploads a number in each frame, always through the same bytes, and waits on a timeline.
class Uploader {
public:
    Uploader(const ff::Device& device, VkBuffer buffer) : device_{device} {
        const VkSemaphoreTypeCreateInfo type{VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO, nullptr,
                                             VK_SEMAPHORE_TYPE_TIMELINE};
        const VkSemaphoreCreateInfo info{VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO, &type};
        FF_CHECK(vkCreateSemaphore(device.handle(), &info, nullptr, &timeline_));
        owner_ = {device.handle(), timeline_, vkDestroySemaphore};
        const VkCommandBufferBeginInfo begin{VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO, nullptr,
                                             VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT};
        const VkBufferCopy number{staging_at, staging_at + 4, 4};
        FF_CHECK(vkBeginCommandBuffer(commands_, &begin));
        wait_for_all(commands_);
        vkCmdCopyBuffer(commands_, buffer, buffer, 1, &number);
        FF_CHECK(vkEndCommandBuffer(commands_));
    }

    void upload(char* mapped) {
        const uint64_t awaited = has("waits-too-little") && sent_ > 0 ? sent_ - 1 : sent_;
        const VkSemaphoreWaitInfo wait{
            VK_STRUCTURE_TYPE_SEMAPHORE_WAIT_INFO, nullptr, 0, 1, &timeline_, &awaited};
        FF_CHECK(vkWaitSemaphores(device_.handle(), &wait, UINT64_MAX));
        const uint64_t start = ++sent_;
        const bool late = has("writes-before-signal"); // The GPU waits for the CPU's word.
        sent_ += late ? 1 : 0;
        if (!late) {
            std::memcpy(mapped + staging_at, &start, 4);
        }
        const VkTimelineSemaphoreSubmitInfo values{
            VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO, nullptr, late, &start, 1, &sent_};
        const VkSubmitInfo submit{VK_STRUCTURE_TYPE_SUBMIT_INFO,
                                  &values,
                                  late,
                                  &timeline_,
                                  &all,
                                  1,
                                  &commands_,
                                  1,
                                  &timeline_};
        FF_CHECK(vkQueueSubmit(device_.graphics_queue(), 1, &submit, VK_NULL_HANDLE));
        if (late) {
            std::memcpy(mapped + staging_at, &start, 4);
            const VkSemaphoreSignalInfo signal{VK_STRUCTURE_TYPE_SEMAPHORE_SIGNAL_INFO, nullptr,
                                               timeline_, start};
            FF_CHECK(vkSignalSemaphore(device_.handle(), &signal));
        }
    }

private:
    const ff::Device& device_;
    ff::Owned<VkCommandPool> pool_ = ff::create_pool(device_);
    VkCommandBuffer commands_ = ff::allocate_commands(device_, pool_.handle());
    VkSemaphore timeline_ = VK_NULL_HANDLE;
    ff::Owned<VkSemaphore> owner_;
    uint64_t sent_ = 0;
};

// In place of dynamic rendering, with the operations that `colour` and `depth` name.
class OldPass {
public:
    OldPass(VkDevice device, const ff::Swapchain& swapchain, const ff::Image& depth_image,
            const VkRenderingAttachmentInfo& colour, const VkRenderingAttachmentInfo& depth)
        : extent_{swapchain.extent()}, clears_{colour.clearValue, depth.clearValue} {
        const auto describe = [](VkFormat format, const VkRenderingAttachmentInfo& as,
                                 VkImageLayout last) {
            return VkAttachmentDescription{.format = format,
                                           .samples = VK_SAMPLE_COUNT_1_BIT,
                                           .loadOp = as.loadOp,
                                           .storeOp = as.storeOp,
                                           .stencilLoadOp = VK_ATTACHMENT_LOAD_OP_DONT_CARE,
                                           .finalLayout = last};
        };
        const VkAttachmentDescription attachments[]{
            describe(swapchain.format(), colour, VK_IMAGE_LAYOUT_PRESENT_SRC_KHR),
            describe(depth_image.recipe().format, depth, depth.imageLayout)};
        const VkAttachmentReference uses[]{{0, colour.imageLayout}, {1, depth.imageLayout}};
        const VkSubpassDescription subpass{.colorAttachmentCount = 1,
                                           .pColorAttachments = &uses[0],
                                           .pDepthStencilAttachment = &uses[1]};
        const VkSubpassDependency after_all{
            VK_SUBPASS_EXTERNAL, 0,         all, VK_PIPELINE_STAGE_ALL_GRAPHICS_BIT,
            any_access,          any_access};
        const VkRenderPassCreateInfo info{VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
                                          nullptr,
                                          0,
                                          2,
                                          attachments,
                                          1,
                                          &subpass,
                                          1,
                                          &after_all};
        VkRenderPass pass = VK_NULL_HANDLE;
        FF_CHECK(vkCreateRenderPass(device, &info, nullptr, &pass));
        pass_ = {device, pass, vkDestroyRenderPass};
        for (uint32_t index = 0; index < swapchain.image_count(); ++index) {
            const VkImageView views[]{swapchain.view(index), depth_image.view()};
            const VkFramebufferCreateInfo both{VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
                                               nullptr,
                                               0,
                                               pass,
                                               2,
                                               views,
                                               extent_.width,
                                               extent_.height,
                                               1};
            VkFramebuffer framebuffer = VK_NULL_HANDLE;
            FF_CHECK(vkCreateFramebuffer(device, &both, nullptr, &framebuffer));
            framebuffers_.emplace_back(device, framebuffer, vkDestroyFramebuffer);
        }
    }

    VkRenderPass handle() const { return pass_.handle(); }

    void begin(const ff::Frame& frame) const {
        const VkRenderPassBeginInfo info{VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
                                         nullptr,
                                         handle(),
                                         framebuffers_.at(frame.image_index).handle(),
                                         {{}, extent_},
                                         2,
                                         clears_};
        vkCmdBeginRenderPass(frame.commands, &info, VK_SUBPASS_CONTENTS_INLINE);
    }

private:
    VkExtent2D extent_;
    VkClearValue clears_[2];
    ff::Owned<VkRenderPass> pass_;
    std::vector<ff::Owned<VkFramebuffer>> framebuffers_;
};
