#include "instance.hpp"
#include "program.hpp"
#include "window.hpp"

// [main]
void run(const ff::Options& options) {
    ff::Window window{options.window};
    const ff::Instance instance{window.required_extensions(), options.instance};
    ff::report(instance);
    window.idle(options.frames);
}

int main(int argc, char** argv) {
    return ff::run_chapter(1, argc, argv, run);
}
// [end]
