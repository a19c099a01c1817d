ff_library(swapchain surface_support.cpp swapchain.cpp swapchain_plan.cpp swapchain_report.cpp)
target_link_libraries(ff_swapchain PUBLIC FirstFrame::devices_queues)
ff_install_headers(surface_support.hpp swapchain.hpp swapchain_plan.hpp)

ff_chapter(swapchain)
