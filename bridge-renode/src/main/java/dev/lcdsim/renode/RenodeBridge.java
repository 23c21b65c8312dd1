package dev.lcdsim.renode;

import dev.lcdsim.proto.Batches;
import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.Batch;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.Report;
import dev.lcdsim.proto.v1.SimulateRequest;
import dev.lcdsim.proto.v1.SimulateResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Runs Renode, and passes its plugin's stream on to a kernel. Standing between the two lets it
 * finish the run of a Renode that has died, and reach a kernel over TLS, which the plugin cannot.
 */
public final class RenodeBridge {
  private static final Duration POLL = Duration.ofMillis(100);
  private static final Duration START_LIMIT = Duration.ofMinutes(2);

  /** A live plugin sends something every second. */
  private static final Duration SILENCE_LIMIT = Duration.ofSeconds(15);

  /** This side judges whether the kernel is alive, so the plugin may wait as long as it can. */
  private static final Duration PLUGIN_PATIENCE = Duration.ofDays(1);

  private static final Pattern BOARD_FAULT = Pattern.compile("Error E[0-9]+:|lcdsim: mcu\\.|ELF");

  private final RenodeProcess renode;
  private final PluginPort plugin;
  private final RunWatcher watcher;
  private long reachedPs;

  /** Why no further request will come. */
  private static final class CutShort extends Exception {
    private static final long serialVersionUID = 1L;

    CutShort(String why) {
      super(why);
    }

    String why() {
      return String.valueOf(getMessage());
    }
  }

  private RenodeBridge(RenodeProcess renode, PluginPort plugin, RunWatcher watcher) {
    this.renode = renode;
    this.plugin = plugin;
    this.watcher = watcher;
  }

  /**
   * Runs a machine for a virtual time. Renode has gone when this returns or throws; one that dies
   * or stalls on the way gives an incomplete report.
   *
   * @param directory holds the {@link RenodeFiles}, and takes Renode's temporary files
   * @param open what to ask of the kernel; the plugin adds the signals and the resolution
   * @throws RenodeException if Renode does not get as far as a run
   * @throws dev.lcdsim.proto.client.KernelException if the kernel refuses the run or is lost
   */
  public static Report run(
      RenodeProgram program,
      Path directory,
      long durationPs,
      KernelClient kernel,
      Open open,
      KernelStream.Listener listener,
      RunWatcher watcher) {
    try (PluginPort plugin = new PluginPort();
        RenodeProcess renode =
            new RenodeProcess(
                program,
                directory,
                commands(plugin.address(), durationPs),
                Map.of("LCDSIM_TOKEN", plugin.token()))) {
      RenodeBridge bridge = new RenodeBridge(renode, plugin, watcher);
      try (KernelStream stream = kernel.open(bridge.awaitOpen(open), listener)) {
        return bridge.relay(stream);
      }
    }
  }

  private static List<String> commands(String address, long durationPs) {
    return List.of(
        "$kernel=\"" + address + "\"",
        "$patience=" + PLUGIN_PATIENCE.toSeconds(),
        "include @" + RenodeFiles.SCRIPT,
        "emulation SetAdvanceImmediately true",
        "lcdsim RunFor \"" + RenodeFiles.seconds(durationPs) + "\"",
        "lcdsim Finish");
  }

  private Open awaitOpen(Open wishes) {
    try {
      Open offered = next(START_LIMIT).getOpen();
      renode.noteFamily();
      return wishes.toBuilder().mergeFrom(offered).build();
    } catch (CutShort e) {
      throw new RenodeException(e.why(), BOARD_FAULT.matcher(e.why()).find());
    }
  }

  private Report relay(KernelStream stream) {
    plugin.answer(SimulateResponse.newBuilder().setOpened(stream.opened()));
    try {
      while (true) {
        SimulateRequest request = next(SILENCE_LIMIT);
        if (request.hasFinish()) {
          return stream.finish(
              request.getFinish().getTimePs(), request.getFinish().getIncomplete());
        }
        pass(request.getBatch(), stream);
      }
    } catch (CutShort e) {
      return stream.finish(reachedPs, e.why());
    }
  }

  private void pass(Batch batch, KernelStream stream) {
    if (batch.hasSync()) {
      plugin.answer(SimulateResponse.newBuilder().setSynced(stream.sync(batch)));
    } else {
      stream.send(batch);
    }
    reachedPs = Batches.reachedPs(batch, reachedPs);
    watcher.progress(reachedPs);
  }

  private SimulateRequest next(Duration limit) throws CutShort {
    try {
      // Counting polls rather than time forgives a suspended host.
      for (long polls = limit.dividedBy(POLL); polls > 0; polls--) {
        boolean gone = plugin.isAbandoned() || !renode.isAlive();
        SimulateRequest request = plugin.take(POLL);
        renode.takeWarnings().forEach(watcher::output);
        if (watcher.cancelled()) {
          throw new CutShort("the run was interrupted");
        }
        if (request != null) {
          return request;
        }
        if (gone) {
          throw new CutShort(renode.obituary());
        }
      }
      throw new CutShort("Renode was silent for " + limit.toSeconds() + " s" + renode.lastWords());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CutShort("the run was interrupted");
    }
  }
}
