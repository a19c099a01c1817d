#include "shadow_options.hpp"

#include "depth_options.hpp"
#include "sample_options.hpp"

namespace ff {

OptionList shadow_options() {
    OptionList list = multisample_options();
    list.push_back(
        {"show", "VIEW", "lit (default), depth, normals, color, shadow-map, acne or hard",
         [](std::string_view, Options& options) { chosen_view(options, shadow_views); }});
    return list;
}

} // namespace ff
