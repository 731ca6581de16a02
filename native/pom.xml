<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.crcsmith</groupId>
    <artifactId>crcsmith-parent</artifactId>
    <version>1.5.0</version>
  </parent>

  <artifactId>crcsmith-native</artifactId>
  <name>Crcsmith native kernel</name>
  <description>Optional: carry-less multiplication for every CRC of up to 64 bits, on Linux.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <native.mode>host</native.mode>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.crcsmith</groupId>
      <artifactId>crcsmith-runtime</artifactId>
    </dependency>
    <!-- The tests run generated classes on the kernel. -->
    <dependency>
      <groupId>io.crcsmith</groupId>
      <artifactId>crcsmith-processor</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.crcsmith</groupId>
      <artifactId>crcsmith-runtime</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <!-- It points one buffer at each of its values in turn. -->
    <dependency>
      <groupId>org.lmdbjava</groupId>
      <artifactId>lmdbjava</artifactId>
      <version>0.9.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <useModulePath>false</useModulePath>
              <proc>full</proc>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Where there is no shell, the jar has no library, and Crcsmith runs in pure Java. -->
    <profile>
      <id>shell</id>
      <activation>
        <file>
          <exists>/bin/sh</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>library</id>
                <phase>process-classes</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>/bin/sh</executable>
                  <arguments>
                    <argument>build.sh</argument>
                    <argument>${project.build.directory}</argument>
                    <argument>${native.mode}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>slow</id>
      <properties>
        <native.mode>cross</native.mode>
      </properties>
    </profile>
    <!-- A jar that is published has both architectures. -->
    <profile>
      <id>release</id>
      <properties>
        <native.mode>cross</native.mode>
      </properties>
    </profile>
  </profiles>
</project>
