package dev.howdah.reflection.internal.hierarchy;

import dev.howdah.php.ast.Attribute;
import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.DocScope;
import dev.howdah.reflection.Location;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.reflection.internal.declaration.Header;
import dev.howdah.reflection.internal.doc.NativeTypes;
import dev.howdah.reflection.internal.source.ConstantScope;
import dev.howdah.types.ClassHandle;
import dev.howdah.types.Template;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The answers about a class that do not depend on its type arguments. */
abstract class ClassFacts implements ClassReflection {
  private static final int ALL_TARGETS = 63;
  private static final int ALL_TARGETS_WITH_CONSTANTS = 127;

  final ClassModel model;

  ClassFacts(ClassModel model) {
    this.model = model;
  }

  private Header header() {
    return model.summary().header();
  }

  @Override
  public String name() {
    return header().name();
  }

  @Override
  public String displayName() {
    return model.summary().displayName();
  }

  @Override
  public ClassHandle handle() {
    return model.handle();
  }

  @Override
  public ClassKind kind() {
    return model.summary().kind();
  }

  @Override
  public boolean isInterface() {
    return kind() == ClassKind.INTERFACE;
  }

  @Override
  public boolean isTrait() {
    return kind() == ClassKind.TRAIT;
  }

  @Override
  public boolean isEnum() {
    return kind() == ClassKind.ENUM;
  }

  @Override
  public boolean isAbstract() {
    return header().modifiers().isAbstract();
  }

  @Override
  public boolean isFinal() {
    return isFinalByKeyword() || model.isFinalByTag();
  }

  @Override
  public boolean isFinalByKeyword() {
    return header().modifiers().isFinal() || isEnum() || isAnonymous();
  }

  @Override
  public boolean isAnonymous() {
    return model.summary().anonymous();
  }

  @Override
  public boolean isReadOnly() {
    return header().modifiers().isReadOnly();
  }

  @Override
  public boolean isBuiltin() {
    return header().site().isBuiltin();
  }

  @Override
  public @Nullable Location location() {
    return header().site().location();
  }

  @Override
  public boolean isDeprecated() {
    return model.doc().hasTag("@deprecated") || hasAttribute("Deprecated");
  }

  @Override
  public boolean isInternal() {
    return model.doc().hasTag("@internal");
  }

  @Override
  public ResolvedDoc doc() {
    return model.doc();
  }

  @Override
  public DocScope docScope() {
    return model.doc().context();
  }

  @Override
  public boolean hasAttribute(String className) {
    return header().findAttribute(className) != null;
  }

  @Override
  public int templateCount() {
    return model.templateCount();
  }

  @Override
  public List<Template> templates() {
    return model.templates();
  }

  @Override
  public List<Type> allowedSubtypes() {
    return model.allowedSubtypes();
  }

  @Override
  public boolean isA(String className) {
    return is(Ascii.toLower(className));
  }

  @Override
  public boolean allowsDynamicProperties() {
    return model.magic().allowsDynamicProperties();
  }

  @Override
  public boolean hasConstant(String name) {
    return findConstant(name) != null;
  }

  @Override
  public @Nullable ClassConstantReflection findConstant(String name) {
    return model.members().findConstant(name);
  }

  @Override
  public List<ClassConstantReflection> constants() {
    return List.copyOf(model.members().constants());
  }

  @Override
  public Type thisType() {
    return Types.thisType(NativeTypes.withOwnTemplates(model.view()));
  }

  @Override
  public boolean is(String classKey) {
    ClassModel ancestor = model.findAncestor(classKey);
    return ancestor != null
        && (ancestor.summary().kind() != ClassKind.TRAIT || ancestor.equals(model));
  }

  @Override
  public @Nullable ClassHandle parentHandle() {
    ClassModel parent = model.parentOwner();
    String written = model.summary().parent();
    return parent != null
        ? parent.handle()
        : written == null ? null : model.environment().provider().classHandle(written);
  }

  @Override
  public @Nullable Type backingType() {
    TypeHint hint = model.summary().backingType();
    return hint == null ? null : NativeTypes.resolve(hint, this, model.environment().provider());
  }

  @Override
  public List<String> enumCaseNames() {
    return model.enumCaseNames();
  }

  @Override
  public @Nullable Type enumCaseValue(String name) {
    ClassConstantReflection constant = findConstant(name);
    return constant == null ? null : constant.backingValueType();
  }

  @Override
  public int attributeFlags() {
    Attribute attribute = kind() == ClassKind.CLASS ? header().findAttribute("Attribute") : null;
    if (attribute == null) {
      return -1;
    }
    ClassEnvironment environment = model.environment();
    Long flags =
        attribute.args().isEmpty()
            ? null
            : environment
                .evaluate(attribute.args().get(0).value(), ConstantScope.within(name(), this))
                .intValue();
    return flags != null
        ? flags.intValue()
        : environment.provider().phpVersion() >= 80500 ? ALL_TARGETS_WITH_CONSTANTS : ALL_TARGETS;
  }

  @Override
  public @Nullable Map<String, Type> castProperties() {
    if (isBuiltin() || is("arrayobject") || model.magic().isCrate()) {
      return null;
    }
    Map<String, Type> types = new LinkedHashMap<>();
    for (ClassReflection type = this; type != null; type = type.parent()) {
      for (PropertyReflection property : type.properties()) {
        if (property.isStatic() || property.isVirtual()) {
          continue;
        }
        String prefix =
            property.isPrivate() ? "\0" + type.name() + "\0" : property.isPublic() ? "" : "\0*\0";
        types.putIfAbsent(prefix + property.name(), property.readableType());
      }
    }
    return types;
  }
}
