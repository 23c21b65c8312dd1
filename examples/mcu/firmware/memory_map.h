// The addresses of the reference MCU's peripherals, for C and assembly.
#ifndef MEMORY_MAP_H
#define MEMORY_MAP_H

#define HALT_BASE 0x10000000
#define TIMER_BASE 0x10000100
#define GPIO_BASE 0x10000200
#define SPI_BASE 0x10000300
#define BUS_BASE 0x10000400
#define I2C_BASE 0x10000500

#endif
