ff_library(renderpass_present
    clear_color.cpp commands.cpp frame_loop.cpp frame_report.cpp frame_slots.cpp render_pass.cpp)
target_link_libraries(ff_renderpass_present PUBLIC FirstFrame::swapchain PRIVATE glm::glm)
ff_install_headers(
    clear_color.hpp frame.hpp frame_loop.hpp frame_report.hpp frame_slots.hpp render_pass.hpp)

ff_chapter(renderpass_present)
