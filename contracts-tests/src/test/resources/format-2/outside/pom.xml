<?xml version="1.0" encoding="UTF-8"?>
<!-- This pom built outside.jar, which must never be built again. Its versions stay as they are. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>outside</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.typedcontracts</groupId>
      <artifactId>contracts-aspects</artifactId>
      <version>0.2.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.typedcontracts</groupId>
        <artifactId>contracts-maven-plugin</artifactId>
        <version>0.2.0</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
