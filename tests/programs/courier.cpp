// A thread uploads a parcel for each frame, on family 1 if that can only copy. There are timelines,
// and no fences. With no habit it is correct. Some habits are faults, and some only look like them.
// Usage: courier HABIT[+HABIT...] [OPTIONS]

#include "courier.hpp"

#include "barrier.hpp"
#include "habits.hpp"
#include "program.hpp"
#include "swapchain.hpp"

#include <cstring>
#include <deque>
#include <future>
#include <thread>

namespace {

constexpr uint32_t compute_code[]{
#include "courier.comp.inc"
};
constexpr uint64_t frame_count = 14;
constexpr VkPipelineStageFlags all = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
constexpr VkAccessFlags any_access = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT;
constexpr VkImageLayout writing = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
constexpr VkImageLayout reading = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
constexpr VkImageSubresourceRange whole{VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1};
constexpr VkBufferImageCopy texel{.bufferOffset = 12,
                                  .imageSubresource{VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1},
                                  .imageExtent{1, 1, 1}};

void change_layout(VkCommandBuffer commands, VkImage image, VkImageLayout from, VkImageLayout to) {
    ff::image_barrier(commands, image, {all, any_access, from}, {all, any_access, to});
}

// `half` is "release" or "acquire". From no family, it is an ordinary barrier.
void hand_over(VkCommandBuffer commands, const Parcel& parcel, uint32_t from,
               const std::string& half) {
    const uint32_t to = from == VK_QUEUE_FAMILY_IGNORED ? from : 0;
    const bool disagrees = half == "acquire" && has("other-layout");
    const VkBufferMemoryBarrier buffer{VK_STRUCTURE_TYPE_BUFFER_MEMORY_BARRIER,
                                       nullptr,
                                       any_access,
                                       any_access,
                                       from,
                                       to,
                                       parcel.buffer.handle(),
                                       0,
                                       half == "acquire" && has("half-acquired") ? 8
                                                                                 : VK_WHOLE_SIZE};
    const VkImageMemoryBarrier image{VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
                                     nullptr,
                                     any_access,
                                     any_access,
                                     disagrees ? reading : writing,
                                     reading,
                                     from,
                                     to,
                                     parcel.image.handle(),
                                     whole};
    vkCmdPipelineBarrier(commands, all, all, 0, 0, nullptr, has("no-buffer-" + half) ? 0 : 1,
                         &buffer, has("no-image-" + half) ? 0 : 1, &image);
}

class Courier {
public:
    Courier(const ff::Device& device, uint32_t family)
        : device_{device},
          family_{family},
          hands_over_{family != 0 && !has("concurrent") && !has("discards")} {
        FF_CHECK(vkMapMemory(device.handle(), staging_.memory(), 0, VK_WHOLE_SIZE, 0, &mapped_));
        const VkPushConstantRange address{VK_SHADER_STAGE_COMPUTE_BIT, 0, 8};
        layout_ = make(
            device, vkCreatePipelineLayout,
            {VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, nullptr, 0, 0, nullptr, 1, &address},
            vkDestroyPipelineLayout);
        pipeline_ = make_compute_pipeline(device, compute_code, layout_.handle());
    }

    VkSemaphore timeline() const { return lane_.timeline(); }

    // Every parcel goes through the same bytes: three zeros for a dispatch, and a colour.
    void send(const Parcel& parcel, uint64_t number) {
        if (has("polls")) {
            while (lane_.poll() < number - 1) {
                std::this_thread::yield();
            }
        } else {
            lane_.wait_for(number - 1);
        }
        const uint32_t words[]{0, 0, 0, 0xFF804000 + static_cast<uint32_t>(number)};
        std::memcpy(mapped_, words, sizeof words);

        VkCommandBuffer commands = lane_.begin();
        const VkBufferCopy everything{0, 0, sizeof words};
        if (!has("never-uploads")) {
            vkCmdCopyBuffer(commands, staging_.handle(), parcel.buffer.handle(), 1, &everything);
        }
        change_layout(commands, parcel.image.handle(), VK_IMAGE_LAYOUT_UNDEFINED, writing);
        vkCmdCopyBufferToImage(commands, staging_.handle(), parcel.image.handle(), writing, 1,
                               &texel);
        if (hands_over_) {
            hand_over(commands, parcel, family_, "release");
        }
        lane_.submit(commands);
        if (has("ignores-the-answer")) {
            lane_.poll();
            std::memset(mapped_, 0, sizeof words);
        }
    }

    // On family 0. The shader writes the buffer through its address, if it is run at all.
    void receive(VkCommandBuffer commands, const Parcel& parcel) const {
        VkImage image = parcel.image.handle();
        vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline_.handle());
        vkCmdPushConstants(commands, layout_.handle(), VK_SHADER_STAGE_COMPUTE_BIT, 0, 8,
                           &parcel.address);
        if (has("discards")) {
            const VkClearColorValue colour{{0, 0.25F, 0.5F, 1}};
            change_layout(commands, image, VK_IMAGE_LAYOUT_UNDEFINED, writing);
            vkCmdClearColorImage(commands, image, writing, &colour, 1, &whole);
            vkCmdDispatch(commands, 1, 1, 1);
        }
        hand_over(commands, parcel, hands_over_ ? family_ : VK_QUEUE_FAMILY_IGNORED, "acquire");
        vkCmdDispatchIndirect(commands, parcel.buffer.handle(), 0);
    }

private:
    const ff::Device& device_;
    uint32_t family_;
    bool hands_over_;
    Lane lane_{device_, family_};
    ff::Buffer staging_{device_, 16, VK_BUFFER_USAGE_TRANSFER_SRC_BIT,
                        VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT};
    void* mapped_ = nullptr;
    ff::Owned<VkPipelineLayout> layout_;
    ff::Owned<VkPipeline> pipeline_;
};

void show(VkCommandBuffer commands, VkImage from, VkImage to, VkExtent2D size) {
    const VkOffset3D corner{static_cast<int>(size.width), static_cast<int>(size.height), 1};
    const VkImageBlit blit{
        texel.imageSubresource, {{}, {1, 1, 1}}, texel.imageSubresource, {{}, corner}};
    change_layout(commands, to, VK_IMAGE_LAYOUT_UNDEFINED, writing);
    vkCmdBlitImage(commands, from, reading, to, writing, 1, &blit, VK_FILTER_NEAREST);
    change_layout(commands, to, writing, VK_IMAGE_LAYOUT_PRESENT_SRC_KHR);
}

void draw_frames(const ff::Device& device, const ff::Swapchain& swapchain,
                 uint32_t copying_family) {
    Lane frames{device, 0};
    Courier courier{device, copying_family};
    std::deque<Parcel> parcels;
    std::deque<ff::Owned<VkSemaphore>> semaphores;
    const auto new_semaphore = [&] {
        return semaphores
            .emplace_back(make(device, vkCreateSemaphore, {VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO},
                               vkDestroySemaphore))
            .handle();
    };
    const auto start_sending = [&](uint64_t number) {
        const Parcel& parcel = parcels.emplace_back(device, has("concurrent"));
        // A deferred one is sent only after the frame that waits for it has been submitted.
        return std::async(has("sends-late") ? std::launch::deferred : std::launch::async,
                          [&, number] { courier.send(parcel, number); });
    };
    std::future<void> sent = start_sending(1);
    for (uint64_t number = 1; number <= frame_count; ++number) {
        const Parcel& parcel = parcels.back();
        if (!has("sends-late")) {
            sent.get();
            sent = start_sending(number + 1);
        }
        frames.wait_for(std::max<uint64_t>(number, 2) - 2);
        VkSemaphore acquired = new_semaphore();
        VkSemaphore drawn = new_semaphore();
        VkSwapchainKHR handle = swapchain.handle();
        uint32_t index = 0;
        FF_CHECK(vkAcquireNextImageKHR(device.handle(), handle, UINT64_MAX, acquired, {}, &index));

        VkCommandBuffer commands = frames.begin();
        courier.receive(commands, parcel);
        show(commands, parcel.image.handle(), swapchain.image(index), swapchain.extent());
        frames.submit(commands, {at(acquired), at(courier.timeline(), number)}, {at(drawn)});
        if (has("sends-late")) {
            sent.get();
            sent = start_sending(number + 1);
        }
        const VkPresentInfoKHR info{
            VK_STRUCTURE_TYPE_PRESENT_INFO_KHR, nullptr, 1, &drawn, 1, &handle, &index};
        const std::lock_guard lock{queue_mutex};
        FF_CHECK(vkQueuePresentKHR(device.graphics_queue(), &info));
    }
    sent.get();
    FF_CHECK(vkDeviceWaitIdle(device.handle()));
}

void run(const ff::Options& options) {
    ff::Window window{options.window};
    const ff::Instance instance{window.required_extensions(), options.instance};
    const ff::Surface surface{instance, window, options.surface};
    VkPhysicalDeviceVulkan12Features timelines{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES,
        .timelineSemaphore = VK_TRUE,
        .bufferDeviceAddress = VK_TRUE};
    const VkPhysicalDeviceVulkan13Features features{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES,
        .pNext = &timelines,
        .synchronization2 = VK_TRUE};
    ff::Needs needs = ff::swapchain_needs(surface);
    needs.newer_features = &features;
    ff::GpuChoice choice = ff::choose_gpu(ff::describe_gpus(instance, surface), needs, "");
    // Naming the last family as the one that presents is a way to be given a queue of it.
    const uint32_t last = ff::count_of(choice.candidates[choice.chosen].gpu.families) - 1;
    choice.families.present = has("one-queue") ? 0 : last;
    const ff::Device device{instance, choice};
    ff::SwapchainPlan plan = ff::wait_for_plan(window, device, surface, options.swapchain).value();
    plan.usage |= VK_IMAGE_USAGE_TRANSFER_DST_BIT;
    draw_frames(device, ff::Swapchain{device, surface, plan}, choice.families.present);
}

} // namespace

int main(int argc, char** argv) {
    habits = std::string{"+"} + (argc > 1 ? argv[1] : "") + "+";
    return ff::run_chapter(5, argc - 1, argv + 1, run);
}
