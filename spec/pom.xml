<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.panelcert</groupId>
    <artifactId>panelcert-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>panelcert-spec</artifactId>
  <description>What the datasheets say: TOML data and its loader</description>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-toml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <version>2.2.0</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>.</directory>
        <targetPath>dev/panelcert/spec</targetPath>
        <includes>
          <include>devices/**</include>
          <include>protocols/**</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
