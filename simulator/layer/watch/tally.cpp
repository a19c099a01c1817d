#include "tally.hpp"

#include "../faults.hpp"

#include <cstring>

namespace ff::sim {
namespace {

std::optional<uint32_t> word_at(VkBuffer buffer, VkDeviceSize offset) {
    uint32_t word = 0;
    const std::span<const char> bytes = bytes_of({buffer, offset, sizeof word});
    if (bytes.size() != sizeof word) {
        return std::nullopt;
    }
    std::memcpy(&word, bytes.data(), sizeof word);
    return word;
}

} // namespace

void log_tally() {
    const Tally tally = std::exchange(global<Tally>(), {});
    log_line("calls", std::to_string(tally.calls));
    log_line("binds", std::to_string(tally.binds));
    log_line("resources", std::to_string(global<Buffers>().size() + global<Images>().size()));
}

void log_instances(std::span<const IndirectDraw> draws) {
    uint64_t instances = 0;
    for (const auto& [commands, most, stride, counter] : draws) {
        const auto count = counter.buffer ? word_at(counter.buffer, counter.offset) : most;
        if (!count) {
            return;
        }
        for (VkDeviceSize index = 0; index < std::min(*count, most); ++index) {
            // Both kinds of command begin with a count of vertices and a count of instances.
            const VkDeviceSize start = commands.offset + index * stride;
            const auto vertices = word_at(commands.buffer, start);
            const auto copies = word_at(commands.buffer, start + sizeof(uint32_t));
            if (!vertices || !copies) {
                return;
            }
            instances += *vertices > 0 ? *copies : 0;
        }
    }
    if (!draws.empty()) {
        log_line("drawn", std::to_string(instances));
    }
}

} // namespace ff::sim
