<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.panelcert</groupId>
    <artifactId>panelcert-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>panelcert-reference-model</artifactId>
  <description>What the chip would do: events in, outcome out</description>

  <dependencies>
    <dependency>
      <groupId>dev.panelcert</groupId>
      <artifactId>panelcert-spec</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
