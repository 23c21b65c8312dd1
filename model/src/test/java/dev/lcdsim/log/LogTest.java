package dev.lcdsim.log;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.sim.Simulation;
import dev.lcdsim.tlm.GenericPayload;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogTest {
  private final List<LogEntry> log = new ArrayList<>();

  private Rig logged(Rig rig) {
    rig.simulation().logTo(log::add);
    return rig;
  }

  /** The log from the column {@code kind} on. */
  private List<String> finish(Rig rig) {
    rig.after(MS).finish();
    return log.stream()
        .map(entry -> LogText.line(entry).split("\t", 4)[3].strip().replace('\t', '|'))
        .toList();
  }

  private static Rig strobe(Rig rig, int rs0, int rw, int data) {
    rig.set("RS1", 1).set("RS0", rs0).set("RW", rw).set("DB", data, data < 0 ? -1 : 0);
    return rig.after(US).set("E", 1).after(US).set("E", 0).after(US);
  }

  @Test
  void strobesComeWithTheirTimesAndWhatTheChipMadeOfThem() {
    Rig rig = logged(new Rig("ml9044", "parallel")).set("E", 0);
    strobe(rig.at(MS), 0, 0, 0x38);
    strobe(rig.at(50 * MS), 0, 0, 0x01);
    strobe(rig, 1, 0, 'A');
    strobe(rig.at(60 * MS), 0, 0, 0x00);
    strobe(rig.at(70 * MS), 0, 0, 0x28);
    strobe(rig.at(80 * MS), 1, 0, 0x40);
    strobe(rig, 1, 0, 0x80);

    assertThat(finish(rig))
        .containsExactly(
            "write|2|8|38||power-on|writing instruction 38H (Function Setting)",
            "write|2|8|01|||writing instruction 01H (Display Clear)",
            "write|3|8|41||busy|writing data 41H",
            "write|2|8|00||forbidden-value|writing instruction 00H (undefined)",
            "write|2|8|28|||writing instruction 28H (Function Setting)",
            "write|3|4|4|||writing data nibble 4H, first half",
            "write|3|4|8|||writing data 48H, second half");
    assertThat(LogText.line(log.get(1))).startsWith("50001000000\t50002000000\tlcd\t");
  }

  @Test
  void aReadShowsWhatTheChipDroveAndWhichBitsAreOpen() {
    Rig rig = logged(new Rig("ml9044", "parallel")).at(50 * MS);
    rig.transact(GenericPayload.write(2, (byte) 0x85));
    rig.transact(GenericPayload.read(2, 1));
    rig.after(MS).transact(GenericPayload.read(2, 1));

    assertThat(finish(rig))
        .endsWith(
            "read|2|8|80|7F||reading the busy flag and address",
            "read|2|8|05|||reading the busy flag and address");
  }

  @Test
  void aRecordedReadShowsWhatWasRecorded() {
    Simulation.Options recorded = new Simulation.Options(Sampling.EXACT, true, null, null);
    Rig rig = logged(new Rig(ChipCatalog.installed(), recorded, Map.of(), "ml9044", "parallel"));
    strobe(rig.set("E", 0).at(50 * MS), 0, 1, 0x5A);

    assertThat(finish(rig)).containsExactly("read|2|8|5A|||reading the busy flag and address");
  }

  @Test
  void aSerialFrameOfTheMl9044IsOneEntry() {
    Rig rig = logged(new Rig("ml9044", "serial")).at(50 * MS);
    rig.transact(GenericPayload.write(0, (byte) 0x9F, (byte) 0x85));
    GenericPayload status = GenericPayload.read(0, 2);
    status.data()[0] = (byte) 0xBF;
    rig.after(MS).transact(status);
    rig.transact(GenericPayload.write(0, (byte) 0x99, (byte) 0x01));
    rig.transact(GenericPayload.write(0, (byte) 0x9F));

    assertThat(finish(rig))
        .containsExactly(
            "write|2|8|85|||writing instruction 85H (DDRAM Address Setting)",
            "read|2|8|05|||reading the busy flag and address",
            "write|2|8|01||forbidden-value|a frame with header 99H",
            "write|0|8|9F||partial-transfer|a transfer cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"8080", "6800", "serial"})
  void everyBusOfTheMl9059GivesTheSameWords(String bus) {
    Rig rig = logged(new Rig("ml9059", bus)).set("RES", 0).after(MS);
    rig.transact(GenericPayload.write(0, (byte) 0xAF));
    rig.after(MS).set("RES", 1).after(MS);
    rig.transact(GenericPayload.write(0, (byte) 0xB3, (byte) 0x81));
    rig.transact(GenericPayload.write(1, (byte) 0x55));
    rig.transact(GenericPayload.write(0, (byte) 0x20, (byte) 0xAF));
    rig.transact(GenericPayload.write(1, (byte) 0xAA));

    assertThat(finish(rig))
        .containsExactly(
            "write|0|8|AF||busy|writing command AFH (display on)",
            "write|0|8|B3|||writing command B3H (page 3)",
            "write|0|8|81|||writing command 81H (potentiometer, value follows)",
            "write|1|8|55||forbidden-value|writing data 55H",
            "write|0|8|20|||writing command 20H (potentiometer 32)",
            "write|0|8|AF|||writing command AFH (display on)",
            "write|1|8|AA|||writing data AAH");
  }

  @Test
  void aByteCutShortKeepsTheBitsThatCame() {
    Rig rig = logged(new Rig("ml9059", "serial")).set("RES", 1).set("CS2", 1).set("CS1", 0);
    for (int bit : new int[] {1, 0, 1}) {
      rig.set("SCL", 0).set("SI", bit).after(US).set("SCL", 1).after(US);
    }

    assertThat(finish(rig.set("CS1", 1)))
        .containsExactly("write|0|3|5||partial-transfer|a transfer cut short");
  }

  private static LogEntry entry(String chip, long timePs) {
    return new LogEntry(
        chip, timePs, timePs, LogEntry.Kind.WRITE, 0, 8, BigInteger.ONE, BigInteger.ZERO, "", "");
  }

  @Test
  void aNameCannotBreakTheColumns() {
    assertThat(LogText.line(entry("a\tb\nc", 1))).isEqualTo("1\t1\ta b c\twrite\t0\t8\t01\t\t\t\n");
  }

  @Test
  void anExcerptKeepsBothEnds() {
    LogExcerpt excerpt = new LogExcerpt(2);
    LongStream.range(0, 10).forEach(timePs -> excerpt.accept(entry("lcd", timePs)));

    assertThat(excerpt.first()).extracting(LogEntry::startPs).containsExactly(0L, 1L);
    assertThat(excerpt.omitted()).isEqualTo(6);
    assertThat(excerpt.last()).extracting(LogEntry::startPs).containsExactly(8L, 9L);
  }
}
