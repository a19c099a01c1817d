ff_library(materials environment.cpp material_options.cpp material_scene.cpp panorama.cpp
    panorama_file.cpp)
target_link_libraries(ff_materials PUBLIC FirstFrame::hdr)
ff_install_headers(environment.hpp material_options.hpp material_scene.hpp panorama.hpp)
ff_shaders(ff_materials blur_sky.comp material.frag material.vert reflectance.comp sky.frag
    brdf.glsl environment.glsl normals.glsl panorama.glsl scene.glsl shading.glsl sky.glsl
    textures.glsl vertex.glsl ../13_models/draw.glsl ../13_models/fragment.glsl
    ../13_models/textures.glsl ../15_shadows/sunshine.glsl ../17_hdr/sky.glsl ../17_hdr/views.glsl)

ff_chapter(materials)
ff_precompile_glm(ff_materials 18_materials)
