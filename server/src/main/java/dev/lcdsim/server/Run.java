package dev.lcdsim.server;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.board.Signal;
import dev.lcdsim.bus.Forecast;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.proto.Batches;
import dev.lcdsim.proto.Protocol;
import dev.lcdsim.proto.v1.Batch;
import dev.lcdsim.proto.v1.ErrorKind;
import dev.lcdsim.proto.v1.Finish;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.Opened;
import dev.lcdsim.proto.v1.Report;
import dev.lcdsim.proto.v1.SimulateResponse;
import dev.lcdsim.proto.v1.Sync;
import dev.lcdsim.proto.v1.Synced;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Simulation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One stream's simulation. It knows the protocol's messages, and nothing of gRPC or threads. */
final class Run implements AutoCloseable {
  /** The far end of a run. */
  interface Client {
    /** Sends a response, waiting while the client is far behind. */
    void send(SimulateResponse response);

    /** Throws a {@link Refusal} if the run has been stopped from outside. */
    void requireWanted();
  }

  /** What a stopped run may still spend on the transactions under way, to get its report. */
  private static final int CHECKPOINTS_TO_REPORT = 10_000;

  /** A batch that spans more time than this may be long work, however small it is. */
  private static final long BRIEF_PS = 10 * Time.MS;

  private final Client client;
  private final ServerOptions options;
  private final Board board;
  private final WaveformPieces waveform;
  private final LogPieces log;
  private final Simulation simulation;
  private final Playback playback;
  private int spareCheckpoints;

  private Run(Open open, ServerOptions options, Client client) {
    this.client = client;
    this.options = options;
    List<Signal> signals = signals(open, options);
    Sampling sampling = new Sampling(open.getResolutionPs(), open.getExactZero());
    board = ConditionsMessages.apply(open.getConditionsList(), board(open, options));
    waveform = new WaveformPieces(client);
    simulation =
        new Simulation(
            board,
            signals,
            new Simulation.Options(
                sampling,
                open.getRecorded(),
                open.getStreamFindings() ? this::sendFinding : null,
                open.getWaveform() || open.getDriveWaveforms() ? waveform : null,
                open.getDriveWaveforms()));
    log = new LogPieces(client);
    if (open.getLog()) {
      simulation.logTo(log::add);
    }
    if (open.getPinLevels()) {
      simulation.watchPins(excerpt -> client.send(PinExcerpts.toResponse(excerpt)));
    }
    simulation.watchFrames(Snapshots.request(open, client, log));
    simulation.setCheckpoint(this::checkpoint);
    playback = new Playback(simulation, board.chips().size(), options, client);
  }

  /** Builds the board and sends the Opened. */
  static Run open(Open open, ServerOptions options, Client client) {
    int version = agreeOnVersion(Integer.toUnsignedLong(open.getProtocolVersion()));
    Run run;
    try {
      run = new Run(open, options, client);
    } catch (InputException e) {
      throw new Refusal(ErrorKind.ERROR_KIND_BOARD, e.getMessage());
    } catch (IllegalArgumentException e) {
      throw Refusal.protocol(String.valueOf(e.getMessage()));
    }
    Opened.Builder opened =
        WiringMessages.describe(run.simulation.wiring())
            .setProtocolVersion(version)
            .setServer(release())
            .setMaxRequestBytes((int) options.limit(Limit.MESSAGE_BYTES))
            .addAllForecasts(run.forecasts());
    client.send(SimulateResponse.newBuilder().setOpened(opened).build());
    return run;
  }

  boolean isBrief(Batch batch) {
    return Batches.reachedPs(batch, playback.nowPs()) - playback.nowPs() <= BRIEF_PS;
  }

  void play(Batch batch) {
    playback.play(batch);
    if (batch.hasSync()) {
      answer(batch.getSync());
    }
  }

  Report finish(Finish finish) {
    playback.advanceTo(finish.getTimePs());
    return report(finish.getIncomplete());
  }

  /** Returns the error for a refusal, with the run so far if the kernel is sound. */
  dev.lcdsim.proto.v1.Error abort(Refusal refusal) {
    var error = refusal.toError();
    if (error.getKind() == ErrorKind.ERROR_KIND_INTERNAL) {
      return error.build();
    }
    spareCheckpoints = CHECKPOINTS_TO_REPORT;
    try {
      return error.setReport(report(error.getMessage())).build();
    } catch (IllegalArgumentException | Refusal unreportable) {
      // A transaction that ends past the end of time, or far off, leaves the run no way to finish.
      return error.build();
    }
  }

  @Override
  public void close() {
    simulation.close();
  }

  private void checkpoint() {
    if (spareCheckpoints > 0) {
      spareCheckpoints--;
      return;
    }
    try {
      client.requireWanted();
    } catch (Refusal stopped) {
      playback.fallBack();
      throw stopped;
    }
  }

  private void answer(Sync sync) {
    Synced.Builder synced =
        Synced.newBuilder()
            .setTimePs(sync.getTimePs())
            .addAllForecasts(forecasts())
            .addAllAcks(playback.takeAcks())
            .addAllReadData(playback.takeReadData());
    if (sync.getFrames()) {
      for (int chip = 0; chip < board.chips().size(); chip++) {
        synced.addFrames(Wire.toProto(board.chips().get(chip).name(), simulation.frame(chip)));
      }
    }
    client.send(SimulateResponse.newBuilder().setSynced(synced).build());
  }

  private Report report(String incomplete) {
    var report = simulation.finish(playback.nowPs(), incomplete);
    options.onReport.accept(board, report);
    waveform.flush();
    log.flush();
    return Wire.toProto(report);
  }

  private List<dev.lcdsim.proto.v1.Forecast> forecasts() {
    List<dev.lcdsim.proto.v1.Forecast> forecasts = new ArrayList<>();
    for (int chip = 0; chip < board.chips().size(); chip++) {
      Forecast forecast = simulation.forecast(chip);
      if (forecast != null) {
        forecasts.add(WiringMessages.describe(chip, forecast));
      }
    }
    return forecasts;
  }

  private void sendFinding(Finding finding) {
    client.send(SimulateResponse.newBuilder().setFinding(Wire.toProto(finding)).build());
  }

  private static int agreeOnVersion(long offered) {
    if (offered < Protocol.OLDEST_VERSION) {
      throw new Refusal(
          ErrorKind.ERROR_KIND_VERSION,
          "the client speaks protocol version %s, and the server needs %s or newer"
              .formatted(offered, Protocol.OLDEST_VERSION));
    }
    return (int) Math.min(offered, Protocol.VERSION);
  }

  private static String release() {
    String version = Run.class.getPackage().getImplementationVersion();
    return version == null ? "lcdsim" : "lcdsim " + version;
  }

  private static List<Signal> signals(Open open, ServerOptions options) {
    int count = open.getSignalsCount();
    if (count > options.limit(Limit.SIGNALS)) {
      throw options.pastLimit(Limit.SIGNALS, "the run has " + count + " signals");
    }
    List<Signal> signals = new ArrayList<>(count);
    for (var signal : open.getSignalsList()) {
      long id = Integer.toUnsignedLong(signal.getId());
      if (id >= count) {
        throw Refusal.protocol(
            "signal %s has the id %s, which is not below the number of signals, %s"
                .formatted(signal.getName(), id, count));
      }
      signals.add(
          new Signal(signal.getId(), signal.getName(), signal.getLeft(), signal.getRight()));
    }
    return signals;
  }

  private static Board board(Open open, ServerOptions options) {
    Map<String, byte[]> files = new HashMap<>();
    open.getFilesMap().forEach((path, bytes) -> files.put(path, bytes.toByteArray()));
    String name = open.getBoardName().isEmpty() ? "board" : open.getBoardName();
    Board board =
        new BoardReader(ChipCatalog.installed())
            .forUpdate(open.getUpdatingExpectations())
            .read(open.getBoard(), name, InputFiles.of(files));
    if (board.chips().size() > options.limit(Limit.CHIPS)) {
      throw options.pastLimit(Limit.CHIPS, "the board has " + board.chips().size() + " chips");
    }
    return board;
  }
}
