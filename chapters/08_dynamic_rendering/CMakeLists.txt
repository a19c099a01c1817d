ff_library(dynamic_rendering rendering.cpp rendering_needs.cpp)
target_link_libraries(ff_dynamic_rendering PUBLIC FirstFrame::vertex_buffers)
ff_install_headers(rendering.hpp rendering_needs.hpp)

ff_chapter(dynamic_rendering)
ff_precompile_glm(08_dynamic_rendering)
