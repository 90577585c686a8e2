<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>consumers</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>Builds the consumers in one run. It is the parent of none of them.</description>

  <modules>
    <module>core-only</module>
    <module>swing</module>
    <module>spring-boot</module>
    <module>starter-only</module>
    <module>starter-secured</module>
    <module>models</module>
    <module>lint</module>
  </modules>
</project>
