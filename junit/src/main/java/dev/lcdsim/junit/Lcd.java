package dev.lcdsim.junit;

import dev.lcdsim.bus.I2cTiming;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.glass.View;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A chip for a test to drive, freshly powered in each test. Time is simulated: it passes only on
 * the bus and in {@link #sleep}. An error that the test has not acknowledged fails it as it ends.
 *
 * <pre>{@code
 * @RegisterExtension final Lcd lcd = Lcd.of("ml9044", "parallel", "corner: slow");
 * }</pre>
 *
 * <p>Made inside a test, it belongs in a try-with-resources statement. It is for one thread.
 */
public final class Lcd implements AfterEachCallback, AutoCloseable {
  private final Fixture fixture;
  private @Nullable Session session;

  private Lcd(Fixture fixture) {
    this.fixture = fixture;
  }

  /**
   * A chip on one of its buses.
   *
   * @param settings lines of a chip's section in a board file, such as {@code "vdd: 3.3 V"}
   * @throws dev.lcdsim.input.InputException if the model, the bus or a setting is wrong
   */
  public static Lcd of(String model, String bus, String... settings) {
    return new Lcd(new Fixture(model, bus, List.of(settings)));
  }

  /** The driver of an 8080, a 6800 or the ML9044's parallel bus. */
  public ParallelPort parallel() {
    fixture.requireBus("parallel()");
    return new ParallelPort(this::session, null);
  }

  /** The driver of a serial bus with a chip select. */
  public SerialPort serial() {
    fixture.requireBus("serial()");
    return new SerialPort(this::session, null);
  }

  /** The driver of a bus of clock, data and LOAD. */
  public ThreeWirePort threeWire() {
    fixture.requireBus("threeWire()");
    return new ThreeWirePort(this::session, ThreeWirePort.USUAL_LEVEL_PS);
  }

  /** The master of an I²C bus. */
  public I2cPort i2c() {
    fixture.requireBus("i2c()");
    return new I2cPort(this::session, I2cTiming.STANDARD);
  }

  /** The pins one by one, for a driver that makes its own waveform or pulses a reset. */
  public PinPort pins() {
    return new PinPort(this::session);
  }

  /** Lets simulated time pass. */
  public void sleep(Duration time) {
    session().passPs(Session.picoseconds(time));
  }

  /** Waits until every line has been scanned, so that the pixels show what was written. */
  public void awaitFrame() {
    double frameHz = frame().frameHz();
    if (!(frameHz > 0)) {
      throw new IllegalStateException("the chip has no clock, so no frame will come");
    }
    // What was written just behind the scan shows in the frame after this one.
    session().passPs(Math.round(2 * Time.S / frameHz));
  }

  /** The simulated time since the test began. */
  public Duration elapsed() {
    return Duration.ofNanos(session().nowPs() / Time.NS);
  }

  /** What the glass shows now: as it is mounted, and with a segment glass's text and icons. */
  public View view() {
    return fixture.board().chips().get(0).glass().glass().show(List.of(frame()));
  }

  /** What the chip shows now, in pin order, and its state. */
  public Frame frame() {
    return session().frame();
  }

  /** Asserts the lines of text. Trailing spaces do not count, and lines left out must be blank. */
  public void assertText(String... lines) {
    DisplayAssertions.text(view(), frame(), List.of(lines));
  }

  /**
   * Asserts a part of the picture on the glass.
   *
   * @param x the first column, counted from 0
   * @param y the first row, counted from 0
   * @param rows {@code #} is on, {@code .} off and {@code ?} either; a text block will do
   */
  public void assertPixels(int x, int y, String... rows) {
    DisplayAssertions.pixels(view(), frame(), x, y, String.join("\n", rows));
  }

  /** The findings so far that are not acknowledged, warnings too. */
  public List<Finding> findings() {
    return session().ledger().open();
  }

  /**
   * Asserts that a rule was broken, acknowledges its findings so far, and returns the first of
   * them. If it is broken again, that counts anew.
   */
  public Finding assertFinding(String rule) {
    return session().ledger().acknowledge(rule);
  }

  /** Asserts that no error and no warning is left unacknowledged. */
  public void assertNoFindings() {
    session().ledger().requireNone(/* warningsToo= */ true);
  }

  /** Acknowledges whatever a rule finds in this test, if anything. */
  public void allow(String rule) {
    session().ledger().allow(rule);
  }

  /** Ends the run early, so that the test can assert what is only judged at its end. */
  public Report finish() {
    return session().finish();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    close();
  }

  /** Ends the run, and fails if an error is unacknowledged. The next use powers a fresh chip. */
  @Override
  public void close() {
    Session ending = session;
    session = null;
    if (ending != null) {
      try (ending) {
        ending.finish();
        ending.ledger().requireNone(/* warningsToo= */ false);
      }
    }
  }

  private Session session() {
    if (session == null) {
      session = new Session(fixture);
    }
    return session;
  }
}
