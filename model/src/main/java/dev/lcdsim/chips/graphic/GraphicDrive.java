package dev.lcdsim.chips.graphic;

import dev.lcdsim.drive.Display;
import dev.lcdsim.drive.Electrodes;
import dev.lcdsim.drive.Panel;
import org.jspecify.annotations.Nullable;

/** The levels that drive a graphic chip's glass, its own or a master's. The chip adds the dots. */
public abstract class GraphicDrive implements Panel, UnwrittenRam.View {
  protected final DisplayRam ram;
  private final DriveSupply supply;
  private final Electrodes electrodes;
  private @Nullable Display display;

  /** The last of the electrodes' commons is COMS. */
  protected GraphicDrive(DisplayRam ram, DriveSupply supply, Electrodes electrodes) {
    this.ram = ram;
    this.supply = supply;
    this.electrodes = electrodes;
  }

  /** Whether the registers let the panel show something. */
  protected abstract boolean isOn();

  /** Whether every dot is forced, whatever the RAM holds. */
  protected abstract boolean isAllOn();

  /** N of the 1/N bias that this chip's register selects. */
  protected abstract int ownBias();

  /** Whether this chip shorts its levels to ground. */
  protected boolean isDischarging() {
    return false;
  }

  @Override
  public final boolean hasLevels(long timePs) {
    return driveVolts(timePs) > 0;
  }

  @Override
  public final long settledPs() {
    return source().supply.settledPs();
  }

  @Override
  public final Mode mode(long timePs) {
    return isEnabled() && timePs >= settledPs() && hasLevels(timePs) ? Mode.SHOWING : Mode.GROUNDED;
  }

  @Override
  public final long nextChangePs(long afterPs) {
    return settledPs() > afterPs ? settledPs() : Long.MAX_VALUE;
  }

  @Override
  public final double driveVolts(long timePs) {
    GraphicDrive source = source();
    return source.isDischarging() ? 0 : source.supply.deliveredVolts(timePs);
  }

  @Override
  public final int bias() {
    return source().ownBias();
  }

  /** As {@link Display#clockHz}. */
  protected final double clockHz() {
    return display == null ? 0 : display.clockHz();
  }

  void scannedBy(Display scanner) {
    display = scanner;
  }

  DriveSupply supply() {
    return supply;
  }

  Electrodes electrodes() {
    return electrodes;
  }

  /** Whether the panel shows something once the supply is there and has settled. */
  boolean isEnabled() {
    return isOn() && !isDischarging() && supply.hasLevels();
  }

  /** The supply that makes the levels. */
  DriveSupply sourceSupply() {
    return source().supply;
  }

  private GraphicDrive source() {
    boolean shares = supply.circuit().slave() && !supply.circuit().hasExternalV1();
    return shares && display != null && display.master() instanceof GraphicDrive master
        ? master
        : this;
  }
}
