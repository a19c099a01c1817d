// Other people's code, which is slow to compile. In a file of its own, that happens only once.
#define STB_IMAGE_IMPLEMENTATION
#include <stb_image.h>

#include <tiny_gltf.h> // CMakeLists.txt asks for its code too, unless the system has it built.

#define VMA_IMPLEMENTATION
#include <vk_mem_alloc.h>
