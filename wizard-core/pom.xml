<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.wizardkit</groupId>
    <artifactId>wizardkit</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>wizard-core</artifactId>
  <name>WizardKit core</name>
  <description>Wizard definitions and sessions, which need nothing but the JDK to run.</description>

  <properties>
    <!-- These tests share no display, so they can run side by side. -->
    <forkCount>2</forkCount>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
