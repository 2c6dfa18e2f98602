<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.viscid</groupId>
    <artifactId>viscid</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>viscid-formula</artifactId>
  <description>Parses, differentiates and compiles formulas</description>

  <properties>
    <test.options>--add-exports=java.base/jdk.internal.module=ALL-UNNAMED</test.options>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.viscid</groupId>
      <artifactId>viscid-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
  </dependencies>
</project>
