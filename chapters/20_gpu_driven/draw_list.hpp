#pragma once

#include "addressed_buffer.hpp"

namespace ff {

// What one viewer, the camera or the sun, is to draw. Culling fills it, on the GPU.
struct DrawList {
    DrawList(const Uploader& uploader, uint32_t copies,
             const std::vector<VkDrawIndexedIndirectCommand>& commands);

    uint32_t copy_count;
    uint32_t draw_count;
    AddressedBuffer verdicts; // A bit for each copy.
    AddressedBuffer kept;     // How many copies were kept, and then their numbers, in order.
    AddressedBuffer draws;    // For each part, with an instance for each kept copy.
};

// How many uints hold a bit for each copy.
constexpr uint32_t verdict_words(uint32_t copies) {
    return (copies + 31) / 32;
}

// The numbers of the copies that were last kept. It waits for the GPU, so it is not for a frame.
std::vector<uint32_t> read_kept(const Device& device, const DrawList& list);

} // namespace ff
