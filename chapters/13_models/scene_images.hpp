#pragma once

#include "pixels.hpp"
#include "uploader.hpp"

namespace ff {

// Many mipmapped images, in few allocations, filled by few submissions.
class SceneImages {
public:
    SceneImages(const Device& device, std::vector<Pixels> pictures)
        : SceneImages{Uploader{device}, std::move(pictures)} {}
    SceneImages(const Uploader& uploader, std::vector<Pixels> pictures);

    VkImageView view(uint32_t image) const { return views_[image].handle(); }
    size_t count() const { return images_.size(); }
    size_t allocations() const { return memory_.size(); }

private:
    std::vector<Owned<VkDeviceMemory>> memory_;
    std::vector<Owned<VkImage>> images_;
    std::vector<Owned<VkImageView>> views_;
};

} // namespace ff
