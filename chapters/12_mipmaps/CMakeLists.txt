ff_library(mipmaps anisotropy.cpp horizon.cpp mipmaps.cpp)
target_link_libraries(ff_mipmaps PUBLIC FirstFrame::textures)
ff_install_headers(anisotropy.hpp horizon.hpp mipmaps.hpp)
ff_shaders(ff_mipmaps horizon.frag ../10_depth/srgb.glsl ../11_textures/plaza.glsl)

ff_chapter(mipmaps)
ff_precompile_glm(ff_mipmaps 12_mipmaps)
