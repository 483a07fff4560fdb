package dev.howdah.internal.io;

import dev.howdah.php.PhpParser;
import dev.howdah.php.internal.text.PhpBytes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads files as editors save them, and writes them whole or not at all. */
public final class FileContents {
  private static final int MAX_SIZE = PhpParser.MAX_FILE_SIZE;

  private FileContents() {}

  public static byte[] read(Path file) throws IOException {
    if (Files.size(file) > MAX_SIZE) {
      throw new IOException("it is larger than " + MAX_SIZE + " bytes");
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException("it is not a regular file");
    }
    return Files.readAllBytes(file);
  }

  /** The text of a file in UTF-8 or UTF-16, without its byte-order mark and with LF line ends. */
  public static String readText(Path file) throws IOException {
    byte[] bytes = read(file);
    Charset wide = utf16(bytes);
    String text = wide == null ? PhpBytes.decode(bytes, 0, bytes.length) : new String(bytes, wide);
    return text.substring(text.startsWith("\uFEFF") ? 1 : 0)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** The kind of UTF-16 that a byte-order mark or two leading ASCII characters show, if any. */
  public static @Nullable Charset utf16(byte[] bytes) {
    if (bytes.length < 4) {
      return null;
    }
    if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)
        || (bytes[0] > 0 && bytes[1] == 0 && bytes[2] > 0 && bytes[3] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)
        || (bytes[0] == 0 && bytes[1] > 0 && bytes[2] == 0 && bytes[3] > 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  /** Replaces a file in one step. It keeps its permissions, and a link to it stays a link. */
  public static void writeAtomically(Path file, byte[] content) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    if (exists && !Files.isRegularFile(target)) {
      throw new IOException("it is not a regular file");
    }
    Path directory = FilePaths.directoryOf(target);
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    Path draft = directory.resolve(".howdah-" + UUID.randomUUID() + ".tmp");
    try {
      Files.write(draft, content, StandardOpenOption.CREATE_NEW);
      PosixFileAttributeView posix =
          Files.getFileAttributeView(draft, PosixFileAttributeView.class);
      if (exists && posix != null) {
        posix.setPermissions(Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** The sentence that tells of a failed operation, such as "read", on a file. */
  public static String failure(String operation, Path file, IOException failure) {
    return "Cannot " + operation + " " + FilePaths.text(file) + ": " + cause(failure) + ".";
  }

  /** Why a file operation failed, as the end of a sentence. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "it does not exist";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException refusal ? refusal.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }
}
