package org.stanton.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An installed product, and a user's home to go with it. */
record Product(Path folder, Path home) {
  /** The Linux archive, unpacked read-only under a name that needs quoting and Unicode. */
  static Product workbench(Path scratch) {
    Path archive = Checkout.distributed("stanton-*-linux-" + Checkout.ARCHITECTURE + ".tar.gz");
    Path folder = Folders.unpack(archive, scratch.resolve("Стэнтон, read only 100%"));
    Command.of("chmod", "-R", "a-w", folder).succeeds();
    return new Product(folder, scratch.resolve("my home"));
  }

  static Product engine(Path scratch) {
    Path archive = Checkout.distributed("stanton-engine-*.tar.gz");
    return new Product(Folders.unpack(archive, scratch.resolve("engine")), scratch.resolve("home"));
  }

  /** Fills the cache, as only a run does, so that every later command starts sooner. */
  Product warmed() {
    stanton("run", InstalledTest.EXAMPLE).succeeds();
    return this;
  }

  Path cache() {
    return home.resolve("cache");
  }

  Product withHome(Path other) {
    return new Product(folder, other);
  }

  Command stanton(Object... arguments) {
    return Command.of(folder.resolve("stanton"))
        .and(arguments)
        .with("STANTON_HOME", home)
        .with("STANTON_OPTS", Command.BRIEF);
  }

  String classPath() {
    return folder.resolve("plugins") + "/*";
  }

  /** Every file with its time of change: a superuser could write even where it is read-only. */
  List<String> snapshot() {
    return Folders.tree(folder).stream().map(f -> f + " " + f.toFile().lastModified()).toList();
  }

  /** A scalar's value in the output of {@code --json}. */
  static double scalar(String json, String name) {
    Matcher value =
        Pattern.compile('"' + name + "\"\\s*:\\s*\\{\\s*\"value\"\\s*:\\s*([-+.\\deE]+)")
            .matcher(json);
    assertTrue(value.find(), () -> "no " + name + " in " + json);
    return Double.parseDouble(value.group(1));
  }
}
