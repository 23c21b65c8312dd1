package dev.lcdsim.server;

/** The two kinds of server, which differ in the threads that play a batch. */
enum Hosting {
  EMBEDDED,
  SHARED;

  KernelServer start() {
    return this == EMBEDDED
        ? KernelServer.startOnLoopback()
        : KernelServer.start(
            ServerOptions.defaults().withListen("127.0.0.1:0").withLimit(Limit.DRAIN_SECONDS, 0));
  }
}
