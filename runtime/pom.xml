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

  <artifactId>crcsmith-runtime</artifactId>
  <name>Crcsmith runtime</name>
  <description>The annotations, the Crc API, the catalogue, polynomial math and error analysis.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <java17.phase>test</java17.phase>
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

  <profiles>
    <!-- Compares the exported packages with those of a released jar, given as -Dreleased=PATH. -->
    <profile>
      <id>released</id>
      <activation>
        <property>
          <name>released</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <configuration>
              <oldVersion>
                <file>
                  <path>${released}</path>
                </file>
              </oldVersion>
              <!-- Each version resolves its own internal classes, which may have been renamed. -->
              <oldClassPathDependencies>
                <dependency>
                  <systemPath>${released}</systemPath>
                </dependency>
              </oldClassPathDependencies>
              <newClassPathDependencies>
                <dependency>
                  <systemPath>${project.build.directory}/${project.build.finalName}.jar</systemPath>
                </dependency>
              </newClassPathDependencies>
              <parameter>
                <!-- The exported packages. The others serve only the jars of the same release. -->
                <includeExclusively>true</includeExclusively>
                <includes>
                  <include>io.crcsmith</include>
                  <include>io.crcsmith.analysis</include>
                  <include>io.crcsmith.math</include>
                  <include>io.crcsmith.role</include>
                  <include>io.crcsmith.spi</include>
                </includes>
                <excludes>
                  <!-- New attributes with defaults, which japicmp takes for abstract methods. -->
                  <exclude>io.crcsmith.CrcFrame#gap()</exclude>
                  <exclude>io.crcsmith.CrcFrame#lowerCase()</exclude>
                  <exclude>io.crcsmith.CrcFrame#masked()</exclude>
                </excludes>
                <onlyModified>true</onlyModified>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
              </parameter>
            </configuration>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>cmp</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
