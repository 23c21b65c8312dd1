#include "access.h"

#include <arpa/inet.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>

#include "failure.h"

namespace lcdsim {
namespace {

std::string Environment(const char* name) {
  const char* value = std::getenv(name);
  return value ? value : "";
}

std::string HostOf(const std::string& address) {
  constexpr int kLastPort = 65535;
  const size_t colon = address.rfind(':');
  const std::string digits = colon == std::string::npos ? "" : address.substr(colon + 1);
  char* end = nullptr;
  const long port = std::strtol(digits.c_str(), &end, 10);
  if (colon == 0 || *end || port < 1 || port > kLastPort || address.find('/') != address.npos) {
    throw Failure(LCDSIM_ERROR_USAGE, "the kernel's address '" + address + "' is not HOST:PORT");
  }
  return address.substr(0, colon);
}

}  // namespace

bool IsLoopback(const std::string& address) {
  const std::string host = HostOf(address);
  in_addr ip{};
  return host == "localhost" || host == "[::1]" ||
         (inet_pton(AF_INET, host.c_str(), &ip) == 1 &&
          ntohl(ip.s_addr) >> IN_CLASSA_NSHIFT == IN_LOOPBACKNET);
}

Access Complete(Access access) {
  if (access.kernel.empty()) access.kernel = Environment("LCDSIM_KERNEL");
  if (access.kernel.empty()) {
    throw Failure(LCDSIM_ERROR_CONNECTION, std::string("no kernel is named. ") + kAdvice);
  }
  if (access.trust.empty()) access.trust = Environment("LCDSIM_TLS_TRUST");
  const std::string token_file = Environment("LCDSIM_TOKEN_FILE");
  if (access.token.empty() && !token_file.empty()) {
    constexpr char kSpace[] = " \t\r\n";
    access.token = ReadFile(token_file);
    access.token.erase(access.token.find_last_not_of(kSpace) + 1);
    access.token.erase(0, access.token.find_first_not_of(kSpace));
  }
  // gRPC aborts the process at a header that it cannot send.
  Require(std::all_of(access.token.begin(), access.token.end(),
                      [](char letter) { return letter >= ' ' && letter <= '~'; }),
          "a token is one line of printable ASCII");
  Require(IsLoopback(access.kernel) || access.token.empty() || !access.trust.empty(),
          "a token goes beyond loopback only over TLS: set LCDSIM_TLS_TRUST");
  return access;
}

std::string ReadFile(const std::string& path) {
  const std::unique_ptr<FILE, int (*)(FILE*)> file(std::fopen(path.c_str(), "rb"), std::fclose);
  std::string content;
  char block[BUFSIZ];
  while (const size_t size = file ? std::fread(block, 1, sizeof block, file.get()) : 0) {
    content.append(block, size);
  }
  if (!file || std::ferror(file.get())) {
    throw Failure(LCDSIM_ERROR_USAGE, "cannot read " + path + ": " + std::strerror(errno));
  }
  return content;
}

}  // namespace lcdsim
