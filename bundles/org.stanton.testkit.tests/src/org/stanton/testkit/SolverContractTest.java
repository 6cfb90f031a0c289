package org.stanton.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stanton.core.Catalog;

/** Each clause of the contract can fail. */
class SolverContractTest {
  @TempDir Path plugin;

  private List<String> breaches(String fault) throws IOException {
    try (URLClassLoader loader = OffendingPlugin.write(plugin, fault)) {
      return SolverContract.breaches(Catalog.of(loader), fault);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "memory, different results for the same case",
    "threads, several threads",
    "meddling, changes the model",
    "deaf, after a cancellation",
    "nan, gas.prandtl = 0.071",
    "silent, no warning",
    "unit, unit of value"
  })
  void findsTheBreach(String fault, String words) throws IOException {
    List<String> breaches = breaches(fault);
    assertTrue(breaches.stream().anyMatch(breach -> breach.contains(words)), breaches.toString());
  }

  @Test
  void passesSoundSolver() throws IOException {
    assertEquals(List.of(), breaches("none"));
  }
}
