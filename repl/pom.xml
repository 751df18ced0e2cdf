<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>qez</groupId>
    <artifactId>qez</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>qez-repl</artifactId>
  <description>The qez command and its prompt</description>

  <dependencies>
    <dependency>
      <groupId>qez</groupId>
      <artifactId>qez-toolkit-theory</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>qez</groupId>
      <artifactId>qez-verifier</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline</artifactId>
      <version>3.30.6</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>qez.repl.Main</mainClass>
              <addClasspath>true</addClasspath>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <configuration>
          <finalName>qez-${project.version}</finalName>
          <attach>false</attach>
        </configuration>
        <executions>
          <execution>
            <id>home</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/main/assembly/home.xml</descriptor>
              </descriptors>
              <formats>
                <format>dir</format>
              </formats>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
