<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="holdfast" label="Holdfast"/>
  <feature id="dev.holdfast.feature">
    <category name="holdfast"/>
  </feature>
  <feature id="dev.holdfast.sirius.feature">
    <category name="holdfast"/>
  </feature>
  <feature id="dev.holdfast.platform.feature"/>
</site>
