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

  <artifactId>segcom-host-adapters</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>bus</module>
    <module>z80</module>
    <module>mc6809</module>
    <module>board</module>
    <module>swing</module>
    <module>junit</module>
    <module>hosted</module>
    <module>emustudio</module>
    <module>usim</module>
    <module>workbench</module>
  </modules>
</project>
