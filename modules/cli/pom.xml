<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hearsay</groupId>
    <artifactId>hearsay-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>hearsay-cli</artifactId>
  <name>Hearsay command line</name>
  <description>The hearsay command, on the Gephi Toolkit.</description>

  <dependencies>
    <dependency>
      <groupId>org.hearsay</groupId>
      <artifactId>hearsay-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hearsay</groupId>
      <artifactId>hearsay-files</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hearsay</groupId>
      <artifactId>hearsay-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hearsay</groupId>
      <artifactId>hearsay-bridge</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>gephi-toolkit</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.stax-utils</groupId>
      <artifactId>stax-utils</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.hearsay</groupId>
      <artifactId>hearsay-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hearsay</groupId>
      <artifactId>hearsay-bridge</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
