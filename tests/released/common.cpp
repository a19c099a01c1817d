#include "check.hpp"
#include "count.hpp"
#include "error.hpp"
#include "extent.hpp"
#include "options.hpp"
#include "owned.hpp"
#include "program.hpp"
#include "screenshot.hpp"
#include "window.hpp"

#include <cstdio>

int main(int argc, char** argv) {
    return ff::run_chapter(5, argc, argv, [](const ff::Options& options) {
        // Members in their released order, as a program may give them without names.
        const ff::Options mine{1,
                               false,
                               "",
                               {"Mine", {32, 16}, false},
                               {ff::Validation::off, false},
                               ff::SurfaceRoute::glfw,
                               "",
                               {VK_PRESENT_MODE_FIFO_KHR, false},
                               0x102030,
                               "",
                               true};
        ff::Window window{mine.window};
        window.idle(mine.frames);
        const ff::Owned<VkFence> none;
        const ff::Screenshot unused{VK_NULL_HANDLE, VK_NULL_HANDLE, ""};
        unused.save();
        if (!ff::has_area(window.size()) || ff::count_of(window.required_extensions()) == 0 ||
            ff::interrupted()) {
            throw ff::Error{"no window", "Open one."};
        }
        try {
            FF_CHECK(VK_ERROR_DEVICE_LOST);
        } catch (const ff::Error&) {
            std::printf("released: %06X\n", options.clear_color.value_or(0));
        }
    });
}
