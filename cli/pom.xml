<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lcdsim</groupId>
    <artifactId>lcdsim-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lcdsim-cli</artifactId>
  <description>Commands and reports</description>

  <dependencies>
    <dependency>
      <groupId>dev.lcdsim</groupId>
      <artifactId>lcdsim-server</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lcdsim</groupId>
      <artifactId>lcdsim-bridge-verilator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lcdsim</groupId>
      <artifactId>lcdsim-bridge-renode</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>lcdsim</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>dev.lcdsim.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
