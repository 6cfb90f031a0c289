<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:stanton:bluntbody:1"
        class="org.stanton.cases.bluntbody.internal.bluntbody.BluntbodyPackage"/>
  </extension>
  <extension point="org.stanton.core.kinds">
    <kind id="bluntbody" name="Blunt body" type="urn:stanton:bluntbody:1#//Body"
        description="The heating of a blunt nose behind its bow shock in a supersonic stream."
        sketcher="org.stanton.cases.bluntbody.internal.BodySketcher"/>
  </extension>
  <extension point="org.stanton.core.solvers">
    <solver id="bluntbody.boundary-layer" kind="bluntbody" name="Boundary-layer solution"
        class="org.stanton.cases.bluntbody.internal.BodySolver"
        description="Finite differences along and across the layer, with an estimate of the grid error. The reference for the other solvers."
        source="Levy-Lees variables; Cebeci and Smith 1974 for turbulence"
        evidence="measurement"
        checks="The laminar distribution is checked against a measured hemisphere (r.m.s. 0.06 of the stagnation value), its level against exact solutions and a Navier-Stokes solution. No measured turbulent nose."/>
    <solver id="bluntbody.local" kind="bluntbody" name="Local method"
        class="org.stanton.cases.bluntbody.internal.BodySolver"
        description="The energy equation at the wall fixes polynomial profiles at each point; scaled to Fay-Riddell at the nose."
        source="After Kotenev and Tonkikh 2022, doi:10.18698/2309-3684-2022-2-7887; the enthalpy profile is reconstructed"
        evidence="measurement"
        checks="Against a measured hemisphere: r.m.s. 0.08. Within 0.02 of the reference distribution on spheres and 0.10 on ellipsoids, for a wall at 0.25 to 0.35 of the total temperature."/>
    <solver id="bluntbody.integral" kind="bluntbody" name="Integral method"
        class="org.stanton.cases.bluntbody.internal.BodySolver"
        description="The momentum and energy integrals, marched on the profiles of the local method."
        source="Reconstructed from the integral equations, with the profile after Kotenev and Tonkikh 2022, doi:10.18698/2309-3684-2022-2-7887"
        evidence="measurement"
        checks="Against a measured hemisphere: r.m.s. 0.07. Within 1 % of the reference at the nose, and 0.04 of its distribution."/>
    <solver id="bluntbody.lees" kind="bluntbody" name="Fay-Riddell with Lees"
        class="org.stanton.cases.bluntbody.internal.BodySolver"
        description="Fay and Riddell's stagnation heat flux with Lees's laminar distribution."
        source="Fay and Riddell 1958; Lees 1956"
        evidence="measurement"
        checks="Against a measured hemisphere: r.m.s. 0.06. It is 1 to 3 % above the reference at the nose."/>
    <solver id="bluntbody.sutton-graves" kind="bluntbody" name="Sutton-Graves"
        class="org.stanton.cases.bluntbody.internal.BodySolver"
        description="A flight correlation for the stagnation point in air, above about 2 km/s."
        source="Sutton and Graves 1971, NASA TR R-376"
        evidence="program"
        checks="It gives 0.84 to 0.95 of the boundary-layer solution for a perfect gas. Not checked here against measurement."/>
    <solver id="bluntbody.detra-kemp-riddell" kind="bluntbody" name="Detra-Kemp-Riddell"
        class="org.stanton.cases.bluntbody.internal.BodySolver"
        description="A flight correlation for the stagnation point in air, above about 2 km/s."
        source="Detra, Kemp and Riddell 1957"
        evidence="program"
        checks="It gives 0.92 to 1.06 of the boundary-layer solution for a perfect gas. Not checked here against measurement."/>
    <solver id="bluntbody.turbulent" kind="bluntbody" name="Turbulent estimate"
        class="org.stanton.cases.bluntbody.internal.BodySolver"
        description="The reference-enthalpy method on an equivalent plate, or the laminar value where that is larger."
        source="Eckert 1955"
        evidence="none"
        checks="Compared only with our turbulent boundary-layer solution: up to 48 % above it on a sphere at Mach 5."/>
    <solver id="bluntbody.local-variant" kind="bluntbody" name="Local method, second profile"
        class="org.stanton.cases.bluntbody.internal.BodySolver"
        description="The local method with another reconstruction of the profile: better in its raw level, worse in shape."
        source="After Kotenev and Tonkikh 2022, doi:10.18698/2309-3684-2022-2-7887; the enthalpy profile is reconstructed"
        evidence="measurement"
        checks="Within 0.07 of the reference distribution on spheres, and 0.18 on ellipsoids."/>
    <solver id="bluntbody.integral-classical" kind="bluntbody" name="Integral method, classical profile"
        class="org.stanton.cases.bluntbody.internal.BodySolver"
        description="The integral method with a quintic for the total enthalpy."
        source="Reconstructed from the integral equations"
        evidence="measurement"
        checks="It is 8 to 10 % below the reference at the nose, and within 0.03 of its distribution."/>
  </extension>
  <extension point="org.stanton.core.examples">
    <example id="sphere" kind="bluntbody" file="examples/sphere.stanton"
        description="A cooled sphere at Mach 6"/>
    <example id="ellipsoid" kind="bluntbody" file="examples/sphere.stanton"
        description="A cooled, flattened ellipsoid at Mach 6">
      <set path="name" value="Ellipsoid at Mach 6"/>
      <set path="nose.shape" value="ellipsoid"/>
    </example>
    <example id="blunt-cylinder" kind="bluntbody" file="examples/sphere.stanton"
        description="A cylinder across a stream at Mach 6">
      <set path="name" value="Cylinder at Mach 6"/>
      <set path="nose.shape" value="cylinder"/>
    </example>
    <example id="sphere-cone" kind="bluntbody" file="examples/sphere.stanton"
        description="A 15° sphere-cone at Mach 8">
      <set path="name" value="Sphere-cone at Mach 8"/>
      <set path="nose.shape" value="sphere-cone"/>
      <set path="nose.radius" value="50 mm"/>
      <set path="stream.mach" value="8"/>
      <set path="stream.temperature" value="226.5 K"/>
      <set path="stream.pressure" value="1197 Pa"/>
    </example>
    <example id="sphere-radiating" kind="bluntbody" file="examples/sphere.stanton"
        description="A sphere in radiative equilibrium at Mach 6 and 40 km">
      <set path="name" value="Radiating sphere at 40 km"/>
      <set path="stream.altitude" value="40 km"/>
      <set path="wall.condition" value="radiating"/>
    </example>
    <example id="sphere-transition" kind="bluntbody" file="examples/sphere.stanton"
        description="A sphere whose layer turns turbulent, at Mach 5 and 15 km">
      <set path="name" value="Sphere with transition"/>
      <set path="stream.mach" value="5"/>
      <set path="stream.altitude" value="15 km"/>
      <set path="layer.regime" value="transition"/>
      <set path="layer.transitionStart" value="30 mm"/>
    </example>
    <example id="contour" kind="bluntbody" file="examples/sphere.stanton"
        description="A nose drawn through points that you can drag">
      <set path="name" value="Drawn nose at Mach 6"/>
      <set path="nose.shape" value="contour"/>
    </example>
    <example id="contour-table" kind="bluntbody" file="examples/sphere.stanton"
        description="A contour and a wall temperature from tables">
      <set path="name" value="Nose from tables"/>
      <set path="nose.shape" value="contour"/>
      <set path="nose.table.file" value="nose-contour.csv"/>
      <set path="wall.temperatureTable.file" value="nose-temperature.csv"/>
      <data file="nose-contour.csv"/>
      <data file="nose-temperature.csv"/>
    </example>
    <example id="sphere-paper-2a" kind="bluntbody" file="examples/sphere-paper.stanton"
        description="Kotenev and Tonkikh, figure 2a: a sphere at Mach 4.11, wall at 0.25 of the total enthalpy"/>
    <example id="sphere-paper-2b" kind="bluntbody" file="examples/sphere-paper.stanton"
        description="Kotenev and Tonkikh, figure 2b: a sphere at Mach 10, wall at 0.25 of the total enthalpy">
      <set path="name" value="Figure 2b of Kotenev and Tonkikh"/>
      <set path="stream.mach" value="10"/>
      <set path="wall.temperature" value="1155 K"/>
    </example>
    <example id="sphere-paper-2c" kind="bluntbody" file="examples/sphere-paper.stanton"
        description="Kotenev and Tonkikh, figure 2c: a sphere at Mach 6, wall at 0.35 of the total enthalpy">
      <set path="name" value="Figure 2c of Kotenev and Tonkikh"/>
      <set path="stream.mach" value="6"/>
      <set path="wall.temperature" value="631.4 K"/>
    </example>
    <example id="sphere-paper-2d" kind="bluntbody" file="examples/sphere-paper.stanton"
        description="Kotenev and Tonkikh, figure 2d: a sphere at Mach 10, wall at 0.35 of the total enthalpy">
      <set path="name" value="Figure 2d of Kotenev and Tonkikh"/>
      <set path="stream.mach" value="10"/>
      <set path="wall.temperature" value="1617 K"/>
    </example>
    <example id="ellipsoid-paper-3a" kind="bluntbody" file="examples/sphere-paper.stanton"
        description="Kotenev and Tonkikh, figure 3a: an ellipsoid of b/a = 3/2 at Mach 10">
      <set path="name" value="Figure 3a of Kotenev and Tonkikh"/>
      <set path="stream.mach" value="10"/>
      <set path="gas.prandtl" value="0.75"/>
      <set path="wall.temperature" value="739.2 K"/>
      <set path="nose.shape" value="ellipsoid"/>
      <set path="nose.radialSemiAxis" value="150 mm"/>
    </example>
    <example id="ellipsoid-paper-3b" kind="bluntbody" file="examples/sphere-paper.stanton"
        description="Kotenev and Tonkikh, figure 3b: an ellipsoid of b/a = 1/2 at Mach 10">
      <set path="name" value="Figure 3b of Kotenev and Tonkikh"/>
      <set path="stream.mach" value="10"/>
      <set path="gas.prandtl" value="0.75"/>
      <set path="wall.temperature" value="739.2 K"/>
      <set path="nose.shape" value="ellipsoid"/>
      <set path="nose.radialSemiAxis" value="50 mm"/>
    </example>
    <example id="ellipsoid-best-nose" kind="bluntbody" file="examples/ellipsoid-best-nose.stanton"
        description="Study: the nose shape of least peak heat flux"/>
  </extension>
  <extension point="org.stanton.core.validations">
    <suite id="bluntbody" name="Blunt body"
        class="org.stanton.cases.bluntbody.internal.BodyValidation"/>
  </extension>
</plugin>
