package dev.howdah.phpdoc.internal;

import dev.howdah.phpdoc.ast.GenericTypeNode;
import dev.howdah.phpdoc.ast.TemplateParameterNode;
import dev.howdah.phpdoc.ast.TypeNode;
import java.util.Optional;
import org.jparsec.Parser;

/** The entry points of the jparsec grammars. Immutable once built. */
final class DocGrammar {
  private final Parser<Optional<GrammarRun.Parsed<TypeNode>>> type;
  private final Parser<Optional<GrammarRun.Parsed<GenericTypeNode>>> generic;
  private final Parser<Optional<GrammarRun.Parsed<TemplateParameterNode>>> template;
  private final Parser<Optional<GrammarRun.Parsed<SignatureGrammar.MethodSignature>>> method;
  private final Parser<Optional<GrammarRun.Parsed<DocToken>>> annotation;

  DocGrammar() {
    ConstGrammar constants = new ConstGrammar();
    TypeGrammar types = new TypeGrammar(constants);
    type = GrammarRun.entry(types.type());
    generic = GrammarRun.entry(Terms.nested(types.generic()));
    template = GrammarRun.entry(types.signatures().template());
    method = GrammarRun.entry(types.signatures().method(constants.expression()));
    annotation = GrammarRun.entry(AnnotationGrammar.arguments(constants));
  }

  GrammarRun.Parsed<TypeNode> type(DocToken first) throws DocSyntaxException {
    return GrammarRun.apply(type, TokenWindows.forType(first));
  }

  GrammarRun.Parsed<GenericTypeNode> generic(DocToken first) throws DocSyntaxException {
    return GrammarRun.apply(generic, TokenWindows.forType(first));
  }

  GrammarRun.Parsed<TemplateParameterNode> template(DocToken first) throws DocSyntaxException {
    return GrammarRun.apply(template, TokenWindows.forType(first));
  }

  GrammarRun.Parsed<SignatureGrammar.MethodSignature> method(DocToken first)
      throws DocSyntaxException {
    return GrammarRun.apply(method, TokenWindows.forType(first));
  }

  /** The offset just past the arguments of an annotation. */
  int annotationEnd(DocToken openParen) throws DocSyntaxException {
    return GrammarRun.apply(annotation, TokenWindows.forAnnotation(openParen)).next().previousEnd();
  }
}
