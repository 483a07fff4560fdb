package dev.howdah.phpdoc.internal;

import static dev.howdah.phpdoc.internal.DocTokenKind.CLOSE_ANGLE;
import static dev.howdah.phpdoc.internal.DocTokenKind.CLOSE_PAREN;
import static dev.howdah.phpdoc.internal.DocTokenKind.COLON;
import static dev.howdah.phpdoc.internal.DocTokenKind.ELLIPSIS;
import static dev.howdah.phpdoc.internal.DocTokenKind.EQUAL;
import static dev.howdah.phpdoc.internal.DocTokenKind.IDENTIFIER;
import static dev.howdah.phpdoc.internal.DocTokenKind.OPEN_ANGLE;
import static dev.howdah.phpdoc.internal.DocTokenKind.OPEN_PAREN;
import static dev.howdah.phpdoc.internal.DocTokenKind.QUESTION;
import static dev.howdah.phpdoc.internal.DocTokenKind.REFERENCE;
import static dev.howdah.phpdoc.internal.DocTokenKind.VARIABLE;
import static dev.howdah.phpdoc.internal.Terms.NEXT;
import static dev.howdah.phpdoc.internal.Terms.PEEK;
import static dev.howdah.phpdoc.internal.Terms.after;
import static dev.howdah.phpdoc.internal.Terms.commaSeparated;
import static dev.howdah.phpdoc.internal.Terms.expect;
import static dev.howdah.phpdoc.internal.Terms.flag;
import static dev.howdah.phpdoc.internal.Terms.items;
import static dev.howdah.phpdoc.internal.Terms.itemsUntil;
import static dev.howdah.phpdoc.internal.Terms.matching;
import static dev.howdah.phpdoc.internal.Terms.token;
import static dev.howdah.phpdoc.internal.Terms.word;

import dev.howdah.phpdoc.ast.CallableParameterNode;
import dev.howdah.phpdoc.ast.ConstNode;
import dev.howdah.phpdoc.ast.IdentifierTypeNode;
import dev.howdah.phpdoc.ast.MethodParameterNode;
import dev.howdah.phpdoc.ast.TemplateParameterNode;
import dev.howdah.phpdoc.ast.TypeNode;
import java.util.List;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;

/** The grammar of what declares parameters: callable types, templates and method tags. */
final class SignatureGrammar {
  /** The part of a method tag before its templates and parameters. */
  record MethodHead(boolean isStatic, @Nullable TypeNode returnType, String name) {}

  record MethodSignature(
      MethodHead head,
      List<TemplateParameterNode> templates,
      List<MethodParameterNode> parameters) {}

  private record Passing(boolean isByReference, boolean isVariadic) {}

  private final Parser<TypeNode> type;
  private final Parser<Passing> passing =
      Parsers.sequence(flag(REFERENCE), flag(ELLIPSIS), Passing::new);

  SignatureGrammar(Parser<TypeNode> type) {
    this.type = type;
  }

  Parser<TemplateParameterNode> template() {
    return Parsers.sequence(
        expect(IDENTIFIER),
        after(word("of").or(word("as")), type),
        after(word("super"), type),
        after(token(EQUAL), type),
        PEEK,
        (name, bound, lowerBound, defaultType, next) ->
            new TypeNodes.TemplateParameterImpl(
                name.text(),
                bound.orElse(null),
                lowerBound.orElse(null),
                defaultType.orElse(null),
                name.start(),
                next.previousEnd()));
  }

  /** A callable type from its name on. */
  Parser<TypeNode> callable(Parser<TypeNode> returnType) {
    // A variance keyword is no template name. Otherwise nested text could be read both ways at
    // every level.
    Parser<TemplateParameterNode> template =
        word("covariant").or(word("contravariant")).not().next(template());
    Parser<List<TemplateParameterNode>> templates =
        items(template, token(CLOSE_ANGLE)).followedBy(expect(CLOSE_ANGLE));
    Parser<CallableParameterNode> parameter =
        Parsers.sequence(
            PEEK,
            type,
            passing,
            token(VARIABLE).asOptional(),
            flag(EQUAL),
            PEEK,
            (first, declared, mode, name, optional, next) ->
                new TypeNodes.CallableParameterImpl(
                    declared,
                    mode.isByReference(),
                    mode.isVariadic(),
                    name.map(DocToken::variableName).orElse(null),
                    optional,
                    first.start(),
                    next.previousEnd()));
    return Parsers.sequence(
        NEXT,
        after(token(OPEN_ANGLE), templates),
        expect(OPEN_PAREN).next(itemsUntil(parameter, CLOSE_PAREN)),
        expect(COLON).next(returnType),
        PEEK,
        (name, declared, parameters, returned, next) ->
            new TypeNodes.CallableImpl(
                name.toIdentifier(),
                declared.orElse(List.of()),
                parameters,
                returned,
                name.start(),
                next.previousEnd()));
  }

  Parser<MethodSignature> method(Parser<ConstNode> constant) {
    Parser<?> startsType =
        matching(token -> token.is(IDENTIFIER) || token.is(OPEN_PAREN) || token.is(QUESTION))
            .peek();
    Parser<MethodParameterNode> parameter =
        Parsers.sequence(
            PEEK,
            after(startsType, type),
            passing,
            expect(VARIABLE),
            after(token(EQUAL), constant),
            PEEK,
            (first, declared, mode, name, defaultValue, next) ->
                new TypeNodes.MethodParameterImpl(
                    declared.orElse(null),
                    mode.isByReference(),
                    mode.isVariadic(),
                    name.variableName(),
                    defaultValue.orElse(null),
                    first.start(),
                    next.previousEnd()));
    Parser<List<MethodParameterNode>> parameters =
        token(CLOSE_PAREN)
            .ifelse(
                Parsers.constant(List.of()),
                commaSeparated(parameter).followedBy(expect(CLOSE_PAREN)));
    Parser<List<TemplateParameterNode>> templates =
        commaSeparated(template()).followedBy(expect(CLOSE_ANGLE));
    return Parsers.sequence(
        methodHead(),
        after(token(OPEN_ANGLE), templates),
        expect(OPEN_PAREN).next(parameters),
        (head, declared, list) -> new MethodSignature(head, declared.orElse(List.of()), list));
  }

  /** In {@code static name()} the keyword is the return type, not a modifier. */
  private Parser<MethodHead> methodHead() {
    return type.<MethodHead>next(
        first ->
            first instanceof IdentifierTypeNode keyword && keyword.name().equals("static")
                ? type.<MethodHead>next(second -> methodName(first, second))
                : methodName(null, first));
  }

  private static Parser<MethodHead> methodName(
      @Nullable TypeNode staticKeyword, TypeNode typeOrName) {
    Parser<MethodHead> named =
        expect(IDENTIFIER)
            .map(name -> new MethodHead(staticKeyword != null, typeOrName, name.text()));
    return typeOrName instanceof IdentifierTypeNode name
        ? named.optional(new MethodHead(false, staticKeyword, name.name()))
        : named;
  }
}
