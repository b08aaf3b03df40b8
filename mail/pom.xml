<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frontdesk</groupId>
    <artifactId>frontdesk</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>mail</artifactId>
  <description>Sends mail, for the services that have any to send.</description>

  <dependencies>
    <dependency>
      <groupId>dev.frontdesk</groupId>
      <artifactId>hypermedia</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-mailer</artifactId>
    </dependency>
  </dependencies>
</project>
