# The C library and the SystemVerilog and SystemC modules: see docs/benches.md. Maven builds the rest.
cmake_minimum_required(VERSION 3.18)
project(lcdsim VERSION 0.1.0 LANGUAGES CXX)

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
find_package(Protobuf REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(grpc REQUIRED IMPORTED_TARGET grpc++)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

set(client ${PROJECT_SOURCE_DIR}/proto/src/main/cpp)
set(dpi ${PROJECT_SOURCE_DIR}/bridge-verilator/src/main/dpi)
set(proto_root ${PROJECT_SOURCE_DIR}/proto/src/main/proto)
set(proto ${proto_root}/lcdsim/v1/lcdsim.proto)
set(generated ${PROJECT_BINARY_DIR}/generated)
set(messages ${generated}/lcdsim/v1/lcdsim.pb.cc)

# Lite messages register no names, so they cannot clash with a bench's own use of protobuf.
add_custom_command(
  OUTPUT ${messages}
  COMMAND ${CMAKE_COMMAND} -E make_directory ${generated}
  COMMAND protobuf::protoc --cpp_out=lite:${generated} -I ${proto_root} ${proto}
  DEPENDS ${proto}
  VERBATIM)

add_library(lcdsim SHARED
  ${client}/access.cpp
  ${client}/api.cpp
  ${client}/connection.cpp
  ${client}/results.cpp
  ${client}/run.cpp
  ${client}/stream.cpp
  ${client}/transaction.cpp
  ${dpi}/dpi.cpp
  ${messages})
target_include_directories(lcdsim
  PUBLIC $<BUILD_INTERFACE:${client}/include> $<INSTALL_INTERFACE:include>
  # forecast_player.h, which the Verilator bridge compiles at run time.
  PRIVATE bridge-verilator/src/main/resources/dev/lcdsim/verilator/native)
target_include_directories(lcdsim SYSTEM PRIVATE ${generated})
target_compile_features(lcdsim PRIVATE cxx_std_17)
target_compile_options(lcdsim PRIVATE -Wall -Wextra)
target_link_libraries(lcdsim PRIVATE PkgConfig::grpc protobuf::libprotobuf-lite)
target_link_options(lcdsim PRIVATE
  LINKER:--as-needed LINKER:--no-undefined LINKER:--version-script=${client}/cmake/exports.map)
# The headers of gRPC and protobuf take most of the time, so they are read once.
set_target_properties(lcdsim PROPERTIES
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(${client}/connection.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_library(lcdsim::lcdsim ALIAS lcdsim)

set(package ${CMAKE_INSTALL_LIBDIR}/cmake/lcdsim)
install(TARGETS lcdsim EXPORT lcdsim)
install(DIRECTORY ${client}/include/ DESTINATION include)
install(FILES ${dpi}/lcdsim.sv ${dpi}/lcdsim_chip.svh DESTINATION share/lcdsim)
install(EXPORT lcdsim NAMESPACE lcdsim:: FILE lcdsim-config.cmake DESTINATION ${package})
write_basic_package_version_file(lcdsim-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/lcdsim-config-version.cmake DESTINATION ${package})

file(RELATIVE_PATH libdir_to_prefix ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_PREFIX})
string(REGEX REPLACE "/$" "" libdir_to_prefix ${libdir_to_prefix})
configure_file(${client}/cmake/lcdsim.pc.in lcdsim.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/lcdsim.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

# Verilator needs absolute paths, and `cmake --install --prefix` gives them only now.
install(CODE "
  get_filename_component(prefix \"\${CMAKE_INSTALL_PREFIX}\" ABSOLUTE)
  get_filename_component(libdir \"${CMAKE_INSTALL_LIBDIR}\" ABSOLUTE BASE_DIR \"\${prefix}\")
  configure_file(\"${dpi}/lcdsim.f.in\" \"${PROJECT_BINARY_DIR}/lcdsim.f\" @ONLY)")
install(FILES ${PROJECT_BINARY_DIR}/lcdsim.f DESTINATION share/lcdsim)
