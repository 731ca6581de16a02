<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.crcsmith</groupId>
    <artifactId>crcsmith-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>crcsmith-runtime</artifactId>
  <name>Crcsmith runtime</name>
  <description>The annotations, the Crc API, the catalogue, polynomial math and error analysis.</description>

  <build>
    <plugins>
      <!-- Maven may be running on JDK 17, whose jar tool cannot read a newer module-info.class. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>module-descriptor</id>
            <phase>process-classes</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>javac</executable>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>--release=17</argument>
                <argument>--module-version=${project.version}</argument>
                <argument>--module-path</argument>
                <classpath/>
                <argument>-d</argument>
                <argument>${project.build.outputDirectory}</argument>
                <argument>src/main/java/module-info.java</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The bitwise oracle and the contract of Crc, for the other modules' tests. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>io/crcsmith/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
