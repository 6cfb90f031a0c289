package org.stanton.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stanton.model.base.Case;
import org.stanton.model.internal.CaseReader;
import org.stanton.model.internal.CaseWriter;
import org.stanton.model.internal.Links;
import org.stanton.model.internal.XmlText;
import org.stanton.model.internal.support.AtomicFiles;

/**
 * A case with its place on disk, if it has one. Whatever the file held that the model does not know
 * is written back when it is saved. Not thread-safe.
 */
public final class CaseFile {
  /** The extension of case files, with its dot. */
  public static final String EXTENSION = ".stanton";

  /** The size of the largest file that is opened, in bytes. */
  static final int LARGEST_SIZE = 8 << 20;

  private final Case root;
  private final List<Problem> unknownContent;
  private Path folder;
  private Optional<Path> path = Optional.empty();
  private boolean carriesData;

  private CaseFile(Case root, List<Problem> unknownContent, Path folder) {
    this.root = root;
    this.unknownContent = unknownContent;
    this.folder = folder.toAbsolutePath();
  }

  /**
   * Opens a file. It is only read: nothing is fetched, expanded or run.
   *
   * @throws InputException if it cannot be opened; the message does not repeat the file's name
   */
  public static CaseFile open(Path file, Formats formats) {
    if (!Files.exists(file)) {
      throw new InputException("The file does not exist. Check its name and folder.");
    }
    if (!Files.isRegularFile(file)) {
      throw new InputException("This is a folder or a device. Name a " + EXTENSION + " file.");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      Path real = file.toRealPath();
      CaseFile opened = read(stream.readNBytes(LARGEST_SIZE + 1), real.getParent(), formats);
      opened.path = Optional.of(file.toAbsolutePath());
      return opened;
    } catch (IOException failure) {
      throw new InputException("The file cannot be read. Check that you may read it.");
    }
  }

  /**
   * Reads a case that has no place on disk yet.
   *
   * @param folder the folder to which its links are relative
   * @throws InputException if it cannot be read
   */
  public static CaseFile read(byte[] content, Path folder, Formats formats) {
    if (content.length > LARGEST_SIZE) {
      throw new InputException(
          "The file is larger than %s MB, the limit for a case. Link large data as a table."
              .formatted(LARGEST_SIZE >> 20));
    }
    CaseReader reader = new CaseReader(formats, XmlText.parse(content));
    Case root = reader.read();
    return new CaseFile(root, reader.unknownContent(), folder);
  }

  /** A case that has no place on disk yet. It shares the model with the given inputs. */
  public static CaseFile of(Inputs inputs) {
    return new CaseFile(inputs.root(), List.of(), inputs.folder());
  }

  /**
   * Declares that the folder is only lent, as an example's is. The first save then copies the data
   * files that the case links to in it beside the new file.
   */
  public CaseFile carryingData() {
    carriesData = true;
    return this;
  }

  /** Whether its folder is only lent; see {@link #carryingData()}. */
  public boolean carriesData() {
    return carriesData;
  }

  /** The inputs, as a live view of the model. Ask again after saving to another folder. */
  public Inputs inputs() {
    return Inputs.of(root, folder);
  }

  /** Where the case was opened from or last saved. */
  public Optional<Path> path() {
    return path;
  }

  /** What the file held that has no effect here: misspelt inputs, the parts of absent plugins. */
  public List<Problem> unknownContent() {
    return unknownContent;
  }

  /** The link to store for a file or pattern that the user gave relative to another folder. */
  public String link(Input input, String given, Path givenFrom) {
    if (carriesData) {
      // The lent folder is nowhere that a relative link could usefully start from.
      return restated(input, given, givenFrom, givenFrom.toAbsolutePath().getRoot(), true);
    }
    return restated(input, given, givenFrom, folder, false);
  }

  /** The content of the file, in UTF-8. */
  public byte[] toBytes() {
    return CaseWriter.write(root).getBytes(StandardCharsets.UTF_8);
  }

  /**
   * Saves atomically, and restates the links to data files relative to the new folder.
   *
   * @throws IOException with a message for the user; the old file and the case are then unchanged
   */
  public void save(Path file) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path newFolder = target.getParent();
    Map<Input, String> oldLinks = new LinkedHashMap<>();
    try {
      for (Input input : LinkedInputs.of(root)) {
        oldLinks.put(input, input.text());
        relink(input, newFolder);
      }
      AtomicFiles.write(file, toBytes());
    } catch (IOException failure) {
      oldLinks.forEach((input, link) -> input.owner().eSet(input.attribute(), link));
      throw failure;
    }
    folder = newFolder;
    path = Optional.of(file.toAbsolutePath());
    carriesData = false;
  }

  private void relink(Input input, Path newFolder) throws IOException {
    if (carriesData && LinkedInputs.copyData(input, folder, newFolder)) {
      return;
    }
    String link;
    try {
      link = restated(input, input.text(), folder, newFolder, false);
    } catch (InputException notAPath) {
      // Solving reports it. Saving must keep it as typed.
      return;
    }
    if (!link.equals(input.text())) {
      input.owner().eSet(input.attribute(), link);
    }
  }

  private static String restated(Input input, String links, Path from, Path to, boolean rooted) {
    List<String> each = input.kind() == Input.Kind.FILES ? Links.split(links) : List.of(links);
    String prefix = rooted ? to.toString().replace('\\', '/') : "";
    return each.stream()
        .map(link -> Links.moved(link, from, to))
        .map(link -> link.contains(":/") ? link : prefix + link)
        .collect(Collectors.joining(";"));
  }
}
