package org.stanton.study.slurm.internal;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stanton.core.Catalog;
import org.stanton.model.CaseFile;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.internal.support.AtomicFiles;
import org.stanton.study.internal.PreparedStudy;

/**
 * The folder that a study shares with its tasks: the case, the plan, and each chunk's rows and log.
 *
 * @param links the folder to which the case's links are relative
 * @param chunk the points of one task
 */
record WorkFolder(Path path, String fingerprint, Path links, int points, int chunk) {
  private static final String PLAN = "plan.properties";
  private static final String CASE = "case.stanton";

  /** It never changes: names and paths reach it as arguments. */
  private static final String SCRIPT =
      """
      #!/bin/sh
      # One task of a Stanton study. Arguments: the launcher, this folder, a list of chunks, and
      # two folders that the environment lacks under --export=NONE.
      export STANTON_HOME="$4" JAVA_HOME="${JAVA_HOME:-$5}"
      chunk=$(sed -n "$((SLURM_ARRAY_TASK_ID + 1))p" "$2/$3")
      exec "$1" study-task "$2" "$chunk" >>"$2/chunk-$chunk.log" 2>&1
      """;

  static Optional<WorkFolder> find(Path path) throws IOException {
    if (!Files.isRegularFile(path.resolve(PLAN))) {
      return Optional.empty();
    }
    Properties plan = new Properties();
    plan.load(new StringReader(Files.readString(path.resolve(PLAN))));
    if (!plan.keySet().containsAll(List.of("fingerprint", "links", "points", "chunk"))) {
      throw new InputException(path + ": This folder is not a study's. Move it away.");
    }
    return Optional.of(
        new WorkFolder(
            path,
            plan.getProperty("fingerprint"),
            Path.of(plan.getProperty("links")),
            Integer.parseInt(plan.getProperty("points")),
            Integer.parseInt(plan.getProperty("chunk"))));
  }

  /** Data that is only lent, as an example's is, gets a copy here. Other data stays where it is. */
  static WorkFolder create(Path path, PreparedStudy study, boolean carriesData, int chunk)
      throws IOException {
    Inputs inputs = study.inputs();
    WorkFolder folder =
        new WorkFolder(
            path,
            study.fingerprint(),
            carriesData ? path : inputs.folder(),
            study.size().orElseThrow(),
            chunk);
    if (Files.exists(path)) {
      throw new InputException(path + ": This is in the way of the study's folder. Move it away.");
    }
    Properties plan = new Properties();
    plan.setProperty("fingerprint", folder.fingerprint);
    plan.setProperty("links", folder.links.toString());
    plan.setProperty("points", Integer.toString(folder.points));
    plan.setProperty("chunk", Integer.toString(chunk));
    if (!path.toFile().mkdir()) {
      throw new IOException("Cannot make the folder " + path + ". Choose another place by --out.");
    }
    try {
      if (carriesData) {
        CaseFile.of(inputs).carryingData().save(path.resolve(CASE));
      } else {
        AtomicFiles.write(path.resolve(CASE), CaseFile.of(inputs).toBytes());
      }
      AtomicFiles.write(folder.script(), SCRIPT.getBytes(StandardCharsets.UTF_8));
      AtomicFiles.write(path.resolve(PLAN), stream -> plan.store(stream, null));
    } catch (IOException failure) {
      folder.delete();
      throw failure;
    }
    return folder;
  }

  PreparedStudy study(Catalog catalog) throws IOException {
    Inputs inputs =
        CaseFile.read(Files.readAllBytes(path.resolve(CASE)), links, catalog.formats()).inputs();
    return new PreparedStudy(catalog, inputs, inputs.root().getStudies().getFirst());
  }

  /** The same for every run that uses this folder, and for no other. */
  String jobName() throws IOException {
    return "stanton-"
        + fingerprint.substring(0, 8)
        + "-"
        + Integer.toHexString(path.toRealPath().toString().hashCode());
  }

  int chunks() {
    return Math.ceilDiv(points, chunk);
  }

  int start(int number) {
    return (int) Math.min(points, (long) number * chunk);
  }

  /** Keeps one chunk's rows from being taken for another's. */
  String fingerprint(int number) {
    return fingerprint + " from " + start(number);
  }

  Path script() {
    return path.resolve("task.sh");
  }

  Path finished(int number) {
    return path.resolve("chunk-" + number + ".rows");
  }

  Path unfinished(int number) {
    return path.resolve("chunk-" + number + ".part");
  }

  Path log(int number) {
    return path.resolve("chunk-" + number + ".log");
  }

  /** The chunks from this one on that are not finished. */
  List<Integer> missing(int first) {
    return IntStream.range(first, chunks())
        .filter(number -> !Files.exists(finished(number)))
        .boxed()
        .toList();
  }

  /** It grows with every row that any task writes. */
  long bytesOfRows() {
    return IntStream.range(0, chunks())
        .mapToLong(
            number -> finished(number).toFile().length() + unfinished(number).toFile().length())
        .sum();
  }

  /** Writes the chunk of each task of an array, and gives the file's name. */
  String list(List<Integer> numbers) throws IOException {
    Path list = Files.createTempFile(path, "array-", ".txt");
    Files.write(list, numbers.stream().map(Object::toString).toList());
    return list.getFileName().toString();
  }

  void delete() throws IOException {
    try (Stream<Path> all = Files.walk(path)) {
      for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(each);
      }
    }
  }
}
