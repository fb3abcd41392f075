<?xml version="1.0" encoding="UTF-8"?>
<opsa-mef name="cooling">
  <label>Two pump trains and a reserve tank. The figures are illustrative.</label>
  <define-fault-tree name="cooling">
    <define-gate name="no-cooling">
      <label>Cooling is lost</label>
      <or>
        <basic-event name="tank"/>
        <gate name="no-flow"/>
        <atleast min="2">
          <basic-event name="sensor-a"/>
          <basic-event name="sensor-b"/>
          <basic-event name="sensor-c"/>
        </atleast>
      </or>
    </define-gate>
    <define-gate name="no-flow">
      <label>Neither train delivers</label>
      <and>
        <or>
          <basic-event name="pump-a"/>
          <basic-event name="valve"/>
        </or>
        <or>
          <basic-event name="pump-b"/>
          <house-event name="train-b-out"/>
        </or>
      </and>
    </define-gate>
    <define-house-event name="train-b-out">
      <constant value="false"/>
    </define-house-event>
  </define-fault-tree>
  <define-CCF-group name="pumps" model="beta-factor">
    <members>
      <basic-event name="pump-a"/>
      <basic-event name="pump-b"/>
    </members>
    <distribution>
      <exponential>
        <parameter name="pump-rate"/>
        <system-mission-time/>
      </exponential>
    </distribution>
    <factor level="2">
      <float value="0.05"/>
    </factor>
  </define-CCF-group>
  <model-data>
    <define-parameter name="pump-rate" unit="hours-1">
      <lognormal-deviate>
        <float value="3e-6"/>
        <float value="3"/>
        <float value="0.95"/>
      </lognormal-deviate>
    </define-parameter>
    <define-basic-event name="tank">
      <float value="1e-4"/>
    </define-basic-event>
    <define-basic-event name="valve">
      <periodic-test>
        <float value="2e-6"/>
        <float value="730"/>
        <float value="100"/>
        <system-mission-time/>
      </periodic-test>
    </define-basic-event>
    <define-basic-event name="sensor-a">
      <Weibull>
        <float value="1e5"/>
        <float value="2"/>
        <float value="0"/>
        <system-mission-time/>
      </Weibull>
    </define-basic-event>
    <define-basic-event name="sensor-b">
      <GLM>
        <float value="0.001"/>
        <float value="1e-5"/>
        <float value="0.1"/>
        <system-mission-time/>
      </GLM>
    </define-basic-event>
    <define-basic-event name="sensor-c">
      <mul>
        <int value="2"/>
        <float value="0.004"/>
      </mul>
    </define-basic-event>
  </model-data>
</opsa-mef>
