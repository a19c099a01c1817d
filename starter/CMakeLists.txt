cmake_minimum_required(VERSION 3.21)
project(MyProgram LANGUAGES CXX)

if(FIRST_FRAME_GIT) # cmake -B build -DFIRST_FRAME_GIT=<where you cloned First Frame from>
    include(FetchContent)
    FetchContent_Declare(FirstFrame GIT_REPOSITORY "${FIRST_FRAME_GIT}" GIT_TAG main)
    FetchContent_MakeAvailable(FirstFrame)
else() # cmake -B build -DCMAKE_PREFIX_PATH=<where you installed it>
    find_package(FirstFrame 0.2 REQUIRED)
endif()

add_executable(my_program main.cpp)
target_link_libraries(my_program PRIVATE FirstFrame::swapchain)
ff_simulator_beside(my_program) # For --simulate.
