package org.stanton.ui.internal.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;
import org.stanton.core.CaseKind;
import org.stanton.core.Outcome;
import org.stanton.core.drawing.Cursor;
import org.stanton.core.result.Result;
import org.stanton.model.CaseFile;
import org.stanton.model.Formats;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.ui.CaseSession;
import org.stanton.ui.Change;
import org.stanton.ui.Desk;

/**
 * One open case. It ties its history, storage, solver and sketcher together, and has no widgets.
 */
public final class Session implements CaseSession {
  private static final int WATCH_INTERVAL = 1000;

  private final Listeners<Change> changes = new Listeners<>();
  private final Listeners<String> reveals = new Listeners<>();
  private final Listeners<String> pageTurns = new Listeners<>();
  private final Listeners<Path> drops = new Listeners<>();
  private final Worker watcher = new Worker("File watcher");
  private final Desk desk;
  private final Executor ui;
  private final Storage storage;
  private final CaseKind kind;
  private final Solving solving;
  private final Sketching sketching;
  private History history;
  private Inputs snapshot;
  private Inputs sketched;
  private Faults faults;
  private String selection = "";
  private String colouring = "";
  private Optional<Cursor> cursor = Optional.empty();

  /** At first the last frame, whose numbers are those of the whole result. */
  private int frame = Integer.MAX_VALUE;

  private boolean isClosed;

  /**
   * Starts to solve and watch a case.
   *
   * @param thread runs tasks on the one thread that uses this session
   * @throws InputException if the case is of no installed kind
   */
  public Session(Desk desk, Storage storage, Executor thread) {
    this.desk = desk;
    this.storage = storage;
    ui =
        task ->
            thread.execute(
                () -> {
                  if (!isClosed) {
                    task.run();
                  }
                });
    kind = desk.catalog().kindOf(inputs());
    history = new History(inputs().root());
    sketching = new Sketching(kind, ui);
    solving = new Solving(desk.catalog(), ui, this::solverChanged);
    solve();
    watch();
  }

  @Override
  public Desk desk() {
    return desk;
  }

  @Override
  public CaseKind kind() {
    return kind;
  }

  @Override
  public CaseFile file() {
    return storage.file();
  }

  @Override
  public Inputs inputs() {
    return file().inputs();
  }

  public Storage storage() {
    return storage;
  }

  public History history() {
    return history;
  }

  public Solving solving() {
    return solving;
  }

  public Sketching sketching() {
    return sketching;
  }

  public Faults faults() {
    return faults;
  }

  public Listeners<Change> changes() {
    return changes;
  }

  public Listeners<String> reveals() {
    return reveals;
  }

  public Listeners<String> pageTurns() {
    return pageTurns;
  }

  public Listeners<Path> drops() {
    return drops;
  }

  /** The name of its file, or else its own. */
  public String title() {
    return storage
        .path()
        .map(path -> path.getFileName().toString())
        .orElse(Objects.requireNonNullElse(inputs().root().getName(), "Untitled"));
  }

  @Override
  public void edit(String label, Consumer<Inputs> change) {
    edit(label, new Object(), change);
  }

  /** Changes the model. Edits that follow each other with the same gesture are one step. */
  public void edit(String label, Object gesture, Consumer<Inputs> change) {
    if (history.record(label, gesture, () -> change.accept(inputs()))) {
      edited();
    }
  }

  /** Takes back what a gesture that is under way has done. */
  public void abandon(Object gesture) {
    if (history.abandon(gesture)) {
      edited();
    }
  }

  public void undo() {
    if (history.undoLabel().isPresent()) {
      history.undo();
      edited();
    }
  }

  public void redo() {
    if (history.redoLabel().isPresent()) {
      history.redo();
      edited();
    }
  }

  /**
   * Saves the case.
   *
   * @throws IOException with a message for the user; nothing has then changed
   */
  public void save(Path target) throws IOException {
    byte[] before = file().toBytes();
    Path folder = inputs().folder();
    storage.save(target);
    if (!Arrays.equals(before, file().toBytes())) {
      // The links were restated for the new folder, and an undo would bring back broken ones.
      history = new History(inputs().root());
      edited();
    } else if (!folder.equals(inputs().folder()) && !Stamps.ofLinkedFiles(inputs()).isEmpty()) {
      solve();
    }
    changes.tell(Change.FILE);
  }

  /**
   * Replaces the case by what its file holds now.
   *
   * @throws InputException if that cannot be opened, or is another kind of case
   */
  public void reload() {
    Formats formats = desk.catalog().formats();
    Inputs stored = CaseFile.open(storage.path().orElseThrow(), formats).inputs();
    if (desk.catalog().kindOf(stored) != kind) {
      throw new InputException("The file now holds another kind of case. Close it, and open it.");
    }
    storage.reload(formats);
    history = new History(inputs().root());
    edited();
    changes.tell(Change.FILE);
  }

  /** Shows everything in the units that the desk has now. */
  public void followUnits() {
    findFaults();
    changes.tell(Change.UNITS);
  }

  public void dismissNotice() {
    storage.dismissNotice();
    changes.tell(Change.FILE);
  }

  /** Solves the case as it is now. */
  public void solve() {
    snapshot = inputs().copy();
    solving.request(snapshot, file().unknownContent());
    findFaults();
    if (solving.wasQuick()) {
      // One picture of the new shape with its result comes sooner than two in a row.
      Worker.later(Solving.QUICK, ui, this::sketchIfBehind);
    } else {
      sketch();
    }
  }

  /** Stops all work, and forgets unsaved edits. */
  public void close() {
    solving.cancel();
    storage.close();
    isClosed = true;
  }

  @Override
  public Optional<Outcome> outcome() {
    return solving.outcome();
  }

  @Override
  public boolean isStale() {
    return solving.isStale();
  }

  @Override
  public String selection() {
    return selection;
  }

  @Override
  public void select(String path) {
    if (!path.equals(selection)) {
      selection = path;
      changes.tell(Change.SELECTION);
    }
  }

  @Override
  public void reveal(String path) {
    select(path);
    reveals.tell(path);
  }

  @Override
  public void showPage(String id) {
    pageTurns.tell(id);
  }

  @Override
  public Optional<Cursor> cursor() {
    return cursor;
  }

  @Override
  public void setCursor(Optional<Cursor> place) {
    if (!place.equals(cursor)) {
      cursor = place;
      changes.tell(Change.CURSOR);
    }
  }

  @Override
  public int frame() {
    int count = outcome().flatMap(Outcome::result).map(it -> it.frames().size()).orElse(0);
    return Math.clamp(frame, 0, Math.max(count - 1, 0));
  }

  @Override
  public void setFrame(int index) {
    if (index != frame) {
      frame = index;
      sketch();
      changes.tell(Change.FRAME);
    }
  }

  @Override
  public String colouring() {
    return colouring;
  }

  @Override
  public void setColouring(String column) {
    if (!column.equals(colouring)) {
      colouring = column;
      changes.tell(Change.COLOURING);
    }
  }

  @Override
  public void listen(Widget owner, Consumer<Change> listener) {
    changes.add(owner, listener);
  }

  @Override
  public void acceptDrops(Widget owner, Consumer<Path> receiver) {
    drops.add(owner, receiver);
  }

  private void edited() {
    solve();
    boolean hasTurned = storage.edited();
    changes.tell(Change.INPUTS);
    if (hasTurned) {
      changes.tell(Change.FILE);
    }
    if (inputs().find(selection).isEmpty() && inputs().findPart(selection).isEmpty()) {
      select("");
    }
  }

  private void solverChanged(Change change) {
    if (change == Change.OUTCOME) {
      findFaults();
      sketch();
    }
    changes.tell(change);
  }

  private void findFaults() {
    // The old outcome's marks stay until the new one comes, unless they were errors.
    faults =
        Faults.of(
            snapshot, outcome().filter(it -> !isStale() || it.result().isPresent()), desk.units());
  }

  private void sketchIfBehind() {
    if (sketched != snapshot) {
      sketch();
    }
  }

  private void sketch() {
    sketched = snapshot;
    Optional<Result> result = outcome().flatMap(Outcome::result);
    sketching.request(snapshot, result.map(it -> it.frames().isEmpty() ? it : it.at(frame())));
  }

  /** Polls, because network drives and most editors' ways of saving defeat file notifications. */
  private void watch() {
    Optional<Path> path = storage.path();
    String known = storage.stamp();
    Inputs watched = snapshot;
    BooleanSupplier linkedFilesChanged = solving.linkedFilesChanged();
    Worker.later(
        WATCH_INTERVAL,
        watcher,
        () -> {
          String found = path.map(Stamps::of).orElse(known);
          boolean isOutdated = linkedFilesChanged.getAsBoolean();
          ui.execute(
              () -> {
                if (known.equals(storage.stamp()) && storage.found(found)) {
                  changes.tell(Change.FILE);
                }
                if (isOutdated && watched == snapshot) {
                  solve();
                }
                watch();
              });
        });
  }
}
