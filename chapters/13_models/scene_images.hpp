#pragma once

#include "device.hpp"
#include "pixels.hpp"

namespace ff {

// [class]
// Many mipmapped images, in few allocations, filled by few submissions.
class SceneImages {
public:
    SceneImages(const Device& device, std::vector<Pixels> pictures);

    VkImageView view(uint32_t image) const { return views_[image].handle(); }
    size_t count() const { return images_.size(); }
    size_t allocations() const { return memory_.size(); }

private:
    std::vector<Owned<VkDeviceMemory>> memory_;
    std::vector<Owned<VkImage>> images_;
    std::vector<Owned<VkImageView>> views_;
};
// [end]

} // namespace ff
