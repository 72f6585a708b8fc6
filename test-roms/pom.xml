<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.segcom</groupId>
    <artifactId>segcom</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>segcom-test-roms</artifactId>
  <description>Test ROMs, their suite and the benchmarks</description>

  <properties>
    <module.name>dev.segcom.roms</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.segcom</groupId>
      <artifactId>segcom-junit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
