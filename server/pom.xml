<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lcdsim</groupId>
    <artifactId>lcdsim-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lcdsim-server</artifactId>
  <description>The gRPC service: one kernel for each stream</description>

  <dependencies>
    <dependency>
      <groupId>dev.lcdsim</groupId>
      <artifactId>lcdsim-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lcdsim</groupId>
      <artifactId>lcdsim-proto</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.grpc</groupId>
      <artifactId>grpc-services</artifactId>
    </dependency>
  </dependencies>
</project>
