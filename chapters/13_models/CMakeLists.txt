ff_library(models gpu_scene.cpp memory_plan.cpp model_options.cpp model_pipelines.cpp
    scene_images.cpp scene_textures.cpp gltf/progress.cpp)
target_include_directories(ff_models PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/gltf>")
target_link_libraries(ff_models PUBLIC FirstFrame::mipmaps PRIVATE ${FF_TINYGLTF})
target_include_directories(ff_models SYSTEM PRIVATE ${tinygltf_SOURCE_DIR})
ff_install_headers(gpu_scene.hpp model_options.hpp model_pipelines.hpp scene.hpp
    scene_images.hpp scene_textures.hpp gltf/gltf.hpp)
ff_shaders(ff_models model.vert model.frag draw.glsl surface.glsl ../09_camera/scene.glsl
    ../10_depth/srgb.glsl)

# The built-in scene. So long a list of numbers is slow to compile, so it has a file to itself.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS lighthouse.glb)
file(READ lighthouse.glb bytes HEX)
string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
file(CONFIGURE OUTPUT lighthouse.cpp CONTENT [[
#include <span>
namespace ff {
constexpr unsigned char bytes[]{${bytes}};
extern const std::span<const unsigned char> lighthouse{bytes};
}
]])
target_sources(ff_models PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/lighthouse.cpp")

ff_chapter(models)
ff_precompile_glm(ff_models 13_models)

# Files are grouped so that no header of this chapter reaches more than four compilations.
ff_compile_together(ff_models model_options.cpp model_pipelines.cpp scene_textures.cpp)
ff_compile_together(ff_models scene_images.cpp gltf/progress.cpp)

function(ff_reader_group)
    target_sources(ff_models PRIVATE ${ARGN})
    if(NOT MSVC) # Enough for a stack trace. The lesson's own files keep their variables too.
        set_property(SOURCE ${ARGN} PROPERTY COMPILE_OPTIONS $<$<CONFIG:Debug>:-g1>)
    endif()
    ff_compile_together(ff_models ${ARGN})
endfunction()

ff_reader_group(gltf/gltf_parse.cpp)
ff_reader_group(gltf/gltf_files.cpp gltf/gltf_json.cpp gltf/gltf_load.cpp gltf/gltf_survey.cpp)
ff_reader_group(gltf/gltf_convert.cpp)
ff_reader_group(gltf/gltf_accessors.cpp gltf/gltf_nodes.cpp gltf/gltf_primitives.cpp)
ff_reader_group(gltf/gltf_images.cpp gltf/gltf_layout.cpp)
ff_reader_group(gltf/gltf.cpp gltf/gltf_materials.cpp gltf/gltf_meshes.cpp gltf/gltf_vertices.cpp)
