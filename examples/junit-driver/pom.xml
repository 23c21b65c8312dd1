<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of its own that uses the installed lcdsim artifacts: see docs/junit.md. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>greeter</artifactId>
  <version>1</version>

  <properties>
    <lcdsim.version>0.1.0</lcdsim.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lcdsim</groupId>
      <artifactId>lcdsim-model</artifactId>
      <version>${lcdsim.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.lcdsim</groupId>
      <artifactId>lcdsim-junit</artifactId>
      <version>${lcdsim.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
