<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>optigrade</groupId>
    <artifactId>optigrade</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>optigrade-starter</artifactId>
  <description>The classes that students fill in, and the rest of the handout.</description>

  <properties>
    <!-- A line search's settings stay unused until a student fills in its blank. -->
    <errorprone>-Xplugin:ErrorProne -Xep:UnusedVariable:OFF</errorprone>
  </properties>

  <dependencies>
    <dependency>
      <groupId>optigrade</groupId>
      <artifactId>optigrade-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
