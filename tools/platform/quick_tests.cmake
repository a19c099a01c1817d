# For the optimised rigs. GoogleTest's macros take far longer to optimise than the libraries under
# test, which stay optimised.
cmake_language(DEFER CALL target_compile_options unit_tests PRIVATE -O0)
