add_executable(unit_tests
    common_test.cpp gpu_choice_test.cpp instance_plan_test.cpp options_test.cpp
    swapchain_plan_test.cpp)
target_link_libraries(unit_tests PRIVATE FirstFrame::renderpass_present GTest::gtest_main)
if(TARGET FirstFrame::vertex_buffers)
    target_sources(unit_tests PRIVATE memory_type_test.cpp)
    target_link_libraries(unit_tests PRIVATE FirstFrame::vertex_buffers)
endif()
ff_warnings(unit_tests)

include(GoogleTest)
gtest_discover_tests(unit_tests TEST_PREFIX unit. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 120
    PROPERTIES LABELS sanitize)
