#include "standard_options.hpp"

#include "option_values.hpp"
#include "text.hpp"

namespace ff {

std::span<const StandardOption> standard_options() {
    static constexpr StandardOption all[]{
        {1,
         {"frames", "N", "Stop after N frames (default: run until closed)",
          [](std::string_view text, Options& options) { options.frames = parse_frames(text); }}},
        {1,
         {"size", "WxH", "The window's size (default: 800x600)",
          [](std::string_view text, Options& options) { options.window.size = parse_size(text); }}},
        {1,
         {"fullscreen", nullptr, "Fill the primary monitor",
          [](std::string_view, Options& options) { options.window.fullscreen = true; }}},
        {1,
         {"validation", "auto|on|off", "auto, the default, goes on where the layer is missing",
          [](std::string_view text, Options& options) {
              options.instance.validation = parse_validation(text);
          }}},
        {1,
         {"verbose", nullptr, "Print the long lists and every loader message",
          [](std::string_view, Options& options) {
              options.verbose = options.instance.verbose = true;
          }}},
        {1,
         {"simulate", "MACHINE", "Run on a simulated machine; 'list' describes them",
          [](std::string_view text, Options& options) { options.simulate = lower_case(text); }}},
        {2,
         {"native-surface", nullptr, "Create the surface by hand instead of through GLFW",
          [](std::string_view, Options& options) { options.surface = SurfaceRoute::native; }}},
        {3,
         {"gpu", "NAME|INDEX", "Use this GPU; any part of its name will do",
          [](std::string_view text, Options& options) { options.gpu = text; }}},
        {4,
         {"present-mode", "MODE", "immediate, mailbox (default), fifo or fifo-relaxed",
          [](std::string_view text, Options& options) {
              options.swapchain.present_mode = parse_present_mode(text);
          }}},
        {4, {"vsync", nullptr, "The same as --present-mode fifo"}},
        {5,
         {"clear-color", "RRGGBB", "The background, in sRGB (default: a slow blend)",
          [](std::string_view text, Options& options) {
              options.clear_color = parse_color(text);
          }}},
        {5,
         {"screenshot", "FILE.png", "Save the last frame",
          [](std::string_view text, Options& options) {
              options.screenshot = parse_screenshot(text);
              options.swapchain.readable = true;
          }}},
        {5,
         {"trace", nullptr, "Print a line for each frame and each rebuild",
          [](std::string_view, Options& options) { options.trace = true; }}},
    };
    return all;
}

} // namespace ff
