#include "sample_options.hpp"

#include "error.hpp"
#include "model_options.hpp"
#include "text.hpp"

namespace ff {

Option samples_option() {
    return {"samples", "N", "Samples in each pixel, or the most below N on offer (default: 4)",
            [](std::string_view, Options& options) { wanted_samples(options); }};
}

OptionList multisample_options() {
    OptionList list = model_options();
    list.push_back(samples_option());
    return list;
}

uint32_t wanted_samples(const Options& options) {
    const std::string text = options.value_of("samples").value_or("4");
    const auto count = whole_number(text).value_or(0);
    if (count < 1 || count > 64) {
        throw UsageError{"--samples takes a whole number from 1 to 64, such as 4, not '" + text +
                         "'"};
    }
    return static_cast<uint32_t>(count);
}

} // namespace ff
