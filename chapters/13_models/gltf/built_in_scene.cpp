#include "gltf.hpp"

namespace ff {
namespace {

constexpr unsigned char lighthouse[]{
#include "lighthouse.glb.inc"
};

} // namespace

Scene built_in_scene() {
    return read_model(lighthouse, "the built-in lighthouse");
}

} // namespace ff
