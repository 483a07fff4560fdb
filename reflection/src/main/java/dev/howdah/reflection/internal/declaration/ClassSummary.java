package dev.howdah.reflection.internal.declaration;

import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.ast.TraitUseDecl;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.php.internal.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class, interface, trait or enum as written, without bodies. */
public record ClassSummary(
    Header header,
    String displayName,
    ClassKind kind,
    boolean anonymous,
    @Nullable TypeHint backingType,
    @Nullable String parent,
    List<String> interfaces,
    List<TraitUseDecl> traitUses,
    List<FunctionSummary> methods,
    List<PropertySummary> properties,
    List<ConstantSummary> constants,
    List<EnclosingDoc> enclosingDocs) {

  /** More than one are the variants in a stub, or a mistake in source. */
  public List<FunctionSummary> methodsNamed(String name) {
    String wanted = Ascii.toLower(name);
    List<FunctionSummary> found = new ArrayList<>(1);
    for (FunctionSummary method : methods) {
      if (Ascii.equalsLower(method.header().name(), wanted)) {
        found.add(method);
      }
    }
    return found;
  }

  public @Nullable PropertySummary findProperty(String name) {
    for (PropertySummary property : properties) {
      if (property.header().name().equals(name)) {
        return property;
      }
    }
    return null;
  }

  public @Nullable ConstantSummary findConstant(String name) {
    for (ConstantSummary constant : constants) {
      if (constant.header().name().equals(name)) {
        return constant;
      }
    }
    return null;
  }
}
