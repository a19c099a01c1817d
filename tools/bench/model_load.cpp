// Times chapter 13's reading and uploading of --model, and draws nothing.
#include "anisotropy.hpp"
#include "context.hpp"
#include "gpu_scene.hpp"
#include "model_options.hpp"
#include "program.hpp"

#include <chrono>
#include <cstdio>

void run(const ff::Options& options) {
    const ff::Context context{options, ff::anisotropy_if_offered};
    const auto start = std::chrono::steady_clock::now();
    const ff::GpuScene scene{context.device(), ff::chosen_scene(options)};
    const std::chrono::duration<double, std::milli> took = std::chrono::steady_clock::now() - start;
    std::printf("milliseconds: %f\n", took.count());
}

int main(int argc, char** argv) {
    return ff::run_chapter(13, argc, argv, run, ff::model_options());
}
