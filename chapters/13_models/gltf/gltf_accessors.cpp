#include "gltf_accessors.hpp"

#include "gltf_limits.hpp"
#include "report.hpp"

#include <cstring>

// The loops here run for every vertex, in a Debug build too, where each use of a container is a
// call. So they use plain pointers. They read by memcpy, as a file's data may not be aligned.
namespace ff::gltf {
namespace {

enum ComponentType { i8 = 5120, u8 = 5121, i16 = 5122, u16 = 5123, u32 = 5125, f32 = 5126 };

size_t size_of(int type) {
    switch (type) {
    case i8:
    case u8:
        return 1;
    case i16:
    case u16:
        return 2;
    case u32:
    case f32:
        return 4;
    default:
        throw Fault{fmt::format("glTF has no component type {}", type)};
    }
}

// Elements in a buffer.
struct Run {
    const unsigned char* first;
    size_t count;
    size_t stride;
};

Run find_run(const Document& document, size_t accessor, size_t view, size_t offset, size_t count,
             size_t element_size) {
    const View& range = document.views.at(view);
    const size_t stride = range.stride == 0 ? element_size : range.stride;
    if (stride < element_size) {
        throw Fault{fmt::format("accessors[{}] has elements of {} bytes, only {} bytes apart",
                                accessor, element_size, stride)};
    }
    // No overflow: the survey has held each of these below 2^31.
    const uint64_t end = offset + (count == 0 ? 0 : uint64_t{count - 1} * stride + element_size);
    if (end > range.length) {
        throw Fault{
            fmt::format("accessors[{}] runs past the end of bufferViews[{}]: to byte {} of {}",
                        accessor, view, end, range.length)};
    }
    return {bytes_of(document, view).data() + offset, count, stride};
}

// Where an accessor's data is. Any of these may have no elements.
struct Runs {
    Run dense{};
    Run sparse_indices{};
    Run sparse_values{};
};

Runs find_runs(const Document& document, size_t index) {
    const Accessor& accessor = document.accessors.at(index);
    const size_t size = accessor.components * size_of(accessor.component_type);
    Runs runs;
    if (accessor.view) {
        runs.dense =
            find_run(document, index, *accessor.view, accessor.offset, accessor.count, size);
    }
    if (const auto& sparse = accessor.sparse) {
        runs.sparse_indices = find_run(document, index, sparse->index_view, sparse->index_offset,
                                       sparse->count, size_of(sparse->index_type));
        runs.sparse_values = find_run(document, index, sparse->value_view, sparse->value_offset,
                                      sparse->count, size);
    }
    return runs;
}

void copy_indices(Run run, int type, uint32_t* out) {
    if (type != u8 && type != u16 && type != u32) {
        throw Fault{fmt::format("indices have the component type {}, which is not unsigned", type)};
    }
    if (type == u32 && run.stride == 4 && run.count > 0) {
        std::memcpy(out, run.first, run.count * 4);
        return;
    }
    const size_t size = size_of(type);
    for (size_t i = 0; i < run.count; ++i) {
        out[i] = 0; // glTF is little-endian, as is every machine with Vulkan that we build for.
        std::memcpy(out + i, run.first + i * run.stride, size);
    }
}

// A normalised integer stands for a fraction of its type's largest value.
template <typename Integer>
void convert(Run run, const Accessor& accessor, float largest, unsigned char* out, size_t stride) {
    const size_t components = accessor.components;
    for (size_t i = 0; i < run.count; ++i) {
        for (size_t c = 0; c < components; ++c) {
            Integer integer = 0;
            std::memcpy(&integer, run.first + i * run.stride + c * sizeof integer, sizeof integer);
            auto value = static_cast<float>(integer);
            if (accessor.normalized) {
                value = value < -largest ? -1 : value / largest;
            }
            std::memcpy(out + i * stride + c * sizeof value, &value, sizeof value);
        }
    }
}

void copy_floats(Run run, const Accessor& accessor, unsigned char* out, size_t stride) {
    switch (accessor.component_type) {
    case i8:
        return convert<int8_t>(run, accessor, 127, out, stride);
    case u8:
        return convert<uint8_t>(run, accessor, 255, out, stride);
    case i16:
        return convert<int16_t>(run, accessor, 32767, out, stride);
    case u16:
        return convert<uint16_t>(run, accessor, 65535, out, stride);
    case u32:
        return convert<uint32_t>(run, accessor, 4294967295.0F, out, stride);
    default:
        const size_t size = accessor.components * sizeof(float);
        for (size_t i = 0; i < run.count; ++i) {
            std::memcpy(out + i * stride, run.first + i * run.stride, size);
        }
    }
}

// Calls copy(run, place) for each run of elements, with the place of its first in the result.
void read(const Document& document, size_t index, const auto& copy) {
    static constexpr unsigned char zeros[64]{};
    const Accessor& accessor = document.accessors.at(index);
    const Runs runs = find_runs(document, index);
    copy(accessor.view ? runs.dense : Run{zeros, accessor.count, 0}, 0);
    if (!accessor.sparse) {
        return;
    }
    std::vector<uint32_t> places(runs.sparse_indices.count);
    copy_indices(runs.sparse_indices, accessor.sparse->index_type, places.data());
    Run value{runs.sparse_values.first, 1, runs.sparse_values.stride};
    for (size_t i = 0; i < places.size(); ++i) {
        if (places[i] >= accessor.count) {
            throw Fault{fmt::format("accessors[{}] has a sparse index, {}, past its {} elements",
                                    index, places[i], accessor.count)};
        }
        value.first = runs.sparse_values.first + i * value.stride;
        copy(value, places[i]);
    }
}

} // namespace

void check_ranges(const Document& document) {
    for (size_t index = 0; index < document.views.size(); ++index) {
        const View& view = document.views[index];
        const size_t size = document.buffers.at(view.buffer).size();
        if (view.offset + view.length > size) {
            throw Fault{
                fmt::format("bufferViews[{}] runs past the end of buffers[{}]: to byte {} of {}",
                            index, view.buffer, view.offset + view.length, size)};
        }
    }
    for (size_t index = 0; index < document.accessors.size(); ++index) {
        find_runs(document, index);
        const Accessor& accessor = document.accessors[index];
        if (accessor.sparse && accessor.sparse->count > accessor.count) {
            throw Fault{fmt::format("accessors[{}] replaces more elements than it has", index)};
        }
    }
}

std::span<const unsigned char> bytes_of(const Document& document, size_t view) {
    const View& range = document.views.at(view);
    return std::span{document.buffers.at(range.buffer)}.subspan(range.offset, range.length);
}

void read_floats(const Document& document, size_t accessor, void* out, size_t stride) {
    read(document, accessor, [&](Run run, size_t place) {
        copy_floats(run, document.accessors[accessor],
                    static_cast<unsigned char*>(out) + place * stride, stride);
    });
}

void read_indices(const Document& document, size_t accessor, uint32_t* out) {
    read(document, accessor, [&](Run run, size_t place) {
        copy_indices(run, document.accessors[accessor].component_type, out + place);
    });
}

} // namespace ff::gltf
