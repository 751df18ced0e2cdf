<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>qez</groupId>
    <artifactId>qez</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>qez-toolkit-theory</artifactId>
  <description>The mathematical toolkit, its proofs and the procedures that know it</description>

  <dependencies>
    <dependency>
      <groupId>qez</groupId>
      <artifactId>qez-tactics</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Proves the toolkit's laws, and writes the snapshot that a start loads. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <id>prove-toolkit</id>
            <phase>process-classes</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-XX:+UseParallelGC</argument>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-Xss64m</argument>
                <argument>-Dfile.encoding=UTF-8</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>qez.toolkit.ToolkitBuild</argument>
                <argument>${project.build.outputDirectory}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
