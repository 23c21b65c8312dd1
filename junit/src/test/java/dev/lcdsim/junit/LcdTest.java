package dev.lcdsim.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.testkit.engine.EventConditions.event;
import static org.junit.platform.testkit.engine.EventConditions.finishedWithFailure;
import static org.junit.platform.testkit.engine.EventConditions.test;
import static org.junit.platform.testkit.engine.TestExecutionResultConditions.message;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.opentest4j.AssertionFailedError;

/** What fails a test, and what the failure says. */
class LcdTest {
  private static final Path ROOT = Path.of(System.getProperty("lcdsim.root"));

  private final Lcd lcd = Lcd.of("ml9044", "parallel", "powered_at: -20 ms");

  /** A user's tests, which {@link #anErrorFailsItsOwnTestAlone} runs. */
  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class Users {
    @RegisterExtension static final Lcd SHARED = Lcd.of("ml9044", "parallel");

    @Test
    void hasty() {
      SHARED.parallel().write(2, 0x0C);
    }

    @Test
    void patient() {
      assertThat(SHARED.elapsed()).isZero();
      SHARED.sleep(Duration.ofMillis(15));
      SHARED.parallel().write(2, 0x0C);
    }

    @Test
    void unconcerned() {}
  }

  @Test
  void anErrorFailsItsOwnTestAlone() {
    EngineTestKit.engine("junit-jupiter")
        .selectors(selectClass(Users.class))
        .execute()
        .testEvents()
        .assertStatistics(tests -> tests.succeeded(2).failed(1))
        .assertThatEvents()
        .haveExactly(
            1, event(test("hasty"), finishedWithFailure(message(m -> m.contains("[power-on]")))));
  }

  private void write(int register, int... bytes) {
    lcd.parallel().write(register, bytes);
    lcd.sleep(Duration.ofMillis(1));
  }

  @Test
  void theManualsExampleAndMessageAreTrue() throws IOException {
    String manual = Files.readString(ROOT.resolve("docs/junit.md"));
    String example =
        Files.readString(
            ROOT.resolve("examples/junit-driver/src/test/java/greeter/GreeterTest.java"));
    assertThat(manual).contains(example.substring(example.indexOf("class GreeterTest")));

    write(3, 'H', 'i', '!');
    assertThatThrownBy(lcd::close)
        .isInstanceOf(AssertionFailedError.class)
        .message()
        .isSubstringOf(manual);
  }

  @Test
  void aRuleBrokenAgainCountsAnewEvenOnceTheChipListsNoMore() {
    for (int i = 0; i < 500; i++) {
      write(2, 0x0C, 0x0C);
    }
    assertThat(lcd.assertFinding("busy").message()).contains("37 µs");
    lcd.assertNoFindings();
    assertThatThrownBy(() -> lcd.assertFinding("busy")).hasMessageContaining("a new finding");

    write(2, 0x0C, 0x0C);
    assertThatThrownBy(lcd::close).hasMessageContaining("error[busy]");
  }

  @Test
  void aWarningFailsOnlyWhenAskedAndAnAllowedErrorNever() {
    lcd.allow("busy");
    write(2, 0x0C, 0x0C);
    write(3, 'A');
    lcd.parallel().read(3);

    assertThat(lcd.findings()).extracting(finding -> finding.rule()).containsExactly("stale-read");
    assertThatThrownBy(lcd::assertNoFindings).hasMessageContaining("warning[stale-read]");
    lcd.close();
  }

  @Test
  void whatIsJudgedAtTheEndCanBeAssertedAfterFinish() {
    lcd.sleep(Duration.ofSeconds(1));
    assertThat(lcd.finish().passed()).isFalse();

    lcd.assertFinding("no-access");
    assertThatThrownBy(() -> write(2, 0)).hasMessageContaining("finish() has ended");
    lcd.close();
  }

  @Test
  void failedAssertionsShowWhatWasThere() {
    write(2, 0x0C);
    write(3, 0xFF);
    lcd.awaitFrame();

    assertThatThrownBy(() -> lcd.assertText("Hi"))
        .isInstanceOf(AssertionFailedError.class)
        .hasMessageContaining("expected:\n   |Hi|\nshown:\n   |█|");
    lcd.assertPixels(3, 0, "##.?");
    assertThatThrownBy(() -> lcd.assertPixels(3, 0, "#..?\n##.?"))
        .hasMessageContaining("(3, 0) differs in 1 pixel")
        .hasMessageContaining("#..?   ##..   .X..\n   ##.?   ##..   ....");
    assertThatThrownBy(() -> lcd.assertFinding("tW")).hasMessageContaining("checks so far: 2");
  }

  @Test
  void misuseIsNamed() {
    assertThatThrownBy(() -> Lcd.of("ml9095", "serial")).hasMessageContaining("ml9059");
    assertThatThrownBy(() -> Lcd.of("ml9059", "i2c")).hasMessageContaining("8080");
    assertThatThrownBy(() -> Lcd.of("ml9059", "8080", "vdd: 5", "conrer: slow"))
        .hasMessageContaining("Lcd.of:2: unknown key");
    assertThatThrownBy(lcd::i2c).hasMessageContaining("takes parallel(), not i2c()");
    assertThatThrownBy(() -> lcd.pins().set("RS", 1)).hasMessageContaining("RS0");
    assertThatThrownBy(() -> lcd.pins().set("E", 2)).hasMessageContaining("0 to 1");
    assertThatThrownBy(() -> write(2, 256)).hasMessageContaining("byte");
    assertThatThrownBy(() -> write(4, 0)).hasMessageContaining("no address 4");
    assertThatThrownBy(() -> lcd.allow("bussy")).hasMessageContaining("'busy'");
    assertThatThrownBy(() -> lcd.sleep(Duration.ofNanos(-1))).hasMessageContaining("from 0");
    assertThatThrownBy(() -> lcd.assertPixels(0, 0, "??")).hasMessageContaining("any display");
    assertThatThrownBy(() -> lcd.assertPixels(119, 0, "##")).hasMessageContaining("120 x 17");
  }
}
