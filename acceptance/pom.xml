<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frontdesk</groupId>
    <artifactId>frontdesk</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>acceptance</artifactId>
  <description>Black-box tests of the running system, and the rules between modules.</description>

  <properties>
    <!-- The tags that are left out, unless the profile of the same name is on. -->
    <without.interop>interop</without.interop>
    <without.native-sources>native-sources</without.native-sources>
    <!-- The suites run side by side from four cores up. On two, they slow each other down. -->
    <acceptance.forks>0.5C</acceptance.forks>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>1.5.9</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.hateoas</groupId>
      <artifactId>spring-hateoas</artifactId>
      <version>2.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.frontdesk</groupId>
      <artifactId>launcher</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-suite</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.nimbusds</groupId>
      <artifactId>oauth2-oidc-sdk</artifactId>
      <version>11.39</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.24.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.fabric8</groupId>
      <artifactId>kubernetes-client-api</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Named so that all that these tests run is built first. -->
    <dependency>
      <groupId>dev.frontdesk</groupId>
      <artifactId>release</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The tests share one system, so their order must not depend on the file system. -->
          <runOrder>alphabetical</runOrder>
          <excludedGroups>${without.interop},${without.native-sources}</excludedGroups>
          <systemPropertyVariables>
            <frontdesk.project>${project.basedir}/..</frontdesk.project>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <!-- These tests run the packaged services, so they belong to `verify` and not to `test`. -->
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- A whole run is two suites. Tests that are named with -Dtest share one JVM. -->
    <profile>
      <id>two-suites</id>
      <activation>
        <property>
          <name>!test</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <forkCount>${acceptance.forks}</forkCount>
              <!-- A JVM for each, so that the shared system stops when its suite ends. -->
              <reuseForks>false</reuseForks>
              <includes>
                <include>**/harness/*Suite.java</include>
              </includes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Adds the tests tagged "interop", which need more than a JDK: Node, Chromium and kubectl. -->
    <profile>
      <id>interop</id>
      <properties>
        <without.interop>nothing</without.interop>
      </properties>
    </profile>
    <profile>
      <id>native-sources</id>
      <properties>
        <without.native-sources>nothing</without.native-sources>
      </properties>
    </profile>
  </profiles>
</project>
