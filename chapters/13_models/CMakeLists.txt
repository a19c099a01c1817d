ff_library(models gpu_scene.cpp memory_plan.cpp model_options.cpp model_pipelines.cpp
    scene_images.cpp scene_textures.cpp progress.cpp uploader.cpp
    gltf/gltf.cpp gltf/gltf_accessors.cpp gltf/gltf_draco.cpp gltf/gltf_layout.cpp
    gltf/gltf_materials.cpp gltf/gltf_meshes.cpp gltf/gltf_nodes.cpp gltf/gltf_parse.cpp
    gltf/gltf_survey.cpp gltf/gltf_glossiness.cpp gltf/gltf_shine.cpp gltf/gltf_textures.cpp)
target_include_directories(ff_models PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/gltf>")
target_link_libraries(ff_models PUBLIC FirstFrame::mipmaps PRIVATE ${FF_TINYGLTF})
target_include_directories(ff_models SYSTEM PRIVATE ${tinygltf_SOURCE_DIR})
if(TARGET draco::draco)
    target_link_libraries(ff_models PRIVATE draco::draco)
    target_compile_definitions(ff_models PRIVATE FF_HAS_DRACO)
endif()
ff_install_headers(gpu_scene.hpp model_options.hpp model_pipelines.hpp scene.hpp
    scene_images.hpp scene_textures.hpp uploader.hpp gltf/gltf.hpp)
ff_shaders(ff_models model.vert model.frag draw.glsl fragment.glsl surface.glsl textures.glsl
    ../09_camera/scene.glsl ../10_depth/srgb.glsl)
ff_embed(ff_models lighthouse lighthouse.glb)

ff_chapter(models)
ff_precompile_glm(13_models)

# The library has a third set of precompiled headers, with those that only the reader needs.
if(TARGET ff_precompiled_glm)
    get_target_property(source ff_precompiled_glm SOURCES)
    get_target_property(usual ff_precompiled_glm PRECOMPILE_HEADERS)
    add_library(ff_precompiled_gltf OBJECT ${source})
    target_link_libraries(ff_precompiled_gltf PRIVATE Vulkan::Vulkan fmt::fmt glm::glm
        ${FF_TINYGLTF})
    target_include_directories(ff_precompiled_gltf SYSTEM PRIVATE ${tinygltf_SOURCE_DIR})
    ff_warnings(ff_precompiled_gltf)
    target_precompile_headers(ff_precompiled_gltf PRIVATE ${usual} <filesystem> <fstream>
        <glm/glm.hpp> <glm/gtc/type_ptr.hpp> <tiny_gltf.h>)
    if(TARGET draco::draco)
        target_link_libraries(ff_precompiled_gltf PRIVATE draco::draco)
        target_precompile_headers(ff_precompiled_gltf PRIVATE <draco/compression/decode.h>)
    endif()
    target_precompile_headers(ff_models REUSE_FROM ff_precompiled_gltf)
endif()
