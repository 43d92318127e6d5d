<?xml version="1.0" encoding="UTF-8"?>
<!-- The build adds the icon and one description for each interface language. -->
<description xmlns="http://openoffice.org/extensions/description/2006"
             xmlns:d="http://openoffice.org/extensions/description/2006"
             xmlns:l="http://libreoffice.org/extensions/description/2011"
             xmlns:xlink="http://www.w3.org/1999/xlink">
  <identifier value="org.harafi.spellchecker"/>
  <version value="1.0.0"/>
  <platform value="all"/>
  <display-name>
    <name lang="en">Harafi spell checker</name>
    <name lang="fr">Correcteur orthographique Harafi</name>
  </display-name>
  <publisher>
    <name lang="en" xlink:href="">Harafi</name>
  </publisher>
  <dependencies>
    <!-- The first release to bundle Python 3.8 on Windows and macOS. -->
    <l:LibreOffice-minimal-version value="7.1" d:name="LibreOffice 7.1"/>
  </dependencies>
</description>
