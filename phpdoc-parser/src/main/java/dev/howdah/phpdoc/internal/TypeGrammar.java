package dev.howdah.phpdoc.internal;

import static dev.howdah.phpdoc.internal.DocTokenKind.CLOSE_ANGLE;
import static dev.howdah.phpdoc.internal.DocTokenKind.CLOSE_PAREN;
import static dev.howdah.phpdoc.internal.DocTokenKind.CLOSE_SQUARE;
import static dev.howdah.phpdoc.internal.DocTokenKind.COLON;
import static dev.howdah.phpdoc.internal.DocTokenKind.DOUBLE_COLON;
import static dev.howdah.phpdoc.internal.DocTokenKind.FLOAT;
import static dev.howdah.phpdoc.internal.DocTokenKind.IDENTIFIER;
import static dev.howdah.phpdoc.internal.DocTokenKind.INTEGER;
import static dev.howdah.phpdoc.internal.DocTokenKind.INTERSECTION;
import static dev.howdah.phpdoc.internal.DocTokenKind.OPEN_ANGLE;
import static dev.howdah.phpdoc.internal.DocTokenKind.OPEN_PAREN;
import static dev.howdah.phpdoc.internal.DocTokenKind.OPEN_SQUARE;
import static dev.howdah.phpdoc.internal.DocTokenKind.QUESTION;
import static dev.howdah.phpdoc.internal.DocTokenKind.STRING;
import static dev.howdah.phpdoc.internal.DocTokenKind.THIS;
import static dev.howdah.phpdoc.internal.DocTokenKind.UNION;
import static dev.howdah.phpdoc.internal.DocTokenKind.VARIABLE;
import static dev.howdah.phpdoc.internal.DocTokenKind.WILDCARD;
import static dev.howdah.phpdoc.internal.Terms.GAP;
import static dev.howdah.phpdoc.internal.Terms.NEXT;
import static dev.howdah.phpdoc.internal.Terms.PEEK;
import static dev.howdah.phpdoc.internal.Terms.WRAP;
import static dev.howdah.phpdoc.internal.Terms.after;
import static dev.howdah.phpdoc.internal.Terms.choose;
import static dev.howdah.phpdoc.internal.Terms.each;
import static dev.howdah.phpdoc.internal.Terms.expect;
import static dev.howdah.phpdoc.internal.Terms.expected;
import static dev.howdah.phpdoc.internal.Terms.items;
import static dev.howdah.phpdoc.internal.Terms.located;
import static dev.howdah.phpdoc.internal.Terms.matching;
import static dev.howdah.phpdoc.internal.Terms.nested;
import static dev.howdah.phpdoc.internal.Terms.prepend;
import static dev.howdah.phpdoc.internal.Terms.token;
import static dev.howdah.phpdoc.internal.Terms.word;

import dev.howdah.phpdoc.ast.DocVariance;
import dev.howdah.phpdoc.ast.GenericTypeNode;
import dev.howdah.phpdoc.ast.TypeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;

/**
 * The grammar of types. There is no precedence: a union holds atoms, so mixing it with an
 * intersection or a question mark takes parentheses, and only parentheses admit a conditional.
 */
final class TypeGrammar {
  private record Argument(DocVariance variance, TypeNode type) {}

  private record Branches(boolean isNegated, TypeNode target, TypeNode ifType, TypeNode elseType) {}

  /** The operators and operands that follow the first member of a union or an intersection. */
  private record Operands(boolean isUnion, List<TypeNode> types) {}

  /** One pair of square brackets. */
  private record Suffix(@Nullable TypeNode offset, int end) {}

  private final Parser.Reference<TypeNode> type = Parser.newReference();
  private final Parser.Reference<TypeNode> enclosedType = Parser.newReference();
  private final Parser.Reference<TypeNode> atom = Parser.newReference();
  private final Parser<GenericTypeNode> generic;
  private final Parser<List<Suffix>> suffixes;
  private final SignatureGrammar signatures = new SignatureGrammar(type.lazy());

  TypeGrammar(ConstGrammar constants) {
    generic = buildGeneric(type.lazy());
    suffixes = buildSuffixes(type.lazy());
    Parser<TypeNode> nullable = located(NEXT.next(atom.lazy()), TypeNodes.NullableImpl::new);
    atom.set(buildAtom(constants, nullable));
    Parser<TypeNode> compound =
        Parsers.sequence(
            PEEK, atom.lazy(), operands(Parsers.always()), PEEK, TypeGrammar::toCompound);
    type.set(choose(token -> token.is(QUESTION) ? nullable : compound));
    enclosedType.set(buildEnclosedType(nullable));
  }

  Parser<TypeNode> type() {
    return type.lazy();
  }

  Parser<GenericTypeNode> generic() {
    return generic;
  }

  SignatureGrammar signatures() {
    return signatures;
  }

  private Parser<Operands> operands(Parser<?> gap) {
    Parser<Operands> union =
        each(token(UNION).between(gap, gap), atom.lazy()).map(types -> new Operands(true, types));
    Parser<Operands> intersection =
        each(token(INTERSECTION).between(gap, gap), atom.lazy())
            .map(types -> new Operands(false, types));
    return gap.next(token(UNION)).peek().ifelse(union, intersection);
  }

  private static TypeNode toCompound(DocToken start, TypeNode first, Operands rest, DocToken next) {
    if (rest.types().isEmpty()) {
      return first;
    }
    List<TypeNode> types = prepend(first, rest.types());
    return rest.isUnion()
        ? new TypeNodes.UnionImpl(types, start.start(), next.previousEnd())
        : new TypeNodes.IntersectionImpl(types, start.start(), next.previousEnd());
  }

  /** What may stand in parentheses: a type that spans lines, or a conditional. */
  private Parser<TypeNode> buildEnclosedType(Parser<TypeNode> nullable) {
    Parser<Branches> branches =
        Parsers.sequence(
            word("not").succeeds(),
            type.lazy(),
            expect(QUESTION).between(GAP, GAP).next(type.lazy()),
            expect(COLON).between(GAP, GAP).next(nested(enclosedType.lazy())),
            Branches::new);
    Parser<?> is = word("is").or(expected(DocSyntaxException.wordLabel("is")));
    Parser<TypeNode> onParameter =
        Parsers.sequence(
            NEXT,
            is.next(branches),
            PEEK,
            (name, b, next) ->
                new TypeNodes.ParameterConditionalImpl(
                    name.variableName(),
                    b.isNegated(),
                    b.target(),
                    b.ifType(),
                    b.elseType(),
                    name.start(),
                    next.previousEnd()));
    Parser<Optional<Branches>> condition = after(word("is"), branches);
    Parser<Operands> operands = operands(GAP);
    Parser<TypeNode> onType =
        choose(
            start ->
                atom.lazy()
                    .<TypeNode>next(
                        first ->
                            condition.<TypeNode>next(
                                found ->
                                    found.isPresent()
                                        ? PEEK.map(
                                            next -> toConditional(start, first, found.get(), next))
                                        : Parsers.sequence(
                                            operands,
                                            PEEK,
                                            (rest, next) ->
                                                toCompound(start, first, rest, next)))));
    return choose(
        token ->
            switch (token.kind()) {
              case QUESTION -> nullable;
              case VARIABLE -> onParameter;
              default -> onType;
            });
  }

  private static TypeNode toConditional(
      DocToken start, TypeNode subject, Branches b, DocToken next) {
    return new TypeNodes.ConditionalImpl(
        subject,
        b.isNegated(),
        b.target(),
        b.ifType(),
        b.elseType(),
        start.start(),
        next.previousEnd());
  }

  private Parser<TypeNode> buildAtom(ConstGrammar constants, Parser<TypeNode> nullable) {
    Parser<TypeNode> plain = suffixed(choose(plainAtoms(constants)));
    Parser<TypeNode> returnType = nested(choose(token -> token.is(QUESTION) ? nullable : plain));
    Parser<TypeNode> callableOrPlain = signatures.callable(returnType).or(plain);
    return nested(choose(token -> mayStartCallable(token) ? callableOrPlain : plain));
  }

  private static boolean mayStartCallable(DocToken token) {
    if (!token.is(IDENTIFIER)) {
      return false;
    }
    DocToken next = token.next();
    return next.is(OPEN_PAREN) || (next.is(OPEN_ANGLE) && !token.source().opensHtml(next));
  }

  /** Picks the rule for any atom but a callable. */
  private Function<DocToken, Parser<? extends TypeNode>> plainAtoms(ConstGrammar constants) {
    ShapeGrammar shapes = new ShapeGrammar(type.lazy(), constants);
    Parser<TypeNode> parenthesised =
        enclosedType.lazy().between(NEXT.next(GAP), GAP.next(expect(CLOSE_PAREN)));
    Parser<TypeNode> self = NEXT.map(token -> new TypeNodes.ThisImpl(token.start(), token.end()));
    Parser<TypeNode> literal = located(constants.literal(), TypeNodes.ConstImpl::new);
    Parser<TypeNode> classConstant = located(constants.classConstant(), TypeNodes.ConstImpl::new);
    Parser<TypeNode> name = expect(IDENTIFIER).map(DocToken::toIdentifier);
    // An array literal is no type, but a fault inside it is reported first.
    Parser<TypeNode> arrayLiteral = constants.expression().peek().next(name);
    return token ->
        switch (token.kind()) {
          case OPEN_PAREN -> parenthesised;
          case OPEN_SQUARE -> arrayLiteral;
          case THIS -> self;
          case INTEGER, FLOAT, STRING -> literal;
          case IDENTIFIER -> {
            DocToken next = token.next();
            if (next.is(DOUBLE_COLON)) {
              yield classConstant;
            }
            if (next.is(OPEN_ANGLE) && !token.source().opensHtml(next)) {
              yield generic;
            }
            yield Objects.requireNonNullElse(shapes.openedBy(token, next), name);
          }
          default -> name;
        };
  }

  private static Parser<GenericTypeNode> buildGeneric(Parser<TypeNode> type) {
    Parser<DocVariance> variance =
        Parsers.or(
            word("covariant").retn(DocVariance.COVARIANT),
            word("contravariant").retn(DocVariance.CONTRAVARIANT),
            Parsers.constant(DocVariance.INVARIANT));
    Parser<Argument> wildcard =
        token(WILDCARD)
            .map(
                star ->
                    new Argument(
                        DocVariance.BIVARIANT,
                        new TypeNodes.IdentifierImpl("mixed", star.start(), star.end())));
    Parser<Argument> argument = wildcard.or(Parsers.sequence(variance, type, Argument::new));
    return Parsers.sequence(
        expect(IDENTIFIER).followedBy(expect(OPEN_ANGLE)),
        items(argument, token(CLOSE_ANGLE)),
        expect(CLOSE_ANGLE),
        TypeGrammar::toGeneric);
  }

  private static GenericTypeNode toGeneric(
      DocToken name, List<Argument> arguments, DocToken close) {
    List<TypeNode> types = new ArrayList<>();
    List<DocVariance> variances = new ArrayList<>();
    for (Argument argument : arguments) {
      types.add(argument.type());
      variances.add(argument.variance());
    }
    return new TypeNodes.GenericImpl(
        name.toIdentifier(), List.copyOf(types), List.copyOf(variances), name.start(), close.end());
  }

  /** Brackets that are no valid suffix are left for the description. */
  private static Parser<List<Suffix>> buildSuffixes(Parser<TypeNode> type) {
    Parser<Suffix> array =
        token(OPEN_SQUARE).next(token(CLOSE_SQUARE)).map(close -> new Suffix(null, close.end()));
    Parser<Suffix> offset =
        Parsers.sequence(
            matching(token -> token.is(OPEN_SQUARE) && !token.followsBlank()).next(type),
            token(CLOSE_SQUARE),
            (key, close) -> new Suffix(key, close.end()));
    return array.or(offset).followedBy(WRAP).many();
  }

  private Parser<TypeNode> suffixed(Parser<TypeNode> operand) {
    return Parsers.sequence(PEEK, operand, suffixes, TypeGrammar::applySuffixes);
  }

  private static TypeNode applySuffixes(DocToken first, TypeNode operand, List<Suffix> suffixes) {
    TypeNode result = operand;
    for (Suffix suffix : suffixes) {
      TypeNode offset = suffix.offset();
      result =
          offset == null
              ? new TypeNodes.ArrayImpl(result, first.start(), suffix.end())
              : new TypeNodes.OffsetAccessImpl(result, offset, first.start(), suffix.end());
    }
    return result;
  }
}
