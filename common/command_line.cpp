#include "command_line.hpp"

#include "error.hpp"
#include "option_values.hpp"
#include "report.hpp"
#include "simulate.hpp"
#include "text.hpp"

// Only this file sees cxxopts, and without <regex>, which would triple its compile time.
#define CXXOPTS_NO_REGEX
#include <cxxopts.hpp>

namespace ff {
namespace {

struct Offer {
    int from_chapter;
    const char* name;
    const char* value; // Null for a switch.
    const char* help;
};

constexpr Offer offers[]{
    {1, "frames", "N", "Stop after N frames (default: run until closed)"},
    {1, "size", "WxH", "The window's size (default: 800x600)"},
    {1, "fullscreen", nullptr, "Fill the primary monitor"},
    {1, "validation", "auto|on|off", "auto, the default, goes on where the layer is missing"},
    {1, "verbose", nullptr, "Print the long lists and every loader message"},
    {1, "simulate", "MACHINE", "Run on a simulated machine; 'list' describes them"},
    {2, "native-surface", nullptr, "Create the surface by hand instead of through GLFW"},
    {3, "gpu", "NAME|INDEX", "Use this GPU; any part of its name will do"},
    {4, "present-mode", "MODE", "immediate, mailbox (default), fifo or fifo-relaxed"},
    {4, "vsync", nullptr, "The same as --present-mode fifo"},
    {5, "clear-color", "RRGGBB", "The background, in sRGB (default: a slow blend)"},
    {5, "screenshot", "FILE.png", "Save the last frame"},
    {5, "trace", nullptr, "Print a line for each frame and each rebuild"},
    {1, "help", nullptr, "Print this list"},
};

std::string program_name(std::string_view path) {
    path.remove_prefix(path.find_last_of("/\\") + 1);
    return std::string{path.substr(0, path.rfind(".exe"))};
}

// Values stay text here, so that option_values.cpp can name the option when it refuses one.
cxxopts::Options describe(int chapter, const std::string& program) {
    cxxopts::Options parser{program, fmt::format("First Frame, chapter {}", chapter)};
    parser.set_width(100).allow_unrecognised_options();
    for (const Offer& offer : offers) {
        if (offer.from_chapter <= chapter) {
            const bool is_help = offer.name == std::string_view{"help"};
            parser.add_options()(is_help ? "h,help" : offer.name, offer.help,
                                 offer.value ? cxxopts::value<std::string>()
                                             : cxxopts::value<bool>(),
                                 offer.value ? offer.value : "");
        }
    }
    return parser;
}

[[noreturn]] void refuse_unknown(const std::string& argument) {
    const std::string option = argument.substr(0, argument.find('='));
    for (const Offer& offer : offers) {
        if (option == fmt::format("--{}", offer.name)) {
            throw UsageError{fmt::format("{} arrives in chapter {}", option, offer.from_chapter)};
        }
    }
    throw UsageError{fmt::format("'{}' is not an option", argument)};
}

// cxxopts would name the value and not the option, or take the next option as the value.
void require_values_where_due(int chapter, int argc, const char* const* argv) {
    for (int i = 1; i < argc; ++i) {
        const std::string_view argument = argv[i];
        const std::string_view next = i + 1 < argc ? argv[i + 1] : "";
        for (const Offer& offer : offers) {
            const std::string option = fmt::format("--{}", offer.name);
            if (offer.from_chapter > chapter) {
                continue;
            }
            if (!offer.value && argument.starts_with(option + '=')) {
                throw UsageError{fmt::format("{} takes no value", option)};
            }
            const bool nothing_follows = next.empty() || next.starts_with("--");
            if (offer.value && (argument == option ? nothing_follows : argument == option + '=')) {
                throw UsageError{fmt::format("{} needs a value: {}", option, offer.value)};
            }
        }
    }
}

void apply(const std::string& name, const std::string& value, Options& options) {
    if (name == "frames") {
        options.frames = parse_frames(value);
    } else if (name == "size") {
        options.window.size = parse_size(value);
    } else if (name == "fullscreen") {
        options.window.fullscreen = true;
    } else if (name == "validation") {
        options.instance.validation = parse_validation(value);
    } else if (name == "verbose") {
        options.verbose = options.instance.verbose = true;
    } else if (name == "simulate") {
        options.simulate = lower_case(value);
    } else if (name == "native-surface") {
        options.surface = SurfaceRoute::native;
    } else if (name == "gpu") {
        options.gpu = value;
    } else if (name == "present-mode") {
        options.swapchain.present_mode = parse_present_mode(value);
    } else if (name == "clear-color") {
        options.clear_color = parse_color(value);
    } else if (name == "screenshot") {
        options.screenshot = parse_screenshot(value);
        options.swapchain.readable = true;
    } else if (name == "trace") {
        options.trace = true;
    }
}

} // namespace

std::optional<Options> read_command_line(int chapter, int argc, const char* const* argv) try {
    const std::string program = program_name(argc > 0 ? argv[0] : "");
    cxxopts::Options parser = describe(chapter, program);
    require_values_where_due(chapter, argc, argv);
    const cxxopts::ParseResult given = parser.parse(argc, argv);
    if (given.count("help") > 0) {
        line(parser.help());
        return std::nullopt;
    }
    if (!given.unmatched().empty()) {
        refuse_unknown(given.unmatched().front());
    }

    Options options;
    options.window.title = "First Frame: " + program;
    for (const cxxopts::KeyValue& argument : given.arguments()) {
        apply(argument.key(), argument.value(), options);
    }
    if (given.count("vsync") > 0) {
        auto& mode = options.swapchain.present_mode;
        if (mode && mode != VK_PRESENT_MODE_FIFO_KHR) {
            throw UsageError{"--vsync means --present-mode fifo; give one or the other"};
        }
        mode = VK_PRESENT_MODE_FIFO_KHR;
    }
    if (options.simulate == "list") {
        print_machines();
        return std::nullopt;
    }
    if (!options.simulate.empty()) {
        require_machine(options.simulate);
    }
    return options;
} catch (const std::exception& error) { // The names of cxxopts' own exceptions vary by version.
    throw UsageError{error.what()};
}

} // namespace ff
