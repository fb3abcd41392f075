<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="dev.holdfast.analysis.analyses">
    <analysis id="census" name="Census" class="com.example.released.Census"
        description="Counts what a system holds, and builds one of its own."/>
  </extension>
  <extension point="dev.holdfast.analysis.laws">
    <law id="uniform" parameters="scale" class="com.example.released.Uniform$Factory"/>
  </extension>
  <extension point="dev.holdfast.analysis.importers">
    <importer extensions=".rates" class="com.example.released.RateList"/>
  </extension>
</plugin>
