ff_library(surface native_surface.cpp surface.cpp surface_report.cpp)
target_link_libraries(ff_surface PUBLIC FirstFrame::instance)
ff_install_headers(surface.hpp)

# A GLFW library holds the native handles of only those window systems that it was built for.
ff_glfw_window_systems(systems)
list(TRANSFORM systems PREPEND GLFW_EXPOSE_NATIVE_)
set_source_files_properties(native_surface.cpp PROPERTIES COMPILE_DEFINITIONS "${systems}")

ff_chapter(surface)
