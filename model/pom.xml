<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lcdsim</groupId>
    <artifactId>lcdsim-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lcdsim-model</artifactId>
  <description>Kernel, TLM, buses, rules, chips, glass, board and trace files</description>

  <dependencies>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>3.2</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>${jackson.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Too slow for CI. See docs/testing.md. -->
    <profile>
      <id>mutation</id>
      <properties>
        <mutate>dev.lcdsim.rules.*,dev.lcdsim.bus.*,dev.lcdsim.chips.*</mutate>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>${mutate}</targetClasses>
              <targetTests>
                <param>dev.lcdsim.rules.*Test</param>
                <param>dev.lcdsim.bus.*Test</param>
                <param>dev.lcdsim.chips.*Test</param>
                <param>dev.lcdsim.log.*Test</param>
                <param>dev.lcdsim.report.*Test</param>
                <param>dev.lcdsim.sim.*Test</param>
                <param>dev.lcdsim.supply.*Test</param>
              </targetTests>
              <!-- These need files from outside the module, or every other test before them. -->
              <excludedTestClasses>
                <param>*CapturesTest</param>
                <param>*RecordingsTest</param>
                <param>*RecordedDriverTest</param>
                <param>*ManualTest</param>
                <param>*EveryRuleTripsTest</param>
              </excludedTestClasses>
              <jvmArgs>
                <arg>-XX:TieredStopAtLevel=1</arg>
                <arg>-Dlcdsim.root=${maven.multiModuleProjectDirectory}</arg>
              </jvmArgs>
              <outputFormats>HTML,CSV</outputFormats>
              <mutationThreshold>90</mutationThreshold>
            </configuration>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
