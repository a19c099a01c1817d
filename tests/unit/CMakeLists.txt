add_executable(unit_tests
    common_test.cpp gpu_choice_test.cpp instance_plan_test.cpp options_test.cpp
    swapchain_plan_test.cpp)
target_link_libraries(unit_tests PRIVATE FirstFrame::renderpass_present GTest::gtest_main)

# A later chapter's tests are in a folder of its name, and are left out when the chapter is.
get_property(chapters GLOBAL PROPERTY FF_CHAPTERS)
foreach(chapter IN LISTS chapters)
    file(GLOB sources ${chapter}/*_test.cpp)
    if(sources)
        string(SUBSTRING ${chapter} 3 -1 library)
        target_sources(unit_tests PRIVATE ${sources})
        target_link_libraries(unit_tests PRIVATE FirstFrame::${library})
    endif()
endforeach()
target_include_directories(unit_tests PRIVATE .)
ff_warnings(unit_tests)

include(GoogleTest)
gtest_discover_tests(unit_tests TEST_PREFIX unit. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 120
    PROPERTIES LABELS sanitize)
