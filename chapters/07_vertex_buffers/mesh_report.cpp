#include "mesh.hpp"
#include "names.hpp"
#include "report.hpp"

namespace ff {

void report(const Mesh& mesh, const Device& device) {
    // Some GPUs list a dozen near-identical types; the later ones are for special purposes.
    constexpr uint32_t shown = 6;
    const VkPhysicalDeviceMemoryProperties& memory = device.gpu().memory;
    heading("Memory");
    for (uint32_t index = 0; index < memory.memoryTypeCount && index < shown; ++index) {
        const VkMemoryType type = memory.memoryTypes[index];
        row(fmt::format("type {}", index),
            fmt::format("in heap {}: {}", type.heapIndex, memory_flag_names(type.propertyFlags)));
    }
    if (memory.memoryTypeCount > shown) {
        row("", fmt::format("and {} more", memory.memoryTypeCount - shown));
    }

    const auto describe = [](const Buffer& buffer, size_t item_size) {
        return fmt::format("{} of {} bytes, in type {}: the first device-local one allowed",
                           buffer.size() / item_size, item_size, buffer.memory_type());
    };
    row("vertices", describe(mesh.vertices(), sizeof(Vertex)));
    row("indices", describe(mesh.indices(), sizeof(uint16_t)));
}

} // namespace ff
