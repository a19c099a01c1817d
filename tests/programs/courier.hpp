// The parts of courier.cpp that are the same for every habit.
#pragma once

#include "buffer.hpp"
#include "check.hpp"
#include "commands.hpp"
#include "count.hpp"
#include "image.hpp"
#include "making.hpp"

#include <mutex>

inline VkSemaphoreSubmitInfo at(VkSemaphore semaphore, uint64_t value = 0) {
    return {VK_STRUCTURE_TYPE_SEMAPHORE_SUBMIT_INFO, nullptr, semaphore, value,
            VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT};
}

inline std::mutex queue_mutex; // The two lanes may have the same queue.

// One thread's way to the GPU: a queue, a pool, and a timeline that counts its submissions.
class Lane {
public:
    Lane(const ff::Device& device, uint32_t family) : device_{device} {
        vkGetDeviceQueue(device.handle(), family, 0, &queue_);
        pool_ = make(device, vkCreateCommandPool,
                     {VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO, nullptr, 0, family},
                     vkDestroyCommandPool);
        const VkSemaphoreTypeCreateInfo kind{VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO, nullptr,
                                             VK_SEMAPHORE_TYPE_TIMELINE};
        timeline_ = make(device, vkCreateSemaphore,
                         {VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO, &kind}, vkDestroySemaphore);
    }

    VkSemaphore timeline() const { return timeline_.handle(); }

    VkCommandBuffer begin() const {
        VkCommandBuffer commands = ff::allocate_commands(device_, pool_.handle());
        ff::begin_commands(commands);
        return commands;
    }

    void submit(VkCommandBuffer commands, const std::vector<VkSemaphoreSubmitInfo>& waits = {},
                std::vector<VkSemaphoreSubmitInfo> signals = {}) {
        FF_CHECK(vkEndCommandBuffer(commands));
        signals.push_back(at(timeline(), ++submitted_));
        const VkCommandBufferSubmitInfo work{VK_STRUCTURE_TYPE_COMMAND_BUFFER_SUBMIT_INFO, nullptr,
                                             commands};
        const VkSubmitInfo2 info{VK_STRUCTURE_TYPE_SUBMIT_INFO_2,
                                 nullptr,
                                 0,
                                 ff::count_of(waits),
                                 waits.data(),
                                 1,
                                 &work,
                                 ff::count_of(signals),
                                 signals.data()};
        const std::lock_guard lock{queue_mutex};
        FF_CHECK(vkQueueSubmit2(queue_, 1, &info, VK_NULL_HANDLE));
    }

    void wait_for(uint64_t value) const {
        VkSemaphore semaphore = timeline();
        const VkSemaphoreWaitInfo wait{
            VK_STRUCTURE_TYPE_SEMAPHORE_WAIT_INFO, nullptr, 0, 1, &semaphore, &value};
        FF_CHECK(vkWaitSemaphores(device_.handle(), &wait, UINT64_MAX));
    }

    uint64_t poll() const {
        uint64_t value = 0;
        FF_CHECK(vkGetSemaphoreCounterValue(device_.handle(), timeline(), &value));
        return value;
    }

private:
    const ff::Device& device_;
    VkQueue queue_ = VK_NULL_HANDLE;
    ff::Owned<VkCommandPool> pool_;
    ff::Owned<VkSemaphore> timeline_;
    uint64_t submitted_ = 0;
};

// A buffer and an image of one texel, shared by families 0 and 1 if `concurrent`.
struct Parcel {
    ff::Owned<VkDeviceMemory> buffer_memory;
    ff::Owned<VkDeviceMemory> image_memory;
    ff::Owned<VkBuffer> buffer;
    ff::Owned<VkImage> image;
    VkDeviceAddress address = 0;

    Parcel(const ff::Device& device, bool concurrent) {
        VkDevice handle = device.handle();
        const uint32_t families[]{0, 1};
        const auto sharing = concurrent ? VK_SHARING_MODE_CONCURRENT : VK_SHARING_MODE_EXCLUSIVE;
        buffer = make(device, vkCreateBuffer,
                      {VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, nullptr, 0, 16,
                       VK_BUFFER_USAGE_TRANSFER_DST_BIT | VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT |
                           VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT,
                       sharing, 2, families},
                      vkDestroyBuffer);
        VkMemoryRequirements needs{};
        vkGetBufferMemoryRequirements(handle, buffer.handle(), &needs);
        const VkMemoryAllocateFlagsInfo flags{VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO, nullptr,
                                              VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT};
        buffer_memory = make(device, vkAllocateMemory,
                             {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, &flags, needs.size,
                              ff::choose_memory_type(device.gpu().memory, needs.memoryTypeBits, 0)},
                             vkFreeMemory);
        FF_CHECK(vkBindBufferMemory(handle, buffer.handle(), buffer_memory.handle(), 0));
        const VkBufferDeviceAddressInfo which{VK_STRUCTURE_TYPE_BUFFER_DEVICE_ADDRESS_INFO, nullptr,
                                              buffer.handle()};
        address = vkGetBufferDeviceAddress(handle, &which);

        image = make(device, vkCreateImage,
                     {.sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
                      .imageType = VK_IMAGE_TYPE_2D,
                      .format = VK_FORMAT_R8G8B8A8_UNORM,
                      .extent{1, 1, 1},
                      .mipLevels = 1,
                      .arrayLayers = 1,
                      .samples = VK_SAMPLE_COUNT_1_BIT,
                      .usage = VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT,
                      .sharingMode = sharing,
                      .queueFamilyIndexCount = 2,
                      .pQueueFamilyIndices = families},
                     vkDestroyImage);
        vkGetImageMemoryRequirements(handle, image.handle(), &needs);
        image_memory = ff::allocate_memory(device, needs, 0);
        FF_CHECK(vkBindImageMemory(handle, image.handle(), image_memory.handle(), 0));
    }
};
