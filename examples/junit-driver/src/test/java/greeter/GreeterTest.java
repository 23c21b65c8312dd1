package greeter;

import dev.lcdsim.junit.Lcd;
import dev.lcdsim.junit.ParallelPort;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class GreeterTest {
  private static final int INSTRUCTION = 0b10; // RS1 and RS0
  private static final int DATA = 0b11;

  @RegisterExtension final Lcd lcd = Lcd.of("ml9044", "parallel", "corner: slow");
  private final ParallelPort bus = lcd.parallel();

  // The driver under test.
  private void send(int register, int value) {
    while ((bus.read(INSTRUCTION) & 0x80) != 0) {
      lcd.sleep(Duration.ofNanos(10_000));
    }
    bus.write(register, value);
  }

  @Test
  void greets() {
    send(INSTRUCTION, 0x38); // eight bits, two lines
    send(INSTRUCTION, 0x0C); // display on
    "Hello".chars().forEach(letter -> send(DATA, letter));

    lcd.assertText("Hello");
    lcd.assertNoFindings();
  }

  @Test
  void twoMillisecondsAreTooFewForAClearOnASlowChip() {
    send(INSTRUCTION, 0x01);
    lcd.sleep(Duration.ofMillis(2));
    bus.write(DATA, 'H');

    lcd.assertFinding("busy"); // without this line, the error fails the test
  }
}
