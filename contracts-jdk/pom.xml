<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.typedcontracts</groupId>
    <artifactId>typed-contracts</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>contracts-jdk</artifactId>
  <description>Contracts for the JDK's collections, iterators, orderings and equality.</description>

  <properties>
    <module.name>org.typedcontracts.jdk</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.typedcontracts</groupId>
      <artifactId>contracts-core</artifactId>
    </dependency>
    <!-- It is copied into this jar, so users do not get it as a dependency. -->
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-analysis</artifactId>
      <version>${asm.version}</version>
      <optional>true</optional>
    </dependency>
    <!-- So that the reactor builds it first. -->
    <dependency>
      <groupId>org.typedcontracts</groupId>
      <artifactId>contracts-processor</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.typedcontracts</groupId>
      <artifactId>contracts-search</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <version>${guava.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-collections4</artifactId>
      <version>4.6.0</version>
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
              <groupId>org.typedcontracts</groupId>
              <artifactId>contracts-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
          <compilerArgs>
            <arg>-Atypedcontracts.linked</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <!-- Otherwise a second build would shade the shaded jar. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <relocations>
                <relocation>
                  <pattern>org.objectweb.asm</pattern>
                  <shadedPattern>org.typedcontracts.jdk.asm</shadedPattern>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Nothing in this jar is for users to name. -->
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
