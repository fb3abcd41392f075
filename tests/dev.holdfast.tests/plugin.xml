<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="dev.holdfast.analysis.analyses">
    <analysis id="item-count" name="Item count" description="Counts the items, as a third party's plug-in would."
        class="dev.holdfast.tests.cli.ItemCount"/>
    <analysis id="slow" name="Slow" description="Works until its progress is shown." class="dev.holdfast.tests.summary.Slow"/>
  </extension>
  <extension point="dev.holdfast.analysis.laws">
    <law id="faulty" parameters="mean" class="dev.holdfast.tests.cli.Faulty"/>
  </extension>
  <extension point="dev.holdfast.analysis.importers">
    <importer extensions=".faulty" class="dev.holdfast.tests.cli.Faulty"/>
  </extension>
</plugin>
