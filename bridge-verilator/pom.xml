<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lcdsim</groupId>
    <artifactId>lcdsim-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lcdsim-bridge-verilator</artifactId>
  <description>Runs Verilated RTL against a kernel, sharing memory with it through JNA</description>

  <dependencies>
    <dependency>
      <groupId>dev.lcdsim</groupId>
      <artifactId>lcdsim-proto</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.19.1</version>
    </dependency>
    <dependency>
      <groupId>dev.lcdsim</groupId>
      <artifactId>lcdsim-server</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
