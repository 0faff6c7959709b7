<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.typedcontracts</groupId>
    <artifactId>typed-contracts</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>contracts-aspects</artifactId>
  <description>The call() and execution() aspects. Brings contracts-core and aspectjrt.</description>

  <properties>
    <module.name>org.typedcontracts.aspects</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.typedcontracts</groupId>
      <artifactId>contracts-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.aspectj</groupId>
      <artifactId>aspectjrt</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>expand-aspects</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>${project.basedir}/src/build/ExpandAspects.java</argument>
                <argument>${project.basedir}/src/main/templates</argument>
                <argument>${project.build.directory}/aspects/org/typedcontracts/aspects</argument>
              </arguments>
              <!-- Puts the aspects into the source jar. -->
              <sourceRoot>${project.build.directory}/aspects</sourceRoot>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- javac compiles and lints the plain Java; ajc adds the aspects. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>aspectj-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <sources>
                <source>
                  <basedir>${project.build.directory}/aspects</basedir>
                </source>
              </sources>
              <forceAjcCompile>true</forceAjcCompile>
              <!-- AspectJ's own agent does not inline the advice of an aspect that it can unweave. -->
              <XnotReweavable>true</XnotReweavable>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
