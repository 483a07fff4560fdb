package dev.howdah.phpdoc.internal;

import dev.howdah.phpdoc.ast.DocVariance;
import dev.howdah.phpdoc.ast.IdentifierTypeNode;
import dev.howdah.phpdoc.ast.TypeNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the types that make up nearly all real tags without the grammar: names, {@code ?T}, {@code
 * T[]}, {@code T<U>} and unions of those. It gives up on anything else and never reports an error.
 */
final class SimpleTypeReader {
  private static final int MAX_LEVELS = 4;

  private DocToken token;

  private SimpleTypeReader(DocToken first) {
    this.token = first;
  }

  /** The same result as the grammar's, or null when the grammar is needed. */
  static GrammarRun.@Nullable Parsed<TypeNode> read(DocToken first) {
    SimpleTypeReader reader = new SimpleTypeReader(first);
    TypeNode type = reader.type(0);
    return type == null ? null : new GrammarRun.Parsed<>(type, reader.token);
  }

  private @Nullable TypeNode type(int level) {
    int start = token.start();
    boolean nullable = accept(DocTokenKind.QUESTION);
    TypeNode first = atom(level);
    if (first == null) {
      return null;
    }
    if (nullable) {
      return new TypeNodes.NullableImpl(first, start, first.end());
    }
    if (!token.is(DocTokenKind.UNION)) {
      return token.is(DocTokenKind.INTERSECTION) ? null : first;
    }
    List<TypeNode> members = new ArrayList<>();
    members.add(first);
    while (accept(DocTokenKind.UNION)) {
      TypeNode member = atom(level);
      if (member == null) {
        return null;
      }
      members.add(member);
    }
    return new TypeNodes.UnionImpl(List.copyOf(members), start, token.previousEnd());
  }

  private @Nullable TypeNode atom(int level) {
    DocToken first = token;
    if (accept(DocTokenKind.THIS)) {
      return arrayOf(new TypeNodes.ThisImpl(first.start(), first.end()));
    }
    if (!accept(DocTokenKind.IDENTIFIER)) {
      return null;
    }
    return switch (token.kind()) {
      case DOUBLE_COLON, OPEN_PAREN -> null;
      case OPEN_ANGLE -> generic(first.toIdentifier(), level);
      case OPEN_CURLY -> token.followsBlank() ? first.toIdentifier() : null;
      default -> arrayOf(first.toIdentifier());
    };
  }

  private @Nullable TypeNode generic(IdentifierTypeNode name, int level) {
    if (level == MAX_LEVELS || token.source().opensHtml(token)) {
      return null;
    }
    List<TypeNode> arguments = new ArrayList<>();
    do {
      token = token.next();
      TypeNode argument =
          token.isWord("covariant") || token.isWord("contravariant") ? null : type(level + 1);
      if (argument == null) {
        return null;
      }
      arguments.add(argument);
    } while (token.is(DocTokenKind.COMMA));
    if (!accept(DocTokenKind.CLOSE_ANGLE) || token.is(DocTokenKind.OPEN_PAREN)) {
      return null;
    }
    return arrayOf(
        new TypeNodes.GenericImpl(
            name,
            List.copyOf(arguments),
            Collections.nCopies(arguments.size(), DocVariance.INVARIANT),
            name.start(),
            token.previousEnd()));
  }

  private @Nullable TypeNode arrayOf(TypeNode element) {
    TypeNode result = element;
    for (int levels = 0; accept(DocTokenKind.OPEN_SQUARE); levels++) {
      if (levels == MAX_LEVELS || !accept(DocTokenKind.CLOSE_SQUARE)) {
        return null;
      }
      result = new TypeNodes.ArrayImpl(result, element.start(), token.previousEnd());
    }
    return result;
  }

  private boolean accept(DocTokenKind kind) {
    boolean found = token.is(kind);
    if (found) {
      token = token.next();
    }
    return found;
  }
}
