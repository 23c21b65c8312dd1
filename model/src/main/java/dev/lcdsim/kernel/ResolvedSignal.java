package dev.lcdsim.kernel;

/**
 * A four-state wire with any number of drivers ({@code sc_signal_resolved}). It is Z while none
 * drives it, and X while two disagree or one drives X.
 */
public final class ResolvedSignal extends SignalBase {
  /** One output onto the wire. It starts at Z and holds its last value. */
  public final class Driver {
    private Logic driven = Logic.Z;

    private Driver() {}

    /** Sets what this driver puts on the wire from the next delta cycle. */
    public void write(Logic level) {
      if (level != driven) {
        driversAt[level.ordinal()]++;
        driversAt[driven.ordinal()]--;
        driven = level;
        requestUpdate();
      }
    }
  }

  private final Event posedge = newEvent("posedge");
  private final Event negedge = newEvent("negedge");
  private final int[] driversAt = new int[Logic.values().length];
  private Logic value = Logic.Z;

  /** Creates an undriven wire. */
  public ResolvedSignal(SimModule owner, String name) {
    super(owner, name);
  }

  /** Adds a driver. */
  public Driver newDriver() {
    driversAt[Logic.Z.ordinal()]++;
    return new Driver();
  }

  /** Returns the resolved value. */
  public Logic read() {
    return value;
  }

  /** Returns the event of a change to {@link Logic#ONE} from any other state. */
  public Event posedge() {
    return posedge;
  }

  /** Returns the event of a change to {@link Logic#ZERO} from any other state. */
  public Event negedge() {
    return negedge;
  }

  @Override
  protected void update() {
    Logic known = Logic.resolve(ifDriven(Logic.ZERO), ifDriven(Logic.ONE));
    Logic resolved = Logic.resolve(known, ifDriven(Logic.X));
    if (resolved != value) {
      value = resolved;
      announceChange();
      if (resolved == Logic.ONE) {
        posedge.trigger();
      } else if (resolved == Logic.ZERO) {
        negedge.trigger();
      }
    }
  }

  private Logic ifDriven(Logic level) {
    return driversAt[level.ordinal()] > 0 ? level : Logic.Z;
  }
}
