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

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
  </properties>

  <build>
    <plugins>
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
      </plugins>
  </build>
</project>
