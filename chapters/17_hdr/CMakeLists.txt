ff_library(hdr bloom.cpp dusk_scene.cpp hdr_options.cpp hdr_pass.cpp image_kernel.cpp image_set.cpp
    screen_pass.cpp)
target_link_libraries(ff_hdr PUBLIC FirstFrame::compute)
ff_install_headers(bloom.hpp dusk_scene.hpp hdr_options.hpp hdr_pass.hpp image_kernel.hpp
    image_set.hpp screen_pass.hpp)
ff_shaders(ff_hdr bloom.comp dusk.frag fullscreen.vert screen.frag sky.frag
    scene.glsl sky.glsl tone.glsl views.glsl ../10_depth/srgb.glsl ../13_models/draw.glsl
    ../13_models/fragment.glsl ../13_models/textures.glsl ../15_shadows/sunshine.glsl)
ff_embed(ff_hdr dusk dusk.glb)

ff_chapter(hdr)
ff_precompile_glm(ff_hdr 17_hdr)
