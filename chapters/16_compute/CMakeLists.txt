ff_library(compute
    compute_pipeline.cpp galaxy.cpp gpu_clock.cpp gpu_timer.cpp particle_drawing.cpp
    particle_options.cpp particle_step.cpp)
target_link_libraries(ff_compute PUBLIC FirstFrame::shadows)
ff_install_headers(
    compute_pipeline.hpp galaxy.hpp gpu_clock.hpp gpu_timer.hpp particle_drawing.hpp
    particle_options.hpp particle_step.hpp)
ff_shaders(ff_compute particle.vert step.comp ../09_camera/scene.glsl)
ff_shaders(ff_compute particle.frag ../10_depth/srgb.glsl)

ff_chapter(compute)
ff_precompile_glm(ff_compute 16_compute)
