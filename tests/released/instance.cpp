#include "instance.hpp"
#include "program.hpp"

#include <cstdio>

int main(int argc, char** argv) {
    return ff::run_chapter(1, argc, argv, [](const ff::Options& options) {
        const ff::InstancePlan by_position{VK_API_VERSION_1_0, {}, {"VK_KHR_surface"}};
        const ff::InstancePlan plan =
            ff::plan_instance(by_position.extensions, ff::Validation::off);
        const ff::Instance instance{plan.extensions, options.instance};
        ff::report(instance);
        std::printf("released: %d\n", instance.plan().enables("VK_KHR_surface"));
    });
}
