package org.stanton.testkit;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;

/** A plugin with one {@link Offender} and the example "bare". */
final class OffendingPlugin {
  private OffendingPlugin() {}

  /** Writes it into the folder, and gives a loader that sees no other plugin. */
  static URLClassLoader write(Path plugin, String fault) throws IOException {
    Files.writeString(
        plugin.resolve("plugin.xml"),
        """
        <plugin>
          <extension point="org.stanton.core.solvers">
            <solver id="%s" kind="bare" class="org.stanton.testkit.Offender"/>
          </extension>
          <extension point="org.stanton.core.examples"><example id="bare" kind="bare" file="bare.stanton"/></extension>
        </plugin>
        """
            .formatted(fault));
    Files.writeString(
        plugin.resolve("bare.stanton"),
        "<b:Case xmlns:b='urn:stanton:base:1'><gas model='perfect'/></b:Case>");
    return new URLClassLoader(new URL[] {plugin.toUri().toURL()}, Offender.class.getClassLoader()) {
      @Override
      public Enumeration<URL> getResources(String name) throws IOException {
        return findResources(name);
      }
    };
  }
}
