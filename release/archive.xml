<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <baseDirectory>frontdesk-${project.version}</baseDirectory>

  <!-- What files.xml has collected, once SharedLibraries has replaced the copies by links. -->
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/files</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
