package org.stanton.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMIResource;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stanton.model.internal.CaseWriter;

/**
 * Each form of XMI must mean to Stanton what it means to EMF's own loader, which is the reference.
 */
class XmiTest {
  private static final String PREFIXES =
      " xmlns:oven='urn:example:oven:2' xmlns:xmi='http://www.omg.org/XMI' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";
  private static final String PARTS =
      "<gas/><chamber/><shelves xmi:id='top' label='a'/><shelves label='b'/>";

  private final Ovens ovens = new Ovens();

  private static String oven(String attributes, String content) {
    return "<oven:Oven" + PREFIXES + " " + attributes + ">" + PARTS + content + "</oven:Oven>";
  }

  static List<String> forms() {
    String plain = oven("", "");
    return List.of(
        oven("", "<fan xsi:nil='true'/><notes xsi:nil='true'/>"),
        oven("", "<fan xsi:type='oven:TurboFan'/>"),
        oven("", "<fan xmi:type='oven:TurboFan'/>"),
        oven("", "<oven:fan><speed>3 m/s</speed></oven:fan>"),
        oven("", "<dishes>rye bread</dishes><dishes>a &amp; b</dishes><dishes>rye bread</dishes>"),
        oven("dishes='pie tart'", ""),
        oven("loaded='//@shelves.1 top'", ""),
        oven("loaded='#//@shelves.1'", ""),
        oven("", "<loaded href='#//@shelves.1'/><loaded href='#top'/>"),
        oven("xmi:version='2.0'", "<xmi:Extension extender='tool'><box/></xmi:Extension>"),
        "<xmi:XMI xmi:version='2.0'" + PREFIXES + ">" + plain.replace(PREFIXES, "") + "</xmi:XMI>",
        plain.replace("xmlns:oven", "xmlns").replace("oven:Oven", "Oven"));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsAndWritesAFormAsEmfReadsIt(String xml) throws IOException {
    EObject expected = stock(xml.getBytes(StandardCharsets.UTF_8)).getContents().getFirst();
    CaseFile file = ovens.read(xml);
    assertEquals(List.of(), file.unknownContent());
    assertSameCase(expected, file.inputs().root());
    byte[] saved = CaseFile.of(file.inputs().copy()).toBytes();
    assertSameCase(expected, ovens.read(saved).inputs().root());
    assertSameCase(expected, stock(saved).getContents().getFirst());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ASCII", "UTF-8", "UTF-16", "ISO-8859-1", "windows-1251"})
  void readsWhatEmfWrites(String encoding) throws IOException {
    String xml = oven("name='Печь 25 °C' loaded='top //@shelves.1'", "<dishes>щи</dishes>");
    Resource resource = stock(xml.getBytes(StandardCharsets.UTF_8));
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    resource.save(
        written,
        Map.of(
            XMLResource.OPTION_ENCODING,
            encoding,
            XMLResource.OPTION_KEEP_DEFAULT_CONTENT,
            true,
            XMIResource.OPTION_USE_XMI_TYPE,
            true));
    assertSameCase(
        resource.getContents().getFirst(), ovens.read(written.toByteArray()).inputs().root());
  }

  @Test
  void aReferenceFollowsItsTargetThroughEdits() {
    Inputs inputs = ovens.read(oven("loaded='top //@shelves.1'", "")).inputs();
    assertTrue(saved(inputs.with("shelves.1", "none")).contains("loaded=\"//@shelves.0\""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"//@shelves.7", "//@chamber", "//@door", "//", "other.stanton#top"})
  void refusesAReferenceThatLeadsNowhere(String target) {
    String message =
        assertThrows(InputException.class, () -> ovens.read(oven("loaded='" + target + "'", "")))
            .getMessage();
    assertTrue(message.startsWith("loaded: '" + target + "' is no Shelf"), message);
  }

  @Test
  void refusesTwoCasesInOneFile() {
    String xml = "<xmi:XMI" + PREFIXES + "><oven:Oven/><oven:Oven/></xmi:XMI>";
    assertTrue(
        assertThrows(InputException.class, () -> ovens.read(xml))
            .getMessage()
            .contains("2 objects"));
  }

  @Test
  void refusesBytesThatTheDeclaredEncodingLacks() {
    byte[] bytes =
        Ovens.xml("").replace("UTF-8", "ASCII").getBytes(Charset.forName("windows-1251"));
    assertTrue(
        assertThrows(InputException.class, () -> ovens.read(bytes))
            .getMessage()
            .contains("encoding"));
  }

  @Test
  void keepsIdsAndWhatStandsInAndBeforeAValue() {
    String saved =
        saved(ovens.read(oven("", "<!-- why --><notes>n</notes><name>a<b/></name>")).inputs());
    Stream.of("xmi:id=\"top\"", "<!-- why -->", "<name>a<b/></name>")
        .forEach(kept -> assertTrue(saved.contains(kept), saved));
  }

  @Test
  void migratesOnceWhateverThePrefix() {
    Inputs inputs =
        ovens.read("<o:Oven xmlns:o='urn:example:oven:1'><chamber size='7 cm'/></o:Oven>").inputs();
    assertEquals(0.07, ovens.read(saved(inputs)).inputs().number("chamber.width"));
  }

  private static String saved(Inputs inputs) {
    return new String(CaseFile.of(inputs).toBytes(), StandardCharsets.UTF_8);
  }

  private Resource stock(byte[] content) throws IOException {
    Resource resource = Ovens.resource(ovens.model);
    resource.load(new ByteArrayInputStream(content), Map.of());
    EcoreUtil.resolveAll(resource);
    return resource;
  }

  private static void assertSameCase(EObject expected, EObject actual) {
    assertTrue(
        EcoreUtil.equals(expected, actual),
        () -> CaseWriter.write(expected) + CaseWriter.write(actual));
  }
}
