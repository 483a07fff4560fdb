package dev.howdah.internal.ignore;

import dev.howdah.IgnoredDiagnostic;
import dev.howdah.IgnoredDiagnostic.Cause;
import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.internal.diagnostic.TextRange;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies the ignore comments of one file to the diagnostics of one file's analysis. */
public final class CommentIgnores {
  /** Every ignore comment holds this text. */
  public static final String TAG = "@phpstan-ignore";

  private final Path file;
  private final PhpFile syntax;
  private final IgnoreCommentReader comments;
  private final Map<Integer, List<IgnoreDirective>> byLine = new HashMap<>();
  private final List<IgnoreDirective> blocks = new ArrayList<>();

  /** The trait contexts, or the empty one, in which each directive has hidden something. */
  private final IdentityHashMap<IgnoreDirective, Set<String>> uses = new IdentityHashMap<>();

  public CommentIgnores(Path file, PhpFile syntax) {
    this.file = file;
    this.syntax = syntax;
    this.comments = new IgnoreCommentReader(syntax);
    for (IgnoreDirective directive : comments.directives()) {
      (directive.cause() == Cause.BLOCK
              ? blocks
              : byLine.computeIfAbsent(directive.firstLine(), unused -> new ArrayList<>()))
          .add(directive);
    }
    byLine
        .values()
        .forEach(line -> line.sort(Comparator.comparing(directive -> !directive.isSingleUse())));
  }

  /** Null if the diagnostic stays. The most specific comment takes it. */
  public @Nullable IgnoredDiagnostic hide(PlacedDiagnostic diagnostic) {
    if (!diagnostic.canBeIgnored()) {
      return null;
    }
    IgnoredDiagnostic hidden = hide(diagnostic, byLine.getOrDefault(diagnostic.line(), List.of()));
    return hidden != null ? hidden : hide(diagnostic, blocks);
  }

  private @Nullable IgnoredDiagnostic hide(
      PlacedDiagnostic diagnostic, List<IgnoreDirective> directives) {
    for (IgnoreDirective directive : directives) {
      if (directive.covers(diagnostic)
          && (uses.computeIfAbsent(directive, unused -> new HashSet<>())
                  .add(diagnostic.traitContext().orElse(""))
              || !directive.isSingleUse())) {
        TextRange tag = directive.tag();
        return new HiddenDiagnostic(
            diagnostic,
            directive.cause(),
            Optional.of(file),
            tag.startLine(),
            Optional.ofNullable(directive.reason()),
            tag.startOffset());
      }
    }
    return null;
  }

  public List<PlacedDiagnostic> malformed() {
    return comments.malformed().stream()
        .map(
            comment ->
                PlacedDiagnostic.problem(
                    file,
                    comment.tag().startLine(),
                    comment.tag(),
                    "ignore.parseError",
                    comment.message()))
        .toList();
  }

  /**
   * The comments that hid nothing. One in a trait is spared, as any class that uses the trait may
   * need it, and so is one for a foreign identifier.
   */
  public List<PlacedDiagnostic> unmatched(ForeignIdentifiers foreign) {
    List<PlacedDiagnostic> unmatched = new ArrayList<>();
    for (IgnoreDirective directive : comments.directives()) {
      if (!uses.containsKey(directive)
          && !touchesTrait(directive)
          && !isDoubled(directive)
          && !foreign.covers(directive.identifier())) {
        IdentifierPattern identifier = directive.identifier();
        String where =
            directive.cause() == Cause.BLOCK
                ? "lines " + directive.firstLine() + " to " + directive.lastLine()
                : "line " + directive.firstLine();
        unmatched.add(
            identifier == null
                ? about(
                    directive,
                    "ignore.unmatchedLine",
                    "No error to ignore is reported on " + where + ".")
                : about(
                    directive,
                    "ignore.unmatchedIdentifier",
                    "No error with identifier "
                        + identifier.text()
                        + " is reported on "
                        + where
                        + "."));
      }
    }
    return unmatched;
  }

  /**
   * The comments that lack identifiers or a reason. A reason covers the identifiers before it too.
   */
  public List<PlacedDiagnostic> unexplained() {
    List<PlacedDiagnostic> unexplained = new ArrayList<>();
    Set<TextRange> explained = new HashSet<>();
    List<IgnoreDirective> directives = comments.directives();
    for (int i = directives.size() - 1; i >= 0; i--) {
      IgnoreDirective directive = directives.get(i);
      if (directive.identifier() == null) {
        unexplained.add(
            about(
                directive,
                "ignore.allLineErrors",
                "Ignoring all errors on a line is not allowed."));
      } else if (directive.reason() != null && !directive.reason().isEmpty()) {
        explained.add(directive.tag());
      } else if (!explained.contains(directive.tag())) {
        unexplained.add(
            about(
                directive,
                "ignore.noComment",
                "Ignore with identifier " + directive.identifier().text() + " has no comment."));
      }
    }
    Collections.reverse(unexplained);
    return unexplained;
  }

  /** Whether a diagnostic says that a comment for this identifier hid nothing. */
  public static boolean isUnmatched(PlacedDiagnostic diagnostic, String identifier) {
    return diagnostic.identifier().equals("ignore.unmatchedIdentifier")
        && diagnostic.message().contains(" " + identifier + " ");
  }

  /** Two blanket comments for one line count as one. */
  private boolean isDoubled(IgnoreDirective directive) {
    return directive.identifier() == null
        && byLine.getOrDefault(directive.firstLine(), List.of()).stream()
            .anyMatch(uses::containsKey);
  }

  private boolean touchesTrait(IgnoreDirective directive) {
    SourceText source = syntax.source();
    for (ClassDecl declaration : syntax.classDeclarations()) {
      if (declaration.classKind() == ClassKind.TRAIT
          && source.line(declaration.start()) <= directive.lastLine()
          && source.line(declaration.end()) >= directive.firstLine()) {
        return true;
      }
    }
    return false;
  }

  private PlacedDiagnostic about(IgnoreDirective directive, String identifier, String message) {
    return PlacedDiagnostic.problem(
        file, directive.firstLine(), directive.tag(), identifier, message);
  }
}
