// Which of an image's contents are defined, as the GPU works through a submission. Hold the Lock.
#pragma once

#include "resources.hpp"

namespace ff::sim {

// `how` goes after the image's name in a report.
void discard(const ImageRange& part, const char* how);

void write_all(const ImageRange& part);
void write_some(const ImageRange& part);

// A copy, blit or resolve, which hands undefined contents on. `all` is whether it covers `to`.
void write_from(const ImageRange& from, const ImageRange& to, bool all);

// `surely` is false if the shader may be using some other element of an array.
void sample(VkPhysicalDevice gpu, const ImageRange& part, bool surely);
void test_depth(VkPhysicalDevice gpu, const ImageRange& part);
void present_contents(VkPhysicalDevice gpu, VkImage image);

} // namespace ff::sim
