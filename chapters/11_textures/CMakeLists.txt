ff_library(textures
    image_file.cpp image_outline.cpp orientation.cpp plaza.cpp sampler.cpp shrink.cpp texture.cpp
    texture_options.cpp tile.cpp wrong_file.cpp)
target_link_libraries(ff_textures PUBLIC FirstFrame::depth)
ff_install_headers(image_file.hpp pixels.hpp plaza.hpp sampler.hpp texture.hpp texture_options.hpp)
ff_shaders(ff_textures
    plaza.vert plaza.frag plaza.glsl ../09_camera/scene.glsl ../10_depth/srgb.glsl)

ff_chapter(textures)
ff_precompile_glm(ff_textures 11_textures)

# stb's own code. Each has a file to itself, so that a program may bring its own copy of either.
file(CONFIGURE OUTPUT stb_image.cpp CONTENT [[
#define STB_IMAGE_IMPLEMENTATION
#define STBI_ONLY_PNG
#define STBI_ONLY_JPEG
#define STBI_NO_STDIO
#define STBI_FAILURE_USERMSG
#include <stb_image.h>
]])
file(CONFIGURE OUTPUT stb_image_resize.cpp CONTENT [[
#define STB_IMAGE_RESIZE_IMPLEMENTATION
#if __has_include(<stb_image_resize2.h>)
#include <stb_image_resize2.h>
#else
#include <stb_image_resize.h>
#endif
]])
set(stb "${CMAKE_CURRENT_BINARY_DIR}/stb_image.cpp"
    "${CMAKE_CURRENT_BINARY_DIR}/stb_image_resize.cpp")
target_sources(ff_textures PRIVATE ${stb})
target_include_directories(ff_textures SYSTEM PRIVATE "${FF_STB_DIR}")
if(NOT MSVC) # Optimised in every build, as a library from the system would be.
    set_source_files_properties(${stb} PROPERTIES
        COMPILE_OPTIONS "-O2;-g0;-w" SKIP_PRECOMPILE_HEADERS ON)
endif()
