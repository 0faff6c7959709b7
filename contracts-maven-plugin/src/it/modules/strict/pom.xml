<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>modules</artifactId>
    <version>1</version>
  </parent>
  <artifactId>strict</artifactId>

  <dependencies>
    <dependency>
      <groupId>com.example</groupId>
      <artifactId>javac-tools</artifactId>
      <version>1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.testng</groupId>
      <artifactId>testng</artifactId>
      <version>7.12.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>com.example</groupId>
              <artifactId>javac-tools</artifactId>
              <version>1</version>
            </path>
          </annotationProcessorPaths>
          <compilerArgs>-Xlint:all,-Xlint:processing,-Werror,-Xplugin:Idle</compilerArgs>
        </configuration>
        <executions>
          <!-- The main code is compiled early, from one file that needs another, and with no processor. -->
          <execution>
            <id>default-compile</id>
            <phase>process-sources</phase>
            <configuration>
              <proc>none</proc>
              <includes><include>**/Job.java</include></includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
