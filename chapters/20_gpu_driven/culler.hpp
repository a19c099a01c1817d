#pragma once

#include "draw_list.hpp"
#include "frustum.hpp"

namespace ff {

// Culls in two dispatches: one judges every copy, and one gathers those that were kept.
class Culler {
public:
    explicit Culler(const Device& device);

    // Lists each of `copies` whose sphere is not wholly outside a plane. It goes outside any pass.
    void cull(VkCommandBuffer commands, const AddressedBuffer& copies, const Frustum& frustum,
              const DrawList& list) const;

private:
    Owned<VkPipelineLayout> layout_;
    Owned<VkPipeline> judge_;
    Owned<VkPipeline> gather_;
};

} // namespace ff
