cmake_minimum_required(VERSION 3.18)
project(bench LANGUAGES CXX)

find_package(lcdsim 0.1 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(systemc REQUIRED IMPORTED_TARGET systemc)

add_executable(bench main.cpp)
target_compile_features(bench PRIVATE cxx_std_17)
target_link_libraries(bench PRIVATE lcdsim::lcdsim PkgConfig::systemc)
