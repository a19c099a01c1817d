#include "opened.hpp"

#include <cstdio>

int main(int argc, char** argv) {
    return ff::run_chapter(4, argc, argv, [](const ff::Options& options) {
        const Opened all{options};
        ff::report(all.swapchain, ff::query_support(all.device.gpu(), all.surface), options);
        std::printf("released: %u\n", all.swapchain.image_count());
    });
}
