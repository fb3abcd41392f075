<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="dev.holdfast.analysis.analyses">
    <analysis id="endless" name="Endless" description="Runs until it is cancelled." class="dev.holdfast.ui.tests.Endless"/>
  </extension>
</plugin>
