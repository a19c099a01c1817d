set(reader gltf/gltf.cpp gltf/gltf_accessors.cpp gltf/gltf_files.cpp
    gltf/gltf_json.cpp gltf/gltf_materials.cpp gltf/gltf_meshes.cpp gltf/gltf_nodes.cpp
    gltf/gltf_parse.cpp gltf/gltf_primitives.cpp gltf/gltf_survey.cpp gltf/progress.cpp)
ff_library(models gpu_scene.cpp memory_plan.cpp model_options.cpp model_pipelines.cpp
    scene_images.cpp scene_textures.cpp ${reader})
target_include_directories(ff_models PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/gltf>")
target_link_libraries(ff_models PUBLIC FirstFrame::mipmaps PRIVATE ${FF_TINYGLTF})
target_include_directories(ff_models SYSTEM PRIVATE ${tinygltf_SOURCE_DIR})
ff_install_headers(gpu_scene.hpp model_options.hpp model_pipelines.hpp scene.hpp
    scene_images.hpp scene_textures.hpp gltf/gltf.hpp)
ff_shaders(ff_models model.vert model.frag draw.glsl surface.glsl ../09_camera/scene.glsl
    ../10_depth/srgb.glsl)

# The built-in scene, as a list of numbers for model_options.cpp to #include.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS lighthouse.glb)
file(READ lighthouse.glb bytes HEX)
string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
file(CONFIGURE OUTPUT embedded/lighthouse.glb.inc CONTENT "${bytes}\n")
target_include_directories(ff_models PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/embedded")

ff_chapter(models)
ff_precompile_glm(ff_models 13_models)
include(gltf/quick_builds.cmake)
