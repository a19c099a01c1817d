#pragma once

// What to do about a machine that lacks something, in the words of its own platform.
namespace ff::remedy {

#if defined(_WIN32)
inline constexpr const char* no_driver =
    "No Vulkan driver was found. Install the current driver from your GPU's maker.";
inline constexpr const char* no_display =
    "Run the program from a desktop session, not from a service or over SSH.";
inline constexpr const char* no_validation = "Install the Vulkan SDK to get it.";
#elif defined(__APPLE__)
inline constexpr const char* no_driver =
    "No Vulkan driver was found. Install the Vulkan SDK, which includes MoltenVK, and tick its "
    "System Global Installation.";
inline constexpr const char* no_display = "Run the program from a desktop session, not over SSH.";
inline constexpr const char* no_validation = "Install the Vulkan SDK to get it.";
#else
inline constexpr const char* no_driver =
    "No Vulkan driver was found. Install your GPU's driver, or mesa-vulkan-drivers for a software "
    "one.";
inline constexpr const char* no_display =
    "No display was found. Run from a desktop, where DISPLAY or WAYLAND_DISPLAY is set, or under "
    "xvfb-run.";
inline constexpr const char* no_validation =
    "Install vulkan-validationlayers (Debian, Ubuntu), vulkan-validation-layers (Fedora, Arch) or "
    "the Vulkan SDK.";
#endif

} // namespace ff::remedy
