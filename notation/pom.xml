<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>qez</groupId>
    <artifactId>qez</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>qez-notation</artifactId>
  <description>Text to kernel terms and back</description>

  <dependencies>
    <dependency>
      <groupId>qez</groupId>
      <artifactId>qez-kernel</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
