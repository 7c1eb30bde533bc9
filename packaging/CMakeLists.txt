# What `cmake --install` and `cpack` ship.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# The program finds its two helpers beside itself, and they are no commands for users.
set(programs ${CMAKE_INSTALL_LIBEXECDIR}/pulseward)
install(TARGETS pulseward pulseward-speaker pulseward-scanner DESTINATION ${programs})
file(RELATIVE_PATH from_bin /${CMAKE_INSTALL_BINDIR} /${programs}/pulseward)
file(CREATE_LINK ${from_bin} ${CMAKE_CURRENT_BINARY_DIR}/pulseward SYMBOLIC)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pulseward TYPE BIN)

add_custom_command(OUTPUT pulseward.1.gz
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/man_page.sh $<TARGET_FILE:pulseward> pulseward.1.gz
  DEPENDS pulseward man_page.sh VERBATIM)
add_custom_target(man_page ALL DEPENDS pulseward.1.gz)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pulseward.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES completion.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME pulseward)
install(FILES pulseward.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ../resources/icons/pulseward.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES pulseward-bed.service pulseward-kiosk.service DESTINATION lib/systemd/system)
install(FILES sysusers.conf DESTINATION lib/sysusers.d RENAME pulseward.conf)

set(documents ${CMAKE_INSTALL_DATADIR}/doc/pulseward)
install(FILES ../README.md ../LICENSE DESTINATION ${documents})
install(DIRECTORY ../docs ../examples DESTINATION ${documents})

# Installed headers are a promise, so only the engine's are: these, and all that they include.
set(waiting algorithms/engine.h algorithms/pressure/finger/finger_cuff_status.h
            algorithms/pressure/tonometer/tonometer_status.h)
while(waiting)
  list(POP_FRONT waiting header)
  if(NOT header IN_LIST headers)
    list(APPEND headers ${header})
    get_filename_component(folder ${header} DIRECTORY)
    install(FILES ../${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/pulseward/${folder})
    file(STRINGS ../${header} includes REGEX "^#include \"")
    list(TRANSFORM includes REPLACE "^#include \"(.*)\".*" "\\1")
    list(APPEND waiting ${includes})
  endif()
endwhile()

set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Pulseward)
set_target_properties(pulseward_algorithms PROPERTIES EXPORT_NAME algorithms)
install(TARGETS pulseward_algorithms EXPORT Pulseward INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/pulseward)
install(EXPORT Pulseward NAMESPACE Pulseward:: FILE PulsewardConfig.cmake DESTINATION ${package})
write_basic_package_version_file(PulsewardConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/PulsewardConfigVersion.cmake DESTINATION ${package})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME pulseward)
set(CPACK_PACKAGE_CONTACT "The Pulseward developers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "open patient monitor, for research")
set(CPACK_PACKAGE_DESCRIPTION "A bedside monitor, a nurses' station and a review desk, with continuous
blood pressure without an arterial line. It is not a certified medical device.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded or started at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-inter")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "bluez, pipewire-pulse | pulseaudio, gstreamer1.0-plugins-good, libpam-systemd, qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "mosquitto, openssl")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_SOURCE_DIR}/postinst)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
include(CPack)
