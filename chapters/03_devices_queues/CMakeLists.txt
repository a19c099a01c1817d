ff_library(devices_queues device.cpp gpu.cpp gpu_choice.cpp gpu_report.cpp)
target_link_libraries(ff_devices_queues PUBLIC FirstFrame::surface)
ff_install_headers(device.hpp gpu.hpp gpu_choice.hpp)

ff_chapter(devices_queues)
