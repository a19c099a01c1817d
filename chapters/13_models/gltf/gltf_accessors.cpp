// From a buffer's bytes to numbers. They are read by memcpy, as a file's data may not be aligned.
#include "gltf_reader.hpp"

#include <algorithm>
#include <cstring>
#include <limits>

namespace ff::gltf {
namespace {

enum ComponentType { i8 = 5120, u8 = 5121, i16 = 5122, u16 = 5123, u32 = 5125, f32 = 5126 };

size_t size_of(int type) {
    if (type < i8 || type > f32 || type == TINYGLTF_COMPONENT_TYPE_INT) {
        throw Fault{fmt::format("glTF has no component type {}", type)};
    }
    return static_cast<size_t>(tinygltf::GetComponentSizeInBytes(static_cast<uint32_t>(type)));
}

int components_of(const tinygltf::Accessor& accessor) {
    return tinygltf::GetNumComponentsInType(static_cast<uint32_t>(accessor.type));
}

// Elements in a buffer.
struct Run {
    const unsigned char* first;
    size_t count;
    size_t stride;
};

Run find_run(const Model& model, int accessor, int view, size_t offset, size_t count,
             size_t element_size) {
    const tinygltf::BufferView& range = at(model.bufferViews, view);
    const size_t stride = range.byteStride == 0 ? element_size : range.byteStride;
    if (stride < element_size) {
        throw Fault{fmt::format("accessors[{}] has elements of {} bytes, only {} bytes apart",
                                accessor, element_size, stride)};
    }
    // No overflow: the survey has held each of these below 2^31.
    const uint64_t end = offset + (count == 0 ? 0 : uint64_t{count - 1} * stride + element_size);
    if (end > range.byteLength) {
        throw Fault{
            fmt::format("accessors[{}] runs past the end of bufferViews[{}]: to byte {} of {}",
                        accessor, view, end, range.byteLength)};
    }
    return {bytes_of(model, view).data() + offset, count, stride};
}

// Where an accessor's data is. Any of these may have no elements.
struct Runs {
    Run dense{};
    Run sparse_indices{};
    Run sparse_values{};
};

Runs find_runs(const Model& model, int index) {
    const tinygltf::Accessor& accessor = at(model.accessors, index);
    const size_t size =
        static_cast<size_t>(components_of(accessor)) * size_of(accessor.componentType);
    Runs runs;
    if (accessor.bufferView >= 0) {
        runs.dense =
            find_run(model, index, accessor.bufferView, accessor.byteOffset, accessor.count, size);
    }
    if (const auto& sparse = accessor.sparse; sparse.isSparse) {
        const auto find = [&](const auto& part, size_t part_size) {
            return find_run(model, index, part.bufferView, static_cast<size_t>(part.byteOffset),
                            static_cast<size_t>(sparse.count), part_size);
        };
        runs.sparse_indices = find(sparse.indices, size_of(sparse.indices.componentType));
        runs.sparse_values = find(sparse.values, size);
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
void convert(Run run, const tinygltf::Accessor& accessor, unsigned char* out, size_t stride) {
    constexpr auto largest = static_cast<float>(std::numeric_limits<Integer>::max());
    const auto components = static_cast<size_t>(components_of(accessor));
    for (size_t i = 0; i < run.count; ++i) {
        for (size_t c = 0; c < components; ++c) {
            Integer integer = 0;
            std::memcpy(&integer, run.first + i * run.stride + c * sizeof integer, sizeof integer);
            auto value = static_cast<float>(integer);
            if (accessor.normalized) {
                value = std::max(value / largest, -1.0F);
            }
            std::memcpy(out + i * stride + c * sizeof value, &value, sizeof value);
        }
    }
}

void copy_floats(Run run, const tinygltf::Accessor& accessor, unsigned char* out, size_t stride) {
    switch (accessor.componentType) {
    case i8:
        return convert<int8_t>(run, accessor, out, stride);
    case u8:
        return convert<uint8_t>(run, accessor, out, stride);
    case i16:
        return convert<int16_t>(run, accessor, out, stride);
    case u16:
        return convert<uint16_t>(run, accessor, out, stride);
    case u32:
        return convert<uint32_t>(run, accessor, out, stride);
    default:
        const size_t size = static_cast<size_t>(components_of(accessor)) * sizeof(float);
        for (size_t i = 0; i < run.count; ++i) {
            std::memcpy(out + i * stride, run.first + i * run.stride, size);
        }
    }
}

// Calls copy(run, place) for each run of elements, with the place of its first in the result.
void read(const Model& model, int index, const auto& copy) {
    static constexpr unsigned char zeros[64]{};
    const tinygltf::Accessor& accessor = at(model.accessors, index);
    const Runs runs = find_runs(model, index);
    copy(accessor.bufferView >= 0 ? runs.dense : Run{zeros, accessor.count, 0}, 0);
    if (!accessor.sparse.isSparse) {
        return;
    }
    std::vector<uint32_t> places(runs.sparse_indices.count);
    copy_indices(runs.sparse_indices, accessor.sparse.indices.componentType, places.data());
    const Run& values = runs.sparse_values;
    for (size_t i = 0; i < places.size(); ++i) {
        if (places[i] >= accessor.count) {
            throw Fault{fmt::format("accessors[{}] has a sparse index, {}, past its {} elements",
                                    index, places[i], accessor.count)};
        }
        copy(Run{values.first + i * values.stride, 1, values.stride}, places[i]);
    }
}

} // namespace

void check_ranges(const Model& model) {
    for (size_t index = 0; index < model.bufferViews.size(); ++index) {
        const tinygltf::BufferView& view = model.bufferViews[index];
        const size_t size = at(model.buffers, view.buffer).data.size();
        if (view.byteOffset + view.byteLength > size) {
            throw Fault{
                fmt::format("bufferViews[{}] runs past the end of buffers[{}]: to byte {} of {}",
                            index, view.buffer, view.byteOffset + view.byteLength, size)};
        }
    }
    for (int index = 0; index < std::ssize(model.accessors); ++index) {
        if (find_runs(model, index).sparse_values.count > at(model.accessors, index).count) {
            throw Fault{fmt::format("accessors[{}] replaces more elements than it has", index)};
        }
    }
}

std::span<const unsigned char> bytes_of(const Model& model, int view) {
    const tinygltf::BufferView& range = at(model.bufferViews, view);
    return std::span{at(model.buffers, range.buffer).data}.subspan(range.byteOffset,
                                                                   range.byteLength);
}

size_t count_elements(const Model& model, int accessor, const char* use, int fewest, int most) {
    const int components = components_of(at(model.accessors, accessor));
    if (components < fewest || components > most) {
        throw Fault{
            fmt::format("accessors[{}] has {} numbers in each element, which is wrong for {}",
                        accessor, components, use)};
    }
    return at(model.accessors, accessor).count;
}

void read_floats(const Model& model, int accessor, void* out, size_t stride) {
    read(model, accessor, [&](Run run, size_t place) {
        copy_floats(run, at(model.accessors, accessor),
                    static_cast<unsigned char*>(out) + place * stride, stride);
    });
}

void read_indices(const Model& model, int accessor, uint32_t* out) {
    read(model, accessor, [&](Run run, size_t place) {
        copy_indices(run, at(model.accessors, accessor).componentType, out + place);
    });
}

} // namespace ff::gltf
