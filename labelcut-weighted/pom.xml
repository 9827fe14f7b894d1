<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.labelcut</groupId>
    <artifactId>labelcut-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>labelcut-weighted</artifactId>
  <description>The two-stage algorithms, local search, the default portfolio and the Guice module.</description>

  <properties>
    <module.name>org.labelcut.weighted</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.labelcut</groupId>
      <artifactId>labelcut-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.labelcut</groupId>
      <artifactId>labelcut-core</artifactId>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>org.labelcut</groupId>
      <artifactId>weighted-libraries</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.labelcut</groupId>
      <artifactId>labelcut-api</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <configuration>
          <rules>
            <bannedDependencies>
              <includes combine.children="append">
                <include>org.labelcut:labelcut-api</include>
                <include>org.labelcut:weighted-libraries</include>
                <include>org.labelcut:labelcut-core</include>
                <include>it.unimi.dsi:fastutil-core</include>
                <include>org.slf4j:slf4j-api</include>
                <include>com.google.inject:guice</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
