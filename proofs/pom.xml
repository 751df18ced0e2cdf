<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>qez</groupId>
    <artifactId>qez</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>qez-proofs</artifactId>
  <description>Case studies, replayed by the tests</description>

  <dependencies>
    <dependency>
      <groupId>qez</groupId>
      <artifactId>qez-repl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
