package dev.lcdsim.chips.graphic;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.US;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.drive.Bench;
import dev.lcdsim.drive.Bench.Recording;
import dev.lcdsim.tlm.GenericPayload;

/** Graphic chips on one reset line, written by transactions, with wires for their timing pins. */
public abstract class Cascade<T extends Cascade<T>> {
  /** How long {@link #reset} holds RES low. The first frame begins as it rises. */
  public static final long RELEASE_PS = 10 * US;

  public final Bench bench;
  private final int chips;

  /** Each chip is its settings, a semicolon, and its pins besides RES. The first is lcd0. */
  protected Cascade(String model, String wires, Recording recording, String... chips) {
    this.chips = chips.length;
    StringBuilder board = new StringBuilder("wires: [" + wires + "]\nchips:\n");
    for (int i = 0; i < chips.length; i++) {
      String[] parts = chips[i].split(";", -1);
      board.append(
          "  lcd%d: {model: %s, bus: 8080, pins: {RES: res, %s}, %s}\n"
              .formatted(i, model, parts[1], parts[0]));
    }
    bench = new Bench(ChipCatalog.installed(), board.toString(), recording, "res", "clk", "en");
  }

  protected abstract T self();

  public T reset() {
    bench.set("res", 0).after(RELEASE_PS).set("res", 1).after(2 * US);
    return self();
  }

  public T command(int... codes) {
    return write(0, codes);
  }

  /** Writes to every chip at once. */
  public T write(int a0, int... values) {
    long endPs = bench.now();
    for (int chip = 0; chip < chips; chip++) {
      endPs = transact(chip, a0, values);
    }
    bench.at(endPs + US);
    return self();
  }

  public T commandTo(int chip, int... codes) {
    bench.at(transact(chip, 0, codes) + US);
    return self();
  }

  public T atMs(long timeMs) {
    bench.at(timeMs * MS);
    return self();
  }

  public String panel(int chip) {
    return bench.frame(chip).state().get("panel");
  }

  private long transact(int chip, int a0, int... values) {
    byte[] data = new byte[values.length];
    for (int i = 0; i < data.length; i++) {
      data[i] = (byte) values[i];
    }
    return bench.simulation().transact(bench.now(), chip, GenericPayload.write(a0, data));
  }
}
