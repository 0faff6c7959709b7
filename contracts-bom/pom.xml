<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- This is the project's parent, and has none itself: an import would bring a parent's versions of other libraries. -->
  <groupId>org.typedcontracts</groupId>
  <artifactId>contracts-bom</artifactId>
  <version>0.3.0</version>
  <packaging>pom</packaging>

  <description>Gives all modules of Typed Contracts one version.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.typedcontracts</groupId>
        <artifactId>contracts-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.typedcontracts</groupId>
        <artifactId>contracts-test-hooks</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.typedcontracts</groupId>
        <artifactId>contracts-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.typedcontracts</groupId>
        <artifactId>contracts-aspects</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.typedcontracts</groupId>
        <artifactId>contracts-linker</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.typedcontracts</groupId>
        <artifactId>contracts-agent</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.typedcontracts</groupId>
        <artifactId>contracts-search</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.typedcontracts</groupId>
        <artifactId>contracts-jdk</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.typedcontracts</groupId>
        <artifactId>contracts-spring</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <!-- It is named here so that "mvn spotless:apply" works for this module too. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
