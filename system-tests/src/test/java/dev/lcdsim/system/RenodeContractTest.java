package dev.lcdsim.system;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.US;
import static java.util.stream.Collectors.joining;

import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelException;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.Report;
import dev.lcdsim.renode.Machine;
import dev.lcdsim.renode.RenodeBridge;
import dev.lcdsim.renode.RenodeFiles;
import dev.lcdsim.renode.RenodeProgram;
import dev.lcdsim.renode.RunWatcher;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Firmware on an STM32F4's GPIO, in the real Renode. */
@NeedsRenode
class RenodeContractTest extends BridgeContract {
  private static final Path CORTEX_M = ExampleTools.EXAMPLES.resolve("cortex-m");
  private static final long GIGAHERTZ = 1_000_000_000;
  private static final String PINS =
      """
      pins: {RS0: "gpioPortD[0]", RW: "gpioPortD[1]", E: "gpioPortD[2]", DB: "gpioPortD[15:8]"}\
      """;
  private static final String PLATFORM =
      """
      using "%s"

      usart1:
          init:
              CreateFileBackend "%s" true
      """;

  @Override
  long toleranceNs() {
    return 5;
  }

  @Override
  Played play(BusScript script, String kernel) throws Exception {
    Path printed = directory.resolve("printed");
    Path platform = directory.resolve("player.repl");
    Files.writeString(platform, PLATFORM.formatted(CORTEX_M.resolve("stm32f4.repl"), printed));
    Machine machine =
        new Machine(
            platform.toString(), build(script), GIGAHERTZ, 100 * US, List.of("lcd"), List.of());
    Open open = Open.newBuilder().setBoard(script.board(PINS)).build();
    for (Map.Entry<String, byte[]> file : RenodeFiles.of(machine, open).entrySet()) {
      Files.write(directory.resolve(file.getKey()), file.getValue());
    }
    try (KernelClient client = KernelClient.connect(kernel)) {
      Report report =
          RenodeBridge.run(
              RenodeProgram.find(System.getenv()),
              directory,
              20 * MS,
              client,
              open,
              new KernelStream.Listener() {},
              new RunWatcher() {});
      return Played.of(report, Played.reads(Files.readString(printed)));
    } catch (KernelException e) {
      return Played.failure(e.getMessage());
    }
  }

  private Path build(BusScript script) throws Exception {
    ExampleTools.check(
        directory,
        "arm-none-eabi-gcc",
        List.of("-mcpu=cortex-m4", "-O2", "-ffreestanding", "-nostdlib", "-Wall", "-Werror"),
        List.of("-I", CORTEX_M, "-L", CORTEX_M, "-T", CORTEX_M.resolve("stm32f4.ld")),
        "-DSETUP_NS=" + BusScript.SETUP_NS,
        "-DHOLD_NS=" + BusScript.HOLD_NS,
        "-DSCRIPT=" + script.accesses().stream().map(this::initializer).collect(joining(",")),
        Lcdsim.ROOT.resolve("system-tests/src/test/resources/renode/player.c"),
        CORTEX_M.resolve("start.c"),
        ExampleTools.EXAMPLES.resolve("mcu/firmware/string.c"),
        List.of("-o", "player.elf"));
    return directory.resolve("player.elf");
  }

  private String initializer(BusScript.Access access) {
    return "{%s,%s,%s,%s,%s}"
        .formatted(access.pauseNs(), access.strobeNs(), access.read(), access.rs(), access.data());
  }
}
