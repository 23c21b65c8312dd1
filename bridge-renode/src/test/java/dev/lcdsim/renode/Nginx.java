package dev.lcdsim.renode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Debian's nginx as a gRPC proxy and balancer on loopback. */
final class Nginx implements AutoCloseable {
  private static final String CONFIGURATION =
      """
      daemon off;
      pid nginx.pid;
      error_log stderr notice;
      events {}
      http {
        access_log off;
        client_body_temp_path tmp; proxy_temp_path tmp; fastcgi_temp_path tmp;
        uwsgi_temp_path tmp; scgi_temp_path tmp;
        upstream kernels { %s }
        server {
          listen 127.0.0.1:%s http2;
          client_max_body_size 0;
          location / { grpc_pass kernels; }
        }
      }
      """;

  final int port;
  private final Process process;

  Nginx(Path directory, int... upstreamPorts) throws IOException {
    port = freePort();
    String servers =
        IntStream.of(upstreamPorts)
            .mapToObj("server 127.0.0.1:%s;"::formatted)
            .collect(Collectors.joining(" "));
    Files.writeString(directory.resolve("nginx.conf"), CONFIGURATION.formatted(servers, port));
    process =
        new ProcessBuilder(
                "/usr/sbin/nginx", "-p", directory.toString(), "-c", "nginx.conf", "-e", "stderr")
            .redirectErrorStream(true)
            .start();
    BufferedReader log = process.inputReader(UTF_8);
    StringBuilder said = new StringBuilder();
    while (said.indexOf("start worker process") < 0) {
      String line = log.readLine();
      if (line == null) {
        throw new IOException("nginx did not start:\n" + said);
      }
      said.append(line).append('\n');
    }
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /** Starts a graceful shutdown, in which the calls under way may finish. */
  void quit() throws IOException, InterruptedException {
    new ProcessBuilder("sh", "-c", "kill -QUIT " + process.pid()).start().waitFor();
  }

  @Override
  public void close() {
    process.toHandle().destroy();
    process.onExit().join();
  }
}
