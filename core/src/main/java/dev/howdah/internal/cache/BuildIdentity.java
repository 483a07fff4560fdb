package dev.howdah.internal.cache;

import dev.howdah.Howdah;
import dev.howdah.extension.Extension;
import dev.howdah.internal.io.ContentHash;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.phpdoc.ast.PhpDoc;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.types.Type;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.CodeSource;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells one build of the analyser and its extensions from another, even under the same version. */
final class BuildIdentity {
  private final StringBuilder text = new StringBuilder(Howdah.version());
  private final Set<Path> seen = new HashSet<>();

  private BuildIdentity() {}

  static String of(List<Extension> extensions) throws IOException {
    BuildIdentity identity = new BuildIdentity();
    for (Class<?> member :
        List.of(Howdah.class, ReflectionProvider.class, Type.class, PhpDoc.class, PhpFile.class)) {
      identity.addCodeOf(member);
    }
    for (Extension extension : extensions) {
      identity
          .text
          .append('\n')
          .append(extension.getClass().getName())
          .append('\n')
          .append(extension.cacheKey());
      identity.addCodeOf(extension.getClass());
    }
    return identity.text.toString();
  }

  private void addCodeOf(Class<?> type) throws IOException {
    Path origin = originOf(type);
    if (origin == null) {
      try (InputStream in =
          type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
        text.append(' ').append(in == null ? 0 : ContentHash.of(in.readAllBytes()));
      }
    } else if (seen.add(origin)) {
      text.append(' ')
          .append(
              Files.isDirectory(origin)
                  ? stampOf(origin)
                  : ContentHash.of(Files.readAllBytes(origin)));
    }
  }

  /** The jar or directory that a class came from, if its loader tells. */
  private static @Nullable Path originOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL location = source == null ? null : source.getLocation();
    try {
      return location != null && location.getProtocol().equals("file")
          ? Path.of(location.toURI())
          : null;
    } catch (URISyntaxException | IllegalArgumentException notAPath) {
      return null;
    }
  }

  /** The names, sizes and times of the classes and stubs in a directory, whatever their order. */
  private static long stampOf(Path directory) throws IOException {
    long[] sum = {0};
    Files.walkFileTree(
        directory,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!ResultCache.isCacheFile(file)) {
              sum[0] +=
                  (file.hashCode() | 1L)
                      * (31 * attributes.lastModifiedTime().toMillis() + attributes.size());
            }
            return FileVisitResult.CONTINUE;
          }
        });
    return sum[0];
  }
}
