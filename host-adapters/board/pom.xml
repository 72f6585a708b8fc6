<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.segcom</groupId>
    <artifactId>segcom-host-adapters</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>segcom-board</artifactId>
  <name>segcom board</name>
  <description>A headless machine, and the files that it reads and writes</description>

  <properties>
    <module.name>dev.segcom.board</module.name>
    <argLine>-Dorg.slf4j.simpleLogger.defaultLogLevel=off</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.segcom</groupId>
      <artifactId>segcom-z80</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.segcom</groupId>
      <artifactId>segcom-mc6809</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
