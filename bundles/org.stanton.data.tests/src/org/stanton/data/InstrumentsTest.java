package org.stanton.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Made-up files in the layouts of LabVIEW, oscilloscopes and Tecplot. */
class InstrumentsTest extends Fixture {
  static final String LVM =
      """
      LabVIEW Measurement;
      Separator;Tab
      Decimal_Separator;,
      Multi_Headings;Yes
      X_Columns;No
      Time;09:51:39,19
      ***End_of_Header***;
      ;
      Channels;2;;
      Samples;999;999;
      Y_Unit_Label;Volts;K;
      X_Dimension;Time;Time;
      X0;1,0E+0;1,0E+0;
      Delta_X;0,250000;0,250000;
      ***End_of_Header***;;;
      X_Value;Sensor;Wall;Comment
      ;1,250;300,5
      ;2,500;
      """
          .replace(';', '\t');
  static final String TEKTRONIX =
      """
      Record Length,3,Points,-1E-3,1.5,,Record Length,3,Points,-1E-3,-34.0E-3,
      Source,CH1,,0,2.5,,Source,CH2,,0,0,
      Vertical Units,V,,1E-3,3.5,,Vertical Units,A,,1E-3,1,
      """;
  static final String TECPLOT =
      """
      TITLE = "Two zones"
      VARIABLES = "X, mm"
       "U m/s" # a comment
      DATASETAUXDATA Delay="2000.0"
      ZONE T="first", I=2, J=2,
       DATAPACKING=BLOCK DT=(SINGLE SINGLE)
      0 1 0 1
      3*0.5, 1.0D1
      zone,t="second" 7 8
      9
      1.5-100
      """;

  @Test
  void labviewTimesAreComputedAndRowsCounted() {
    Table table = read(LVM);
    assertEquals("lvm", table.format());
    assertEquals("Time[s]=1 1.25; Sensor[Volts]=1.25 2.5; Wall[K]=300.5 _", digest(table));
    assertEquals(
        digest(table),
        digest(read(LVM.replace(',', '.').replace('\t', ',').replace("Tab", "Comma"))));
  }

  @Test
  void labviewSegmentsAreJoined() {
    String segment = LVM.substring(LVM.indexOf("Channels"));
    String special = "***Start_Special***\n\t9\t9\n***End_Special***\n";
    assertEquals(
        "Time[s]=1 1.25 5 5.25; Sensor[Volts]=1.25 2.5 1.25 2.5; Wall[K]=300.5 _ 300.5 _",
        digest(read(LVM + special + segment.replace("1,0E", "5,0E"))));
    Table restarted = read(LVM + "\n" + segment);
    assertArrayEquals(new double[] {1, 1.25, 1.5, 1.75}, restarted.column("Time").toArray());
    assertEquals(2, restarted.zones().size());
    String single = "Channels\t1\nX0\t0\nDelta_X\t1\nX_Value\ta\n\t7\n";
    assertEquals(
        "Time[s]=0 1; a=7 7",
        digest(read("LabVIEW Measurement\nX_Columns\tNo\n" + single + single)));
    assertRefused(LVM + segment.replace("Wall", "Stream"), "other channels", "last=18");
  }

  @Test
  void labviewKeepsTheTimesOfAChannelOnlyIfTheyDiffer() {
    String start =
        "LabVIEW Measurement\nSeparator\tTab\nX_Columns\tMulti\nY_Unit_Label\tV\t\tg\nX_Value\ta\tX_Value\tb\tComment\n0\t1\t0\t2\n";
    assertEquals(
        "Time[s]=0 1; a[V]=1 3; b[g]=2 4; Comment=_ hot",
        digest(read(start + "1\t3\t1\t4\thot\n")));
    assertEquals(
        "Time[s]=0 1; a[V]=1 3; Time of b[s]=0 2; b[g]=2 4", digest(read(start + "1\t3\t2\t4\n")));
  }

  @Test
  void tektronixSettingsStandBesideOrAboveTheData() {
    assertEquals(
        "Time[s]=-0.001 0 0.001; CH1[V]=1.5 2.5 3.5; CH2[A]=-0.034 0 1", digest(read(TEKTRONIX)));
    assertEquals(
        digest(read(TEKTRONIX)),
        digest(read("Title\n\n" + TEKTRONIX.replace("Record Length", " Record\u00a0Length "))));
    Table top =
        read(
            "Model,MSO2024\nFirmware Version,1.25\n\nHorizontal Units,S\nSample Interval,8e-07\nRecord Length,2\nVertical Units,V,A\nVertical Scale,0.5,2\nLabel,,\nTIME,CH1,CH2\n0,1.5,2\n8e-07,2.5,3\n");
    assertEquals("tektronix", top.format());
    assertEquals("TIME[s]=0 8.0E-7; CH1[V]=1.5 2.5; CH2[A]=2 3", digest(top));
  }

  @Test
  void tektronixSettingsOfSeveralChannelsAreNoData() {
    assertEquals(
        "TIME[s]=0 1; CH1[V]=1.5 2.5; CH2[A]=2 3",
        digest(
            read(
                """
            Model,DPO4104
            Horizontal Units,s,
            Record Length,2,
            Gating,0.0% to 100.0%,0.0% to 100.0%
            Probe Attenuation,1,10
            Vertical Units,V,A
            Vertical Offset,0,0
            Vertical Scale,1,1
            Label,,
            TIME,CH1,CH2
            0,1.5,2
            1,2.5,3
            """)));
    assertEquals(
        "TIME[s]=0 1; CH1[V]=1.5 2.5; CH2[A]=2 3",
        digest(
            read(
                """
            Horizontal Units,s,,Horizontal Units,s
            Record Length,2,,Record Length,2
            Vertical Units,V,,Vertical Units,A
            TIME,CH1,,TIME,CH2
            0,1.5,,0,2
            1,2.5,,1,3
            """)));
  }

  @Test
  void rigolMayStateItsTimeBaseBesideTheNames() {
    String names = "CH1V,CH2A,t0 = -1s, tInc = 2.5e-01,\n";
    String expected = "Time[s]=-1 -0.75; CH1[V]=1.5 2.5; CH2[A]=2 3";
    assertEquals(expected, digest(read(names + "1.5,2,,\n2.5,3,,\n")));
    assertEquals(expected, digest(read((names + "1.5,2,,\n2.5,3,,\n").replace(",", ", "))));
    assertEquals(expected, digest(read("Time(s)," + names + "-1,1.5,2,,\n-0.75,2.5,3,,\n")));
  }

  @Test
  void aQuoteInALabviewCommentSwallowsNoRow() {
    Table table = read("LabVIEW Measurement\nX_Value\tE\tComment\n0\t1\t\"on\n1\t2\n2\t3\toff\"\n");
    assertArrayEquals(new double[] {1, 2, 3}, table.column("E").toArray());
  }

  @Test
  void tecplotWithoutVariablesCountsThemIfItCan() {
    assertEquals("Column 1=1 3; Column 2=2 4", digest(read("ZONE I=2, F=POINT\n1 2\n3 4\n")));
    assertRefused("ZONE I=2, F=BLOCK\n1 2\n3 4\n", "line 2", "VARIABLES");
  }

  @Test
  void rigolIndicesBecomeTimes() {
    String indexed = "X,CH1,Start,Increment,\nSequence,Volt,-1.0e+00,2.5e-01,\n2,1.5,\n3,2.5,\n";
    assertEquals("Time[s]=-0.5 -0.25; CH1[Volt]=1.5 2.5", digest(read(indexed)));
    assertEquals(
        "X[Second]=0 1; CH1[Volt]=1.5 2.5", digest(read("X,CH1,\nSecond,Volt,\n0,1.5,\n1,2.5,\n")));
    assertEquals(
        "Time[s]=-0.5 -0.25; ch1[volt]=1.5 2.5", digest(read(indexed.toLowerCase(Locale.ROOT))));
    assertRefused(indexed.replace("2.5e-01", ""), "line 2", "Increment");
    assertRefused(
        ",Increment,Start,CH1,X\n,2.5e-01,-1.0e+00,Volt,Sequence\n,,,1.5,2\n", "line 1", "order");
  }

  @Test
  void tecplotIsOneStreamOfNumbers() {
    Table table = read(TECPLOT);
    assertEquals("X[mm]=0 1 0 1 7 9; U[m/s]=0.5 0.5 0.5 10 8 1.5E-100", digest(table));
    assertEquals(
        List.of(
            new Table.Zone("first", 0, 4, List.of(2, 2, 1)),
            new Table.Zone("second", 4, 2, List.of())),
        table.zones());
    assertEquals("x=0.5 1.5; y=1.25 2", digest(read("VARIABLES=x,y\n0,5 1,25\n1,5 2\n")));
    assertEquals("x=0 1; y=5 25", digest(read("VARIABLES=x,y\n0,5\n1, 25\n")));
    assertEquals("x=1; y=2", digest(read("VARIABLES=x,y\nZONE I=2\n1 2\n3 4\n", "last=3")));
    assertEquals("2000.0", table.properties().get("Delay"));
    assertEquals(
        "x=1 3; y=2 4",
        digest(read("variables=x,y\n1 2 3\n4\nTEXT X=1, Y=2, T=\"a\"\nGEOMETRY T=LINE\n1\n5 6\n")));
  }

  @Test
  void tecplotThatCannotBeReadIsRefused() {
    assertRefused(TECPLOT.replace("3*0.5", "2*0.5"), "7 numbers", "cut short");
    assertRefused(TECPLOT.replace("3*0.5", "4*0.5"), "line 8", "more numbers");
    assertRefused(TECPLOT.replace("DATAPACKING=BLOCK", "ZONETYPE=FETRIANGLE"), "finite-element");
    assertRefused(TECPLOT.replace("DT=", "VARLOCATION=([2]=CELLCENTERED) DT="), "cell-centred");
    assertRefused(TECPLOT.replace("I=2", "I=999999999"), "limit");
    assertRefused(TECPLOT.replace("\n9\n", "\n***\n"), "line 10", "not a number");

    assertRefused("#!TDV112", "binary Tecplot");
  }
}
