package dev.segcom.board.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import dev.segcom.api.SegcomException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A file that is replaced whole or not at all: it is written beside its place and then renamed. A
 * symbolic link is followed, and a device or a pipe is written directly.
 */
public final class OutputFile {
  private static final int MAX_LINKS = 40;

  private final Path file;
  private final Path target;
  private @Nullable Path temporary;
  private final OutputStream stream;
  private @Nullable IOException failure;

  /** Starts a file, which {@link #commit} or {@link #discard} must end. */
  OutputFile(Path file) {
    this.file = file;
    try {
      target = writable(file);
      stream =
          new BufferedOutputStream(
              isDevice(target) ? Files.newOutputStream(target, APPEND) : createTemporary(),
              1 << 16);
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /**
   * Finds out, before a long run, whether its results can be written. It changes nothing.
   *
   * @throws SegcomException if an output cannot be written, is an input, or is given twice
   */
  public static void check(Collection<Path> outputs, Collection<Path> inputs) {
    List<Path> earlier = new ArrayList<>();
    for (Path file : outputs) {
      try {
        Path target = writable(file);
        if (isDevice(target) && !Files.isRegularFile(target)) {
          continue;
        }
        for (Path input : inputs) {
          if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
            throw new SegcomException(file + ": writing it would overwrite the input " + input);
          }
        }
        if (earlier.contains(target) && !isDevice(target)) {
          throw new SegcomException(file + ": two outputs would go to this one file");
        }
        earlier.add(target);
      } catch (IOException e) {
        throw unwritable(file, e);
      }
      new OutputFile(file).discard();
    }
  }

  /**
   * Replaces a file.
   *
   * @throws SegcomException if it cannot be written; the old one is then as it was
   */
  public static void write(Path file, byte[] content) {
    OutputFile output = new OutputFile(file);
    output.append(content);
    output.commit();
  }

  /** Returns where the links lead, even if no file is there yet. */
  private static Path writable(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; links < MAX_LINKS; links++) {
      if (Files.isDirectory(path)) {
        throw new FileSystemException(null, null, "it is a folder");
      }
      Path folder = Objects.requireNonNull(path.getParent());
      if (!Files.isDirectory(folder)) {
        throw new FileSystemException(null, null, "there is no folder " + folder);
      }
      path = folder.toRealPath().resolve(path.getFileName());
      if (isDescriptor(path) || !Files.isSymbolicLink(path)) {
        if (Files.exists(path) && !Files.isWritable(path)) {
          throw new FileSystemException(null, null, "it is read-only");
        }
        return path;
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new FileSystemException(null, null, "its symbolic links form a loop");
  }

  /** /dev/stdout leads here. A file that the shell has opened must not be swapped under it. */
  private static boolean isDescriptor(Path path) {
    return path.startsWith("/proc") || path.startsWith("/dev/fd");
  }

  private static boolean isDevice(Path path) {
    return isDescriptor(path) || (Files.exists(path) && !Files.isRegularFile(path));
  }

  private OutputStream createTemporary() throws IOException {
    // Not Files.createTempFile, whose file only its owner may read.
    int attempt = 0;
    while (true) {
      Path path =
          target.resolveSibling(
              ".segcom-" + ProcessHandle.current().pid() + "-" + attempt + ".tmp");
      try {
        OutputStream created = Files.newOutputStream(path, CREATE_NEW);
        temporary = path;
        return created;
      } catch (FileAlreadyExistsException taken) {
        attempt++;
      }
    }
  }

  /** For a file that is open for a whole run, so that Ctrl-C leaves no part of it behind. */
  static OutputFile streamed(Path file) {
    OutputFile output = new OutputFile(file);
    if (output.temporary != null) {
      output.temporary.toFile().deleteOnExit();
    }
    return output;
  }

  static SegcomException unwritable(Path file, IOException e) {
    return new SegcomException(file + ": cannot write: " + InputFile.reason(e), e);
  }

  /** A failure waits for {@link #commit}, since this may be called in the middle of a bus cycle. */
  void append(byte[] bytes) {
    try {
      if (failure == null) {
        stream.write(bytes);
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  void append(CharSequence text) {
    append(text.toString().getBytes(UTF_8));
  }

  void commit() {
    try {
      if (failure != null) {
        throw failure;
      }
      stream.close();
      if (temporary != null) {
        PosixFileAttributeView old =
            Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null && Files.exists(target)) {
          Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        temporary = null;
      }
    } catch (IOException e) {
      discard();
      throw unwritable(file, e);
    }
  }

  /** Leaves the old file as it was. It does nothing after {@link #commit}. */
  void discard() {
    try {
      stream.close();
    } catch (IOException e) {
      failure = e;
    }
    try {
      if (temporary != null) {
        Files.deleteIfExists(temporary);
        temporary = null;
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }
}
