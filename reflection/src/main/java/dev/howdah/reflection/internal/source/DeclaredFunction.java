package dev.howdah.reflection.internal.source;

import dev.howdah.reflection.internal.declaration.FunctionSummary;
import dev.howdah.reflection.internal.doc.DocBlock;
import dev.howdah.reflection.internal.doc.DocContext;
import dev.howdah.reflection.internal.doc.MemberTags;
import dev.howdah.reflection.internal.lazy.Dependent;
import dev.howdah.reflection.internal.lazy.Lazy;
import dev.howdah.types.Signature;
import dev.howdah.types.TemplateOwner;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The docblock and signatures of a function or method, made from its source, its stubs and what it
 * inherits.
 */
public final class DeclaredFunction {
  private final FunctionSummary source;
  private final SignatureReader reader;
  private final DocContext outer;
  private final TemplateOwner templateOwner;
  private final DocBlock sourceDoc;
  private final List<FunctionSummary> overloads;
  private final DocBlock doc;
  private final Lazy<List<Signature>> variants;

  /**
   * Takes the declarations of the same name in the strongest stub that has any: none, one, or its
   * overloads.
   *
   * @param inherit fills the gaps in the tags
   */
  public DeclaredFunction(
      FunctionSummary source,
      List<FunctionSummary> stubs,
      DocContext outer,
      TemplateOwner templateOwner,
      SignatureReader reader,
      Dependent dependent,
      UnaryOperator<MemberTags> inherit) {
    this.source = source;
    this.reader = reader;
    this.outer = outer;
    this.templateOwner = templateOwner;
    sourceDoc = new DocBlock(source.header().doc(), outer, templateOwner);
    overloads = stubs.size() > 1 ? stubs : List.of();
    FunctionSummary stub =
        stubs.isEmpty() || stubs.get(0).header().doc() == null ? null : stubs.get(0);
    DocBlock written = stub == null ? sourceDoc : docOf(stub);
    Lazy<MemberTags> tags =
        dependent.lazy(
            () -> inherit.apply(stub == null ? written.tags() : overlay(stub, written)),
            () -> MemberTags.NONE);
    doc = written.withTags(tags::get);
    variants = dependent.lazy(this::readVariants, () -> List.of(Signature.UNKNOWN));
  }

  public DocBlock doc() {
    return doc;
  }

  public List<Signature> variants() {
    return variants.get();
  }

  public boolean isOverloaded() {
    return !overloads.isEmpty();
  }

  public boolean hasTentativeReturnType() {
    return source.header().site().isBuiltin() && sourceDoc.hasTag("@tentative-return-type");
  }

  private DocBlock docOf(FunctionSummary stub) {
    return new DocBlock(stub.header().doc(), outer, templateOwner);
  }

  /** A user's stub may name the parameters as it likes. */
  private MemberTags overlay(FunctionSummary stub, DocBlock stubDoc) {
    MemberTags tags = stubDoc.tags();
    if (!stub.header().site().isBuiltin() && !isOverloaded()) {
      tags = tags.renamed(stub.parameterNames(), source.parameterNames());
    }
    return source.header().site().isBuiltin() ? tags.over(sourceDoc.tags()) : tags;
  }

  private List<Signature> readVariants() {
    boolean tentative = hasTentativeReturnType();
    if (!isOverloaded()) {
      return List.of(reader.read(source, source, doc.tags(), tentative));
    }
    List<Signature> signatures = new ArrayList<>();
    for (FunctionSummary overload : overloads) {
      signatures.add(reader.read(overload, source, overlay(overload, docOf(overload)), tentative));
    }
    return List.copyOf(signatures);
  }
}
