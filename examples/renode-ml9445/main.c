// Draws on an ML9445 through an STM32F4's I2C, into the second of its two screens.
#include "ml9445.h"
#include "scene.h"
#include "stm32f4.h"

enum { PIN_RES = 1 << 0, SCL_PIN = 6, SDA_PIN = 7, I2C1_FUNCTION = 4, SA0 = 1, SCREEN = 1 };

// High for 21 cycles of APB1 and low for 42: 397 kHz.
enum { HIGH_CYCLES = 21 };

static bool in_message;
static enum lcd_register message_target;
static bool all_acknowledged = true;

static void end_message(void) {
  if (in_message && all_acknowledged) all_acknowledged = i2c_stop(I2C1);
  in_message = false;
}

// Bytes of one kind share a message, so the address and control byte are sent once for all.
static void bus_write(enum lcd_register target, uint8_t value) {
  if (!in_message || target != message_target) {
    end_message();
    all_acknowledged &= i2c_start(I2C1, ML9445_I2C_ADDRESS | SA0) &&
                        i2c_send(I2C1, target == LCD_DATA ? ML9445_I2C_DATA : ML9445_I2C_COMMANDS);
    in_message = true;
    message_target = target;
  }
  all_acknowledged = all_acknowledged && i2c_send(I2C1, value);
}

static void free_bus_and_wait(uint32_t us) {
  end_message();
  delay_us(us);
}

static void hold_in_reset(bool held) { gpio_write(GPIOB, PIN_RES, held ? 0 : PIN_RES); }

static const struct lcd_port port = {
    .write = bus_write, .hold_in_reset = hold_in_reset, .delay_us = free_bus_and_wait};

static uint8_t pages[ML9445_WIDTH * ML9445_HEIGHT / GFX_PAGE_ROWS];
static const struct gfx_canvas canvas = {pages, ML9445_WIDTH, ML9445_HEIGHT};

int main(void) {
  clock_init();
  RCC->ahb1enr |= AHB1_GPIOB;
  RCC->apb1enr |= APB1_I2C1;
  gpio_set_mode(GPIOB, PIN_RES, GPIO_OUTPUT);
  GPIOB->otyper |= 1 << SCL_PIN | 1 << SDA_PIN;
  gpio_set_function(GPIOB, SCL_PIN, I2C1_FUNCTION);
  gpio_set_function(GPIOB, SDA_PIN, I2C1_FUNCTION);
  I2C1->cr2 = APB1_MHZ;
  I2C1->ccr = I2C_FAST | HIGH_CYCLES;
  I2C1->cr1 = I2C_ENABLE;

  ml9445_init(&port);
  scene_draw(&canvas);
  ml9445_load(&port, SCREEN, &canvas);
  ml9445_show(&port, SCREEN);
  end_message();
  return all_acknowledged ? 0 : 1;
}
