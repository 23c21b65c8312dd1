package dev.lcdsim.system;

import static dev.lcdsim.system.ReferenceMcuBench.runMain;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.system.ReferenceMcuPins.Pin;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The halt register, timer, GPIO, external bus and C run-time, as their manual page has them. */
class ReferenceMcuTest {
  @TempDir Path directory;

  @BeforeAll
  static void buildBench() throws Exception {
    ReferenceMcuBench.build();
  }

  @Test
  void aNonZeroResultFromMainIsFatal() throws Exception {
    ReferenceMcuBench.Run run = runMain(directory, "return 7;");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.output()).contains("firmware halted with code 7");
  }

  @Test
  void aDelayLastsItsTimeAndADeadlineInThePastDoesNotWait() throws Exception {
    String main =
        """
        GPIO->direction = 1;
        delay_us(100);
        GPIO->set = 1;
        TIMER->sleep_until = 0xFFFFFF00;
        GPIO->clear = 1;
        """;
    ReferenceMcuPins pins = runMain(directory, main).finished().pins();

    assertThat(pins.widths(Pin.GPIO0, false).get(0)).isBetween(5000, 5020);
    assertThat(pins.widths(Pin.GPIO0, true).get(0)).isLessThan(20);
  }

  @Test
  void gpioDrivesOnlyItsOutputs() throws Exception {
    String main =
        """
        results[0] = GPIO->in;
        GPIO->out = 0x05;
        GPIO->direction = 0x0F;
        GPIO->set = 0x02;
        GPIO->clear = 0x04;
        results[1] = GPIO->in;
        results[2] = GPIO->out;
        results[3] = GPIO->direction;
        """;
    ReferenceMcuBench.Run run = runMain(directory, main).finished();

    // The bench pulls the low byte up and drives A5 on the high one.
    assertThat(run.results(4)).containsExactly(0xA5FF, 0xA5F3, 0x03, 0x0F);
    assertThat(run.pins().widths(Pin.GPIO_SAMPLED, true)).containsExactly(1, 1);
  }

  @Test
  void pcNamesTheStoreThatMovedAPin() throws Exception {
    String main =
        """
        GPIO->direction = 1;
        uint32_t before;
        __asm__ volatile("auipc %0, 0; sw %1, 0(%2)" : "=&r"(before) : "r"(1), "r"(&GPIO->set));
        results[0] = before + 4;
        """;
    ReferenceMcuBench.Run run = runMain(directory, main).finished();
    ReferenceMcuPins pins = run.pins();

    assertThat(pins.at(pins.rises(Pin.GPIO0).get(0)).pc()).isEqualTo(run.results(1)[0]);
  }

  @Test
  void theBusKeepsItsWaitStatesAndSamplesAsTheStrobeEnds() throws Exception {
    String main =
        """
        BUS->setup = 2; BUS->write_strobe = 3; BUS->read_strobe = 7; BUS->hold = 5;
        BUS->window[1] = 0x80;
        results[0] = BUS->window[2];
        """;
    ReferenceMcuBench.Run run = runMain(directory, main).finished();
    ReferenceMcuPins pins = run.pins();
    int write = pins.falls(Pin.CS_N).get(0);
    int read = pins.falls(Pin.CS_N).get(1);

    assertThat(pins.widths(Pin.CS_N, false)).containsExactly(2 + 3 + 5, 2 + 7 + 5);
    assertThat(pins.edges(Pin.WR_N)).containsExactly(write + 2, write + 5);
    assertThat(pins.edges(Pin.RD_N)).containsExactly(read + 2, read + 9);
    assertThat(pins.edges(Pin.E)).containsExactly(write + 2, write + 5, read + 2, read + 9);
    assertThat(pins.edges(Pin.RW)).containsExactly(read);
    assertThat(pins.edges(Pin.ADDR0)).containsExactly(write, read);
    assertThat(pins.edges(Pin.ADDR1)).containsExactly(read);
    assertThat(pins.edges(Pin.DATA7)).containsExactly(write, write + 10);
    assertThat(pins.at(write).isHigh(Pin.DATA0)).isFalse();
    assertThat(pins.edges(Pin.BUS_SAMPLED)).isEqualTo(List.of(read + 9, read + 10));
    // The bench answers 50H plus the number of cycles for which RD has been low.
    assertThat(run.results(1)).containsExactly(0x57);
  }

  @Test
  void theMemoryFunctionsBehaveAsInTheCStandard() throws Exception {
    String main =
        """
        void *memset(), *memcpy(), *memmove(); int memcmp();
        char* bytes = (char*)results;
        memcpy(bytes, "\\1\\2\\3\\4\\5\\6\\7\\10", 8);
        memmove(bytes + 1, bytes, 3);
        memmove(bytes + 4, bytes + 5, 3);
        memset(bytes + 8, 0xAB, 3);
        results[3] = memcmp("a\\200", "a\\1", 2) > 0 && memcmp("ab", "ac", 1) == 0;
        """;

    assertThat(runMain(directory, main).finished().results(4))
        .containsExactly(0x03020101, 0x08080706, 0x00ABABAB, 1);
  }
}
