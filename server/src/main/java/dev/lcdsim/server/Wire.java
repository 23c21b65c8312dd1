package dev.lcdsim.server;

import dev.lcdsim.glass.Frame;
import dev.lcdsim.proto.v1.Band;
import dev.lcdsim.proto.v1.Interval;
import dev.lcdsim.proto.v1.WaiverUse;
import dev.lcdsim.report.ChipReport;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.BusClock;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Origin;
import dev.lcdsim.rules.RuleCount;
import dev.lcdsim.rules.Severity;
import dev.lcdsim.rules.Waiver;

/**
 * Converts a run's results between the model's values and the protocol's messages, all but source
 * lines.
 */
public final class Wire {
  private Wire() {}

  public static Report fromProto(dev.lcdsim.proto.v1.Report report) {
    return new Report(
        report.getEndPs(),
        report.getResolutionPs(),
        report.getIncomplete(),
        report.getChipsList().stream().map(Wire::fromProto).toList(),
        report.getFindingsList().stream().map(Wire::fromProto).toList());
  }

  public static Finding fromProto(dev.lcdsim.proto.v1.Finding finding) {
    Interval interval = finding.getInterval();
    return new Finding(
        finding.getChip(),
        finding.getRule(),
        fromProto(finding.getSeverity()),
        finding.getTimePs(),
        finding.hasInterval()
            ? new Finding.Interval(interval.getFromPs(), interval.getToPs(), interval.getLimitPs())
            : null,
        finding.getMessage(),
        finding.getActivity(),
        finding.getAdvice(),
        finding.hasOrigin() ? fromProto(finding.getOrigin()) : null,
        finding.getWaiver());
  }

  private static Origin fromProto(dev.lcdsim.proto.v1.Origin origin) {
    return new Origin(
        origin.getFrom() == 0 ? null : new Origin.Code(origin.getFrom()),
        new Origin.Code(origin.getTo()),
        origin.getOccurrences());
  }

  private static Waiver.Use fromProto(WaiverUse use) {
    return new Waiver.Use(
        new Waiver(use.getRule(), use.getFromPs(), use.getToPs(), use.getReason()),
        use.getFindings());
  }

  public static Frame fromProto(dev.lcdsim.proto.v1.Frame frame) {
    return new Frame(
        frame.getPixelsList(),
        frame.getTextList(),
        frame.getFrameHz(),
        frame.getVlcd(),
        frame.getStateMap(),
        frame.getBandsList().stream()
            .map(band -> new Frame.Band(band.getFirstRow(), band.getRows()))
            .toList(),
        frame.getCellWidth(),
        frame.getOnVolts(),
        frame.getOffVolts());
  }

  private static ChipReport fromProto(dev.lcdsim.proto.v1.ChipReport chip) {
    return new ChipReport(
        chip.getFrame().getChip(),
        chip.getModel(),
        chip.getBus(),
        fromProto(chip.getFrame()),
        chip.getRulesList().stream().map(Wire::fromProto).toList(),
        chip.getWaiversList().stream().map(Wire::fromProto).toList(),
        chip.hasBusClock() ? fromProto(chip.getBusClock()) : null);
  }

  private static BusClock fromProto(dev.lcdsim.proto.v1.BusClock clock) {
    return new BusClock(clock.getPeriodPs(), clock.getLeastPeriodPs(), clock.getLimitedBy());
  }

  private static RuleCount fromProto(dev.lcdsim.proto.v1.RuleCount count) {
    return new RuleCount(
        count.getRule(),
        fromProto(count.getSeverity()),
        count.getChecked(),
        count.getViolated(),
        count.getUndecided(),
        count.hasWorstSlackPs() ? count.getWorstSlackPs() : null,
        count.getObserved(),
        count.getDerived());
  }

  /** A severity that this release does not know counts as an error: never a false pass. */
  private static Severity fromProto(dev.lcdsim.proto.v1.Severity severity) {
    return severity == dev.lcdsim.proto.v1.Severity.SEVERITY_WARNING
        ? Severity.WARNING
        : Severity.ERROR;
  }

  public static dev.lcdsim.proto.v1.Report toProto(Report report) {
    var message =
        dev.lcdsim.proto.v1.Report.newBuilder()
            .setPassed(report.passed())
            .setEndPs(report.endPs())
            .setResolutionPs(report.resolutionPs())
            .setIncomplete(report.incomplete());
    report.chips().forEach(chip -> message.addChips(toProto(chip)));
    report.findings().forEach(finding -> message.addFindings(toProto(finding)));
    return message.build();
  }

  public static dev.lcdsim.proto.v1.Finding toProto(Finding finding) {
    var message =
        dev.lcdsim.proto.v1.Finding.newBuilder()
            .setChip(finding.chip())
            .setRule(finding.rule())
            .setSeverity(toProto(finding.severity()))
            .setTimePs(finding.timePs())
            .setMessage(finding.message())
            .setActivity(finding.activity())
            .setAdvice(finding.advice())
            .setWaiver(finding.waiver());
    Origin origin = finding.origin();
    if (origin != null) {
      message
          .getOriginBuilder()
          .setFrom(origin.from() == null ? 0 : origin.from().address())
          .setTo(origin.to().address())
          .setOccurrences(origin.occurrences());
    }
    Finding.Interval interval = finding.interval();
    if (interval != null) {
      message.setInterval(
          Interval.newBuilder()
              .setFromPs(interval.fromPs())
              .setToPs(interval.toPs())
              .setLimitPs(interval.limitPs()));
    }
    return message.build();
  }

  /** Converts what the chip with this name shows. */
  public static dev.lcdsim.proto.v1.Frame toProto(String chip, Frame frame) {
    var message =
        dev.lcdsim.proto.v1.Frame.newBuilder()
            .setChip(chip)
            .addAllPixels(frame.pixels())
            .addAllText(frame.text())
            .setFrameHz(frame.frameHz())
            .setVlcd(frame.vlcd())
            .setOnVolts(frame.onVolts())
            .setOffVolts(frame.offVolts())
            .putAllState(frame.state())
            .setCellWidth(frame.cellWidth());
    for (Frame.Band band : frame.bands()) {
      message.addBands(Band.newBuilder().setFirstRow(band.firstRow()).setRows(band.rows()));
    }
    return message.build();
  }

  private static dev.lcdsim.proto.v1.ChipReport toProto(ChipReport chip) {
    var message =
        dev.lcdsim.proto.v1.ChipReport.newBuilder()
            .setModel(chip.model())
            .setBus(chip.bus())
            .setFrame(toProto(chip.name(), chip.frame()));
    chip.rules().forEach(count -> message.addRules(toProto(count)));
    BusClock clock = chip.busClock();
    if (clock != null) {
      message
          .getBusClockBuilder()
          .setPeriodPs(clock.periodPs())
          .setLeastPeriodPs(clock.leastPeriodPs())
          .setLimitedBy(clock.limitedBy());
    }
    for (Waiver.Use use : chip.waivers()) {
      message
          .addWaiversBuilder()
          .setRule(use.waiver().rule())
          .setFromPs(use.waiver().fromPs())
          .setToPs(use.waiver().toPs())
          .setReason(use.waiver().reason())
          .setFindings(use.findings());
    }
    return message.build();
  }

  private static dev.lcdsim.proto.v1.RuleCount toProto(RuleCount count) {
    var message =
        dev.lcdsim.proto.v1.RuleCount.newBuilder()
            .setRule(count.rule())
            .setSeverity(toProto(count.severity()))
            .setChecked(count.checked())
            .setViolated(count.violated())
            .setUndecided(count.undecided())
            .setObserved(count.observed())
            .setDerived(count.derived());
    Long worstSlackPs = count.worstSlackPs();
    if (worstSlackPs != null) {
      message.setWorstSlackPs(worstSlackPs);
    }
    return message.build();
  }

  private static dev.lcdsim.proto.v1.Severity toProto(Severity severity) {
    return switch (severity) {
      case WARNING -> dev.lcdsim.proto.v1.Severity.SEVERITY_WARNING;
      case ERROR -> dev.lcdsim.proto.v1.Severity.SEVERITY_ERROR;
    };
  }
}
