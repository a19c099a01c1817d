#include "gltf.hpp"

#include <gtest/gtest.h>

#include <cstdio>
#include <fstream>

namespace {

struct Enough {};

TEST(Checkpoint, CanAbandonTheReadingOfAModelAtAnyCall) {
    const std::string path = testing::TempDir() + "first-frame-checkpoint.gltf";
    std::ofstream{path} << R"({"asset": {"version": "2.0"}, "nodes": [{"mesh": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
        "accessors": [{"componentType": 5126, "count": 3, "type": "VEC3"}]})";
    int calls = 0;
    const auto read = [&](int last_call) {
        calls = 0;
        return ff::read_model(path, ff::FarOff::leave_in_place, ff::Materials::whole, [&] {
            if (++calls == last_call) {
                throw Enough{};
            }
        });
    };

    read(0);
    EXPECT_GE(calls, 2);
    for (int call = calls; call > 0; --call) {
        EXPECT_THROW(read(call), Enough);
    }
    std::remove(path.c_str());
}

} // namespace
