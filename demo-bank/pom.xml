<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.typedcontracts</groupId>
    <artifactId>typed-contracts</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>demo-bank</artifactId>
  <description>The paper's accounts, called under every policy.</description>

  <properties>
    <module.name>org.typedcontracts.demo</module.name>
    <unpublished>true</unpublished>
    <contracts.audit>${project.build.directory}/audit</contracts.audit>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.typedcontracts</groupId>
      <artifactId>contracts-core</artifactId>
    </dependency>
    <!-- Usually in test scope; here the program itself shows a search. -->
    <dependency>
      <groupId>org.typedcontracts</groupId>
      <artifactId>contracts-search</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <defaultGoal>compile exec:java</defaultGoal>
    <plugins>
      <plugin>
        <groupId>org.typedcontracts</groupId>
        <artifactId>contracts-maven-plugin</artifactId>
        <version>${project.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <mainClass>org.typedcontracts.demo.Demo</mainClass>
          <systemProperties>
            <systemProperty>
              <key>contracts.audit</key>
              <value>${contracts.audit}</value>
            </systemProperty>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
