package dev.howdah.internal.ignore;

import dev.howdah.internal.common.PhpVersionSetting;
import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.php.PhpParser;
import dev.howdah.php.ast.Comment;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.SourceText;
import dev.howdah.php.internal.text.PhpBytes;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Replaces the blanket comments of one file, but only those that then read as hiding the same
 * findings.
 */
final class BlanketRewrite {
  private final byte[] source;
  private final List<Edit> edits = new ArrayList<>();
  private final SortedMap<Integer, Integer> kept = new TreeMap<>();

  private record Edit(
      int start, int end, String text, int tagLine, int targetLine, int identifiers) {}

  BlanketRewrite(byte[] source, List<HiddenDiagnostic> hidden) {
    this.source = source;
    SortedMap<Integer, List<HiddenDiagnostic>> byTag = new TreeMap<>();
    hidden.forEach(
        one -> byTag.computeIfAbsent(one.tagOffset(), unused -> new ArrayList<>()).add(one));
    PhpFile syntax = parse(source);
    for (Comment comment : syntax.comments()) {
      byTag
          .subMap(comment.start(), comment.end())
          .forEach((tag, findings) -> plan(syntax.source(), comment, tag, findings));
    }
    boolean settled = false;
    while (!settled) {
      settled = !dropUnfaithfulEdits();
    }
  }

  int count() {
    return edits.size();
  }

  /** The lines of the comments that stay. */
  Collection<Integer> keptLines() {
    return kept.values();
  }

  byte[] result() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int copied = 0;
    for (Edit edit : edits) {
      out.write(source, copied, edit.start() - copied);
      out.writeBytes(PhpBytes.encode(edit.text()));
      copied = edit.end();
    }
    out.write(source, copied, source.length - copied);
    return out.toByteArray();
  }

  /**
   * Words after the tag become the reason. Text on later lines would be read as part of the list by
   * PHPStan.
   */
  private void plan(SourceText text, Comment comment, int tag, List<HiddenDiagnostic> findings) {
    HiddenDiagnostic first = findings.get(0);
    int end =
        source[comment.start() + 1] == '*' && source[comment.start()] == '/'
            ? comment.end() - 2
            : comment.end();
    String[] lines = text.text(tag, end).split("\n", 2);
    if (lines.length > 1 && !lines[1].replace('*', ' ').isBlank()) {
      kept.put(tag, first.causeLine());
      return;
    }
    String written = lines[0].stripTrailing();
    String words = written.substring(written.indexOf("-line") + "-line".length()).strip();
    String reason =
        words.isEmpty()
            ? ""
            : words.startsWith("(") && words.endsWith(")") ? " " + words : " (" + words + ")";
    List<String> identifiers = identifiers(findings);
    edits.add(
        new Edit(
            tag,
            tag + PhpBytes.encode(written).length,
            IgnoreCommentReader.TAG + " " + String.join(", ", identifiers) + reason,
            first.causeLine(),
            first.diagnostic().line(),
            identifiers.size()));
  }

  /** Each identifier as often as it occurs, in the trait context where it occurs most. */
  private static List<String> identifiers(List<HiddenDiagnostic> findings) {
    Map<List<Object>, Integer> counts = new HashMap<>();
    List<String> identifiers = new ArrayList<>();
    for (HiddenDiagnostic hidden : findings) {
      PlacedDiagnostic finding = hidden.diagnostic();
      int count =
          counts.merge(
              List.of(finding.analysedFile(), finding.traitContext(), finding.identifier()),
              1,
              Integer::sum);
      if (count > Collections.frequency(identifiers, finding.identifier())) {
        identifiers.add(finding.identifier());
      }
    }
    return identifiers;
  }

  private boolean dropUnfaithfulEdits() {
    Map<List<Integer>, Integer> read = new HashMap<>();
    for (IgnoreDirective directive : new IgnoreCommentReader(parse(result())).directives()) {
      if (directive.isSingleUse()) {
        read.merge(List.of(directive.tag().startLine(), directive.firstLine()), 1, Integer::sum);
      }
    }
    List<Edit> unfaithful =
        edits.stream()
            .filter(
                edit ->
                    read.getOrDefault(List.of(edit.tagLine(), edit.targetLine()), 0)
                        < edit.identifiers())
            .toList();
    unfaithful.forEach(edit -> kept.put(edit.start(), edit.tagLine()));
    return edits.removeAll(new HashSet<>(unfaithful));
  }

  private static PhpFile parse(byte[] source) {
    return PhpParser.parse(source, PhpVersionSetting.DEFAULT);
  }
}
