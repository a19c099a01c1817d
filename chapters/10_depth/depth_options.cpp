#include "depth_options.hpp"

#include "camera_options.hpp"
#include "error.hpp"
#include "report.hpp"
#include "text.hpp"

namespace ff {

OptionList depth_options() {
    OptionList list = camera_options();
    list.push_back({"show", "VIEW", "What to paint: lit (default) or depth",
                    [](std::string_view, Options& options) { chosen_view(options, depth_views); }});
    return list;
}

uint32_t chosen_word(const Options& options, std::string_view name,
                     std::span<const char* const> words) {
    const std::string wanted = options.value_of(name).value_or(words[0]);
    for (uint32_t number = 0; number < words.size(); ++number) {
        if (lower_case(wanted) == words[number]) {
            return number;
        }
    }
    throw UsageError{fmt::format("in this chapter --{} takes one of {}, not '{}'", name,
                                 join({words.begin(), words.end()}), wanted)};
}

uint32_t chosen_view(const Options& options, std::span<const char* const> views) {
    return chosen_word(options, "show", views);
}

} // namespace ff
