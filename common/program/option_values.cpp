#include "option_values.hpp"

#include "error.hpp"
#include "names.hpp"
#include "report.hpp"
#include "text.hpp"

namespace ff {
namespace {

[[noreturn]] void refuse(const char* option, std::string_view text, const char* accepted) {
    throw UsageError{fmt::format("{} takes {}, not '{}'", option, accepted, text)};
}

std::string_view without_prefix(std::string_view text, std::string_view prefix) {
    return text.starts_with(prefix) ? text.substr(prefix.size()) : text;
}

} // namespace

uint64_t parse_frames(std::string_view text) {
    const uint64_t frames = whole_number(text).value_or(0);
    if (frames == 0) {
        refuse("--frames", text, "a whole number from 1 up");
    }
    return frames;
}

VkExtent2D parse_size(std::string_view text) {
    const auto side = [&](std::string_view digits) {
        const auto length = whole_number(digits).value_or(0);
        if (length < 1 || length > 16384) {
            refuse("--size", text, "WIDTHxHEIGHT, such as 800x600, each side from 1 to 16384");
        }
        return static_cast<uint32_t>(length);
    };
    const size_t cross = text.find_first_of("xX");
    return {side(text.substr(0, cross)), side(cross == text.npos ? "" : text.substr(cross + 1))};
}

Validation parse_validation(std::string_view text) {
    const std::string word = lower_case(text);
    if (word == "auto") {
        return Validation::automatic;
    }
    if (word != "on" && word != "off") {
        refuse("--validation", text, "auto, on or off");
    }
    return word == "on" ? Validation::on : Validation::off;
}

VkPresentModeKHR parse_present_mode(std::string_view text) {
    std::string lower = lower_case(text);
    for (char& letter : lower) {
        letter = letter == '-' || letter == ' ' ? '_' : letter;
    }
    std::string_view word = without_prefix(lower, "vk_present_mode_");
    if (word.ends_with("_khr")) {
        word.remove_suffix(4);
    }
    for (const auto mode : {VK_PRESENT_MODE_IMMEDIATE_KHR, VK_PRESENT_MODE_MAILBOX_KHR,
                            VK_PRESENT_MODE_FIFO_KHR, VK_PRESENT_MODE_FIFO_RELAXED_KHR}) {
        if (word == lower_case(name_of(mode))) {
            return mode;
        }
    }
    refuse("--present-mode", text, "immediate, mailbox, fifo or fifo-relaxed");
}

uint32_t parse_color(std::string_view text) {
    const std::string lower = lower_case(text);
    const std::string_view digits = without_prefix(lower, lower.starts_with('#') ? "#" : "0x");
    const auto color = whole_number(digits, 16);
    if (!color || digits.size() != 6) {
        refuse("--clear-color", text, "six hexadecimal digits, RRGGBB, such as 3380C0");
    }
    return static_cast<uint32_t>(*color);
}

std::string parse_screenshot(std::string_view text) {
    if (!lower_case(text).ends_with(".png")) {
        refuse("--screenshot", text, "a file name that ends in .png");
    }
    return std::string{text};
}

} // namespace ff
