package dev.howdah.phpdoc.internal;

import static dev.howdah.phpdoc.internal.DocTokenKind.CLOSE_ANGLE;
import static dev.howdah.phpdoc.internal.DocTokenKind.CLOSE_CURLY;
import static dev.howdah.phpdoc.internal.DocTokenKind.COLON;
import static dev.howdah.phpdoc.internal.DocTokenKind.COMMA;
import static dev.howdah.phpdoc.internal.DocTokenKind.ELLIPSIS;
import static dev.howdah.phpdoc.internal.DocTokenKind.IDENTIFIER;
import static dev.howdah.phpdoc.internal.DocTokenKind.INTEGER;
import static dev.howdah.phpdoc.internal.DocTokenKind.OPEN_ANGLE;
import static dev.howdah.phpdoc.internal.DocTokenKind.OPEN_CURLY;
import static dev.howdah.phpdoc.internal.DocTokenKind.QUESTION;
import static dev.howdah.phpdoc.internal.DocTokenKind.STRING;
import static dev.howdah.phpdoc.internal.Terms.GAP;
import static dev.howdah.phpdoc.internal.Terms.NEXT;
import static dev.howdah.phpdoc.internal.Terms.PEEK;
import static dev.howdah.phpdoc.internal.Terms.after;
import static dev.howdah.phpdoc.internal.Terms.choose;
import static dev.howdah.phpdoc.internal.Terms.expect;
import static dev.howdah.phpdoc.internal.Terms.flag;
import static dev.howdah.phpdoc.internal.Terms.items;
import static dev.howdah.phpdoc.internal.Terms.itemsUntil;
import static dev.howdah.phpdoc.internal.Terms.located;
import static dev.howdah.phpdoc.internal.Terms.matching;
import static dev.howdah.phpdoc.internal.Terms.token;

import dev.howdah.phpdoc.ast.ArrayShapeTypeNode;
import dev.howdah.phpdoc.ast.ConstNode;
import dev.howdah.phpdoc.ast.ShapeItemNode;
import dev.howdah.phpdoc.ast.StringConstNode;
import dev.howdah.phpdoc.ast.TypeNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;

/** The grammar of array, list and object shapes. */
final class ShapeGrammar {
  /** What follows the items of an array shape. */
  private record Tail(boolean isSealed, @Nullable TypeNode keyType, @Nullable TypeNode valueType) {}

  private final Map<String, Parser<TypeNode>> shapesByKeyword = new HashMap<>();

  ShapeGrammar(Parser<TypeNode> type, ConstGrammar constants) {
    Parser<ConstNode> bareKey =
        expect(IDENTIFIER)
            .map(
                token ->
                    new ConstNodes.StringImpl(
                        token.text(), StringConstNode.Quote.NONE, token.start(), token.end()));
    Parser<ConstNode> objectKey = choose(token -> token.is(STRING) ? constants.literal() : bareKey);
    Parser<ConstNode> arrayKey =
        choose(
            token -> {
              if (token.is(INTEGER)) {
                return constants.literal();
              }
              return ConstGrammar.startsClassConstant(token)
                  ? constants.classConstant()
                  : objectKey;
            });
    Parser<ShapeItemNode> positional =
        located(
            type,
            (value, start, end) -> new TypeNodes.ShapeItemImpl(null, false, value, start, end));
    // When a keyed item fails in its value, the second try stops at the colon and so stays cheap.
    Parser<ShapeItemNode> item = keyedItem(arrayKey, type).or(positional);
    for (ArrayShapeTypeNode.Kind kind : ArrayShapeTypeNode.Kind.values()) {
      shapesByKeyword.put(kind.keyword(), arrayShape(kind, item, type));
    }
    Parser<List<ShapeItemNode>> properties = itemsUntil(keyedItem(objectKey, type), CLOSE_CURLY);
    shapesByKeyword.put(
        "object", located(NEXT.next(NEXT).next(properties), TypeNodes.ObjectShapeImpl::new));
  }

  /** The rule for the shape that a name and the token after it open, if they open one. */
  @Nullable Parser<TypeNode> openedBy(DocToken name, DocToken next) {
    return next.is(OPEN_CURLY) && !next.followsBlank() ? shapesByKeyword.get(name.text()) : null;
  }

  private static Parser<ShapeItemNode> keyedItem(Parser<ConstNode> key, Parser<TypeNode> type) {
    return Parsers.sequence(
        key,
        flag(QUESTION),
        expect(COLON).next(type),
        PEEK,
        (name, optional, value, next) ->
            new TypeNodes.ShapeItemImpl(name, optional, value, name.start(), next.previousEnd()));
  }

  private static Parser<TypeNode> arrayShape(
      ArrayShapeTypeNode.Kind kind, Parser<ShapeItemNode> item, Parser<TypeNode> type) {
    Parser<?> end = matching(token -> token.is(CLOSE_CURLY) || token.is(ELLIPSIS));
    Parser<List<ShapeItemNode>> items =
        end.peek().ifelse(Parsers.constant(List.of()), items(item, end));
    Parser<Tail> tail =
        token(ELLIPSIS)
            .ifelse(unsealedTail(kind, type), Parsers.constant(new Tail(true, null, null)));
    return Parsers.sequence(
        NEXT.followedBy(NEXT).followedBy(GAP),
        items,
        tail,
        expect(CLOSE_CURLY),
        (name, entries, rest, close) ->
            new TypeNodes.ArrayShapeImpl(
                kind,
                entries,
                rest.isSealed(),
                rest.keyType(),
                rest.valueType(),
                name.start(),
                close.end()));
  }

  private static Parser<Tail> unsealedTail(ArrayShapeTypeNode.Kind kind, Parser<TypeNode> type) {
    boolean hasKeys =
        kind == ArrayShapeTypeNode.Kind.ARRAY || kind == ArrayShapeTypeNode.Kind.NON_EMPTY_ARRAY;
    Parser<TypeNode> argument = type.between(GAP, GAP);
    Parser<Optional<TypeNode>> second =
        hasKeys ? after(token(COMMA), argument) : Parsers.constant(Optional.empty());
    Parser<Tail> typed =
        Parsers.sequence(
            argument,
            second.followedBy(expect(CLOSE_ANGLE)),
            (first, value) ->
                new Tail(false, value.isPresent() ? first : null, value.orElse(first)));
    return token(OPEN_ANGLE)
        .<Tail>ifelse(typed, Parsers.constant(new Tail(false, null, null)))
        .between(GAP, Parsers.sequence(GAP, flag(COMMA), GAP));
  }
}
