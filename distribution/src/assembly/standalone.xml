<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>standalone</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>shiftwatch-${project.version}-standalone</baseDirectory>
  <componentDescriptors>
    <componentDescriptor>contents.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/runtime</directory>
      <outputDirectory>runtime</outputDirectory>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${project.basedir}/../app/target/shiftwatch.classlist</source>
    </file>
    <file>
      <!-- Unpacking over an earlier copy resets it, so that the launcher archives the new classes. -->
      <source>src/assembly/shiftwatch.jsa.folder</source>
    </file>
  </files>
</assembly>
