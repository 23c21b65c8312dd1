package dev.lcdsim.server;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lcdsim.proto.Protocol;
import dev.lcdsim.proto.v1.ErrorKind;
import dev.lcdsim.proto.v1.KernelServiceGrpc;
import dev.lcdsim.proto.v1.SimulateResponse;
import io.grpc.KnownLength;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerServiceDefinition;
import io.grpc.ServiceDescriptor;
import io.grpc.Status;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Admits streams, and gives each a thread, so that the system shares the processors fairly. */
final class KernelService implements ServerCallHandler<byte[], SimulateResponse> {
  private static final String SHUTTING_DOWN = "the server is shutting down";

  /** Leaves parsing to the run, where a malformed request can be answered in-band. */
  static final class Unparsed implements MethodDescriptor.Marshaller<byte[]> {
    @Override
    public InputStream stream(byte[] message) {
      return new ByteArrayInputStream(message);
    }

    @Override
    public byte[] parse(InputStream stream) {
      try {
        return stream instanceof KnownLength
            ? stream.readNBytes(stream.available())
            : stream.readAllBytes();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private final ServerOptions options;
  private final boolean shared;

  // Guarded by this.
  private final Set<Conversation> conversations = new HashSet<>();
  private boolean closing;

  /** Creates a service; if it is shared, no run may hold up another even briefly. */
  KernelService(ServerOptions options, boolean shared) {
    this.options = options;
    this.shared = shared;
  }

  static MethodDescriptor<byte[], SimulateResponse> method() {
    var typed = KernelServiceGrpc.getSimulateMethod();
    return typed.toBuilder(new Unparsed(), typed.getResponseMarshaller()).build();
  }

  ServerServiceDefinition definition() {
    MethodDescriptor<byte[], SimulateResponse> method = method();
    ServiceDescriptor descriptor =
        ServiceDescriptor.newBuilder(KernelServiceGrpc.SERVICE_NAME)
            .setSchemaDescriptor(KernelServiceGrpc.getServiceDescriptor().getSchemaDescriptor())
            .addMethod(method)
            .build();
    return ServerServiceDefinition.builder(descriptor).addMethod(method, this).build();
  }

  @Override
  public ServerCall.Listener<byte[]> startCall(
      ServerCall<byte[], SimulateResponse> call, Metadata headers) {
    call.sendHeaders(new Metadata());
    try {
      requireToken(headers);
      return admit(call);
    } catch (Refusal refusal) {
      call.sendMessage(refusal.toResponse());
      call.close(Status.OK, new Metadata());
      return new ServerCall.Listener<>() {};
    }
  }

  /** Tells each run that a second has passed, and returns how many go on. */
  int tick() {
    int going = 0;
    for (Conversation conversation : current()) {
      going += conversation.tick() ? 1 : 0;
    }
    return going;
  }

  /** Also refuses any run that was still on its way. */
  void stopRuns() {
    synchronized (this) {
      closing = true;
    }
    current().forEach(conversation -> conversation.stop(Refusal.unavailable(SHUTTING_DOWN)));
  }

  synchronized void awaitNoRuns(Duration atMost) throws InterruptedException {
    long startNs = System.nanoTime();
    long leftNs = atMost.toNanos();
    while (!conversations.isEmpty() && leftNs > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, leftNs);
      leftNs = atMost.toNanos() - (System.nanoTime() - startNs);
    }
  }

  private void requireToken(Metadata headers) {
    if (options.authorization == null) {
      return;
    }
    String given = headers.get(Protocol.AUTHORIZATION);
    if (given == null) {
      throw new Refusal(ErrorKind.ERROR_KIND_UNAUTHENTICATED, "the server needs a token");
    }
    // Takes a time that depends only on the length of its first argument.
    if (!MessageDigest.isEqual(
        given.getBytes(US_ASCII), options.authorization.getBytes(US_ASCII))) {
      throw new Refusal(ErrorKind.ERROR_KIND_UNAUTHENTICATED, "the server refused the token");
    }
  }

  private synchronized Conversation admit(ServerCall<byte[], SimulateResponse> call) {
    if (closing) {
      throw Refusal.unavailable(SHUTTING_DOWN);
    }
    if (conversations.size() >= options.limit(Limit.STREAMS)) {
      throw Refusal.unavailable(
          "the server is full: its limit streams is " + options.limit(Limit.STREAMS));
    }
    Conversation conversation = new Conversation(call, options, shared, this::release);
    conversation.start();
    conversations.add(conversation);
    return conversation;
  }

  private synchronized void release(Conversation conversation) {
    conversations.remove(conversation);
    notifyAll();
  }

  private synchronized List<Conversation> current() {
    return List.copyOf(conversations);
  }
}
