<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.topicary</groupId>
    <artifactId>topicary</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>libraries</artifactId>
  <packaging>pom</packaging>
  <description>The parent of the plain libraries, which it keeps free of Quarkus, HTTP and SQL</description>

  <profiles>
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-enforcer-plugin</artifactId>
            <version>3.6.2</version>
            <executions>
              <execution>
                <id>plain-java</id>
                <goals>
                  <goal>enforce</goal>
                </goals>
                <configuration>
                  <rules>
                    <bannedDependencies>
                      <message>A library is plain Java. Routes, tables, jobs and events belong in a service.</message>
                      <excludes>
                        <exclude>io.quarkus*</exclude>
                        <exclude>io.vertx</exclude>
                        <exclude>io.smallrye.reactive</exclude>
                        <exclude>jakarta.enterprise</exclude>
                        <exclude>jakarta.persistence</exclude>
                        <exclude>jakarta.ws.rs</exclude>
                        <exclude>org.hibernate*</exclude>
                        <exclude>org.postgresql</exclude>
                        <exclude>org.apache.kafka</exclude>
                      </excludes>
                      <includes>
                        <include>*:*:*:*:test</include>
                      </includes>
                    </bannedDependencies>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <!-- The enforcer cannot ban a part of the JDK, so the compiler is given one without java.sql and java.net.http. -->
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgument>--limit-modules=java.base,java.compiler,java.desktop,java.logging,java.xml</compilerArgument>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
