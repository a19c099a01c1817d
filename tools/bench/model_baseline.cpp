// Times the least that loading a .glb file can cost: tinygltf, then one copy of its data.
#include <tiny_gltf.h>

#include <chrono>
#include <cstdio>
#include <cstring>
#include <memory>

int main(int argc, char** argv) {
    const auto start = std::chrono::steady_clock::now();
    tinygltf::Model model;
    std::string error;
    if (argc != 2 || !tinygltf::TinyGLTF{}.LoadBinaryFromFile(&model, &error, nullptr, argv[1]) ||
        model.buffers.size() != 1) {
        std::printf("Give it a .glb file with one buffer. %s\n", error.c_str());
        return 1;
    }
    const std::vector<unsigned char>& data = model.buffers[0].data;
    const auto copy = std::make_unique_for_overwrite<unsigned char[]>(data.size());
    void* volatile destination = copy.get(); // Or the compiler would drop a copy that nobody reads.
    std::memcpy(destination, data.data(), data.size());
    const std::chrono::duration<double, std::milli> took = std::chrono::steady_clock::now() - start;
    std::printf("milliseconds: %f\n", took.count());
}
