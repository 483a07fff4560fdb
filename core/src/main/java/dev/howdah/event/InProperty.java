package dev.howdah.event;

import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Modifiers;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.reflection.PropertyReflection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The declaration of one property, promoted ones too. */
public interface InProperty extends Event {
  /** A {@code PropertyItem} or a {@code Param}. */
  @Override
  Node node();

  /** The whole {@code PropertyDecl}, or the {@code Param}. */
  Node declaration();

  String name();

  PropertyReflection reflection();

  Modifiers modifiers();

  @Nullable TypeHint typeHint();

  /** The initial value; a promoted property has none. */
  @Nullable Expr defaultValue();

  List<PropertyHook> hooks();

  boolean isPromoted();
}
