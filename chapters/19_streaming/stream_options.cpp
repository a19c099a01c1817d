#include "stream_options.hpp"

#include "material_options.hpp"

#include <algorithm>

namespace ff {
namespace {

bool is_model(const GivenOption& option) {
    return option.name == "model";
}

} // namespace

OptionList stream_options() {
    OptionList list = material_options();
    for (Option& option : list) {
        if (std::string_view{option.name} == "model") {
            option.help = "A .gltf or .glb file. Repeat it to load others in turn.";
        }
    }
    return list;
}

Options with_first_model(Options options) {
    std::vector<GivenOption>& given = options.given;
    if (const auto first = std::find_if(given.begin(), given.end(), is_model);
        first != given.end()) {
        given.erase(std::remove_if(first + 1, given.end(), is_model), given.end());
    }
    return options;
}

std::vector<std::string> later_models(const Options& options) {
    std::vector<std::string> paths;
    for (const GivenOption& option : options.given) {
        if (is_model(option)) {
            paths.push_back(option.value);
        }
    }
    if (!paths.empty()) {
        paths.erase(paths.begin());
    }
    return paths;
}

} // namespace ff
