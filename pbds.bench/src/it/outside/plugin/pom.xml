<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>outside</groupId>
    <artifactId>outside</artifactId>
    <version>1</version>
  </parent>

  <artifactId>plugin</artifactId>

  <dependencies>
    <dependency>
      <groupId>pbds</groupId>
      <artifactId>pbds-api</artifactId>
      <version>${pbds.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
