<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="dev.holdfast.analysis.analyses">
    <analysis id="assess" name="Assessment" question="reliability"
        description="The whole answer for any diagram, with its repairs and tests: reliability, life, availability and weak links."
        class="dev.holdfast.assess.internal.AssessAnalysis"/>
  </extension>
</plugin>
