<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.labelcut</groupId>
    <artifactId>labelcut-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>labelcut-api</artifactId>
  <description>Problem, option and result types, and the plug-in interfaces.</description>

  <properties>
    <module.name>org.labelcut.api</module.name>
  </properties>

  <build>
    <plugins>
      <!-- The contract tests that plug-ins inherit, and the oracle and instances that the other modules test with. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- The reactor needs this artifact even when tests are skipped. -->
              <skip>false</skip>
              <archive>
                <manifestEntries>
                  <Automatic-Module-Name>${module.name}.contract</Automatic-Module-Name>
                </manifestEntries>
              </archive>
              <includes>
                <include>org/labelcut/api/contract/**</include>
                <include>org/labelcut/api/internal/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
