# A reader's project, written against release 0.1: a program for each library. It must go on
# building and running unchanged, so add to it for a new release, and never edit it to suit one.
cmake_minimum_required(VERSION 3.21)
project(Released LANGUAGES CXX)

find_package(FirstFrame 0.1 REQUIRED)

foreach(library common instance surface devices_queues swapchain renderpass_present triangle
        vertex_buffers dynamic_rendering)
    add_executable(${library} ${library}.cpp)
    target_link_libraries(${library} PRIVATE FirstFrame::${library})
endforeach()
ff_simulator_beside(swapchain)
