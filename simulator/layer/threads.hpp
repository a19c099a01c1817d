// To mark a program that loads on a thread, ff-check sets FF_SIMULATE_LOADING. The layer then
// decides when that thread runs, so that the verdict does not depend on the computer's speed.
#pragma once

#include "layer.hpp"

namespace ff::sim {

bool watches_loading();

// The thread that makes the swapchain, and then presents, is the main one. Hold the Lock.
void note_main_thread();
void note_call();

// Do not hold the Lock for these.
void hold_up_loader();     // At a copy: do frames go on while this thread does not?
void give_way_to_loader(); // Before a frame, during which the Lock would keep it waiting.

} // namespace ff::sim
