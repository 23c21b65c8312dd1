package dev.lcdsim.server;

import com.google.protobuf.ByteString;
import dev.lcdsim.log.LogEntry;
import dev.lcdsim.proto.v1.Log;
import dev.lcdsim.proto.v1.LogKind;
import dev.lcdsim.proto.v1.SimulateResponse;
import java.math.BigInteger;
import java.util.List;

/** Cuts the decoded log into responses, and reads them back. */
public final class LogPieces {
  private static final int ENTRIES_PER_PIECE = 256;

  private final Log.Builder pending = Log.newBuilder();
  private final Run.Client client;

  LogPieces(Run.Client client) {
    this.client = client;
  }

  /** The entries of a piece, but for those of a kind that this release does not know. */
  public static List<LogEntry> fromProto(Log piece) {
    return piece.getEntriesList().stream()
        .filter(entry -> entry.getKind() != LogKind.UNRECOGNIZED)
        .map(LogPieces::fromProto)
        .toList();
  }

  private static LogEntry fromProto(dev.lcdsim.proto.v1.LogEntry entry) {
    return new LogEntry(
        entry.getChip(),
        entry.getStartPs(),
        entry.getEndPs(),
        switch (entry.getKind()) {
          case LOG_KIND_READ -> LogEntry.Kind.READ;
          case LOG_KIND_ADDRESS -> LogEntry.Kind.ADDRESS;
          case LOG_KIND_CONTROL -> LogEntry.Kind.CONTROL;
          default -> LogEntry.Kind.WRITE;
        },
        entry.getAddress(),
        entry.getBits(),
        new BigInteger(1, entry.getData().toByteArray()),
        new BigInteger(1, entry.getUnknown().toByteArray()),
        entry.getDropped(),
        entry.getMeaning());
  }

  void add(LogEntry entry) {
    pending
        .addEntriesBuilder()
        .setChip(entry.chip())
        .setStartPs(entry.startPs())
        .setEndPs(entry.endPs())
        .setKind(
            switch (entry.kind()) {
              case WRITE -> LogKind.LOG_KIND_WRITE;
              case READ -> LogKind.LOG_KIND_READ;
              case ADDRESS -> LogKind.LOG_KIND_ADDRESS;
              case CONTROL -> LogKind.LOG_KIND_CONTROL;
            })
        .setAddress(entry.address())
        .setBits(entry.bits())
        .setData(unsigned(entry.data()))
        .setUnknown(unsigned(entry.unknown()))
        .setDropped(entry.dropped())
        .setMeaning(entry.meaning());
    if (pending.getEntriesCount() == ENTRIES_PER_PIECE) {
      flush();
    }
  }

  void flush() {
    if (pending.getEntriesCount() > 0) {
      Log piece = pending.build();
      pending.clear();
      client.send(SimulateResponse.newBuilder().setLog(piece).build());
    }
  }

  private static ByteString unsigned(BigInteger value) {
    ByteString signed = ByteString.copyFrom(value.toByteArray());
    return signed.byteAt(0) == 0 ? signed.substring(1) : signed;
  }
}
