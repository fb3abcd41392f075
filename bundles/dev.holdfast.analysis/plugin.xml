<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="analyses" name="Analyses" schema="schema/analyses.exsd"/>
  <extension-point id="laws" name="Laws" schema="schema/laws.exsd"/>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
</plugin>
