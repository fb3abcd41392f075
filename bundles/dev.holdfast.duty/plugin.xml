<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="dev.holdfast.analysis.analyses">
    <analysis
        id="duty"
        name="Duty system" question="maintenance"
        description="The risk that a standby protection system leaves, and how often to maintain it."
        class="dev.holdfast.duty.internal.DutyAnalysis"/>
  </extension>
</plugin>
