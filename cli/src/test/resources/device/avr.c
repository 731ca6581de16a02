/* Prints what checks() returns on the serial port of an ATmega328P, and stops the simulator. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <stdlib.h>

int checks(void);

static void print(const char *text) {
  for (; *text != 0; text++) {
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = *text;
  }
}

int main(void) {
  char digits[8];
  UCSR0B = _BV(TXEN0);
  print("result=");
  print(utoa(checks(), digits, 10));
  print("\n");
  cli();
  sleep_mode();
}
