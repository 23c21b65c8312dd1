<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lcdsim</groupId>
    <artifactId>lcdsim-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lcdsim-bridge-renode</artifactId>
  <description>The Renode plugin, and the launcher for Renode</description>

  <dependencies>
    <dependency>
      <groupId>dev.lcdsim</groupId>
      <artifactId>lcdsim-proto</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lcdsim</groupId>
      <artifactId>lcdsim-server</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>assemble-plugin</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <!-- Each source keeps its usings inside its namespace, so joining them is enough. -->
                <concat destfile="${project.build.outputDirectory}/dev/lcdsim/renode/lcdsim.cs" encoding="UTF-8">
                  <header>// The lcdsim ${project.version} plugin for Renode, assembled from bridge-renode/src/main/csharp.${line.separator}</header>
                  <sort>
                    <fileset dir="${project.basedir}/src/main/csharp" includes="**/*.cs"/>
                  </sort>
                </concat>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
