package dev.lcdsim.cli;

import dev.lcdsim.proto.v1.RecordedCode;
import dev.lcdsim.rules.Origin;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The firmware's lines, as a recording keeps them. */
final class RecordedLines {
  /** Beyond these, only the addresses of the run's own findings are looked up. */
  static final int MOST_ADDRESSES = 10_000;

  private static final int MOST_MEBIBYTES = 32;

  /** What an address or a line costs in memory beyond its text. */
  private static final int OVERHEAD_BYTES = 128;

  private final Map<Long, List<Origin.Line>> byAddress = new ConcurrentHashMap<>();
  private long bytes;

  static RecordedCode entry(long address, List<Origin.Line> lines) {
    RecordedCode.Builder code = RecordedCode.newBuilder().setAddress(address);
    for (Origin.Line line : lines) {
      code.addLinesBuilder().setFunction(line.function()).setFile(line.file()).setLine(line.line());
    }
    return code.build();
  }

  void add(RecordedCode code) throws IOException {
    bytes += code.getSerializedSize() + OVERHEAD_BYTES * (1L + code.getLinesCount());
    if (bytes > MOST_MEBIBYTES << 20) {
      throw new IOException(
          "the firmware's lines are past the limit of " + MOST_MEBIBYTES + " MiB");
    }
    byAddress.put(
        code.getAddress(),
        code.getLinesList().stream()
            .map(line -> new Origin.Line(line.getFunction(), line.getFile(), line.getLine()))
            .toList());
  }

  Map<Long, List<Origin.Line>> byAddress() {
    return byAddress;
  }
}
