<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.linewright.Linewright</id>
  <name>Linewright</name>
  <summary>Design planar transmission lines</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <description>
    <p>
      Linewright solves the fields of microstrip, stripline, coplanar and V-groove lines while you drag their
      cross-section, and plots impedance, loss and delay from DC to millimetre waves.
    </p>
    <ul>
      <li>Solve any dimension for a target impedance, sweep it, and study fabrication tolerances</li>
      <li>Model differential pairs, sloping walls, solder mask, rough metal and lossy substrates</li>
      <li>Compare with measurements, and fit material values to them</li>
      <li>Export plots, tables, Touchstone files, SPICE subcircuits and a PDF report</li>
    </ul>
  </description>
  <launchable type="desktop-id">linewright.desktop</launchable>
  <provides>
    <binary>linewright</binary>
    <binary>linewright-cli</binary>
    <mediatype>application/x-linewright+json</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
