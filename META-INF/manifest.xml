<?xml version="1.0" encoding="UTF-8"?>
<!-- The build adds an entry for every .xcs and .xcu file that it packs. -->
<manifest:manifest xmlns:manifest="http://openoffice.org/2001/manifest">
  <manifest:file-entry manifest:full-path="components.py" manifest:media-type="application/vnd.sun.star.uno-component;type=Python"/>
</manifest:manifest>
