ff_library(depth barrier.cpp boxes.cpp depth.cpp depth_options.cpp depth_pass.cpp image.cpp knot.cpp)
target_link_libraries(ff_depth PUBLIC FirstFrame::camera)
ff_install_headers(
    barrier.hpp boxes.hpp depth.hpp depth_options.hpp depth_pass.hpp image.hpp knot.hpp)
ff_shaders(ff_depth boxes.vert boxes.frag srgb.glsl ../09_camera/scene.glsl)

ff_chapter(depth)
ff_precompile_glm(ff_depth 10_depth)
