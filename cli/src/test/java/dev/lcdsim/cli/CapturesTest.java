package dev.lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Captures of real boards through {@code init} and {@code check}, against sigrok's decoders. */
class CapturesTest {
  private static final int HEX = 16;
  private static final int NIBBLE = 4;

  /** Its probes are named in lower case. */
  private static final String FAST = "reset-init-hello";

  @TempDir Path work;
  private Path capture;
  private Invocation check;

  /** A line of the decoded log. */
  private record Entry(String kind, int address, int bits, int data) {
    static Entry parse(List<String> heading, String line) {
      List<String> fields = List.of(line.split("\t", -1));
      return new Entry(
          fields.get(heading.indexOf("kind")),
          Integer.parseInt(fields.get(heading.indexOf("address")), HEX),
          Integer.parseInt(fields.get(heading.indexOf("bits"))),
          Integer.parseInt(fields.get(heading.indexOf("data")), HEX));
    }
  }

  /**
   * Each line is read as an SPI bus of one-bit words that E clocks, because the parallel decoder of
   * sigrok-cli 0.7.2 loses the last strobe and then crashes. A strobe that began before the capture
   * is no access.
   */
  @ParameterizedTest
  @CsvSource({
    FAST + ", 0, 1, error[address-range]",
    "blink, 1, 0, 'hello, world!'",
    "cursor, 1, 0, 'hello, world!'",
    "power, 1, 0, PASS",
    "scroll, 1, 0, PASS",
    "customcharacter, 1, 0, I □ Arduino! □",
    "font, 1, 0, PASS"
  })
  void anHd44780Capture(String name, int strobesBegunEarlier, int status, String printed)
      throws Exception {
    List<Entry> log = decode("hd44780/hd44780-" + name + ".sr");
    List<String> probes = List.of("D4", "D5", "D6", "D7", "RS");
    List<String> decoders = new ArrayList<>();
    for (String probe : probes) {
      String decoder = "spi:cpha=1:wordsize=1:clk=E:mosi=" + probe;
      decoders.addAll(
          List.of("-P", name.equals(FAST) ? decoder.toLowerCase(Locale.ROOT) : decoder));
    }
    List<String> lines = sigrok(decoders, "spi=mosi-data");
    int[] strobes = new int[lines.size() / probes.size()];
    for (int bit = 0; bit < probes.size(); bit++) {
      List<Integer> levels = values(lines, "spi-" + (bit + 1) + ":");
      for (int strobe = 0; strobe < strobes.length; strobe++) {
        strobes[strobe] |= levels.get(strobe) << bit;
      }
    }

    assertThat(log)
        .hasSizeGreaterThan(50)
        .map(entry -> ((entry.address & 1) << NIBBLE) | (entry.data >> (entry.bits - NIBBLE)))
        .isEqualTo(IntStream.of(strobes).skip(strobesBegunEarlier).boxed().toList());
    assertThat(check.out()).contains(printed);
    assertThat(check.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "i2c/24aa025uid_seqrndread16_pagewrite16_seqrndread16.sr, SCL, SDA",
    "i2c/braintechnology_usb_lps_powerup.sr, PB2/SCL, PB1/SDA",
    "i2c/ds3231_ex1.sr, SCL, SDA",
    "i2c/i2c-sht21-100khz-read-serial-hold.sr, SCL, SDA",
    "ssd1306/ssd1306-i2c.sr, SCL, SDA"
  })
  void anI2cCapture(String name, String scl, String sda) throws Exception {
    List<Entry> log = decode(name);
    String decoder = "i2c:address_format=unshifted:scl=" + scl + ":sda=" + sda;
    List<String> lines =
        sigrok(List.of("-P", decoder), "i2c=address-read:address-write:data-read:data-write");

    assertThat(log).hasSizeGreaterThan(10);
    assertThat(log.stream().map(Entry::data).toList()).isEqualTo(values(lines, "i2c-1: (A|D)"));
    assertThat(log.stream().filter(entry -> entry.kind.equals("address")).map(Entry::data).toList())
        .isEqualTo(values(lines, "i2c-1: Address"));
    assertThat(check.out()).as("it addresses other chips").contains("error[no-access]");
  }

  @Test
  void theSpiCapture() throws Exception {
    List<Entry> log = decode("ssd1306/ssd1306-spi.sr");
    List<String> lines = sigrok(List.of("-P", "spi:clk=CLK:mosi=MOSI:cs=CS"), "spi=mosi-data");

    assertThat(log).hasSizeGreaterThan(1000);
    assertThat(log.stream().map(Entry::data).toList()).isEqualTo(values(lines, "spi-1:"));
  }

  private List<Entry> decode(String name) throws IOException {
    capture = Path.of(System.getProperty("lcdsim.root"), "../shared/captures", name);
    assumeTrue(Files.exists(capture), "there is no capture " + capture);
    Path board = work.resolve("board.yaml");
    assertThat(Invocation.of("init", capture, "-o", board).err()).isEmpty();
    check = Invocation.of("check", board, capture, "--log", "--out", work);
    List<String> lines = Files.readAllLines(work.resolve("log.tsv"));
    List<String> heading = List.of(lines.get(0).split("\t", -1));
    return lines.stream().skip(1).map(line -> Entry.parse(heading, line)).toList();
  }

  private List<String> sigrok(List<String> decoders, String rows) throws Exception {
    List<String> command = new ArrayList<>(List.of("sigrok-cli", "-i", capture.toString()));
    command.addAll(decoders);
    command.addAll(List.of("-A", rows));
    Path printed = work.resolve("decoded.txt");
    ProcessBuilder sigrok = new ProcessBuilder(command).redirectErrorStream(true);
    assertThat(sigrok.redirectOutput(printed.toFile()).start().waitFor()).isZero();
    return Files.readAllLines(printed);
  }

  /** The last word of each line that begins so. */
  private static List<Integer> values(List<String> lines, String start) {
    Pattern wanted = Pattern.compile(start);
    return lines.stream()
        .filter(line -> wanted.matcher(line).lookingAt())
        .map(line -> Integer.parseInt(line.substring(line.lastIndexOf(' ') + 1), HEX))
        .toList();
  }
}
