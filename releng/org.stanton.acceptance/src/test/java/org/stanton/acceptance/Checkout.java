package org.stanton.acceptance;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where the sources and what was built from them are. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("stanton.checkout"));
  static final Path DIST = ROOT.resolve("target/dist");
  static final String ARCHITECTURE = System.getProperty("os.arch").replace("amd64", "x86_64");

  private Checkout() {}

  /** The one distributed file whose name matches. */
  static Path distributed(String glob) {
    return Folders.only(DIST, glob);
  }

  /** The checkout's Maven wrapper, on a project outside the checkout. */
  static Command maven(Path project, Object... arguments) {
    return Command.of(ROOT.resolve("mvnw"), "--batch-mode", "--no-transfer-progress")
        .and(arguments)
        .with("MAVEN_OPTS", Command.BRIEF + " -XX:+UseSerialGC")
        .in(project);
  }

  /** A clone of what is committed, at a revision. */
  static Path clone(String revision, Path folder) {
    String commit = git("rev-parse", revision + "^{commit}").succeeds().strip();
    Command.of("git", "clone", "--quiet", "--no-checkout", ROOT.toUri(), folder).succeeds();
    Command.of("git", "fetch", "--quiet", "origin", commit).in(folder).succeeds();
    Command.of("git", "checkout", "--quiet", commit).in(folder).succeeds();
    return folder;
  }

  static Command git(Object... arguments) {
    return Command.of("git").and(arguments).in(ROOT);
  }

  static boolean isRepository() {
    return Files.exists(ROOT.resolve(".git"));
  }
}
