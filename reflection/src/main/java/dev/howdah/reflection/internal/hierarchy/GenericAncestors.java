package dev.howdah.reflection.internal.hierarchy;

import dev.howdah.php.ast.TraitUseDecl;
import dev.howdah.reflection.internal.doc.DocBlock;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Works out the arguments that a class gives its generic ancestors, in terms of its own templates.
 */
final class GenericAncestors {
  private final Map<String, ClassView> found = new HashMap<>();

  private GenericAncestors() {}

  /** By key. The nearest tag wins, and any tag wins over an ancestor that is used without one. */
  static Map<String, ClassView> of(ClassModel model) {
    GenericAncestors ancestors = new GenericAncestors();
    Lineage lineage = model.lineage();
    List<Type> tags = taggedTypes(model);
    List<ClassModel> direct = new ArrayList<>(lineage.directInterfaces());
    if (lineage.parent() != null) {
      direct.add(lineage.parent());
    }
    direct.addAll(lineage.traits());
    List<ClassView> views = new ArrayList<>();
    for (ClassModel ancestor : direct) {
      views.add(instantiate(ancestor, tags));
    }
    views.forEach(ancestors::offer);
    for (ClassView view : views) {
      for (ClassView above : view.model().genericAncestors().values()) {
        ancestors.offer(view.substitute(above));
      }
    }
    return ancestors.found;
  }

  private void offer(ClassView ancestor) {
    if (ancestor.templateCount() > 0) {
      found.merge(
          ancestor.model().key(),
          ancestor,
          (known, other) -> !known.isStated() && other.isStated() ? other : known);
    }
  }

  private static List<Type> taggedTypes(ClassModel model) {
    DocBlock doc = model.doc();
    List<Type> types = new ArrayList<>(doc.extendsTypes());
    types.addAll(doc.implementsTypes());
    for (TraitUseDecl use : model.summary().traitUses()) {
      types.addAll(
          new DocBlock(use.docComment(), doc.context(), TemplateOwner.ANONYMOUS).usesTypes());
    }
    types.addAll(doc.usesTypes());
    return types;
  }

  private static ClassView instantiate(ClassModel ancestor, List<Type> tags) {
    for (Type tag : tags) {
      for (ClassInstance instance : tag.getObjectClasses()) {
        if (ClassModel.of(instance.info()).equals(ancestor)) {
          return ClassView.of(instance);
        }
      }
    }
    return ancestor.erased();
  }
}
