#pragma once

#include "gltf_document.hpp"

namespace ff::gltf {

// Throws a Fault unless every view is inside its buffer, and every accessor inside its views.
// The functions below rely on it.
void check_ranges(const Document& document);

std::span<const unsigned char> bytes_of(const Document& document, size_t view);

// Writes each of an accessor's elements as floats, `stride` bytes after the one before.
void read_floats(const Document& document, size_t accessor, void* out, size_t stride);

// Writes each of its elements, which must be single unsigned integers.
void read_indices(const Document& document, size_t accessor, uint32_t* out);

} // namespace ff::gltf
