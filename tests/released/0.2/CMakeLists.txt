# A reader's project, written against release 0.2: a program for each library that it added. Like
# the one above it, it must go on building and running unchanged.
cmake_minimum_required(VERSION 3.21)
project(Released LANGUAGES CXX)

find_package(FirstFrame 0.2 REQUIRED)

foreach(library camera depth textures mipmaps models multisampling shadows compute)
    add_executable(${library} ${library}.cpp)
    target_link_libraries(${library} PRIVATE FirstFrame::${library})
endforeach()
