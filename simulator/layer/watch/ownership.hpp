// Which queue family owns the contents of an exclusive buffer or image. Hold the Lock.
#pragma once

#include "recording.hpp"

namespace ff::sim {

// The families and layouts that a barrier names. A buffer's layouts are both UNDEFINED.
struct Handover {
    uint32_t from;
    uint32_t to;
    std::pair<VkImageLayout, VkImageLayout> layouts;
};

// A barrier, which may be a release, an acquire or neither.
void pass_barrier(const Playing& playing, const BufferRange& range, const Handover& handover);
void pass_barrier(const Playing& playing, const ImageRange& part, const Handover& handover);

// A write needs no handing over, as it has no use for the old contents.
void take_over(const Playing& playing, const BufferRange& range);
void take_over(const Playing& playing, const ImageRange& part);

// For shaders, of which we cannot tell where they write.
void forget_owner(const BufferRange& range);
void may_write_through_addresses(const Playing& playing);

// A read does need it.
void check_owner(const Playing& playing, const BufferRange& range, Reads reads);
void check_owner(const Playing& playing, const ImageRange& part, Reads reads);

} // namespace ff::sim
