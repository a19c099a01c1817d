ff_library(textures
    image_file.cpp image_outline.cpp plaza.cpp sampler.cpp shrink.cpp texture.cpp
    texture_options.cpp tile.cpp)
target_link_libraries(ff_textures PUBLIC FirstFrame::depth)
ff_install_headers(image_file.hpp pixels.hpp plaza.hpp sampler.hpp texture.hpp texture_options.hpp)
ff_shaders(ff_textures
    plaza.vert plaza.frag plaza.glsl ../09_camera/scene.glsl ../10_depth/srgb.glsl)

ff_chapter(textures)
ff_precompile_glm(ff_textures 11_textures)

# stb_image's own code is slow to compile, so it has a file to itself, which nobody edits.
set(stb "${CMAKE_CURRENT_BINARY_DIR}/stb_image.cpp")
file(CONFIGURE OUTPUT "${stb}" CONTENT [[
#define STB_IMAGE_IMPLEMENTATION
#define STBI_ONLY_PNG
#define STBI_ONLY_JPEG
#define STBI_NO_STDIO
#define STBI_FAILURE_USERMSG
#include <stb_image.h>
]])
target_sources(ff_textures PRIVATE "${stb}")
target_include_directories(ff_textures SYSTEM PRIVATE "${FF_STB_DIR}")

# These two touch every pixel of a photograph, so they are optimised even in a Debug build.
if(NOT MSVC)
    set_source_files_properties("${stb}" PROPERTIES COMPILE_OPTIONS "-O2;-g0;-w")
    set_source_files_properties(shrink.cpp PROPERTIES COMPILE_OPTIONS -O2)
    set_source_files_properties("${stb}" shrink.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
endif()
