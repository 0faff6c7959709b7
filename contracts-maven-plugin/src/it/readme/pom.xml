<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>readme</artifactId>
  <version>1</version>

  <dependencies>
    <dependency>
      <groupId>org.typedcontracts</groupId>
      <artifactId>contracts-core</artifactId>
      <version>0.3.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.typedcontracts</groupId>
        <artifactId>contracts-maven-plugin</artifactId>
        <version>0.3.0</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>

  <!-- What the tests need, apart so that the README's text above stays whole. -->
  <profiles>
    <profile>
      <id>tests</id>
      <activation><jdk>[17,)</jdk></activation>
      <dependencies>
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
            <artifactId>maven-surefire-plugin</artifactId>
            <version>3.5.6</version>
          </plugin>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <version>3.5.1</version>
            <configuration><outputTimestamp>2026-01-01T00:00:00Z</outputTimestamp></configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
