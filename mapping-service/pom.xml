<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.topicary</groupId>
    <artifactId>topicary</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>mapping-service</artifactId>
  <description>Mappings between schemes</description>

  <dependencies>
    <dependency>
      <groupId>org.topicary</groupId>
      <artifactId>platform-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.topicary</groupId>
      <artifactId>alignment</artifactId>
    </dependency>
    <dependency>
      <groupId>org.topicary</groupId>
      <artifactId>formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.topicary</groupId>
      <artifactId>language</artifactId>
    </dependency>
    <dependency>
      <groupId>org.topicary</groupId>
      <artifactId>testing</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
