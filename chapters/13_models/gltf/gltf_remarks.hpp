#pragma once

#include <string>
#include <vector>

namespace ff::gltf {

// For the user, once the whole model is known to be good.
struct Remarks {
    std::vector<std::string> notes;
    std::vector<std::string> warnings;

    void note_once(const std::string& note);
};

} // namespace ff::gltf
