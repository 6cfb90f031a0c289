<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:stanton:graphite:1"
        class="org.stanton.cases.graphite.internal.graphite.GraphitePackage"/>
  </extension>
  <extension point="org.stanton.core.kinds">
    <kind id="graphite" name="Burning graphite channel" type="urn:stanton:graphite:1#//BurningChannel"
        description="A hot graphite tube, or one of dry ice, that a wall jet or a stream wears away."
        sketcher="org.stanton.cases.graphite.internal.ChannelSketcher"/>
  </extension>
  <extension point="org.stanton.core.solvers">
    <solver id="graphite.marching" kind="graphite" name="Marching integral method"
        class="org.stanton.cases.graphite.internal.ChannelSolver"
        description="Any wall temperature, co-flow, chemistry and bore."
        source="A Russian study of a graphite channel under a wall jet, by the Kutateladze-Leontiev method; the march is our reconstruction and extension"
        evidence="exact" checks="Checked against the closed form and exact limits. No measured profile is available."/>
    <solver id="graphite.closed-form" kind="graphite" name="Closed form"
        class="org.stanton.cases.graphite.internal.ChannelSolver"
        description="A jet in still gas over a uniform wall, in the diffusion limit."
        source="A Russian study of a graphite channel under a wall jet, by the Kutateladze-Leontiev method; the solution is our reconstruction"
        evidence="exact" checks="It is the exact solution of the integral equation. No measured profile is available."/>
    <solver id="graphite.paper" kind="graphite" name="Paper's formula"
        class="org.stanton.cases.graphite.internal.ChannelSolver"
        description="The published one-line law for the jet past its core."
        source="A Russian study of a graphite channel under a wall jet, by the Kutateladze-Leontiev method, equation 22"
        evidence="none" checks="The paper reports good agreement with its runs, but gives no scatter. No measured profile is available."/>
  </extension>
  <extension point="org.stanton.core.examples">
    <example id="graphite-jet" kind="graphite" file="examples/graphite-jet.stanton"
        description="Graphite burning under a jet of air: the paper's run 1"/>
    <example id="graphite-run-3" kind="graphite" file="examples/graphite-jet.stanton"
        description="The paper's run 3: 59.6 m/s and 1938 K">
      <set path="name" value="Run 3 of graphite under a jet"/>
      <set path="slot.speed" value="59.6 m/s"/>
      <set path="wall.temperature" value="1938 K"/>
      <set path="duration" value="140 s"/>
    </example>
    <example id="graphite-run-5" kind="graphite" file="examples/graphite-jet.stanton"
        description="The paper's run 5: 27.4 m/s and 1997 K">
      <set path="name" value="Run 5 of graphite under a jet"/>
      <set path="slot.speed" value="27.4 m/s"/>
      <set path="wall.temperature" value="1997 K"/>
      <set path="duration" value="200 s"/>
    </example>
    <example id="graphite-run-6" kind="graphite" file="examples/graphite-jet.stanton"
        description="The paper's run 6: 25.95 m/s and 1959 K">
      <set path="name" value="Run 6 of graphite under a jet"/>
      <set path="slot.speed" value="25.95 m/s"/>
      <set path="wall.temperature" value="1959 K"/>
      <set path="duration" value="200 s"/>
    </example>
    <example id="graphite-burn-through" kind="graphite" file="examples/graphite-jet.stanton"
        description="Run 1 continued until the wall is gone">
      <set path="name" value="Graphite burning through"/>
      <set path="channel.leadLength" value="10 mm"/>
      <set path="duration" value="600 s"/>
    </example>
    <example id="graphite-heater" kind="graphite" file="examples/graphite-jet.stanton"
        description="Run 1 with a given heater, and the temperature that follows">
      <set path="name" value="Graphite with a given heater"/>
      <set path="wall.heating" value="heater"/>
      <set path="duration" value="100 s"/>
    </example>
    <example id="graphite-curtain" kind="graphite" file="examples/graphite-curtain.stanton"
        description="A nitrogen curtain that shields graphite from air"/>
    <example id="graphite-dry-ice" kind="graphite" file="examples/graphite-dry-ice.stanton"
        description="An unheated tube of dry ice under a jet of air"/>
    <example id="graphite-burn-through-spread" kind="graphite" file="examples/graphite-burn-through-spread.stanton"
        description="Study: the uncertainty of the burn-through time"/>
  </extension>
  <extension point="org.stanton.core.validations">
    <suite id="graphite" name="Burning graphite channel"
        class="org.stanton.cases.graphite.internal.GraphiteValidation"/>
  </extension>
</plugin>
