ff_library(instance instance.cpp instance_plan.cpp instance_report.cpp loader.cpp messenger.cpp)
target_link_libraries(ff_instance PUBLIC FirstFrame::common)
ff_install_headers(instance.hpp instance_plan.hpp)

ff_chapter(instance)
