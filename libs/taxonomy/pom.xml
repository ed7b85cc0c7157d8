<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.topicary</groupId>
    <artifactId>libraries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>taxonomy</artifactId>
  <description>Learning a hierarchy from papers: term refinement, Klink-2 and the other methods</description>

  <dependencies>
    <dependency>
      <groupId>org.topicary</groupId>
      <artifactId>contracts</artifactId>
    </dependency>
    <dependency>
      <groupId>org.topicary</groupId>
      <artifactId>scheme</artifactId>
    </dependency>
    <dependency>
      <groupId>org.topicary</groupId>
      <artifactId>editing</artifactId>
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
      <artifactId>tagging</artifactId>
    </dependency>
    <dependency>
      <groupId>org.roaringbitmap</groupId>
      <artifactId>RoaringBitmap</artifactId>
      <version>1.6.30</version>
    </dependency>
    <dependency>
      <groupId>org.topicary</groupId>
      <artifactId>testing</artifactId>
    </dependency>
  </dependencies>
</project>
