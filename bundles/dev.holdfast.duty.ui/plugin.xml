<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="dev.holdfast.workbench.analysisViews">
    <view analysis="duty" class="dev.holdfast.duty.ui.internal.DutyView"/>
  </extension>
</plugin>
