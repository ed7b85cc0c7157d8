<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.topicary</groupId>
    <artifactId>libraries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>conference</artifactId>
  <description>Conference programmes, their readers and their triples</description>

  <dependencies>
    <dependency>
      <groupId>org.topicary</groupId>
      <artifactId>people</artifactId>
    </dependency>
    <dependency>
      <groupId>org.topicary</groupId>
      <artifactId>scheme-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.topicary</groupId>
      <artifactId>sparql</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.rdf4j</groupId>
      <artifactId>rdf4j-repository-sail</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.rdf4j</groupId>
      <artifactId>rdf4j-sail-memory</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.rdf4j</groupId>
      <artifactId>rdf4j-shacl</artifactId>
    </dependency>
    <dependency>
      <groupId>org.topicary</groupId>
      <artifactId>testing</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.errorprone</groupId>
      <artifactId>error_prone_annotations</artifactId>
    </dependency>
  </dependencies>
</project>
