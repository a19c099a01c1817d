// Older validation does not follow the attachments of dynamic rendering. We catch the plainest
// hazard: one is used again, and nothing at all has waited for what was drawn. Hold the Lock.
#pragma once

#include "recording.hpp"

namespace ff::sim {

// A pass has surely written the whole of this, which is one level of one layer.
void note_drawn(const Playing& playing, const ImageRange& part);

// A barrier with this source access. A memory barrier has no image.
void make_available(VkAccessFlags2 access, VkImage image);

// Something that we do not follow may order all that has been drawn so far.
void assume_ordered();

void order_signal(VkSemaphore semaphore);
void order_wait(VkSemaphore semaphore);

// `use` goes before the image's name in a report.
void check_order(const Playing& playing, const ImageRange& part, const char* use);

// A shader may keep to any one level or layer of its view, so only a view of one is judged.
void check_sampling_order(const Playing& playing, const ImageRange& part);

} // namespace ff::sim
