// What one family has written, another may read only after a *release* on the first and a matching
// *acquire* on the second. Whatever we have not seen written has no owner, and anyone may read it.
#include "ownership.hpp"

#include "../findings.hpp"

namespace ff::sim {
namespace {

bool has_several_families() {
    return machine().gpu.families.size() > 1;
}

Buffer* exclusive(VkBuffer handle) {
    Buffer* buffer = has_several_families() ? known(global<Buffers>(), handle) : nullptr;
    return buffer && buffer->exclusive ? buffer : nullptr;
}

Image* exclusive(VkImage handle) {
    Image* image = has_several_families() ? known(global<Images>(), handle) : nullptr;
    return image && image->exclusive && image->plain ? image : nullptr;
}

VkDeviceSize end_of(const BufferRange& range, const Buffer& buffer) {
    return range.offset + std::min(range.size, buffer.size - std::min(range.offset, buffer.size));
}

// The owners of a range's pieces, each with its size: in bytes, or in levels and layers.
struct Pieces {
    std::string name;
    VkDeviceSize whole;
    std::vector<std::pair<Owner, VkDeviceSize>> owned;
};

Pieces pieces_of(const BufferRange& range) {
    const Buffer* buffer = exclusive(range.buffer);
    if (buffer == nullptr) {
        return {};
    }
    const VkDeviceSize end = end_of(range, *buffer);
    Pieces pieces{buffer->name, end - range.offset};
    for (const OwnedBytes& bytes : buffer->owned) {
        if (bytes.begin < end && range.offset < bytes.end) {
            pieces.owned.emplace_back(bytes.owner, std::min(bytes.end, end) -
                                                       std::max(bytes.begin, range.offset));
        }
    }
    return pieces;
}

Pieces pieces_of(const ImageRange& part) {
    const Image* image = exclusive(part.image);
    if (image == nullptr) {
        return {};
    }
    Pieces pieces{image->name};
    each_place(*image, part.range, [&](const auto& place) {
        ++pieces.whole;
        if (const Owner* owner = known(image->owners, place)) {
            pieces.owned.emplace_back(*owner, 1);
        }
    });
    return pieces;
}

void set_owner(const BufferRange& range, const std::optional<Owner>& owner) {
    Buffer* buffer = exclusive(range.buffer);
    if (buffer == nullptr) {
        return;
    }
    const VkDeviceSize end = end_of(range, *buffer);
    std::vector<OwnedBytes> owned;
    for (const OwnedBytes& bytes : buffer->owned) {
        owned.push_back({bytes.begin, std::min(bytes.end, range.offset), bytes.owner});
        owned.push_back({std::max(bytes.begin, end), bytes.end, bytes.owner});
    }
    if (owner) {
        owned.push_back({range.offset, end, *owner});
    }
    std::erase_if(owned, [](const OwnedBytes& bytes) { return bytes.begin >= bytes.end; });
    buffer->owned = std::move(owned);
}

void set_owner(const ImageRange& part, const std::optional<Owner>& owner) {
    if (Image* image = exclusive(part.image)) {
        each_place(*image, part.range, [&](const auto& place) {
            image->owners.erase(place);
            if (owner) {
                image->owners.emplace(place, *owner);
            }
        });
    }
}

std::string family_name(uint32_t family) {
    return "queue family " + std::to_string(family);
}

void report_owner(const Playing& playing, const std::string& problem) {
    if (playing.watches_the_cpu) { // Otherwise, work may not run in the order that we see it.
        report(playing.gpu, "SIMULATOR-used-without-ownership",
               problem + " Record the same barrier on both queues, naming both families: a release "
                         "after the last write, and an acquire before the first read. Or create "
                         "it with VK_SHARING_MODE_CONCURRENT.");
    }
}

void check_acquire(const Playing& playing, const Pieces& pieces, const Handover& acquire) {
    const std::string what =
        "A barrier acquires " + pieces.name + " for " + family_name(acquire.to);
    for (const auto& [owner, size] : pieces.owned) {
        if (owner.released_to && (owner.family != acquire.from || owner.released_to != acquire.to ||
                                  owner.layouts != acquire.layouts)) {
            report_owner(playing, what + ", with other layouts or families than its release had.");
        } else if (!owner.released_to && owner.family != acquire.to) {
            report_owner(playing, what + ", and " + family_name(owner.family) +
                                      ", which wrote it, has not released it.");
        }
    }
}

template <typename Range>
void follow_barrier(const Playing& playing, const Range& range, const Handover& handover,
                    bool discards) {
    const bool changes_hands = handover.from != handover.to;
    if (discards ||
        (changes_hands && std::max(handover.from, handover.to) >= machine().gpu.families.size())) {
        set_owner(range, std::nullopt); // The other party may be outside Vulkan.
    } else if (changes_hands && playing.family == handover.from) {
        set_owner(range, Owner{handover.from, handover.to, handover.layouts});
    } else if (changes_hands) {
        check_acquire(playing, pieces_of(range), handover);
        set_owner(range, Owner{playing.family});
    }
}

// A shader may keep to its own part of what is bound, while another family fills the rest. So if it
// reads only some, it is blamed only if it owns none, and others own most.
void check_read(const Playing& playing, const Pieces& pieces, Reads reads) {
    const Owner* other = nullptr;
    VkDeviceSize others = 0;
    VkDeviceSize own = 0;
    for (const auto& [owner, size] : pieces.owned) {
        const bool is_own = owner.family == playing.family && !owner.released_to;
        (is_own ? own : others) += size;
        other = is_own ? other : &owner;
    }
    if (other == nullptr || (reads != Reads::all && (own > 0 || others <= pieces.whole / 2))) {
        return;
    }
    const std::string what = "Work on " + family_name(playing.family) + " reads " + pieces.name;
    if (!other->released_to) {
        report_owner(playing, what + ", which " + family_name(other->family) +
                                  " wrote, with no release and no acquire.");
    } else if (other->released_to == playing.family) {
        report_owner(playing, what + ", which " + family_name(other->family) +
                                  " has released to it, with no acquire.");
    } else {
        report_owner(playing,
                     what + ", after its release to " + family_name(*other->released_to) + ".");
    }
}

} // namespace

void pass_barrier(const Playing& playing, const BufferRange& range, const Handover& handover) {
    follow_barrier(playing, range, handover, /*discards=*/false);
}

void pass_barrier(const Playing& playing, const ImageRange& part, const Handover& handover) {
    const auto [before, after] = handover.layouts; // Two that are equal change nothing.
    follow_barrier(playing, part, handover, before == VK_IMAGE_LAYOUT_UNDEFINED && after != before);
}

void take_over(const Playing& playing, const BufferRange& range) {
    set_owner(range, Owner{playing.family});
}

void take_over(const Playing& playing, const ImageRange& part) {
    set_owner(part, Owner{playing.family});
}

void forget_owner(const BufferRange& range) {
    set_owner(range, std::nullopt);
}

void may_write_through_addresses(const Playing& playing) {
    if (!has_several_families()) {
        return;
    }
    // A release shows that the contents were meant to be kept.
    for (auto& entry : global<Buffers>()) {
        if (Buffer& buffer = entry.second; buffer.has_address) {
            std::erase_if(buffer.owned, [&](const OwnedBytes& bytes) {
                return bytes.owner.family != playing.family && !bytes.owner.released_to;
            });
        }
    }
}

void check_owner(const Playing& playing, const BufferRange& range, Reads reads) {
    check_read(playing, pieces_of(range), reads);
}

void check_owner(const Playing& playing, const ImageRange& part, Reads reads) {
    check_read(playing, pieces_of(part), reads);
}

} // namespace ff::sim
