ff_library(camera
    camera.cpp camera_options.cpp context.cpp cube.cpp descriptors.cpp frame_uniforms.cpp
    geometry.cpp mouse.cpp orbit.cpp scene_uniforms.cpp)
target_link_libraries(ff_camera PUBLIC FirstFrame::dynamic_rendering)
ff_install_headers(
    camera.hpp camera_options.hpp context.hpp cube.hpp descriptors.hpp frame_uniforms.hpp
    geometry.hpp orbit.hpp scene_uniforms.hpp)
ff_shaders(ff_camera cube.vert scene.glsl)

ff_chapter(camera)
ff_precompile_glm(ff_camera 09_camera)
