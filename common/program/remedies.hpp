#pragma once

#include <string>
#include <string_view>

// What to do about a machine that lacks something. Often it only seems to, because of a setting in
// the environment, so these name any such setting first. Call them once something has failed.
namespace ff::remedy {

std::string no_driver();
std::string no_validation();
std::string broken_layer();

// `glfw_version` is glfwGetVersionString's, which names the window systems that GLFW was built for.
std::string no_display(std::string_view glfw_version);

// For when there are GPUs, and none will do.
std::string unsuitable_gpus(bool one_is_software);

// Whole lines about any settings that keep drivers from the loader, or else nothing.
std::string hidden_drivers();

} // namespace ff::remedy
