package org.stanton.study.internal.points;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.stanton.model.InputException;

/**
 * The rows of one study on disk, in order. Each has a checksum, so a row that was cut short by a
 * crash or a full disk is dropped on opening. The file starts with the study's fingerprint.
 */
public final class Journal implements Workers.Sink<Row>, Closeable {
  private static final String MARK = "Stanton study rows 1 ";
  private static final int BUFFER = 1 << 16;
  private static final int STRIDE = 1024;

  private final Path path;
  private final RandomAccessFile file;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

  /** Where each 1024th row starts. */
  private final List<Long> offsets = new ArrayList<>();

  private long written;
  private int size;

  private Journal(Path path) throws IOException {
    this.path = path;
    try {
      file = new RandomAccessFile(path.toFile(), "rw");
    } catch (FileNotFoundException refused) {
      throw new IOException(
          "Cannot write " + refused.getMessage() + ". Choose another place.", refused);
    }
  }

  /** One that vanishes when it is closed, or the process ends. */
  public static Journal temporary() throws IOException {
    Journal journal = new Journal(Files.createTempFile("stanton-study", ".rows"));
    // Windows cannot delete a file that is open.
    if (!journal.path.toFile().delete()) {
      journal.path.toFile().deleteOnExit();
    }
    return journal;
  }

  /**
   * Opens or creates the file, with the whole rows that it has.
   *
   * @param restarts whether to drop the rows that it has
   * @throws InputException if it has rows of another study, or is in use
   */
  public static Journal open(Path path, String fingerprint, boolean restarts) throws IOException {
    Journal journal = new Journal(path);
    try {
      journal.lock();
      journal.recover((MARK + fingerprint + "\n").getBytes(StandardCharsets.UTF_8), restarts);
      return journal;
    } catch (IOException | InputException failure) {
      journal.close();
      throw failure;
    }
  }

  public synchronized int size() {
    return size;
  }

  @Override
  public synchronized void add(Row row) throws IOException {
    byte[] content = row.toBytes();
    count(written + pending.size());
    pending.write(ByteBuffer.allocate(8).putInt(content.length).putInt(checksum(content)).array());
    pending.write(content);
    if (pending.size() > BUFFER) {
      pause();
    }
  }

  @Override
  public synchronized void pause() throws IOException {
    if (pending.size() == 0) {
      return;
    }
    try {
      file.seek(written);
      file.write(pending.toByteArray());
    } catch (IOException failure) {
      throw cannotWrite(path, failure);
    }
    written += pending.size();
    pending.reset();
  }

  /** Gives the sink the rows from the first up to the end, which is left out. */
  public void read(int first, int end, Workers.Sink<Row> sink) throws IOException {
    if (first >= end) {
      return;
    }
    DataInputStream stream;
    synchronized (this) {
      pause();
      stream = streamAt(offsets.get(first / STRIDE));
    }
    for (int index = first - first % STRIDE; index < end; index++) {
      byte[] content = new byte[stream.readInt()];
      stream.readInt();
      stream.readFully(content);
      if (index >= first) {
        sink.add(Row.of(content));
      }
    }
  }

  @Override
  public synchronized void close() throws IOException {
    file.close();
  }

  static IOException cannotWrite(Path path, IOException failure) {
    return new IOException(
        "Cannot write %s: %s. Free some space; the same command then resumes."
            .formatted(path, failure.getMessage()),
        failure);
  }

  private void lock() {
    boolean isTaken;
    try {
      isTaken = file.getChannel().tryLock() == null;
    } catch (OverlappingFileLockException byThisProcess) {
      isTaken = true;
    } catch (IOException unsupported) {
      // Some file systems of clusters have no locks.
      isTaken = false;
    }
    if (isTaken) {
      throw new InputException(
          path + ": Another study is writing here. Let it end, or name another file.");
    }
  }

  private void recover(byte[] heading, boolean restarts) throws IOException {
    DataInputStream stream = streamAt(0);
    byte[] found = stream.readNBytes(heading.length);
    long length = file.length();
    if (restarts || length <= heading.length && isOurs(found)) {
      file.setLength(0);
      pending.write(heading);
      pause();
      return;
    }
    if (!Arrays.equals(found, heading)) {
      throw new InputException(
          path
              + ": These unfinished rows are of another case, study or build of the solver, and are not mixed in."
              + " Undo the change to resume, or add --restart to drop them.");
    }
    written = heading.length;
    while (length - written >= 8) {
      int bytes = stream.readInt();
      int expected = stream.readInt();
      if (bytes <= 0
          || bytes > length - written - 8
          || checksum(stream.readNBytes(bytes)) != expected) {
        break;
      }
      count(written);
      written += 8 + bytes;
    }
    file.setLength(written);
  }

  private static boolean isOurs(byte[] start) {
    String text = new String(start, StandardCharsets.UTF_8);
    return text.startsWith(MARK) || MARK.startsWith(text);
  }

  private void count(long offset) {
    if (size++ % STRIDE == 0) {
      offsets.add(offset);
    }
  }

  private static int checksum(byte[] content) {
    CRC32 sum = new CRC32();
    sum.update(content);
    return (int) sum.getValue();
  }

  /** Not the file's channel, which an interrupt of one reader would close for all. */
  private DataInputStream streamAt(long offset) {
    InputStream raw =
        new InputStream() {
          private long position = offset;

          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
          }

          @Override
          public int read(byte[] bytes, int start, int most) throws IOException {
            synchronized (Journal.this) {
              file.seek(position);
              int count = file.read(bytes, start, most);
              position += Math.max(count, 0);
              return count;
            }
          }
        };
    return new DataInputStream(new BufferedInputStream(raw, BUFFER));
  }
}
