#pragma once

#include "program.hpp"
#include "swapchain.hpp"

// Everything up to the swapchain.
struct Opened {
    const ff::Options& options;
    ff::Needs (*needs)(const ff::Instance&, const ff::Surface&) =
        [](const ff::Instance&, const ff::Surface& target) { return ff::swapchain_needs(target); };

    ff::Window window{options.window};
    ff::Instance instance{ff::surface_extensions(window, options.surface), options.instance};
    ff::Surface surface{instance, window, options.surface};
    ff::Device device{instance, ff::choose_gpu(ff::describe_gpus(instance, surface),
                                               needs(instance, surface), options.gpu)};
    ff::Swapchain swapchain{device, surface,
                            ff::wait_for_plan(window, device, surface, options.swapchain).value()};
};
