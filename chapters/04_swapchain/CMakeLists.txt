ff_library(swapchain surface_support.cpp swapchain.cpp swapchain_plan.cpp swapchain_report.cpp)
target_link_libraries(ff_swapchain PUBLIC FirstFrame::devices_queues)

ff_chapter(swapchain)
