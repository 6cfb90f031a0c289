package org.stanton.plugins.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stanton.core.Catalog;
import org.stanton.model.InputException;

class PluginFolderTest {
  private static final String SOLVER =
      "<plugin><extension point='org.stanton.core.solvers'><solver id='a.b' kind='a' class='x.Y'/></extension></plugin>";

  @TempDir Path home;

  private PluginFolder folder() {
    return new PluginFolder(home.resolve("plugins"));
  }

  private Path jar(String headers, String pluginXml) throws IOException {
    Path jar = Files.createTempFile(home, "made", ".jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      zip.write(("Manifest-Version: 1.0\n" + headers).getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("plugin.xml"));
      zip.write(pluginXml.getBytes(StandardCharsets.UTF_8));
    }
    return jar;
  }

  private List<Plugin> own() throws IOException {
    return folder().list(Catalog.installed()).stream()
        .filter(plugin -> plugin.file().isPresent())
        .toList();
  }

  private void assertRefused(Path jar, String reason) {
    String message = assertThrows(InputException.class, () -> folder().install(jar)).getMessage();
    assertTrue(message.contains(jar.toString()) && message.contains(reason), message);
  }

  @Test
  void newVersionReplacesTheOld() throws IOException {
    for (String version : List.of("1.0.0", "2.0.0")) {
      folder()
          .install(
              jar(
                  "Bundle-SymbolicName: mine;singleton:=true\nBundle-Version: " + version + "\n",
                  SOLVER));
    }
    assertEquals(List.of("2.0.0"), own().stream().map(Plugin::version).toList());
    assertEquals(List.of("solver a.b"), own().getFirst().contributions());
    assertTrue(
        assertThrows(InputException.class, () -> folder().remove("mnie"))
            .getMessage()
            .contains("mine"));
    folder().remove("mine");
    assertEquals(List.of(), own());
  }

  @Test
  void refusesWhatCouldNeverLoad() throws IOException {
    assertRefused(home.resolve("absent.jar"), "no such file");
    assertRefused(Files.writeString(home.resolve("text.jar"), "words"), "cannot be read as a jar");
    assertRefused(jar("", SOLVER), "no bundle");
    assertRefused(jar("Bundle-SymbolicName: ../up\n", SOLVER), "no bundle");
    assertRefused(jar("Bundle-SymbolicName: org.stanton.core\n", "<plugin/>"), "part of Stanton");
    assertRefused(jar("Bundle-SymbolicName: mine\n", SOLVER), "singleton");
    assertRefused(jar("Bundle-SymbolicName: mine;singleton:=true\n", "<plugin>"), "plugin.xml");
    assertRefused(
        jar("Bundle-SymbolicName: mine;singleton:=true\n", SOLVER.replace("solvers", "solver")),
        "org.stanton.core.solver,");
    assertEquals(List.of(), own());
  }

  @Test
  void listsAndRemovesJarThatWasCopiedInByHand() throws IOException {
    Files.writeString(Files.createDirectory(folder().folder()).resolve("junk.jar"), "words");
    assertEquals("failed", own().getFirst().status());
    folder().remove("junk");
    assertEquals(List.of(), own());
  }
}
