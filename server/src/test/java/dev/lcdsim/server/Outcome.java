package dev.lcdsim.server;

import com.google.protobuf.ByteString;
import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.bus.ParallelTiming;
import dev.lcdsim.bus.PinExcerpt;
import dev.lcdsim.bus.SerialTiming;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.log.LogEntry;
import dev.lcdsim.proto.client.BatchBuilder;
import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.Log;
import dev.lcdsim.proto.v1.PinLevels;
import dev.lcdsim.proto.v1.Synced;
import dev.lcdsim.proto.v1.Transaction;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.server.Step.Change;
import dev.lcdsim.server.Step.Latch;
import dev.lcdsim.server.Step.Look;
import dev.lcdsim.server.Step.Transfer;
import dev.lcdsim.sim.Simulation;
import dev.lcdsim.tlm.GenericPayload;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** All that a run gives back, and the two ways of getting it. */
record Outcome(
    Report report,
    List<Finding> streamed,
    List<ByteString> reads,
    List<Frame> frames,
    String waveform,
    List<LogEntry> log,
    List<PinExcerpt> pins) {

  static Outcome direct(Bench bench, List<Step> steps) {
    List<Finding> streamed = new ArrayList<>();
    List<GenericPayload> reads = new ArrayList<>();
    List<Frame> frames = new ArrayList<>();
    StringBuilder waveform = new StringBuilder();
    List<LogEntry> log = new ArrayList<>();
    List<PinExcerpt> pins = new ArrayList<>();
    var board =
        new BoardReader(ChipCatalog.installed())
            .read(bench.board, "board.yaml", InputFiles.of(Map.of()));
    var options = new Simulation.Options(Sampling.EXACT, false, streamed::add, waveform);
    try (Simulation simulation = new Simulation(board, Bench.SIGNALS, options)) {
      simulation.logTo(log::add);
      simulation.watchPins(pins::add);
      for (Step step : steps) {
        if (step instanceof Change change) {
          simulation.change(step.timePs(), change.signal(), change.value(), change.unknown());
        } else if (step instanceof Latch latch) {
          simulation.sample(step.timePs(), latch.signal(), latch.bits());
        } else if (step instanceof Transfer transfer) {
          GenericPayload payload = GenericPayload.write(transfer.address(), transfer.data());
          if (transfer.read()) {
            payload = GenericPayload.read(transfer.address(), transfer.data().length);
            reads.add(payload);
          }
          simulation.transact(step.timePs(), 0, payload.setExtension(transfer.timing()));
        } else if (step instanceof Look) {
          simulation.runThrough(step.timePs());
          frames.add(simulation.frame(0));
        }
      }
      Report report = simulation.finish(endPs(steps), "");
      var data = reads.stream().map(read -> ByteString.copyFrom(read.data())).toList();
      return new Outcome(report, streamed, data, frames, waveform.toString(), log, pins);
    }
  }

  static Outcome remote(KernelClient client, Bench bench, List<Step> steps, int batchSize) {
    return remote(client, bench, steps, batchSize, () -> {});
  }

  static Outcome remote(
      KernelClient client, Bench bench, List<Step> steps, int batchSize, Runnable onceOpen) {
    List<Finding> streamed = new ArrayList<>();
    List<ByteString> reads = new ArrayList<>();
    List<Frame> frames = new ArrayList<>();
    StringBuilder waveform = new StringBuilder();
    List<LogEntry> log = new ArrayList<>();
    List<PinExcerpt> pins = new ArrayList<>();
    var listener =
        new KernelStream.Listener() {
          @Override
          public void finding(dev.lcdsim.proto.v1.Finding finding) {
            streamed.add(Wire.fromProto(finding));
          }

          @Override
          public void log(Log piece) {
            log.addAll(LogPieces.fromProto(piece));
          }

          @Override
          public void pinLevels(PinLevels levels) {
            pins.add(PinExcerpts.fromProto(levels));
          }

          @Override
          public void waveform(ByteString piece) {
            waveform.append(piece.toStringUtf8());
          }
        };
    var open =
        bench
            .open()
            .setStreamFindings(true)
            .setWaveform(true)
            .setLog(true)
            .setPinLevels(true)
            .build();
    try (KernelStream stream = client.open(open, listener)) {
      onceOpen.run();
      BatchBuilder batch = new BatchBuilder();
      for (Step step : steps) {
        if (step instanceof Look) {
          Synced synced = stream.sync(batch.takeWithSync(step.timePs(), true));
          reads.addAll(synced.getReadDataList());
          frames.add(Wire.fromProto(synced.getFrames(0)));
        } else if (add(batch, step).size() == batchSize) {
          stream.send(batch.take());
        }
      }
      Report report = Wire.fromProto(stream.finish(endPs(steps), ""));
      return new Outcome(report, streamed, reads, frames, waveform.toString(), log, pins);
    }
  }

  static BatchBuilder add(BatchBuilder batch, Step step) {
    if (step instanceof Change change) {
      batch.change(step.timePs(), change.signal(), change.value(), change.unknown());
    } else if (step instanceof Latch latch) {
      batch.sample(step.timePs(), latch.signal(), latch.bits());
    } else if (step instanceof Transfer transfer) {
      batch.transaction(transaction(transfer));
    }
    return batch;
  }

  private static long endPs(List<Step> steps) {
    return steps.get(steps.size() - 1).timePs() + 1_000_000;
  }

  private static Transaction transaction(Transfer transfer) {
    var message =
        Transaction.newBuilder()
            .setTimePs(transfer.timePs())
            .setAddress(transfer.address())
            .setData(ByteString.copyFrom(transfer.data()))
            .setRead(transfer.read());
    if (transfer.timing() instanceof ParallelTiming timing) {
      message
          .getParallelBuilder()
          .setAddressSetupPs(timing.addressSetupPs())
          .setStrobePs(timing.strobePs())
          .setAddressHoldPs(timing.addressHoldPs())
          .setDataSetupPs(timing.dataSetupPs())
          .setDataHoldPs(timing.dataHoldPs())
          .setSamplePs(timing.samplePs())
          .setDrivesSelect(timing.drivesSelect());
    } else if (transfer.timing() instanceof SerialTiming timing) {
      message
          .getSerialBuilder()
          .setHighPs(timing.highPs())
          .setLowPs(timing.lowPs())
          .setMode(timing.mode())
          .setLsbFirst(timing.lsbFirst())
          .setLeadPs(timing.leadPs())
          .setTrailPs(timing.trailPs())
          .setDataDelayPs(timing.dataDelayPs())
          .setByteGapPs(timing.byteGapPs())
          .setDrivesSelect(timing.drivesSelect())
          .setDrivesAddress(timing.drivesAddress());
    }
    return message.build();
  }
}
