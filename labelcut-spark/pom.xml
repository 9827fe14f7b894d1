<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.labelcut</groupId>
    <artifactId>labelcut-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>labelcut-spark</artifactId>
  <description>Many label cuts on Apache Spark.</description>

  <properties>
    <module.name>org.labelcut.spark</module.name>
    <spark.version>4.3.0</spark.version>
    <!-- Spark refuses to start with another Jackson than its own. -->
    <spark.jackson.version>2.21.2</spark.jackson.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>com.fasterxml.jackson.core</groupId>
        <artifactId>jackson-core</artifactId>
        <version>${spark.jackson.version}</version>
      </dependency>
      <dependency>
        <groupId>com.fasterxml.jackson.core</groupId>
        <artifactId>jackson-databind</artifactId>
        <version>${spark.jackson.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.labelcut</groupId>
      <artifactId>labelcut-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.labelcut</groupId>
      <artifactId>labelcut-weighted</artifactId>
    </dependency>
    <dependency>
      <groupId>org.labelcut</groupId>
      <artifactId>labelcut-exact</artifactId>
    </dependency>
    <dependency>
      <groupId>org.labelcut</groupId>
      <artifactId>labelcut-io</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.labelcut</groupId>
      <artifactId>labelcut-api</artifactId>
      <type>test-jar</type>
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
                <include>org.labelcut:labelcut-weighted</include>
                <include>org.labelcut:labelcut-exact</include>
                <include>org.labelcut:labelcut-io</include>
                <include>info.picocli:picocli</include>
                <include>de.siegmar:fastcsv</include>
                <include>org.apache.spark:spark-sql_2.13:*:*:provided</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
        <executions>
          <!-- Spark brings its own logging, and labelcut-exact brings OR-Tools. -->
          <execution>
            <id>light-libraries</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1 --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/sun.nio.ch=ALL-UNNAMED</argLine>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
            <SPARK_LOCAL_HOSTNAME>127.0.0.1</SPARK_LOCAL_HOSTNAME>
          </environmentVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- Spark's jars have no valid module names. -->
          <legacyMode>true</legacyMode>
        </configuration>
      </plugin>
      <!-- The example is linted and run along with the tests. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>../examples/spark/src/main/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The job's jar. Spark's class path comes first, so the libraries that Spark has too get other names. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <shadedArtifactAttached>true</shadedArtifactAttached>
              <shadedClassifierName>job</shadedClassifierName>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <excludes>
                  <exclude>org.slf4j:*</exclude>
                  <exclude>com.google.ortools:ortools-darwin-*</exclude>
                  <exclude>com.google.ortools:ortools-win32-*</exclude>
                </excludes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/versions/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <pattern>com.google.common.</pattern>
                  <shadedPattern>org.labelcut.spark.internal.shaded.guava.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google.thirdparty.</pattern>
                  <shadedPattern>org.labelcut.spark.internal.shaded.thirdparty.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google.protobuf.</pattern>
                  <shadedPattern>org.labelcut.spark.internal.shaded.protobuf.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.fasterxml.jackson.</pattern>
                  <shadedPattern>org.labelcut.spark.internal.shaded.jackson.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.</pattern>
                  <shadedPattern>org.labelcut.spark.internal.shaded.commons.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>io.airlift.</pattern>
                  <shadedPattern>org.labelcut.spark.internal.shaded.airlift.</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ApacheNoticeResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.labelcut.spark.internal.job.Job</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
