package dev.lcdsim.verilator;

import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelException;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.Open;
import java.io.IOException;
import java.nio.file.Path;

/** Runs a design under Verilator against a kernel. Any number of runs may go on at once. */
public final class VerilatorBridge {
  private static final String CLIENT = "lcdsim Verilator bridge";

  private VerilatorBridge() {}

  /**
   * Builds the design, unless the cache has it, and runs it in a child process.
   *
   * @param open the board and what to send back; the top module's ports become its signals
   * @return the kernel's report, also if the design failed while it ran or was cancelled
   * @throws DesignException if the design or its firmware is wrong
   * @throws SimulatorException if it could not be built for another reason
   * @throws KernelException if the kernel refuses the board or the connection fails
   */
  public static Outcome run(
      Design design,
      KernelClient client,
      Open open,
      KernelStream.Listener kernelListener,
      RunListener listener)
      throws DesignException, SimulatorException {
    return run(design, client, open, kernelListener, listener, Settings.fromEnvironment());
  }

  static Outcome run(
      Design design,
      KernelClient client,
      Open open,
      KernelStream.Listener kernelListener,
      RunListener listener,
      Settings settings)
      throws DesignException, SimulatorException {
    DesignChecks.check(design);
    Path directory = design.workingDirectory().toAbsolutePath();
    Design.Firmware firmware = design.firmware();
    ElfImage image = firmware == null ? null : ElfImage.read(directory.resolve(firmware.elf()));
    try (Scratch plain = Scratch.in(plainTemporaryDirectory());
        Scratch inCache = settings.cache().scratch()) {
      Build build = new Build(design, settings, listener, plain.path(), inCache.path());
      Layout layout = build.layout();
      Stimulus stimulus = new Stimulus(design, layout);
      // Opened first, so that a mistake in the wiring does not wait for the compiler.
      try (KernelStream kernel = client.open(withSignals(open, design, layout), kernelListener)) {
        Path program = build.program();
        build.checkWiring(kernel.opened());
        Tuning tuning = settings.tuning();
        long[] setup = NativeEncoding.setup(design, layout, stimulus, kernel.opened(), tuning);
        // A batch is only cut between instants, and in one the reset may change twice.
        try (Channel channel = new Channel(tuning.batchSize() + layout.lanes().size() + 1, setup);
            DesignProcess process = new DesignProcess(program, design, channel)) {
          Console console = new Console(listener, build::restoreNames);
          RunLoop loop = new RunLoop(process, channel, kernel, console, listener, tuning);
          if (firmware != null && image != null) {
            loop.load(image, firmware);
          }
          listener.stage(RunListener.Stage.RUNNING);
          return loop.run();
        }
      }
    } catch (IOException e) {
      throw new SimulatorException(
          "cannot build the design in %s (set LCDSIM_CACHE to use another directory): %s"
              .formatted(settings.cache().directory(), e),
          e);
    }
  }

  private static Open withSignals(Open open, Design design, Layout layout) {
    return open.toBuilder()
        .setClient(open.getClient().isEmpty() ? CLIENT : open.getClient())
        .clearSignals()
        .addAllSignals(layout.signals(design.top()))
        .build();
  }

  static Path plainTemporaryDirectory() {
    Path usual = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
    return Aliases.isPlain(usual) ? usual : Path.of("/tmp");
  }
}
