add_executable(unit_tests
    common_test.cpp gpu_choice_test.cpp instance_plan_test.cpp options_test.cpp
    swapchain_plan_test.cpp)
target_link_libraries(unit_tests PRIVATE FirstFrame::renderpass_present GTest::gtest_main)

# A later chapter's tests are in a folder of its name, and are left out when the chapter is.
get_property(chapters GLOBAL PROPERTY FF_CHAPTERS)
include(GoogleTest)
foreach(chapter IN LISTS chapters)
    string(SUBSTRING ${chapter} 3 -1 library)
    file(GLOB sources ${chapter}/*_test.cpp)
    if(sources)
        target_sources(unit_tests PRIVATE ${sources})
        target_link_libraries(unit_tests PRIVATE FirstFrame::${library})
    endif()

    # These need the real loader, for which instance_plan_test.cpp has a stand-in.
    file(GLOB sources ${chapter}/on_a_gpu/*_test.cpp)
    if(sources)
        add_executable(${library}_tests ${sources})
        target_link_libraries(${library}_tests PRIVATE FirstFrame::${library} GTest::gtest_main)
        target_include_directories(${library}_tests PRIVATE .)
        ff_warnings(${library}_tests)
        gtest_discover_tests(${library}_tests TEST_PREFIX on_a_gpu. DISCOVERY_MODE PRE_TEST
            DISCOVERY_TIMEOUT 120)
    endif()
endforeach()
target_include_directories(unit_tests PRIVATE .)
ff_warnings(unit_tests)
if(TARGET ff_precompiled)
    target_precompile_headers(unit_tests PRIVATE <gtest/gtest.h> <random> <vulkan/vulkan.h>)
endif()

gtest_discover_tests(unit_tests TEST_PREFIX unit. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 120
    PROPERTIES LABELS sanitize)
