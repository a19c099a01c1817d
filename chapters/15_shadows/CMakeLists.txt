ff_library(shadows
    map_viewer.cpp shadow_map.cpp shadow_options.cpp shadow_recipes.cpp shadows.cpp sun.cpp)
target_link_libraries(ff_shadows PUBLIC FirstFrame::multisampling)
ff_install_headers(map_viewer.hpp shadow_map.hpp shadow_options.hpp shadows.hpp)
ff_shaders(ff_shadows caster.vert caster.frag map.vert map.frag shadowed.frag sunshine.glsl
    ../09_camera/scene.glsl ../10_depth/srgb.glsl ../13_models/draw.glsl ../13_models/surface.glsl
    ../13_models/fragment.glsl ../13_models/textures.glsl holes.glsl)

ff_chapter(shadows)
ff_precompile_glm(ff_shadows 15_shadows)
