# The build tree is laid out as an install is, so launch.cpp finds the layer in the same way.
set(folder "${PROJECT_BINARY_DIR}/lib/first-frame")

# The layer and the launcher both need the list of machines.
add_library(ff_machines OBJECT machines.cpp)
target_link_libraries(ff_machines PRIVATE Vulkan::Headers)
set_target_properties(ff_machines PROPERTIES
    POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
ff_warnings(ff_machines)
# A layer cannot throw through its callers. And when it optimises, GCC 12 warns, wrongly, of the
# code that would unwind the table of machines.
target_compile_options(ff_machines PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-exceptions>)

add_library(ff_simulator MODULE $<TARGET_OBJECTS:ff_machines>
    layer/allocations.cpp layer/clock.cpp layer/device.cpp layer/entry.cpp layer/errands.cpp
    layer/faults.cpp layer/features.cpp layer/findings.cpp layer/formats.cpp layer/front.cpp
    layer/gpus.cpp layer/instance.cpp layer/limits.cpp layer/memory.cpp layer/photograph.cpp
    layer/pools.cpp layer/presenting.cpp layer/queues.cpp layer/screen.cpp layer/sharing.cpp
    layer/surface.cpp layer/swapchain.cpp layer/threads.cpp layer/window_systems.cpp
    layer/watch/batches.cpp layer/watch/contents.cpp layer/watch/descriptors.cpp
    layer/watch/dirt.cpp layer/watch/ordering.cpp layer/watch/overwrites.cpp
    layer/watch/ownership.cpp layer/watch/parking.cpp layer/watch/passes.cpp
    layer/watch/pipelines.cpp layer/watch/progress.cpp layer/watch/recording.cpp
    layer/watch/resources.cpp layer/watch/tally.cpp layer/watch/timelines.cpp
    layer/watch/transfers.cpp)
add_library(FirstFrame::simulator ALIAS ff_simulator)
# A layer is called by the loader and never calls it, so it takes only the headers.
target_link_libraries(ff_simulator PRIVATE Vulkan::Headers ${CMAKE_DL_LIBS})
set_target_properties(ff_simulator PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY "${folder}$<0:>"
    EXPORT_NAME simulator CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
target_compile_definitions(ff_simulator PRIVATE VK_ENABLE_BETA_EXTENSIONS NOMINMAX)
ff_warnings(ff_simulator)
if(TARGET ff_precompiled) # A layer has other options, so it cannot reuse those.
    target_precompile_headers(ff_simulator PRIVATE <algorithm> <functional> <map> <memory> <mutex>
        <set> <span> <string> <vector> <vulkan/vk_layer.h>)
endif()

# One library holds two layers. The second is in layer/front.cpp.
function(ff_layer_manifest name entry_point place way_back)
    set(library_path "${way_back}/ff_simulator${CMAKE_SHARED_MODULE_SUFFIX}")
    if(WIN32)
        string(REPLACE "/" "\\\\" library_path "${library_path}")
    endif()
    configure_file(ff_simulator.json.in "${folder}/${place}/explicit_layer.d/ff_${name}.json" @ONLY)
endfunction()
ff_layer_manifest(simulator vkNegotiateLoaderLayerInterfaceVersion vulkan ../..)
ff_layer_manifest(front ff_negotiate_front vulkan/front/vulkan ../../../..)

if(WIN32)
    ff_library(simulator_launch launch.cpp $<TARGET_OBJECTS:ff_machines> system_windows.cpp)
else()
    ff_library(simulator_launch launch.cpp $<TARGET_OBJECTS:ff_machines> system_posix.cpp)
endif()
target_link_libraries(ff_simulator_launch PUBLIC Vulkan::Vulkan)
target_compile_definitions(ff_simulator_launch PRIVATE NOMINMAX)

add_executable(ff-simulate main.cpp)
target_link_libraries(ff-simulate PRIVATE ff_simulator_launch)
ff_warnings(ff-simulate)
add_dependencies(ff-simulate ff_simulator)
configure_file(check.py "${PROJECT_BINARY_DIR}/bin/ff-check" COPYONLY FILE_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
file(GLOB_RECURSE modules CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" ff_check/*.py)
foreach(module IN LISTS modules)
    configure_file(${module} "${folder}/${module}" COPYONLY)
endforeach()

if(PROJECT_IS_TOP_LEVEL)
    install(TARGETS ff-simulate RUNTIME DESTINATION bin)
    install(PROGRAMS check.py DESTINATION bin RENAME ff-check)
    install(TARGETS ff_simulator EXPORT FirstFrameTargets LIBRARY DESTINATION lib/first-frame)
    install(DIRECTORY "${folder}/vulkan" "${folder}/ff_check" DESTINATION lib/first-frame)
endif()
