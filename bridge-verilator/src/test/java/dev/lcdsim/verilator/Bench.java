package dev.lcdsim.verilator;

import com.google.protobuf.ByteString;
import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.client.StreamTap;
import dev.lcdsim.proto.v1.Finding;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.SimulateRequest;
import dev.lcdsim.server.KernelServer;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** One run on real Verilator and a real server. Tests set the fields that matter to them. */
final class Bench implements RunListener, KernelStream.Listener, StreamTap {
  static final long NS = 1000;
  static final long US = 1000 * NS;
  static final long MS = 1000 * US;
  static final Path MODULE = Path.of(System.getProperty("lcdsim.root"), "bridge-verilator");
  static final Path RTL = MODULE.resolve("src/test/rtl");

  /** Shared by all tests, so that each design is compiled once. */
  static final Cache CACHE = new Cache(MODULE.resolve("target/test cache"));

  static final String PARALLEL =
      "bus: parallel, pins: {RS0: 'io[8]', RW: 'io[9]', E: 'io[10]', DB: 'io[7:0]'}, read_strobe: sampled";

  final Path directory;
  List<Path> sources = List.of(RTL.resolve("sequencer.sv"));
  List<Path> includeDirs = List.of();
  final Map<String, String> defines = new HashMap<>();
  String top = "sequencer";
  final Map<String, String> parameters = new HashMap<>();
  List<String> flags = List.of();
  Design.Clock clock = new Design.Clock("clk", 10_000_000);
  Design.Reset reset = new Design.Reset("rst_n", false, US);
  final Map<String, BigInteger> inputs = new HashMap<>();
  List<String> pullUps = List.of();
  Design.Firmware firmware;
  List<Design.ProgramCounter> programCounters = List.of();
  long durationPs = 20 * MS;
  String wiring = PARALLEL;
  String verilator = "verilator";
  Cache cache = CACHE;
  Tuning tuning = Tuning.DEFAULT;
  Duration stallTimeout = Duration.ofMinutes(1);
  BooleanSupplier cancelWhen = () -> false;

  final List<String> output = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  final List<Stage> stages = new ArrayList<>();
  final StringBuilder waveform = new StringBuilder();
  long timePs;
  int roundTrips;

  Bench(Path directory) {
    this.directory = directory;
  }

  /** For a design with no more than a clock, and a chip that is not wired to it. */
  Bench withSource(String name, String text) throws IOException {
    sources = List.of(Files.writeString(directory.resolve(name), text));
    top = "tiny";
    reset = null;
    wiring = "bus: parallel, pins: {E: 0}";
    durationPs = US;
    return this;
  }

  Outcome run(Script script) throws Exception {
    Files.writeString(directory.resolve("script.hex"), script.toHex());
    return run();
  }

  Outcome run() throws DesignException, SimulatorException, IOException {
    roundTrips = 0;
    output.clear();
    warnings.clear();
    stages.clear();
    waveform.setLength(0);
    Design design =
        new Design(
            sources,
            includeDirs,
            defines,
            top,
            parameters,
            flags,
            clock,
            reset,
            inputs,
            pullUps,
            firmware,
            durationPs,
            directory,
            programCounters,
            stallTimeout);
    String board = "chips: {lcd: {model: ml9044, powered_at: -1 s, " + wiring + "}}";
    Open open = Open.newBuilder().setBoard(board).setBoardName("board").setWaveform(true).build();
    try (KernelServer server = KernelServer.startOnLoopback();
        KernelClient client = KernelClient.connect(server.address())) {
      return VerilatorBridge.run(
          design, client.tapped(this), open, this, this, new Settings(verilator, cache, tuning));
    }
  }

  static String firstLine(Outcome outcome) {
    return outcome.report().getChips(0).getFrame().getText(0).stripTrailing();
  }

  static List<String> brokenRules(Outcome outcome) {
    return outcome.report().getFindingsList().stream().map(Finding::getRule).distinct().toList();
  }

  @Override
  public void stage(Stage stage) {
    stages.add(stage);
  }

  @Override
  public void progress(long timePs) {
    this.timePs = timePs;
  }

  @Override
  public void output(String line) {
    output.add(line);
  }

  @Override
  public void warning(String message) {
    warnings.add(message);
  }

  @Override
  public boolean cancelled() {
    return cancelWhen.getAsBoolean();
  }

  @Override
  public void sending(SimulateRequest request) {
    roundTrips += request.getBatch().hasSync() ? 1 : 0;
  }

  @Override
  public void waveform(ByteString piece) {
    waveform.append(piece.toStringUtf8());
  }
}
