#include "device.hpp"
#include "program.hpp"

#include <cstdio>

int main(int argc, char** argv) {
    return ff::run_chapter(3, argc, argv, [](const ff::Options& options) {
        ff::Window window{options.window};
        const ff::Instance instance{ff::surface_extensions(window, options.surface),
                                    options.instance};
        const ff::Surface surface{instance, window, options.surface};
        const ff::Needs needs{{VK_KHR_SWAPCHAIN_EXTENSION_NAME}, {}, {}, nullptr};
        const ff::Device device{
            instance, ff::choose_gpu(ff::describe_gpus(instance, surface), needs, options.gpu)};
        ff::report(device, false);
        const auto families =
            ff::choose_families({{VK_QUEUE_GRAPHICS_BIT, 1, false}, {0, 1, true}});
        std::printf("released: %u\n", families.value().present);
    });
}
