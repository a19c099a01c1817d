ff_library(gpu_driven abilities.cpp batches.cpp culler.cpp draw_list.cpp field.cpp field_camera.cpp
    field_options.cpp field_passes.cpp field_scene.cpp frustum.cpp texture_array.cpp)
target_link_libraries(ff_gpu_driven PUBLIC FirstFrame::streaming)
ff_install_headers(abilities.hpp addressed_buffer.hpp batches.hpp culler.hpp draw_list.hpp
    field_camera.hpp field_options.hpp field_passes.hpp field_scene.hpp frustum.hpp
    texture_array.hpp)
ff_shaders(ff_gpu_driven caster.frag caster.vert caster_bindless.frag field.frag field.vert
    field_bindless.frag gather.comp judge.comp
    copies.glsl field.glsl instance.glsl stored_draw.glsl texture_array.glsl
    ../13_models/fragment.glsl ../13_models/textures.glsl ../15_shadows/holes.glsl
    ../15_shadows/sunshine.glsl ../17_hdr/sky.glsl ../17_hdr/views.glsl ../18_materials/brdf.glsl
    ../18_materials/environment.glsl ../18_materials/normals.glsl ../18_materials/scene.glsl
    ../18_materials/shading.glsl ../18_materials/sky.glsl ../18_materials/textures.glsl
    ../18_materials/vertex.glsl)
ff_embed(ff_gpu_driven islet islet.glb)

ff_chapter(gpu_driven)
ff_precompile_glm(ff_gpu_driven 20_gpu_driven)
