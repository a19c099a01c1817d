#pragma once

#include "gltf_place.hpp"

#include <algorithm>

namespace ff::gltf {

// tinygltf takes the address of an image's first byte unchecked, which a debug library may trap.
class ViewStarts {
public:
    void remember(const Place& place, size_t number) {
        const std::string_view list = place.depth == 3 ? place.parent->parent->key : "";
        if (list == "buffers") {
            entry(buffer_lengths_, place) = number;
        } else if (list == "bufferViews" && place.key == "buffer") {
            entry(buffers_, place) = number;
        } else if (list == "bufferViews" && place.key == "byteOffset") {
            entry(offsets_, place) = number;
        }
    }

    void check() const {
        for (size_t view = 0; view < std::min(buffers_.size(), offsets_.size()); ++view) {
            const size_t buffer = buffers_[view];
            if (buffer < buffer_lengths_.size() && offsets_[view] >= buffer_lengths_[buffer]) {
                throw Fault{fmt::format("bufferViews[{}] starts past the end of buffers[{}]", view,
                                        buffer)};
            }
        }
    }

private:
    static size_t& entry(std::vector<size_t>& numbers, const Place& place) {
        const auto index = static_cast<size_t>(place.parent->index);
        numbers.resize(std::max(numbers.size(), index + 1));
        return numbers[index];
    }

    std::vector<size_t> buffer_lengths_;
    std::vector<size_t> buffers_; // This and the next are by view.
    std::vector<size_t> offsets_;
};

} // namespace ff::gltf
