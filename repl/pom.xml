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
</project>
