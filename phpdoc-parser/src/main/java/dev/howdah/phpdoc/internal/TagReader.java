package dev.howdah.phpdoc.internal;

import dev.howdah.phpdoc.ast.AssertTag;
import dev.howdah.phpdoc.ast.DocTag;
import dev.howdah.phpdoc.ast.DocVariance;
import dev.howdah.phpdoc.ast.GenericTypeNode;
import dev.howdah.phpdoc.ast.IdentifierTypeNode;
import dev.howdah.phpdoc.ast.TemplateParameterNode;
import dev.howdah.phpdoc.ast.TypeNode;

/**
 * Reads one tag. Each constructor call below reads its arguments from the text, left to right, and
 * the frame comes last because it takes the description.
 */
final class TagReader {
  private final DocEngine engine;
  private final DocToken nameToken;
  private final DocSource source;
  private final String name;
  private DocToken token;
  private int resume;

  TagReader(DocEngine engine, DocToken nameToken) {
    this.engine = engine;
    this.nameToken = nameToken;
    this.source = nameToken.source();
    this.name = nameToken.text();
    this.token = nameToken.next();
  }

  DocTag read() {
    try {
      return value();
    } catch (DocSyntaxException e) {
      Prose raw = Prose.read(source, nameToken.end());
      return new TagNodes.InvalidImpl(raw.text(), e.toError(), frame("", raw));
    }
  }

  /** Where the next tag starts, once this one has been read. */
  int resume() {
    return resume;
  }

  private DocTag value() throws DocSyntaxException {
    return switch (TagSyntax.of(name)) {
      case PARAM -> param();
      case PARAM_OUT -> new TagNodes.ParamOutImpl(type(), variable(), frame());
      case PARAM_CLOSURE_THIS -> new TagNodes.ParamClosureThisImpl(type(), variable(), frame());
      case PARAM_IMMEDIATELY_INVOKED ->
          new TagNodes.ParamImmediatelyInvokedCallableImpl(variable(), frame());
      case PARAM_LATER_INVOKED -> new TagNodes.ParamLaterInvokedCallableImpl(variable(), frame());
      case PURE_UNLESS_IMPURE -> new TagNodes.PureUnlessCallableIsImpureImpl(variable(), frame());
      case RETURN -> new TagNodes.ReturnImpl(type(), frameAfterType());
      case VAR -> variableTag();
      case THROWS -> new TagNodes.ThrowsImpl(type(), frameAfterType());
      case TEMPLATE -> new TagNodes.TemplateImpl(template(), declaredVariance(), frameAfterType());
      case EXTENDS -> new TagNodes.ExtendsImpl(generic(), frameAfterType());
      case IMPLEMENTS -> new TagNodes.ImplementsImpl(generic(), frameAfterType());
      case USES -> new TagNodes.UsesImpl(generic(), frameAfterType());
      case PROPERTY ->
          new TagNodes.PropertyImpl(
              type(), variable(), !name.endsWith("-write"), !name.endsWith("-read"), frame());
      case METHOD -> method();
      case MIXIN -> new TagNodes.MixinImpl(type(), frameAfterType());
      case ASSERT -> assertion();
      case SELF_OUT -> new TagNodes.SelfOutImpl(type(), frameAfterType());
      case TYPE_ALIAS -> typeAlias();
      case TYPE_ALIAS_IMPORT -> typeAliasImport();
      case REQUIRE_EXTENDS -> new TagNodes.RequireExtendsImpl(type(), frameAfterType());
      case REQUIRE_IMPLEMENTS -> new TagNodes.RequireImplementsImpl(type(), frameAfterType());
      case SEALED -> new TagNodes.SealedImpl(type(), frameAfterType());
      case DEPRECATED -> new TagNodes.DeprecatedImpl(frame());
      case UNKNOWN -> unknown();
    };
  }

  private DocTag param() throws DocSyntaxException {
    boolean typeless =
        token.is(DocTokenKind.VARIABLE)
            || token.is(DocTokenKind.REFERENCE)
            || token.is(DocTokenKind.ELLIPSIS);
    TypeNode type = typeless ? null : type();
    boolean byReference = accept(DocTokenKind.REFERENCE);
    boolean variadic = accept(DocTokenKind.ELLIPSIS);
    return type == null
        ? new TagNodes.TypelessParamImpl(byReference, variadic, variable(), frame())
        : new TagNodes.ParamImpl(type, byReference, variadic, variable(), frame());
  }

  private DocTag variableTag() throws DocSyntaxException {
    TypeNode type = type();
    return token.is(DocTokenKind.VARIABLE) || token.is(DocTokenKind.THIS)
        ? new TagNodes.VarImpl(type, variableOrThis(), frame())
        : new TagNodes.VarImpl(type, null, frameAfterType());
  }

  private TemplateParameterNode template() throws DocSyntaxException {
    if (token.is(DocTokenKind.IDENTIFIER) && token.next().endsLine()) {
      DocToken bare = expect(DocTokenKind.IDENTIFIER);
      return new TypeNodes.TemplateParameterImpl(
          bare.text(), null, null, null, bare.start(), bare.end());
    }
    return take(engine.grammar().template(token));
  }

  private DocVariance declaredVariance() {
    if (name.endsWith("-covariant")) {
      return DocVariance.COVARIANT;
    }
    return name.endsWith("-contravariant") ? DocVariance.CONTRAVARIANT : DocVariance.INVARIANT;
  }

  private GenericTypeNode generic() throws DocSyntaxException {
    GrammarRun.Parsed<TypeNode> simple = SimpleTypeReader.read(token);
    if (simple != null && simple.value() instanceof GenericTypeNode generic) {
      token = simple.next();
      return generic;
    }
    return take(engine.grammar().generic(token));
  }

  private DocTag method() throws DocSyntaxException {
    SignatureGrammar.MethodSignature signature = take(engine.grammar().method(token));
    SignatureGrammar.MethodHead head = signature.head();
    return new TagNodes.MethodImpl(
        head.isStatic(),
        head.returnType(),
        head.name(),
        signature.templates(),
        signature.parameters(),
        frame());
  }

  private DocTag assertion() throws DocSyntaxException {
    boolean negated = accept(DocTokenKind.NEGATION);
    boolean equality = accept(DocTokenKind.EQUAL);
    TypeNode type = type();
    String parameter = variableOrThis();
    String member = accept(DocTokenKind.ARROW) ? expect(DocTokenKind.IDENTIFIER).text() : null;
    boolean call = member != null && accept(DocTokenKind.OPEN_PAREN);
    if (call) {
      expect(DocTokenKind.CLOSE_PAREN);
    }
    return new TagNodes.AssertImpl(
        assertedCondition(),
        negated,
        equality,
        type,
        parameter,
        call ? null : member,
        call ? member : null,
        frame());
  }

  private AssertTag.Condition assertedCondition() {
    if (name.endsWith("-if-true")) {
      return AssertTag.Condition.IF_TRUE;
    }
    return name.endsWith("-if-false") ? AssertTag.Condition.IF_FALSE : AssertTag.Condition.ALWAYS;
  }

  /** A malformed definition still declares its alias, so that its uses raise no further errors. */
  private DocTag typeAlias() throws DocSyntaxException {
    String alias = expect(DocTokenKind.IDENTIFIER).text();
    accept(DocTokenKind.EQUAL);
    int start = token.previousEnd();
    try {
      TypeNode type = type();
      expectLineEnd(DocTokenKind.LINE_BREAK);
      return new TagNodes.TypeAliasImpl(alias, type, frame());
    } catch (DocSyntaxException e) {
      Prose raw = Prose.read(source, start);
      int typeStart = Math.min(raw.end(), DocChars.skipBlanks(source.text(), start));
      return new TagNodes.TypeAliasImpl(
          alias, new TypeNodes.InvalidImpl(e.toError(), typeStart, raw.end()), frame("", raw));
    }
  }

  private DocTag typeAliasImport() throws DocSyntaxException {
    String alias = expect(DocTokenKind.IDENTIFIER).text();
    if (!acceptWord("from")) {
      throw DocSyntaxException.unexpected(token, DocSyntaxException.wordLabel("from"));
    }
    IdentifierTypeNode owner = expect(DocTokenKind.IDENTIFIER).toIdentifier();
    String localName = acceptWord("as") ? expect(DocTokenKind.IDENTIFIER).text() : null;
    expectLineEnd(DocTokenKind.CLOSE_DOC);
    return new TagNodes.TypeAliasImportImpl(alias, owner, localName, frame());
  }

  private DocTag unknown() throws DocSyntaxException {
    boolean annotation = token.is(DocTokenKind.OPEN_PAREN);
    Prose prose =
        Prose.readUntilInlineTag(
            source, annotation ? engine.grammar().annotationEnd(token) : nameToken.end());
    String text =
        annotation
            ? Prose.withoutMargins(source.text(), nameToken.end(), prose.end())
            : prose.text();
    return new TagNodes.GenericImpl(frame(text, prose));
  }

  private TypeNode type() throws DocSyntaxException {
    return take(engine.type(token));
  }

  private <T> T take(GrammarRun.Parsed<T> parsed) {
    token = parsed.next();
    return parsed.value();
  }

  private String variable() throws DocSyntaxException {
    return expect(DocTokenKind.VARIABLE).variableName();
  }

  private String variableOrThis() throws DocSyntaxException {
    return accept(DocTokenKind.THIS) ? "this" : variable();
  }

  private DocToken expect(DocTokenKind kind) throws DocSyntaxException {
    DocToken found = token;
    if (!accept(kind)) {
      throw DocSyntaxException.unexpected(found, kind.label());
    }
    return found;
  }

  private void expectLineEnd(DocTokenKind reportedAs) throws DocSyntaxException {
    if (!token.endsLine()) {
      throw DocSyntaxException.unexpected(token, reportedAs.label());
    }
  }

  private boolean accept(DocTokenKind kind) {
    boolean found = token.is(kind);
    if (found) {
      token = token.next();
    }
    return found;
  }

  private boolean acceptWord(String word) {
    return token.isWord(word) && accept(DocTokenKind.IDENTIFIER);
  }

  /** Text that touches a type or starts with an operator is a broken type, not a description. */
  private TagFrame frameAfterType() throws DocSyntaxException {
    if (token.is(DocTokenKind.UNION) || token.is(DocTokenKind.INTERSECTION)) {
      throw DocSyntaxException.unexpected(token, DocTokenKind.OTHER.label());
    }
    if (!token.endsLine() && !token.followsBlank()) {
      throw DocSyntaxException.unexpected(token, "TOKEN_HORIZONTAL_WS");
    }
    return frame();
  }

  private TagFrame frame() {
    Prose prose = Prose.read(source, token.previousEnd());
    return frame(prose.text(), prose);
  }

  private TagFrame frame(String description, Prose last) {
    resume = last.resume();
    return new TagFrame(
        name,
        TagSyntax.prefixOf(name),
        source.lineAt(nameToken.start()),
        description,
        nameToken.start(),
        last.end());
  }
}
