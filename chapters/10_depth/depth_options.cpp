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

uint32_t chosen_view(const Options& options, std::span<const char* const> views) {
    const std::string wanted = options.value_of("show").value_or(views[0]);
    for (uint32_t number = 0; number < views.size(); ++number) {
        if (lower_case(wanted) == views[number]) {
            return number;
        }
    }
    throw UsageError{fmt::format("in this chapter --show takes one of {}, not '{}'",
                                 join({views.begin(), views.end()}), wanted)};
}

} // namespace ff
