package dev.lcdsim.drive;

import dev.lcdsim.glass.Frame;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** Tells probes the voltage of every COM and SEG pin. An unknown dot is drawn as off. */
final class Waveforms {
  private final Panel panel;
  private final LatchedRows rows;
  private final List<DoubleConsumer> commons;
  private final List<DoubleConsumer> segments;

  Waveforms(
      Panel panel,
      LatchedRows rows,
      Electrodes electrodes,
      Function<String, DoubleConsumer> probes) {
    this.panel = panel;
    this.rows = rows;
    commons = electrodes.commons().stream().map(probes).toList();
    segments = electrodes.segments().stream().map(probes).toList();
  }

  void ground() {
    for (int i = 0; i < commons.size(); i++) {
      commons.get(i).accept(0);
    }
    for (int i = 0; i < segments.size(); i++) {
      segments.get(i).accept(0);
    }
  }

  void draw(long timePs, int line, boolean polarity, int bias, boolean showing) {
    double lowest = panel.lowestVolts(timePs);
    double span = panel.driveVolts(timePs);
    int shown = Panel.UNUSED;
    for (int row = 0; row < commons.size(); row++) {
      boolean selected = panel.lineOf(row) == line;
      shown = selected && showing ? row : shown;
      commons.get(row).accept(lowest + span * Multiplex.common(selected, polarity, bias));
    }
    for (int column = 0; column < segments.size(); column++) {
      boolean on = shown != Panel.UNUSED && rows.row(shown)[column] == Frame.ON;
      segments.get(column).accept(lowest + span * Multiplex.segment(on, polarity, bias));
    }
  }
}
