#include "command_line.hpp"

#include "error.hpp"
#include "report.hpp"
#include "simulate.hpp"
#include "standard_options.hpp"

// Only this file sees cxxopts, and without <regex>, which would triple its compile time.
#define CXXOPTS_NO_REGEX
#include <cxxopts.hpp>

namespace ff {
namespace {

OptionList on_offer(int chapter, const OptionList& more) {
    OptionList offers;
    const auto add = [&](const Option& option) {
        std::erase_if(offers,
                      [&](const Option& old) { return std::string_view{old.name} == option.name; });
        offers.push_back(option);
    };
    for (const StandardOption& standard : standard_options()) {
        if (standard.from_chapter <= chapter) {
            add(standard.option);
        }
    }
    for (const Option& option : more) {
        add(option);
    }
    add({"help", nullptr, "Print this list"});
    return offers;
}

std::string program_name(std::string_view path) {
    path.remove_prefix(path.find_last_of("/\\") + 1);
    return std::string{path.substr(0, path.rfind(".exe"))};
}

// Values stay text here, so that option_values.cpp can name the option when it refuses one.
cxxopts::Options describe(int chapter, const std::string& program, const OptionList& offers) {
    cxxopts::Options parser{program, fmt::format("First Frame, chapter {}", chapter)};
    parser.set_width(100).allow_unrecognised_options();
    for (const Option& offer : offers) {
        const bool is_help = offer.name == std::string_view{"help"};
        parser.add_options()(is_help ? "h,help" : offer.name, offer.help,
                             offer.value ? cxxopts::value<std::string>() : cxxopts::value<bool>(),
                             offer.value ? offer.value : "");
    }
    return parser;
}

[[noreturn]] void refuse_unknown(const std::string& argument) {
    const std::string name = argument.substr(0, argument.find('='));
    for (const auto& [from_chapter, option] : standard_options()) {
        if (name == fmt::format("--{}", option.name)) {
            throw UsageError{fmt::format("{} arrives in chapter {}", name, from_chapter)};
        }
    }
    throw UsageError{fmt::format("'{}' is not an option", argument)};
}

// cxxopts would name the value and not the option, or take the next option as the value.
void require_values_where_due(const OptionList& offers, int argc, const char* const* argv) {
    for (int i = 1; i < argc; ++i) {
        const std::string_view argument = argv[i];
        const std::string_view next = i + 1 < argc ? argv[i + 1] : "";
        for (const Option& offer : offers) {
            const std::string option = fmt::format("--{}", offer.name);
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

void apply(const OptionList& offers, const cxxopts::KeyValue& argument, Options& options) {
    for (const Option& offer : offers) {
        if (argument.key() == offer.name) {
            const std::string value = offer.value ? argument.value() : "";
            options.given.push_back({offer.name, value});
            if (offer.read) {
                offer.read(value, options);
            }
        }
    }
}

} // namespace

std::optional<std::string> Options::value_of(std::string_view name) const {
    std::optional<std::string> last;
    for (const GivenOption& option : given) {
        if (option.name == name) {
            last = option.value;
        }
    }
    return last;
}

std::optional<Options> read_command_line(int chapter, int argc, const char* const* argv,
                                         const OptionList& more) try {
    const std::string program = program_name(argc > 0 ? argv[0] : "");
    const OptionList offers = on_offer(chapter, more);
    cxxopts::Options parser = describe(chapter, program, offers);
    require_values_where_due(offers, argc, argv);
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
        apply(offers, argument, options);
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
