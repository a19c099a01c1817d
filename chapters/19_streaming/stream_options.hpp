#pragma once

#include "options.hpp"

namespace ff {

// Chapter 18's options, where --model may be repeated.
OptionList stream_options();

// The options as if only the first --model had been given; and the paths of the others, in order.
Options with_first_model(Options options);
std::vector<std::string> later_models(const Options& options);

} // namespace ff
