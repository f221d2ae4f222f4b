# cmake -B build --toolchain avr.cmake [-DAVR_MCU=atmega2560] [-DAVR_HZ=8000000]
set(AVR_MCU atmega328p CACHE STRING "The chip, as avr-gcc names it")
set(AVR_HZ 16000000 CACHE STRING "Its clock")
option(AVR_LTO "Optimise at link time, which needs avr-gcc as the linker" ON)
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES AVR_MCU AVR_HZ AVR_LTO)

set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR avr)
set(CMAKE_C_COMPILER avr-gcc)
set(CMAKE_CXX_COMPILER avr-g++)
find_program(CMAKE_AR avr-gcc-ar REQUIRED)
find_program(CMAKE_RANLIB avr-gcc-ranlib REQUIRED)

set(CMAKE_C_FLAGS_INIT "-mmcu=${AVR_MCU} -DF_CPU=${AVR_HZ}UL -Os -ffunction-sections -fdata-sections")
if(AVR_LTO)
  string(APPEND CMAKE_C_FLAGS_INIT " -flto")
endif()
set(CMAKE_CXX_FLAGS_INIT "${CMAKE_C_FLAGS_INIT}")
set(CMAKE_EXE_LINKER_FLAGS_INIT "-Wl,--gc-sections")
