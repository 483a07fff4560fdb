package dev.howdah.internal.io;

import dev.howdah.php.internal.text.PhpBytes;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Converts between paths and their text, which has forward slashes. Under a POSIX locale the JDK
 * garbles every name that is not ASCII, but not its URI, so such names go by way of that.
 */
public final class FilePaths {
  private FilePaths() {}

  public static String text(Path path) {
    String text = path.toString();
    if (!hasByteNames(path)) {
      return text.replace(path.getFileSystem().getSeparator(), "/");
    }
    if (isAscii(text) && text.indexOf('?') < 0) {
      return text;
    }
    String decoded = percentDecoded(Path.of("/").resolve(path).toUri().getRawPath());
    int end =
        decoded.length() > 1 && decoded.endsWith("/") ? decoded.length() - 1 : decoded.length();
    return decoded.substring(path.isAbsolute() ? 0 : 1, end);
  }

  /**
   * The normalised path that a text names when read from an absolute directory. Characters that the
   * file system forbids are escaped, so that such a text names a missing file.
   */
  public static Path resolve(Path directory, String path) {
    try {
      return isAscii(path) || !hasByteNames(directory)
          ? directory.resolve(path).normalize()
          : Path.of(URI.create("file://" + percentEncoded(absolute(text(directory), path))));
    } catch (IllegalArgumentException forbidden) {
      return directory.resolve(percentEncoded(path).replaceFirst("^/+", "")).normalize();
    }
  }

  /** As {@link #resolve} on text alone, so that the path may be a glob. */
  public static String absolute(String directory, String path) {
    boolean hasDrive =
        path.length() > 2 && path.charAt(1) == ':' && "/\\".indexOf(path.charAt(2)) >= 0;
    String whole =
        hasDrive ? path.replace('\\', '/') : path.startsWith("/") ? path : directory + "/" + path;
    if (!whole.contains("/.") && !whole.contains("//") && !whole.endsWith("/")) {
      return whole;
    }
    Deque<String> parts = new ArrayDeque<>();
    for (String part : whole.split("/", -1)) {
      if (part.equals("..")) {
        parts.pollLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.addLast(part);
      }
    }
    return (whole.startsWith("/") ? "/" : "") + String.join("/", parts);
  }

  /** Relative to the directory if the file lies within it, and absolute otherwise. */
  public static String display(Path directory, Path file) {
    return file.startsWith(directory) && !file.equals(directory)
        ? relative(directory, file)
        : text(file);
  }

  /** Relative to the directory, through its parents if need be. */
  public static String relative(Path directory, Path file) {
    return text(
        Objects.equals(directory.getRoot(), file.getRoot()) ? directory.relativize(file) : file);
  }

  /** The directory that holds an absolute path; the root is its own. */
  public static Path directoryOf(Path file) {
    Path parent = file.getParent();
    return parent == null ? file : parent;
  }

  /** The deepest directory that holds, or is, each of these; null if they share none. */
  public static @Nullable Path commonDirectory(List<Path> directories) {
    Path common = directories.isEmpty() ? null : directories.get(0);
    for (Path directory : directories) {
      while (common != null && !directory.startsWith(common)) {
        common = common.getParent();
      }
    }
    return common;
  }

  /** Whether the path is one of the roots or lies below one. */
  public static boolean isWithin(Path path, Set<Path> roots) {
    for (Path above = path; above != null; above = above.getParent()) {
      if (roots.contains(above)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the way from a project's directory to the file leads through a {@code vendor}. */
  public static boolean isInVendor(Path project, Path file) {
    return ("/" + relative(project, file)).contains("/vendor/");
  }

  /** The text as the path of a URI. */
  public static String percentEncoded(String path) {
    StringBuilder encoded = new StringBuilder();
    for (byte b : PhpBytes.encode(path)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || "/-._~".indexOf(b) >= 0)) {
        encoded.append((char) b);
      } else {
        encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return encoded.toString();
  }

  private static String percentDecoded(String path) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int at = 0;
    while (at < path.length()) {
      boolean escaped = path.charAt(at) == '%';
      bytes.write(escaped ? HexFormat.fromHexDigits(path, at + 1, at + 3) : path.charAt(at));
      at += escaped ? 3 : 1;
    }
    return PhpBytes.decode(bytes.toByteArray(), 0, bytes.size());
  }

  private static boolean hasByteNames(Path path) {
    return path.getFileSystem().equals(FileSystems.getDefault())
        && path.getFileSystem().getSeparator().equals("/");
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7F) {
        return false;
      }
    }
    return true;
  }
}
